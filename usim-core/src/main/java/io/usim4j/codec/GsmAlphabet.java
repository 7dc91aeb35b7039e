package io.usim4j.codec;

import java.io.ByteArrayOutputStream;
import java.util.Optional;

/** The GSM 7-bit default alphabet and its extension table (TS 23.038 6.2.1). */
final class GsmAlphabet {
    static final int ESCAPE = 0x1B;

    private static final String BASIC = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
            + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
    private static final String EXTENDED = "\f^{}\\[~]|€";
    private static final Bytes EXTENDED_CODES = Bytes.of(0x0A, 0x14, 0x28, 0x29, 0x2F, 0x3C, 0x3D, 0x3E, 0x40, 0x65);

    private GsmAlphabet() {}

    /** An escape that nothing follows shows as a space. */
    static char basic(int code) {
        return BASIC.charAt(code);
    }

    /** A code that the extension table lacks shows as the basic table's character. */
    static char extended(int code) {
        for (int i = 0; i < EXTENDED_CODES.length(); i++) {
            if (EXTENDED_CODES.get(i) == code) {
                return EXTENDED.charAt(i);
            }
        }
        return basic(code);
    }

    /** The code in the basic table, or -1. Searching from the end passes over the escape's space. */
    static int basicCode(char character) {
        return BASIC.lastIndexOf(character);
    }

    /** One code a byte, or empty if the alphabet lacks a character. */
    static Optional<Bytes> encode(String text) {
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        for (int i = 0; i < text.length(); i++) {
            int code = basicCode(text.charAt(i));
            if (code < 0) {
                int extended = EXTENDED.indexOf(text.charAt(i));
                if (extended < 0) {
                    return Optional.empty();
                }
                codes.write(ESCAPE);
                code = EXTENDED_CODES.get(extended);
            }
            codes.write(code);
        }
        return Optional.of(Bytes.of(codes.toByteArray()));
    }
}
