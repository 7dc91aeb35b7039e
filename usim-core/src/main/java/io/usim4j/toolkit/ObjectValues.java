package io.usim4j.toolkit;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.DialledDigits;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** The values of the data objects that several messages share (TS 102 223 8). */
final class ObjectValues {
    private static final long[] UNIT_MILLIS = {60_000, 1_000, 100};
    private static final int EIGHT_BITS = 0x04;
    private static final int UCS2 = 0x08;

    private ObjectValues() {}

    /** 8.1. */
    static PhoneNumber address(Bytes value) {
        ByteReader reader = new ByteReader("toolkit address", value);
        int type = reader.u8("the type of number");
        String digits = DialledDigits.decode(reader.rest());
        if (digits.isEmpty()) {
            throw reader.malformed("it has no digits");
        }
        return new PhoneNumber(type, digits);
    }

    static Bytes address(PhoneNumber number) {
        return Bytes.concat(Bytes.of(number.type()), DialledDigits.encode(number.digits()));
    }

    /** 8.8. */
    static Duration duration(Bytes value) {
        ByteReader reader = new ByteReader("toolkit duration", value);
        int unit = reader.u8("the unit");
        int count = reader.u8("the interval");
        if (unit >= UNIT_MILLIS.length || count == 0) {
            throw reader.malformed("it has a reserved value");
        }
        return Duration.ofMillis(UNIT_MILLIS[unit] * count);
    }

    /** 8.15. The coding scheme is that of a short message (TS 23.038 4). */
    static String text(Bytes value) {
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
}
