package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.lv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.ExtensionRecord;
import java.util.OptionalInt;

/**
 * A record of EF_EXT8 that is in use (TS 31.102 4.2.68).
 *
 * @param data further bytes of an MMS notification
 * @param next the next record of the chain
 */
public record MmsExtensionRecord(Bytes data, OptionalInt next) {
    /** The coding of a record. */
    public static final Coding<MmsExtensionRecord> CODING = Layouts.<MmsExtensionRecord>layout(f -> {
                f.constant("the record type", ExtensionRecord.ADDITIONAL_DATA);
                return new MmsExtensionRecord(
                        f.field(
                                "the data",
                                MmsExtensionRecord::data,
                                allBut(1, lv(bytes()).ignoringRest())),
                        f.field("the next record", MmsExtensionRecord::next, u8OrNone()));
            })
            .blankWhen(bytes -> bytes.isBlank() || bytes.get(0) == 0)
            .blankAs(0);
}
