package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.util.Locale;

/** Walks a sequence of BER-TLV objects without allocating (TS 101 220 7.1). */
public final class TlvCursor {
    /** The longest value that three length bytes can declare. */
    public static final int MAX_LENGTH = 0xFFFFFF;

    private final String source;
    private final Bytes bytes;
    private final int base;
    private int position;
    private int tag;
    private int valueStart;
    private int valueLength;

    /** Errors name the source, and count offsets from the base. */
    public TlvCursor(String source, Bytes bytes, int base) {
        this.source = source;
        this.bytes = bytes;
        this.base = base;
    }

    /** A tag's own bytes. */
    public static Bytes tagBytes(int tag) {
        int length = tag > 0xFFFF ? 3 : tag > 0xFF ? 2 : 1;
        int first = tag >>> (8 * (length - 1));
        boolean wellFormed = tag > 0
                && first < 0xFF
                && ((first & 0x1F) == 0x1F) == (length > 1)
                && (length == 1 || (tag & 0x80) == 0)
                && (length < 3 || (tag & 0x8000) != 0);
        if (!wellFormed) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, "%02X is not a BER-TLV tag", tag));
        }
        return Bytes.ofNumber(tag, length);
    }

    /** A tag and the shortest form of a length. */
    public static Bytes header(int tag, int length) {
        if (length > MAX_LENGTH) {
            throw new IllegalArgumentException("A BER-TLV value must be under 16 MiB, not " + length + " bytes");
        }
        if (length < 0x80) {
            return Bytes.concat(tagBytes(tag), Bytes.of(length));
        }
        int count = length > 0xFFFF ? 3 : length > 0xFF ? 2 : 1;
        return Bytes.concat(tagBytes(tag), Bytes.of(0x80 | count), Bytes.ofNumber(length, count));
    }

    /** Moves to the next object, past any padding. False at the end. */
    public boolean next() {
        while (position < bytes.length() && (bytes.get(position) == 0xFF || bytes.get(position) == 0)) {
            position++;
        }
        if (position == bytes.length()) {
            return false;
        }
        readHeader();
        if (valueLength > bytes.length() - position) {
            throw malformed(String.format(
                    Locale.ROOT,
                    "tag %02X declares %d bytes, but %d are left",
                    tag,
                    valueLength,
                    bytes.length() - position));
        }
        position += valueLength;
        return true;
    }

    /** Reads a tag and a length, for an object whose value may still be on its way. */
    public void readHeader() {
        readTag();
        int length = take();
        if (length >= 0x80) {
            int count = length & 0x7F;
            if (count == 0 || count > 3) {
                throw malformed("a length must be definite and under 16 MiB");
            }
            length = 0;
            for (int i = 0; i < count; i++) {
                length = length << 8 | take();
            }
        }
        valueStart = position;
        valueLength = length;
    }

    /** Reads a tag alone, as in a tag list. */
    public int readTag() {
        tag = take();
        boolean more = (tag & 0x1F) == 0x1F;
        while (more) {
            if (tag > 0xFFFF) {
                throw malformed("a tag is longer than three bytes");
            }
            tag = tag << 8 | take();
            more = (tag & 0x80) != 0;
        }
        return tag;
    }

    /** Whether any byte is left. */
    public boolean hasRemaining() {
        return position < bytes.length();
    }

    /** The current object's tag. */
    public int tag() {
        return tag;
    }

    /** The index of the current value in the bytes. */
    public int valueStart() {
        return valueStart;
    }

    /** The declared length of the current value. */
    public int valueLength() {
        return valueLength;
    }

    /** The current value. */
    public Bytes value() {
        return bytes.slice(valueStart, valueStart + valueLength);
    }

    /** The current value as a number that fits an int. */
    public int number() {
        long number = 0;
        for (int i = 0; i < valueLength; i++) {
            number = number << 8 | bytes.get(valueStart + i);
            if (number > Integer.MAX_VALUE) {
                throw malformed(String.format(Locale.ROOT, "the number in tag %02X is too large", tag));
            }
        }
        return (int) number;
    }

    /** A cursor over the current value. */
    public TlvCursor inside() {
        return new TlvCursor(source, value(), base + valueStart);
    }

    /** A fault at the current position. */
    public MalformedDataException malformed(String problem) {
        return new MalformedDataException(source, base + position, problem);
    }

    private int take() {
        if (position == bytes.length()) {
            throw malformed("a tag or length is cut short");
        }
        return bytes.get(position++);
    }
}
