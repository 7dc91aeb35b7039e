package io.usim4j.files.content;

import java.util.OptionalInt;

/**
 * A file that a record of EF_PBR lists (TS 31.102 4.4.2.1).
 *
 * @param linkType 1 if its records go with those of EF_ADN, 2 if EF_IAP points to them, 3 if other records do
 * @param tag the kind of file, such as {@link #ADN}
 * @param fileId its identifier in the phone book's directory
 * @param sfi its short file identifier
 */
public record PhoneBookFile(int linkType, int tag, int fileId, OptionalInt sfi) {
    /** The tag of EF_ADN. */
    public static final int ADN = 0xC0;

    /** The tag of EF_EXT1. */
    public static final int EXT1 = 0xC2;

    /** Checks the ranges. */
    public PhoneBookFile {
        Require.range("The type of a phone book file", linkType, 1, 3);
        if (tag < ADN || tag > 0xDE) {
            throw new IllegalArgumentException("The tag of a phone book file is C0 to DE");
        }
        Require.twoBytes("A file identifier", fileId);
        Require.oneByte("A short file identifier", sfi);
    }
}
