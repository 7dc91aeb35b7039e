package io.usim4j.toolkit;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A COMPREHENSION-TLV data object (TS 101 220 7.1.1), of which the toolkit's messages consist.
 *
 * @param tag the tag without its flag, as TS 101 220 7.2 lists it: {@code 0x0D} for a text string, for example
 * @param comprehensionRequired whether a receiver that does not know the object must reject the message
 * @param value up to 255 bytes
 */
public record DataObject(int tag, boolean comprehensionRequired, Bytes value) {
    private static final int FLAG = 0x80;
    private static final int THREE_BYTES = 0x7F;
    private static final int MAX_TAG = 0x7FFF;
    private static final int ONE_MORE_BYTE = 0x81;
    private static final int MAX_VALUE = 0xFF;

    /** Checks the tag and the length. */
    public DataObject {
        if (tag < 1 || tag > MAX_TAG) {
            throw new IllegalArgumentException("A tag is 1 to 32767, not " + tag);
        }
        withLength(value);
    }

    /** An object that the receiver must understand. */
    public static DataObject of(int tag, Bytes value) {
        return new DataObject(tag, true, value);
    }

    Bytes encode() {
        int flag = comprehensionRequired ? FLAG : 0;
        Bytes head = tag < THREE_BYTES ? Bytes.of(flag | tag) : Bytes.of(THREE_BYTES, flag | tag >> 8, tag & 0xFF);
        return Bytes.concat(head, withLength(value));
    }

    static Bytes encode(List<DataObject> objects) {
        return Bytes.concat(objects.stream().map(DataObject::encode).collect(Collectors.toList()));
    }

    static Bytes withLength(Bytes value) {
        int length = value.length();
        if (length > MAX_VALUE) {
            throw new IllegalArgumentException("A toolkit object has at most 255 bytes, not " + length);
        }
        return Bytes.concat(length < FLAG ? Bytes.of(length) : Bytes.of(ONE_MORE_BYTE, length), value);
    }

    static int readLength(ByteReader reader) {
        int first = reader.u8("a length");
        if (first >= FLAG && first != ONE_MORE_BYTE) {
            throw reader.malformed("a length begins with " + Bytes.of(first));
        }
        return first < FLAG ? first : reader.u8("a length");
    }

    static DataObject read(ByteReader reader) {
        int first = reader.u8("a tag");
        int field = first == THREE_BYTES ? reader.u16("a tag") : (first & FLAG) << 8 | (first & ~FLAG);
        if ((field & MAX_TAG) == 0 || first == 0xFF) {
            throw reader.malformed(Bytes.of(first) + " begins no tag");
        }
        return new DataObject(field & MAX_TAG, field > MAX_TAG, reader.bytes("an object", readLength(reader)));
    }

    /** Reads a length, and the objects that fill it. What follows them is ignored (TS 102 223 6.10.6). */
    static List<DataObject> readAll(String source, ByteReader message) {
        ByteReader reader = new ByteReader(source, message.bytes("its content", readLength(message)));
        List<DataObject> objects = new ArrayList<>();
        while (reader.remaining() > 0) {
            objects.add(read(reader));
        }
        return Collections.unmodifiableList(objects);
    }

    /** Of two objects with one tag, the first counts (TS 102 223 6.10.5). */
    static Optional<Bytes> find(List<DataObject> objects, int tag) {
        return objects.stream().filter(object -> object.tag == tag).findFirst().map(DataObject::value);
    }
}
