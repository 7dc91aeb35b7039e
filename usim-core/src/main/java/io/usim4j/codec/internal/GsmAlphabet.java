package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.Optional;

/** The GSM 7-bit default alphabet and its extension table (TS 23.038 6.2.1). */
public final class GsmAlphabet {
    /** The code that leads to the extension table. */
    public static final int ESCAPE = 0x1B;

    private static final String BASIC = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
            + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
    private static final String EXTENDED = "\f^{}\\[~]|€";
    private static final Bytes EXTENDED_CODES = Bytes.of(0x0A, 0x14, 0x28, 0x29, 0x2F, 0x3C, 0x3D, 0x3E, 0x40, 0x65);

    private GsmAlphabet() {}

    /** An escape that nothing follows shows as a space. */
    public static char basic(int code) {
        return BASIC.charAt(code);
    }

    /** A code that the extension table lacks shows as the basic table's character. */
    public static char extended(int code) {
        return extendedOr(code, basic(code));
    }

    static char extendedOr(int code, char otherwise) {
        for (int i = 0; i < EXTENDED_CODES.length(); i++) {
            if (EXTENDED_CODES.get(i) == code) {
                return EXTENDED.charAt(i);
            }
        }
        return otherwise;
    }

    /** The code in the basic table, or -1. Searching from the end passes over the escape's space. */
    public static int basicCode(char character) {
        return BASIC.lastIndexOf(character);
    }

    /** One code a byte, or empty if the alphabet lacks a character. */
    public static Optional<Bytes> encode(String text) {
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

    /** The first septets of packed text, one a byte (TS 23.038 6.1.2.1.1). The bytes must hold that many. */
    public static Bytes unpack(Bytes packed, int count) {
        int[] septets = new int[count];
        for (int i = 0; i < count; i++) {
            int at = 7 * i / 8;
            int pair = packed.get(at) | (at + 1 < packed.length() ? packed.get(at + 1) << 8 : 0);
            septets[i] = pair >> (7 * i % 8) & 0x7F;
        }
        return Bytes.of(septets);
    }
}
