package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;

/** Reads fields in order. Running out of bytes is a {@link MalformedDataException} that names the field. */
public final class ByteReader {
    private final String source;
    private final Bytes bytes;
    private int position;

    /** Errors name the source. */
    public ByteReader(String source, Bytes bytes) {
        this.source = source;
        this.bytes = bytes;
    }

    /** The value after one length byte. */
    public static Bytes lv(String field, Bytes value) {
        if (value.length() > 0xFF) {
            throw new IllegalArgumentException(field + " has " + value.length() + " bytes, and at most 255 fit");
        }
        return Bytes.concat(Bytes.of(value.length()), value);
    }

    /** One byte. */
    public int u8(String field) {
        return bytes(field, 1).get(0);
    }

    /** Two bytes, most significant first. */
    public int u16(String field) {
        return (int) number(field, 2);
    }

    /** Up to seven bytes, most significant first. */
    public long number(String field, int length) {
        Bytes value = bytes(field, length);
        long number = 0;
        for (int i = 0; i < length; i++) {
            number = number << 8 | value.get(i);
        }
        return number;
    }

    /** Exactly this many bytes. */
    public Bytes bytes(String field, int length) {
        if (length < 0 || length > remaining()) {
            throw malformed(field + " needs " + length + " bytes, but " + remaining() + " are left");
        }
        position += length;
        return bytes.slice(position - length, position);
    }

    /** A length byte, then that many bytes. */
    public Bytes lv(String field) {
        return lv(field, 0, 0xFF);
    }

    /** A length byte within bounds, then that many bytes. */
    public Bytes lv(String field, int min, int max) {
        int length = u8("the length of " + field);
        if (length < min || length > max) {
            position--;
            throw malformed(field + " has " + length + " bytes, not " + (min == max ? min : min + " to " + max));
        }
        return bytes(field, length);
    }

    /** All that is left. */
    public Bytes rest() {
        return bytes("the rest", remaining());
    }

    /** Fails unless every byte has been read. */
    public void end() {
        if (remaining() > 0) {
            throw malformed(remaining() + " bytes too many");
        }
    }

    /** The number of unread bytes. */
    public int remaining() {
        return bytes.length() - position;
    }

    /** The index of the next byte. */
    public int position() {
        return position;
    }

    /** A fault at the current position. */
    public MalformedDataException malformed(String problem) {
        return new MalformedDataException(source, position, problem);
    }
}
