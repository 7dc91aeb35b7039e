package io.usim4j.codec.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;

/** A text string of the toolkit, which EF_ICE_FF uses too: a data coding scheme, then the text (TS 102 223 8.15). */
public final class TextString {
    private static final int EIGHT_BITS = 0x04;
    private static final int UCS2 = 0x08;

    private TextString() {}

    /** The text. The coding scheme is that of a short message (TS 23.038 4). */
    public static String decode(Bytes value) {
        if (value.isEmpty()) {
            return "";
        }
        int scheme = value.get(0);
        Bytes text = value.slice(1);
        int alphabet = scheme >> 4 == 0xF ? scheme & EIGHT_BITS : scheme & (EIGHT_BITS | UCS2);
        if (alphabet == UCS2) {
            return new String(text.toArray(), StandardCharsets.UTF_16BE);
        }
        if (alphabet == EIGHT_BITS) {
            return AlphaText.decode(text);
        }
        String unpacked = AlphaText.decode(GsmAlphabet.unpack(text, text.length() * 8 / 7));
        // Seven spare bits are filled with a carriage return.
        return text.length() % 7 == 0 && unpacked.endsWith("\r")
                ? unpacked.substring(0, unpacked.length() - 1)
                : unpacked;
    }

    /** The text in the GSM alphabet, one character a byte, or else in UCS2. */
    public static Bytes encode(String text) {
        return text.isEmpty()
                ? Bytes.EMPTY
                : GsmAlphabet.encode(text)
                        .map(codes -> Bytes.concat(Bytes.of(EIGHT_BITS), codes))
                        .orElseGet(
                                () -> Bytes.concat(Bytes.of(UCS2), Bytes.of(text.getBytes(StandardCharsets.UTF_16BE))));
    }
}
