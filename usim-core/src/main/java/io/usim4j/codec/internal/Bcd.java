package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;

/** Digits packed two to a byte, the first in the low nibble, with F as filler (TS 24.008 10.5.1.4). */
public final class Bcd {
    private static final String NIBBLES = "0123456789ABCDEF";

    private Bcd() {}

    /** Every nibble as a hex digit, filler included. */
    public static String nibbles(Bytes bytes) {
        StringBuilder digits = new StringBuilder(2 * bytes.length());
        for (int i = 0; i < bytes.length(); i++) {
            digits.append(NIBBLES.charAt(bytes.get(i) & 0xF)).append(NIBBLES.charAt(bytes.get(i) >> 4));
        }
        return digits.toString();
    }

    /** The nibbles without the filler at the end. An F in the middle stays. */
    public static String decode(Bytes bytes) {
        String nibbles = nibbles(bytes);
        int end = nibbles.length();
        while (end > 0 && nibbles.charAt(end - 1) == 'F') {
            end--;
        }
        return nibbles.substring(0, end);
    }

    /** Upper-case hex digits, with filler after an odd number of them. */
    public static Bytes encode(String digits) {
        int[] bytes = new int[(digits.length() + 1) / 2];
        for (int i = 0; i < bytes.length; i++) {
            int high = 2 * i + 1 < digits.length() ? NIBBLES.indexOf(digits.charAt(2 * i + 1)) : 0xF;
            bytes[i] = high << 4 | NIBBLES.indexOf(digits.charAt(2 * i));
        }
        return Bytes.of(bytes);
    }

    /** Whether the text is this many ASCII digits. */
    public static boolean isDecimal(String text, int min, int max) {
        return consistsOf(text, 10, min, max);
    }

    /** Whether the text is this many upper-case hex digits. */
    public static boolean isHex(String text, int min, int max) {
        return consistsOf(text, 16, min, max);
    }

    private static boolean consistsOf(String text, int radix, int min, int max) {
        for (int i = 0; i < text.length(); i++) {
            int value = NIBBLES.indexOf(text.charAt(i));
            if (value < 0 || value >= radix) {
                return false;
            }
        }
        return text.length() >= min && text.length() <= max;
    }
}
