package io.usim4j.codec;

import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.error.MalformedDataException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Names and labels as cards hold them: in the GSM alphabet or one of three UCS2 forms (TS 102 221 Annex A). */
public final class AlphaText {
    private static final String SOURCE = "alpha text";
    private static final int PADDING = 0xFF;
    private static final int UCS2 = 0x80;
    private static final int UCS2_HALF_PAGE = 0x81;
    private static final int UCS2_BASE = 0x82;
    private static final int NO_BASE = -1;
    private static final int NO_CHARACTER = 0xFFFF;
    private static final int MAX_OFFSET = 0x7F;
    private static final int MAX_COUNT = 0xFF;

    private AlphaText() {}

    /**
     * The text of a field, without its padding. A blank field gives the empty string.
     *
     * @throws MalformedDataException if the bytes are in none of the four forms
     */
    public static String decode(Bytes field) {
        ByteReader reader = new ByteReader(SOURCE, field);
        int form = field.isEmpty() ? PADDING : reader.u8("the form");
        if (form == UCS2) {
            return wellFormed(pairs(reader));
        }
        if (form == UCS2_HALF_PAGE || form == UCS2_BASE) {
            int count = reader.u8("the count");
            int base = form == UCS2_BASE ? reader.u16("the base") : reader.u8("the base") << 7;
            int start = reader.position();
            // Within the count FF is a character.
            String text = codes(reader.bytes("the text", count), start, base);
            for (int at = reader.position(); at < field.length(); at++) {
                if (field.get(at) != PADDING && field.get(at) != 0) {
                    throw new MalformedDataException(SOURCE, at, "the text goes on after its count of " + count);
                }
            }
            return text;
        }
        int end = 0;
        while (end < field.length() && field.get(end) != PADDING) {
            end++;
        }
        return codes(field.slice(0, end), 0, NO_BASE);
    }

    /**
     * The text in the GSM alphabet if that has every character, and otherwise in the shortest UCS2 form.
     *
     * @throws IllegalArgumentException if a character is outside UCS2, as most emoji are
     */
    public static Bytes encode(String text) {
        Optional<Bytes> gsm = GsmAlphabet.encode(text);
        if (gsm.isPresent()) {
            return gsm.get();
        }
        int lowest = NO_CHARACTER;
        int highest = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (!isUcs2(character)) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT, "A card cannot hold U+%04X, which is outside UCS2", text.codePointAt(i)));
            }
            if (GsmAlphabet.basicCode(character) < 0) {
                lowest = Math.min(lowest, character);
                highest = Math.max(highest, character);
            }
        }
        Bytes pairs = Bytes.concat(Bytes.of(UCS2), Bytes.of(text.getBytes(StandardCharsets.UTF_16BE)));
        if (highest - lowest > MAX_OFFSET || text.length() > MAX_COUNT) {
            return pairs;
        }
        Bytes offsets = offsets(text, lowest, highest);
        return offsets.length() < pairs.length() ? offsets : pairs;
    }

    /**
     * As {@link #encode(String)}, padded with FF to the length of a field.
     *
     * @throws IllegalArgumentException if no form of the text fits
     */
    public static Bytes encode(String text, int fieldLength) {
        Bytes encoded = encode(text);
        if (encoded.length() > fieldLength) {
            throw new IllegalArgumentException(
                    "The text needs " + encoded.length() + " bytes, and its field has " + fieldLength);
        }
        return Bytes.concat(encoded, Bytes.filled(fieldLength - encoded.length(), PADDING));
    }

    private static Bytes offsets(String text, int lowest, int highest) {
        int halfPage = lowest >> 7;
        boolean inHalfPage = halfPage == highest >> 7 && halfPage <= 0xFF;
        int base = inHalfPage ? halfPage << 7 : lowest;
        int[] codes = new int[text.length()];
        for (int i = 0; i < codes.length; i++) {
            int gsm = GsmAlphabet.basicCode(text.charAt(i));
            codes[i] = gsm >= 0 ? gsm : 0x80 | (text.charAt(i) - base);
        }
        Bytes header = inHalfPage
                ? Bytes.of(UCS2_HALF_PAGE, codes.length, halfPage)
                : Bytes.of(UCS2_BASE, codes.length, base >> 8, base & 0xFF);
        return Bytes.concat(header, Bytes.of(codes));
    }

    private static String pairs(ByteReader reader) {
        StringBuilder text = new StringBuilder();
        while (reader.remaining() >= 2) {
            int character = reader.u16("a character");
            if (character == NO_CHARACTER) {
                break;
            }
            text.append((char) character);
        }
        return text.toString();
    }

    private static String codes(Bytes codes, int offset, int base) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < codes.length(); i++) {
            int code = codes.get(i);
            if (code == GsmAlphabet.ESCAPE && i + 1 < codes.length() && codes.get(i + 1) <= MAX_OFFSET) {
                text.append(GsmAlphabet.extended(codes.get(++i)));
            } else if (code <= MAX_OFFSET) {
                text.append(GsmAlphabet.basic(code));
            } else if (base != NO_BASE && isUcs2(base + (code & MAX_OFFSET))) {
                text.append((char) (base + (code & MAX_OFFSET)));
            } else {
                throw new MalformedDataException(SOURCE, offset + i, Bytes.of(code) + " is not a character here");
            }
        }
        return text.toString();
    }

    private static boolean isUcs2(int codePoint) {
        return codePoint < NO_CHARACTER && !Character.isSurrogate((char) codePoint);
    }

    /** Phones write emoji as UTF-16 and may cut a pair in two; the half that is left becomes U+FFFD. */
    private static String wellFormed(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_16BE), StandardCharsets.UTF_16BE);
    }
}
