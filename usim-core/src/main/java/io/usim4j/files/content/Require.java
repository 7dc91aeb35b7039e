package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import java.util.OptionalInt;

/** The checks that values make of their fields. */
final class Require {
    private static final int LAST_POINTER = 0xFE;

    private Require() {}

    static int range(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(field + " is " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    static int oneByte(String field, int value) {
        return range(field, value, 0, 0xFF);
    }

    static void oneByte(String field, OptionalInt value) {
        oneByte(field, value.orElse(0));
    }

    static int twoBytes(String field, int value) {
        return range(field, value, 0, 0xFFFF);
    }

    /** A byte in which FF stands for none. */
    static void belowUnused(String field, OptionalInt value) {
        range(field, value.orElse(0), 0, LAST_POINTER);
    }

    static void length(String field, Bytes value, int length) {
        if (value.length() != length) {
            throw new IllegalArgumentException(field + " has " + length + " bytes, not " + value.length());
        }
    }
}
