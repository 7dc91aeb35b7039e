package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;
import java.util.List;

/**
 * A record of EF_MUK: an MBMS user key that the card holds (TS 31.102 4.2.81).
 *
 * @param idr the responder's part of the MUK ID
 * @param idi the initiator's part
 * @param timeStamp the counter that guards MSK messages against replay
 */
public record UserKeyEntry(Bytes idr, Bytes idi, Bytes timeStamp) {
    /** How the value is coded. */
    public static final Coding<UserKeyEntry> CODING = layout(f -> {
        List<Bytes> id = f.tagged(
                0xA0,
                "the MUK ID",
                v -> List.of(v.idr, v.idi),
                Padding.lenient(parts -> List.of(
                        parts.tagged(0x80, "IDr", both -> both.get(0), bytes()),
                        parts.tagged(0x82, "IDi", both -> both.get(1), bytes()))));
        Bytes counter = f.tagged(0x81, "the time stamp", v -> v.timeStamp, bytes());
        f.otherObjects(v -> List.of());
        return new UserKeyEntry(id.get(0), id.get(1), counter);
    });
}
