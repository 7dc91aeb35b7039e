package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;

/** The bytes that a part may read: a file, a record, or a field within one. Offsets are those of the whole. */
final class Input {
    private final Bytes bytes;
    private final int base;
    private final boolean outermost;
    private int position;

    /** What is being read, for errors. */
    String name;

    Input(Bytes bytes) {
        this(bytes, 0, true, "the value");
    }

    private Input(Bytes bytes, int base, boolean outermost, String name) {
        this.bytes = bytes;
        this.base = base;
        this.outermost = outermost;
        this.name = name;
    }

    int offset() {
        return base + position;
    }

    int remaining() {
        return bytes.length() - position;
    }

    Bytes peek() {
        return bytes.slice(position);
    }

    Bytes peek(int length) {
        if (length > remaining()) {
            throw malformed(name + " needs " + length + (length == 1 ? " byte" : " bytes") + ", but " + remaining()
                    + (remaining() == 1 ? " is left" : " are left"));
        }
        return bytes.slice(position, position + length);
    }

    Bytes take(int length) {
        Bytes taken = peek(length);
        position += length;
        return taken;
    }

    Bytes rest() {
        return take(remaining());
    }

    /** The next bytes, as a field that a part must use up. */
    Input region(int length) {
        int start = offset();
        return new Input(take(length), start, false, name);
    }

    long number(int length) {
        Bytes value = take(length);
        long number = 0;
        for (int i = 0; i < length; i++) {
            number = number << 8 | value.get(i);
        }
        return number;
    }

    /** A BER-TLV tag of up to three bytes (TS 101 220 7.1.2). */
    int tag() {
        int start = offset();
        int tag = (int) number(1);
        for (boolean more = (tag & 0x1F) == 0x1F; more; more = (tag & 0x80) != 0) {
            if (tag > 0xFFFF) {
                throw malformed(start, "a tag is longer than three bytes");
            }
            tag = tag << 8 | (int) number(1);
        }
        return tag;
    }

    /** The bytes after a BER length. */
    Input berRegion() {
        int length = (int) number(1);
        if (length >= 0x80) {
            int count = length & 0x7F;
            if (count == 0 || count > 3) {
                throw malformed(offset() - 1, "the length of " + name + " must be definite and under 16 MiB");
            }
            length = (int) number(count);
        }
        return region(length);
    }

    /** Whether only padding is left. Cards also fill the end of a file or record with 00. */
    boolean atPadding() {
        int fill = remaining() == 0 ? 0xFF : bytes.get(position);
        if (fill != 0xFF && (fill != 0 || !outermost)) {
            return false;
        }
        for (int i = position; i < bytes.length(); i++) {
            if (bytes.get(i) != fill && bytes.get(i) != 0xFF) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the next BER-TLV object, past any padding. False at the end. */
    boolean nextObject() {
        while (remaining() > 0 && (bytes.get(position) == 0xFF || (outermost && bytes.get(position) == 0))) {
            position++;
        }
        return remaining() > 0;
    }

    /** A value that takes all of these bytes but for padding. */
    <T> T whole(Coding<T> coding) {
        T value = coding.read(this);
        if (!atPadding()) {
            throw malformed((outermost ? "the value" : name) + " is followed by bytes that are not padding");
        }
        return value;
    }

    MalformedDataException malformed(String problem) {
        return malformed(offset(), problem);
    }

    static MalformedDataException malformed(int offset, String problem) {
        return new MalformedDataException("content", offset, problem);
    }

    /** A value's own refusal of its fields, with its first word in lower case unless that is an abbreviation. */
    static MalformedDataException refused(int offset, IllegalArgumentException refusal) {
        String text = String.valueOf(refusal.getMessage());
        boolean word = text.length() > 1 && !Character.isUpperCase(text.charAt(1));
        return malformed(offset, word ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text);
    }
}
