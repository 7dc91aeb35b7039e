package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Released;
import java.util.OptionalInt;

/**
 * A record of EF_EXT1 and its like (TS 31.102 4.4.2.4).
 *
 * @param type {@link #SUBADDRESS} or {@link #ADDITIONAL_DATA}
 * @param data 11 bytes: part of a subaddress, or a length and further digits
 * @param next the next record of the chain
 */
public record ExtensionRecord(int type, Bytes data, OptionalInt next) {
    /** The coding of a record. */
    public static final Coding<ExtensionRecord> CODING = Released.EXTENSION;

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
