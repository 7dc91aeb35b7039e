package io.usim4j.mms;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.BerTlvFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value of an MM descriptor in the published layout's EF_MML (TS 31.102 4.6.3.1). It takes what it can from any
 * bytes, and a change touches only the field concerned.
 */
final class Descriptor {
    private static final int IMPLEMENTATION = 0x80;
    private static final int FILE = 0x81;
    private static final int OBJECT_TAG = 0x82;
    private static final int SIZE = 0x83;
    private static final int STATUS = 0x84;
    private static final int TEXT = 0x85;

    /** Where a message is: under a tag, in the file with this identifier or short identifier. */
    record Place(int file, boolean bySfi, int tag) {
        @Override
        public String toString() {
            return "object " + Tags.hex(tag) + " of " + (bySfi ? "SFI " + Bytes.of(file) : Bytes.ofNumber(file, 2));
        }
    }

    /** The indexes of a field's tag, its value and its end. */
    private record Field(int start, int value, int end) {}

    private final Bytes bytes;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final Set<Integer> repeated = new HashSet<>();
    private @Nullable String fault;
    private String text = "";

    Descriptor(Bytes bytes) {
        this.bytes = bytes;
        try {
            split();
        } catch (MalformedDataException e) {
            note(e.problem());
        }
        require(FILE, "data file", 1, 2);
        require(OBJECT_TAG, "object tag", 1, 3);
        require(STATUS, "status", 2, 2);
        require(IMPLEMENTATION, "implementation", 1, 1);
        require(SIZE, "size", 1, 4);
        require(TEXT, "text", 0, Integer.MAX_VALUE);
        if (!place().isPresent()) {
            note("it names a file or a tag that cannot exist");
        }
        try {
            text = AlphaText.decode(value(TEXT));
        } catch (MalformedDataException e) {
            note("its text is in no known coding");
        }
    }

    /** One that the card did not give. */
    static Descriptor unreadable(String why) {
        Descriptor descriptor = new Descriptor(Bytes.EMPTY);
        descriptor.fault = why;
        return descriptor;
    }

    /** A new descriptor. It always fits one SET DATA, and each length is one byte under any reading of the clause. */
    static Descriptor of(int objectTag, int size, MessageStatus status, String text) {
        Bytes alpha = text.isEmpty() ? Bytes.of(0xFF) : AlphaText.encode(text);
        if (alpha.length() > MessageStore.MAX_TEXT) {
            throw new IllegalArgumentException(
                    "The text needs " + alpha.length() + " bytes, and a descriptor holds " + MessageStore.MAX_TEXT);
        }
        return new Descriptor(Bytes.concat(
                field(IMPLEMENTATION, Bytes.of(Storage.WAP)),
                field(FILE, Bytes.ofNumber(StorageFiles.PUBLISHED_DATA, 2)),
                field(OBJECT_TAG, TlvCursor.tagBytes(objectTag)),
                field(SIZE, Bytes.ofNumber(size, size > 0xFFFF ? 3 : size > 0xFF ? 2 : 1)),
                field(STATUS, Bytes.ofNumber(StatusCoding.PUBLISHED.encode(status, 0), 2)),
                field(TEXT, alpha)));
    }

    Bytes bytes() {
        return bytes;
    }

    /** The first way in which it departs from the clause; empty if it was understood. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    Optional<Place> place() {
        int file = number(FILE, 1, 2);
        int tag = number(OBJECT_TAG, 1, 3);
        boolean bySfi = value(FILE).length() == 1;
        int sfi = file & 0x1F;
        boolean possible = file >= 0 && (bySfi ? sfi >= 1 && sfi <= 30 : StorageFiles.isFileId(file));
        return possible && BerTlvFile.isTag(tag)
                ? Optional.of(new Place(bySfi ? sfi : file, bySfi, tag))
                : Optional.empty();
    }

    /** The tags that it names or, if it was not understood, that any run of its bytes could be taken to name. */
    Set<Integer> possibleTags() {
        Set<Integer> tags = new HashSet<>();
        place().ifPresent(place -> tags.add(place.tag()));
        for (int at = 0; fault != null && at + 2 < bytes.length(); at++) {
            int length = bytes.get(at + 1);
            if (bytes.get(at) == OBJECT_TAG && length <= 3 && at + 2 + length <= bytes.length()) {
                tags.add(toNumber(bytes.slice(at + 2, at + 2 + length)));
            }
        }
        return tags;
    }

    MessageEntry.Fields fields() {
        return new MessageEntry.Fields(number(STATUS, 2, 2), number(IMPLEMENTATION, 1, 1), text);
    }

    Optional<MessageStatus> status() {
        int bits = number(STATUS, 2, 2);
        return bits < 0 ? Optional.empty() : Optional.of(StatusCoding.PUBLISHED.decode(bits));
    }

    /** For a descriptor that has a status. */
    Descriptor withStatus(MessageStatus status) {
        return with(STATUS, Bytes.ofNumber(StatusCoding.PUBLISHED.encode(status, number(STATUS, 2, 2)), 2));
    }

    /** For a descriptor that has a place: the same, but naming an object of EF_MMDF. */
    Descriptor withObject(int tag) {
        return with(FILE, Bytes.ofNumber(StorageFiles.PUBLISHED_DATA, 2)).with(OBJECT_TAG, TlvCursor.tagBytes(tag));
    }

    /** Whether the two differ in nothing but their status. */
    boolean isTwinOf(Descriptor other) {
        Bytes none = Bytes.of(0, 0);
        return status().isPresent()
                && other.status().isPresent()
                && with(STATUS, none).bytes.equals(other.with(STATUS, none).bytes);
    }

    private Descriptor with(int tag, Bytes value) {
        Field old = Objects.requireNonNull(fields.get(tag));
        return new Descriptor(Bytes.concat(bytes.slice(0, old.start()), field(tag, value), bytes.slice(old.end())));
    }

    private void split() {
        ByteReader reader = new ByteReader("descriptor", bytes);
        while (reader.remaining() > 0) {
            int start = reader.position();
            int tag = reader.u8("a tag");
            if (tag == 0x00 || tag == 0xFF) {
                continue;
            }
            for (boolean more = (tag & 0x1F) == 0x1F; more; ) {
                more = reader.u8("a tag") >= 0x80;
            }
            int length = length(reader);
            int value = reader.position();
            reader.bytes("a field", length);
            if (fields.put(tag, new Field(start, value, reader.position())) != null) {
                repeated.add(tag);
            }
        }
    }

    /**
     * The clause gives each length one byte, which cannot be BER past 127. Terminals may write either, so 81 and 82
     * begin a BER length when that fits, unless the one-byte reading ends exactly with the descriptor.
     */
    private int length(ByteReader reader) {
        int first = reader.u8("a length");
        int count = first - 0x80;
        if ((count == 1 || count == 2) && reader.remaining() != first && reader.remaining() >= count) {
            int length = toNumber(bytes.slice(reader.position(), reader.position() + count));
            if (length <= reader.remaining() - count) {
                reader.bytes("a length", count);
                return length;
            }
        }
        return first;
    }

    private void require(int tag, String name, int least, int most) {
        String field = "its " + name + " (tag " + Bytes.of(tag) + ")";
        if (!fields.containsKey(tag)) {
            note("it lacks " + field);
        } else if (repeated.contains(tag)) {
            note(field + " occurs twice");
        } else if (value(tag).length() < least || value(tag).length() > most) {
            note(field + " has " + value(tag).length() + " bytes");
        }
    }

    private void note(String problem) {
        if (fault == null) {
            fault = "its descriptor is malformed: " + problem;
        }
    }

    /** No bytes if the field is missing, or is there twice so that neither can be believed. */
    private Bytes value(int tag) {
        Field field = fields.get(tag);
        return field == null || repeated.contains(tag) ? Bytes.EMPTY : bytes.slice(field.value(), field.end());
    }

    /** -1 unless the field has one of these lengths. */
    private int number(int tag, int least, int most) {
        Bytes value = value(tag);
        return value.length() < least || value.length() > most ? -1 : toNumber(value);
    }

    private static int toNumber(Bytes value) {
        int number = 0;
        for (int i = 0; i < value.length(); i++) {
            number = number << 8 | value.get(i);
        }
        return number;
    }

    private static Bytes field(int tag, Bytes value) {
        return Tlv.of(tag, value).encode();
    }
}
