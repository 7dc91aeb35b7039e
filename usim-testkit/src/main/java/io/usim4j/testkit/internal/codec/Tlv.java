package io.usim4j.testkit.internal.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A BER-TLV data object, as a view of the array that holds it. */
public final class Tlv {
    /** The most that a length field of four bytes can say. */
    public static final int MAX_LENGTH = 0xFFFFFF;

    private static final int MAX_TAG_BYTES = 3;

    private final byte[] source;
    private final int start;
    private final int tag;
    private final int offset;
    private final int length;

    /** Bytes that are not BER-TLV, or lack a mandatory object. */
    public static final class Malformed extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    private Tlv(byte[] source, int start, int end) {
        this.source = source;
        this.start = start;
        int at = start + tagLength(source, start);
        if (at >= end) {
            throw new Malformed("the TLV at byte " + start + " has no length");
        }
        tag = (int) Bytes.number(Arrays.copyOfRange(source, start, at));
        int first = source[at++] & 0xFF;
        int more = first < 0x80 ? 0 : first - 0x80;
        if (first == 0x80 || more > 3 || at + more > end) {
            throw new Malformed("the TLV at byte " + start + " has a bad length field");
        }
        length = more == 0 ? first : (int) Bytes.number(Bytes.slice(source, at, more));
        offset = at + more;
    }

    /** Reads the tag and length at the start of the bytes, whether or not the value is there yet. */
    public static Tlv header(byte[] bytes) {
        return new Tlv(bytes, 0, bytes.length);
    }

    /** Reads objects up to the end or to padding. */
    public static List<Tlv> list(byte[] bytes) {
        return list(bytes, 0, bytes.length);
    }

    private static List<Tlv> list(byte[] bytes, int from, int end) {
        List<Tlv> objects = new ArrayList<>();
        int at = from;
        while (at < end && bytes[at] != (byte) 0xFF && bytes[at] != 0) {
            Tlv object = new Tlv(bytes, at, end);
            if (at + object.size() > end) {
                throw new Malformed("the TLV at byte " + at + " runs past the end");
            }
            objects.add(object);
            at += object.size();
        }
        return objects;
    }

    /** The number of bytes in the tag at an offset. */
    public static int tagLength(byte[] bytes, int start) {
        int count = 1;
        boolean more = start >= bytes.length || (bytes[start] & 0x1F) == 0x1F;
        while (more) {
            if (count == MAX_TAG_BYTES || start + count >= bytes.length) {
                throw new Malformed("the tag at byte " + start + " is cut short or too long");
            }
            more = bytes[start + count++] < 0;
        }
        return count;
    }

    public static @Nullable Tlv find(List<Tlv> objects, int tag) {
        for (Tlv object : objects) {
            if (object.tag == tag) {
                return object;
            }
        }
        return null;
    }

    /** The first object with this tag, which must be there. */
    public static Tlv get(List<Tlv> objects, int tag) {
        Tlv object = find(objects, tag);
        if (object == null) {
            throw new Malformed("tag " + Bytes.hex(tagBytes(tag)) + " is missing");
        }
        return object;
    }

    /** Encodes an object with the shortest length field. */
    public static byte[] encode(int tag, byte[]... parts) {
        byte[] value = Bytes.concat(parts);
        return Bytes.concat(tagBytes(tag), lengthBytes(value.length), value);
    }

    /** The bytes that {@link #encode} makes of a value of this length. */
    public static int sizeOf(int tag, int length) {
        return width(tag) + lengthBytes(length).length + length;
    }

    public static byte[] tagBytes(int tag) {
        return Bytes.number(tag, width(tag));
    }

    private static byte[] lengthBytes(int length) {
        int width = width(length);
        return length < 0x80 ? Bytes.of(length) : Bytes.concat(Bytes.of(0x80 + width), Bytes.number(length, width));
    }

    private static int width(int number) {
        if (number > 0xFFFF) {
            return 3;
        }
        return number > 0xFF ? 2 : 1;
    }

    public int tag() {
        return tag;
    }

    /** The length of the value. */
    public int length() {
        return length;
    }

    /** The length of tag, length field and value together. */
    public int size() {
        return offset - start + length;
    }

    /** Whether the length field is as short as it can be. */
    public boolean isDer() {
        return size() == sizeOf(tag, length);
    }

    public byte[] value() {
        return Bytes.slice(source, offset, length);
    }

    /** The value as an unsigned number, or the largest int if it is more. */
    public int number() {
        return length > Integer.BYTES ? Integer.MAX_VALUE : (int) Math.min(Bytes.number(value()), Integer.MAX_VALUE);
    }

    public List<Tlv> children() {
        return list(source, offset, offset + length);
    }

    /** Overwrites the value in the underlying array with a number, or with the largest that fits. */
    public void overwrite(long number) {
        long fitting = length < Long.BYTES ? Math.min(number, (1L << (8 * length)) - 1) : number;
        System.arraycopy(Bytes.number(fitting, length), 0, source, offset, length);
    }
}
