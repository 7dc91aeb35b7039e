package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import java.nio.charset.StandardCharsets;

/** The kinds of field that several files share. */
public final class Fields {
    /** The value of an unused byte. */
    public static final int UNUSED = 0xFF;

    private Fields() {}

    /** The bytes, then FF up to this size. */
    public static Bytes padded(Bytes bytes, int size) {
        return Bytes.concat(bytes, Bytes.filled(size - bytes.length(), UNUSED));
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
        throw cursor.malformed("there is no object with tag " + Bytes.of(tag));
    }
}
