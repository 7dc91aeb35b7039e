package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;

/** The kinds of field that several files share. */
public final class Padding {
    /** The value of an unused byte. */
    public static final int UNUSED = 0xFF;

    private Padding() {}

    /** The bytes, then FF up to this size. */
    public static Bytes padded(Bytes bytes, int size) {
        return Bytes.concat(bytes, Bytes.filled(size - bytes.length(), UNUSED));
    }

    /** A byte in which FF stands for none. */
    static OptionalInt optional(ByteReader reader, String field) {
        int value = reader.u8(field);
        return value == UNUSED ? OptionalInt.empty() : OptionalInt.of(value);
    }

    static Bytes optional(OptionalInt value) {
        return Bytes.of(value.orElse(UNUSED));
    }

    /** The next slot of a list. Less than a slot may be left at the end only as padding. */
    static Bytes slot(ByteReader reader, String field, int length) {
        int start = reader.position();
        Bytes slot = reader.bytes(field, Math.min(length, reader.remaining()));
        if (slot.length() < length && !slot.isBlank()) {
            throw new MalformedDataException(
                    field, start, field + " needs " + length + " bytes, but " + slot.length() + " are left");
        }
        return slot;
    }

    /** The encodings of the items, one after another. */
    static <T> Bytes each(List<T> items, Function<T, Bytes> encoder) {
        List<Bytes> parts = new ArrayList<>();
        for (T item : items) {
            parts.add(encoder.apply(item));
        }
        return Bytes.concat(parts);
    }

    /** ISIMs are personalised with FF, with zeros, with an empty object, or with its tag alone. */
    public static boolean isUnsetObject(Bytes bytes, int tag) {
        return bytes.isBlank()
                || bytes.equals(Bytes.filled(bytes.length(), 0))
                || (bytes.get(0) == tag && bytes.slice(1).isBlank())
                || (bytes.startsWith(Bytes.of(tag, 0)) && bytes.slice(2).isBlank());
    }

    static String tag(int tag) {
        return String.format(Locale.ROOT, "%02X", tag);
    }

    /** Alpha text of this length, with a fault's offset counted as the reader counts. */
    static String alpha(ByteReader reader, int length) {
        int start = reader.position();
        Bytes field = reader.bytes("the text", length);
        try {
            return AlphaText.decode(field);
        } catch (MalformedDataException e) {
            throw new MalformedDataException(e.source(), start + e.offset(), e.problem());
        }
    }

    /** Text that must be UTF-8. */
    static String utf8(String field, Bytes bytes, int offset) {
        String text = new String(bytes.toArray(), StandardCharsets.UTF_8);
        if (!Bytes.ofUtf8(text).equals(bytes)) {
            throw new MalformedDataException(field, offset, field + " is not UTF-8");
        }
        return text;
    }

    /** Text in UTF-8, refused if a character would be lost. */
    static Bytes utf8(String field, String text) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException(field + " has half of a surrogate pair");
        }
        return Bytes.ofUtf8(text);
    }

    /** A cursor at the first object with this tag. What follows that object is not looked at. */
    static TlvCursor object(Bytes bytes, int tag) {
        return object(new TlvCursor("TLV", bytes, 0), tag);
    }

    /** The cursor, moved on to the next object with this tag. */
    static TlvCursor object(TlvCursor cursor, int tag) {
        while (cursor.next()) {
            if (cursor.tag() == tag) {
                return cursor;
            }
        }
        throw cursor.malformed("there is no object with tag " + tag(tag));
    }
}
