package io.usim4j.cli.shell;

import io.usim4j.codec.Bytes;

/** Keeps text from a card or a server from sending control codes to the terminal. */
public final class Printable {
    private Printable() {}

    /** The text on one line, with each control character written as a Java escape. */
    public static String line(String text) {
        return escape(text, "");
    }

    /** As {@link #line}, but line breaks and tabs stay. */
    public static String lines(String text) {
        return escape(text.replace("\r\n", "\n"), "\n\t");
    }

    private static String escape(String text, String kept) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c) && kept.indexOf(c) < 0) {
                safe.append("\\u").append(Bytes.ofNumber(c, 2));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** With the line separators and the overrides of writing direction, which can disguise the rest of a line. */
    private static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
