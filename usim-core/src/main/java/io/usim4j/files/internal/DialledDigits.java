package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.PhoneNumber;
import java.util.Optional;

/** Telephone numbers in extended BCD (TS 31.102 table 4.4). */
public final class DialledDigits {
    /** The bytes that a record has for digits. */
    public static final int BYTES = 10;

    private static final String CHARACTERS = "0123456789*#,?e";
    private static final String NIBBLES = "0123456789ABCDE";

    /** The 12 bytes of a number in a record: a length in bytes, the type and the digits (TS 31.102 4.4.2.3). */
    public static final Coding<Optional<PhoneNumber>> NUMBER = coding(false);

    /** The same for a TP address, whose length counts digits (TS 23.040 9.1.2.5). */
    public static final Coding<Optional<PhoneNumber>> TP_ADDRESS = coding(true);

    private DialledDigits() {}

    private static Coding<Optional<PhoneNumber>> coding(boolean countsDigits) {
        return Codings.bytes(2 + BYTES)
                .map(
                        bytes -> read(new ByteReader("number", bytes), "the number", countsDigits),
                        number -> field(number, countsDigits));
    }

    /** The digits up to the end mark. */
    public static String decode(Bytes bytes) {
        String nibbles = Bcd.nibbles(bytes);
        int end = nibbles.indexOf('F');
        return translate(end < 0 ? nibbles : nibbles.substring(0, end), NIBBLES, CHARACTERS);
    }

    /** The digits of a {@link PhoneNumber}, with the end mark after an odd number of them. */
    public static Bytes encode(String digits) {
        return Bcd.encode(translate(digits, CHARACTERS, NIBBLES));
    }

    private static String translate(String text, String from, String to) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            result.append(to.charAt(from.indexOf(text.charAt(i))));
        }
        return result.toString();
    }

    /** A field of 12 bytes: a length, the type and the digits. In a TP address alone the length counts digits. */
    private static Optional<PhoneNumber> read(ByteReader reader, String field, boolean countsDigits) {
        int start = reader.position();
        int length = reader.u8(field);
        int type = reader.u8(field);
        Bytes bcd = reader.bytes(field, BYTES);
        if (length == 0 || length == Padding.UNUSED) {
            // Phones delete a number by its length alone.
            return Optional.empty();
        }
        int count = countsDigits ? length : 2 * (length - 1);
        if (count > 2 * BYTES) {
            throw new MalformedDataException(field, start, field + " declares " + count + " digits, and 20 fit");
        }
        String nibbles = Bcd.nibbles(bcd);
        String digits = decode(bcd.slice(0, (count + 1) / 2));
        digits = digits.substring(0, Math.min(count, digits.length()));
        // Filler inside the length loses nothing, and what follows both it and the length is stale. Without filler,
        // digits after the length would be cut off.
        boolean whole = digits.length() < count
                ? nibbles.substring(digits.length(), count).matches("F*")
                : nibbles.substring(count).matches("F*|0*");
        if (!whole) {
            throw new MalformedDataException(field, start, field + " has digits after its length or its end mark");
        }
        return digits.isEmpty() ? Optional.empty() : Optional.of(new PhoneNumber(type, digits));
    }

    private static Bytes field(Optional<PhoneNumber> number, boolean countsDigits) {
        if (!number.isPresent()) {
            return Bytes.filled(2 + BYTES, Padding.UNUSED);
        }
        String digits = number.get().digits();
        if (digits.length() > 2 * BYTES) {
            throw new IllegalArgumentException("The number has " + digits.length() + " digits, and a record holds 20");
        }
        Bytes bcd = encode(digits);
        int length = countsDigits ? digits.length() : 1 + bcd.length();
        return Bytes.concat(Bytes.of(length, number.get().type()), Padding.padded(bcd, BYTES));
    }
}
