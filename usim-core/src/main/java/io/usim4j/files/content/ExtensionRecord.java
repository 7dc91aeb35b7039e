package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.OptionalInt;

/**
 * A record of EF_EXT1 and its like (TS 31.102 4.4.2.4).
 *
 * @param type {@link #SUBADDRESS} or {@link #ADDITIONAL_DATA}
 * @param data 11 bytes: part of a subaddress, or a length and further digits
 * @param next the next record of the chain
 */
public record ExtensionRecord(int type, Bytes data, OptionalInt next) {
    /** How the value is coded. A record of type 0 is free. */
    public static final Coding<ExtensionRecord> CODING = Layouts.<ExtensionRecord>layout(f -> new ExtensionRecord(
                    f.field("the record type", v -> v.type, u8()),
                    f.field("the extension data", v -> v.data, bytes(11)),
                    f.field("the next record", v -> v.next, u8OrNone())))
            .ignoringRest()
            .blankWhen(bytes -> bytes.isBlank() || bytes.get(0) == 0)
            .blankAs(0);

    /** The type of a record with part of a called party subaddress. */
    public static final int SUBADDRESS = 1;

    /** The type of a record with further digits. */
    public static final int ADDITIONAL_DATA = 2;

    /** Checks the sizes. */
    public ExtensionRecord {
        Require.oneByte("The record type", type);
        Require.length("The extension data", data, 11);
        Require.belowUnused("The next record", next);
    }
}
