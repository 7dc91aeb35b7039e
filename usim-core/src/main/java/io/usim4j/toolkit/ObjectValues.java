package io.usim4j.toolkit;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.DialledDigits;
import java.time.Duration;

/** The values of the data objects that several messages share (TS 102 223 8). */
final class ObjectValues {
    private static final long[] UNIT_MILLIS = {60_000, 1_000, 100};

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
}
