package io.usim4j.files.coding;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Bcd;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The codings of simple values. Numbers are unsigned, most significant byte first. A part with no length of its own
 * takes all that is left of its file, record or field: {@link Layouts} gives it a length or a tag.
 */
public final class Codings {
    private static final Coding<Bytes> BYTES = new Coding<>(Input::rest, (value, out) -> out.add(value));

    private Codings() {}

    /** A number in one byte. */
    public static Coding<Integer> u8() {
        return number(1);
    }

    /** A number in two bytes. */
    public static Coding<Integer> u16() {
        return number(2);
    }

    /** A number in three bytes. */
    public static Coding<Integer> u24() {
        return number(3);
    }

    /** A number in four bytes. */
    public static Coding<Long> u32() {
        return unsigned(4);
    }

    private static Coding<Long> unsigned(int length) {
        return new Coding<>(
                in -> in.number(length),
                (value, out) -> out.add(Bytes.ofNumber(inRange(value, (1L << (8 * length)) - 1), length)));
    }

    private static Coding<Integer> number(int length) {
        return new Coding<>(
                in -> (int) in.number(length),
                (value, out) -> out.add(Bytes.ofNumber(inRange(value, (1L << (8 * length)) - 1), length)));
    }

    static long inRange(long value, long max) {
        if (value < 0 || value > max) {
            throw new IllegalArgumentException(value + " is outside 0 to " + max);
        }
        return value;
    }

    /** A number in one byte, where FF stands for none, as in a pointer to a record. */
    public static Coding<OptionalInt> u8OrNone() {
        return optionalInt(Layouts.orBlank(1, u8()));
    }

    /** An optional number as an {@link OptionalInt}. */
    public static Coding<OptionalInt> optionalInt(Coding<Optional<Integer>> number) {
        return number.map(
                value -> value.isPresent() ? OptionalInt.of(value.get()) : OptionalInt.empty(),
                value -> value.isPresent() ? Optional.of(value.getAsInt()) : Optional.empty());
    }

    /** A time, as a number of units. One that is not a whole number of them is refused. */
    public static Coding<Duration> duration(Coding<Integer> count, Duration unit) {
        return count.map(unit::multipliedBy, time -> {
            boolean fits = !time.isNegative() && time.compareTo(unit.multipliedBy(Integer.MAX_VALUE)) <= 0;
            int units = fits ? (int) (time.toMillis() / unit.toMillis()) : 0;
            if (!unit.multipliedBy(units).equals(time)) {
                throw new IllegalArgumentException(time + " is not a count of " + unit + " that a card can hold");
            }
            return units;
        });
    }

    /** One of the listed values or a reserved one, in one byte. */
    public static <E extends Enum<E>> Coding<Coded<E>> coded(Class<E> type) {
        return u8().map(code -> Coded.of(type, code), Coded::code);
    }

    /** All the bytes that are left, FF included. */
    public static Coding<Bytes> bytes() {
        return BYTES;
    }

    /** Exactly this many bytes. */
    public static Coding<Bytes> bytes(int length) {
        return new Coding<>(in -> in.take(length), (value, out) -> {
            if (value.length() != length) {
                throw new IllegalArgumentException("it has " + length + " bytes, not " + value.length());
            }
            out.add(value);
        });
    }

    /** The bytes that are left, less the FF at their end. This keeps what a later release appends to a file. */
    public static Coding<Bytes> unpadded() {
        return BYTES.map(Codings::withoutPadding, value -> value);
    }

    private static Bytes withoutPadding(Bytes bytes) {
        int end = bytes.length();
        while (end > 0 && bytes.get(end - 1) == 0xFF) {
            end--;
        }
        return bytes.slice(0, end);
    }

    /** These bytes as a key, which is never printed. */
    public static Coding<Secret> secret(Coding<Bytes> bytes) {
        return bytes.map(Secret::of, key -> Bytes.of(key.reveal()));
    }

    /** Decimal digits, two to a byte with the first in the low half, and F as filler at the end only. */
    public static Coding<String> digits() {
        return BYTES.map(bytes -> decimal(Bcd.decode(bytes)), digits -> Bcd.encode(decimal(digits)));
    }

    private static String decimal(String digits) {
        if (!Bcd.isDecimal(digits, 0, digits.length())) {
            throw new IllegalArgumentException("only the digits 0 to 9 may come before the filler");
        }
        return digits;
    }

    /** A name in the GSM alphabet or in UCS2 (TS 102 221 Annex A). */
    public static Coding<String> alpha() {
        return BYTES.map(AlphaText::decode, AlphaText::encode);
    }

    /** Text in UTF-8, and so also in ASCII. FF after it is padding. */
    public static Coding<String> utf8() {
        return unpadded().map(Texts::fromUtf8, Texts::toUtf8);
    }

    /** A name with dots, such as an APN, stored as labels that each follow their length (TS 23.003 9.1). */
    public static Coding<String> labels() {
        return Layouts.list(Layouts.lv(utf8())).map(Texts::fromLabels, Texts::toLabels);
    }

    /** Four bytes, as "192.0.2.1". Nothing is resolved. */
    public static Coding<String> ipv4() {
        return bytes(4).map(Texts::fromIpv4, Texts::toIpv4);
    }

    /** Sixteen bytes, as "2001:db8::1" (RFC 5952). Nothing is resolved. */
    public static Coding<String> ipv6() {
        return bytes(16).map(Texts::fromIpv6, Texts::toIpv6);
    }
}
