package io.usim4j.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes. Its text form is upper-case hex. */
public final class Bytes {
    /** No bytes. */
    public static final Bytes EMPTY = new Bytes(new byte[0], 0, 0);

    private static final String DIGITS = "0123456789ABCDEF";

    // Slices share the array, which nothing can change.
    private final byte[] array;
    private final int start;
    private final int length;

    private Bytes(byte[] array, int start, int length) {
        this.array = array;
        this.start = start;
        this.length = length;
    }

    private static Bytes wrap(byte[] array) {
        return new Bytes(array, 0, array.length);
    }

    /** A copy of the array. */
    public static Bytes of(byte[] array) {
        return wrap(array.clone());
    }

    /** One byte for each value, from 0 to 255. */
    public static Bytes of(int... values) {
        byte[] array = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] >>> 8 != 0) {
                throw new IllegalArgumentException(values[i] + " does not fit in a byte");
            }
            array[i] = (byte) values[i];
        }
        return wrap(array);
    }

    /** A number, most significant byte first, in exactly this many bytes. */
    public static Bytes ofNumber(long value, int length) {
        if (value < 0 || (length < Long.BYTES && value >>> (8 * length) != 0)) {
            throw new IllegalArgumentException(value + " does not fit in " + length + " bytes");
        }
        byte[] array = new byte[length];
        for (int i = 0; i < Math.min(length, Long.BYTES); i++) {
            array[length - 1 - i] = (byte) (value >>> (8 * i));
        }
        return wrap(array);
    }

    /** The text in UTF-8. */
    public static Bytes ofUtf8(String text) {
        return wrap(text.getBytes(StandardCharsets.UTF_8));
    }

    /** One value, repeated. */
    public static Bytes filled(int length, int value) {
        byte[] array = new byte[length];
        Arrays.fill(array, (byte) value);
        return wrap(array);
    }

    /**
     * Reads hex in either case. White space, colons, commas, hyphens and "0x" may stand between bytes.
     *
     * @throws IllegalArgumentException naming the position of the fault, but not the text, which may be a key
     */
    public static Bytes fromHex(CharSequence hex) {
        return wrap(Hex.parse(hex));
    }

    /** The parts, one after another. It is static: write {@code Bytes.concat(a, b)}, as {@code a.concat(b)} is just b. */
    public static Bytes concat(Bytes... parts) {
        return concat(Arrays.asList(parts));
    }

    /** The parts, one after another. */
    public static Bytes concat(List<Bytes> parts) {
        int total = 0;
        for (Bytes part : parts) {
            total = Math.addExact(total, part.length);
        }
        byte[] array = new byte[total];
        int at = 0;
        for (Bytes part : parts) {
            System.arraycopy(part.array, part.start, array, at, part.length);
            at += part.length;
        }
        return wrap(array);
    }

    /** The number of bytes. */
    public int length() {
        return length;
    }

    /** Whether there are no bytes. */
    public boolean isEmpty() {
        return length == 0;
    }

    /** Whether every byte is FF, as in an unused file or record. True of no bytes too. */
    public boolean isBlank() {
        for (int i = 0; i < length; i++) {
            if (array[start + i] != (byte) 0xFF) {
                return false;
            }
        }
        return true;
    }

    /** One byte, from 0 to 255. */
    public int get(int index) {
        return array[start + Objects.checkIndex(index, length)] & 0xFF;
    }

    /** The bytes from one index up to, but not including, another. */
    public Bytes slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        return to - from == length ? this : new Bytes(array, start + from, to - from);
    }

    /** The bytes from an index to the end. */
    public Bytes slice(int from) {
        return slice(from, length);
    }

    /** Whether these bytes begin with those. */
    public boolean startsWith(Bytes prefix) {
        if (prefix.length > length) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (array[start + i] != prefix.array[prefix.start + i]) {
                return false;
            }
        }
        return true;
    }

    /** A copy of the bytes. */
    public byte[] toArray() {
        return Arrays.copyOfRange(array, start, start + length);
    }

    /** Upper-case hex without spaces. */
    public String toHex() {
        StringBuilder hex = new StringBuilder(2 * length);
        for (int i = 0; i < length; i++) {
            hex.append(DIGITS.charAt(get(i) >> 4)).append(DIGITS.charAt(get(i) & 0xF));
        }
        return hex.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && length == that.length && startsWith(that);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + array[start + i];
        }
        return hash;
    }

    @Override
    public String toString() {
        return toHex();
    }
}
