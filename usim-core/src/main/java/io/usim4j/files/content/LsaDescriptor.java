package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import java.util.OptionalInt;

/**
 * One part of a localised service area (TS 31.102 4.4.1.3).
 *
 * @param type how the part is identified
 * @param bytes the identity, of the type's length
 */
public record LsaDescriptor(Type type, Bytes bytes) {
    /** The four ways to identify a part, in the order of their codes. */
    public enum Type {
        /** An LSA ID. */
        LSA_ID(3),
        /** A location area code, then a cell identity. */
        LAC_AND_CI(4),
        /** A cell identity. */
        CI(2),
        /** A location area code. */
        LAC(2);

        private final int length;

        Type(int length) {
            this.length = length;
        }

        /** The number of bytes in a descriptor of this type. */
        public int length() {
            return length;
        }
    }

    /** Checks the length. */
    public LsaDescriptor {
        Require.length("A descriptor of this type", bytes, type.length());
    }

    /** The location area code, if the type has one. */
    public OptionalInt lac() {
        return type == Type.LAC || type == Type.LAC_AND_CI ? numberAt(0) : OptionalInt.empty();
    }

    /** The cell identity, if the type has one. */
    public OptionalInt cellId() {
        return type == Type.CI || type == Type.LAC_AND_CI ? numberAt(bytes.length() - 2) : OptionalInt.empty();
    }

    private OptionalInt numberAt(int at) {
        return OptionalInt.of(bytes.get(at) << 8 | bytes.get(at + 1));
    }
}
