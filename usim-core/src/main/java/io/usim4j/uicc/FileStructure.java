package io.usim4j.uicc;

import java.util.Locale;

/** What kind of file an FCP describes (TS 102 221 11.1.1.4.3). */
public enum FileStructure {
    /** The MF, a DF or an ADF. */
    DIRECTORY,
    /** A string of bytes. */
    TRANSPARENT,
    /** Numbered records of one length. */
    LINEAR_FIXED,
    /** Records of one length, the newest first. */
    CYCLIC,
    /** Data objects, found by tag. */
    BER_TLV,
    /** A descriptor that TS 102 221 does not define. */
    UNKNOWN;

    static FileStructure of(int descriptor) {
        int withoutShareable = descriptor & 0xBF;
        if (withoutShareable == 0x38) {
            return DIRECTORY;
        }
        // Before the low bits, which would call it transparent.
        if (withoutShareable == 0x39) {
            return BER_TLV;
        }
        return switch (withoutShareable & 0xB7) {
            case 0x01 -> TRANSPARENT;
            case 0x02 -> LINEAR_FIXED;
            case 0x06 -> CYCLIC;
            default -> UNKNOWN;
        };
    }

    /** Such as "linear fixed". */
    @Override
    public String toString() {
        return this == BER_TLV ? "BER-TLV" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
