package io.usim4j.testkit.internal.codec;

/** Checks of what a test passes in. Each returns the value, or throws an IllegalArgumentException that names it. */
public final class Require {
    private Require() {}

    public static int range(String what, int value, int min, int max) {
        return (int) range(what, (long) value, min, max);
    }

    public static long range(String what, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** Returns the bytes. The message leaves the text out, as it may be a key. */
    public static byte[] hex(String what, String text) {
        try {
            return Bytes.hex(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(what + " is wrong. " + e.getMessage(), e);
        }
    }

    /** Returns a copy. */
    public static byte[] length(String what, byte[] value, int length) {
        if (value.length != length) {
            throw new IllegalArgumentException(what + " must have " + length + " bytes, not " + value.length);
        }
        return value.clone();
    }

    /** The message leaves the value out, as it may be a PIN. */
    public static String digits(String what, String value, int min, int max) {
        boolean valid = value.length() >= min && value.length() <= max;
        for (int i = 0; i < value.length(); i++) {
            valid &= value.charAt(i) >= '0' && value.charAt(i) <= '9';
        }
        if (!valid) {
            String count = min == max ? Integer.toString(min) : min + " to " + max;
            throw new IllegalArgumentException(what + " must be " + count + " decimal digits");
        }
        return value;
    }
}
