package io.usim4j.codec;

import java.io.ByteArrayOutputStream;

/** Reads hex as people type and paste it. */
final class Hex {
    private Hex() {}

    static byte[] parse(CharSequence text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length() / 2);
        int at = 0;
        while (at < text.length()) {
            if (isSeparator(text.charAt(at))) {
                at++;
            } else if (isPrefix(text, at)) {
                at += 2;
            } else {
                int high = digit(text, at);
                if (at + 1 == text.length() || isSeparator(text.charAt(at + 1))) {
                    throw new IllegalArgumentException(
                            "Not hex: an odd number of digits, as the one at position " + (at + 1) + " has no partner");
                }
                out.write(high << 4 | digit(text, at + 1));
                at += 2;
            }
        }
        return out.toByteArray();
    }

    private static boolean isSeparator(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || ":,-\uFEFF".indexOf(c) >= 0;
    }

    private static boolean isPrefix(CharSequence text, int at) {
        return text.charAt(at) == '0'
                && at + 2 < text.length()
                && Character.toLowerCase(text.charAt(at + 1)) == 'x'
                && (at == 0 || isSeparator(text.charAt(at - 1)));
    }

    private static int digit(CharSequence text, int at) {
        char c = text.charAt(at);
        int digit = c < 0x80 ? Character.digit(c, 16) : -1;
        if (digit < 0) {
            throw new IllegalArgumentException("Not hex: the character at position " + (at + 1) + " is no hex digit");
        }
        return digit;
    }
}
