package io.usim4j.testkit.internal.files;

/** The kinds of file, with the shareable file descriptor byte of each (TS 102 221 11.1.1.4.3). */
public enum Structure {
    DIRECTORY(0x78),
    TRANSPARENT(0x41),
    LINEAR_FIXED(0x42),
    CYCLIC(0x46),
    BER_TLV(0x79);

    final int descriptor;

    Structure(int descriptor) {
        this.descriptor = descriptor;
    }

    public boolean hasRecords() {
        return this == LINEAR_FIXED || this == CYCLIC;
    }

    @Override
    public String toString() {
        return switch (this) {
            case DIRECTORY -> "a directory";
            case TRANSPARENT -> "a transparent file";
            case LINEAR_FIXED -> "a linear fixed file";
            case CYCLIC -> "a cyclic file";
            case BER_TLV -> "a BER-TLV file";
        };
    }
}
