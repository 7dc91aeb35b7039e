package io.usim4j.codec;

import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One BER-TLV data object, with a tag of up to three bytes and a definite length (TS 101 220 7.1). */
public final class Tlv {
    private static final int MAX_DEPTH = 16;

    private final int tag;
    private final Bytes value;
    // Where the value lay in the outermost input, so that a fault in a child names its true offset.
    private final int offset;
    private final int depth;

    private Tlv(int tag, Bytes value, int offset, int depth) {
        this.tag = tag;
        this.value = value;
        this.offset = offset;
        this.depth = depth;
    }

    /**
     * An object. The tag is its bytes read as a number, such as {@code 0x9F1F}.
     *
     * @throws IllegalArgumentException if the tag is not well formed, or the value has 16 MiB or more
     */
    public static Tlv of(int tag, Bytes value) {
        return new Tlv(tag, value, TlvCursor.header(tag, value.length()).length(), 1);
    }

    /** An object whose value is other objects. */
    public static Tlv of(int tag, Tlv... children) {
        return of(tag, Bytes.concat(Stream.of(children).map(Tlv::encode).collect(Collectors.toList())));
    }

    /**
     * Reads exactly one object. FF and 00 around it are padding.
     *
     * @throws MalformedDataException if there is none, more than one, or a length overruns
     */
    public static Tlv parse(Bytes bytes) {
        List<Tlv> all = parseAll(bytes);
        if (all.size() != 1) {
            int at = all.isEmpty() ? 0 : all.get(0).offset + all.get(0).value.length();
            throw new MalformedDataException("TLV", at, "expected one object, found " + all.size());
        }
        return all.get(0);
    }

    /**
     * Reads a sequence of objects. FF and 00 between them are padding.
     *
     * @throws MalformedDataException if a tag or length is cut short or overruns
     */
    public static List<Tlv> parseAll(Bytes bytes) {
        return parseAll(bytes, 0, 1);
    }

    private static List<Tlv> parseAll(Bytes bytes, int base, int depth) {
        if (depth > MAX_DEPTH) {
            throw new MalformedDataException("TLV", base, "nested more than " + MAX_DEPTH + " levels deep");
        }
        List<Tlv> objects = new ArrayList<>();
        TlvCursor cursor = new TlvCursor("TLV", bytes, base);
        while (cursor.next()) {
            objects.add(new Tlv(cursor.tag(), cursor.value(), base + cursor.valueStart(), depth));
        }
        return Collections.unmodifiableList(objects);
    }

    /** The tag's bytes, read as a number. */
    public int tag() {
        return tag;
    }

    /** The value, without tag and length. */
    public Bytes value() {
        return value;
    }

    /**
     * The value read as objects, whether or not the tag says that it is constructed.
     *
     * @throws MalformedDataException if it is not a sequence of objects, or lies more than 16 levels deep
     */
    public List<Tlv> children() {
        return parseAll(value, offset, depth + 1);
    }

    /** The first child with this tag. */
    public Optional<Tlv> find(int childTag) {
        return children().stream().filter(child -> child.tag == childTag).findFirst();
    }

    /**
     * The first child with this tag.
     *
     * @throws MalformedDataException if there is none
     */
    public Tlv child(int childTag) {
        return find(childTag)
                .orElseThrow(() -> new MalformedDataException(
                        "TLV", offset, String.format(Locale.ROOT, "object %02X lacks tag %02X", tag, childTag)));
    }

    /**
     * This object.
     *
     * @throws MalformedDataException if it has another tag
     */
    public Tlv expect(int expectedTag) {
        if (tag != expectedTag) {
            throw new MalformedDataException(
                    "TLV", offset, String.format(Locale.ROOT, "expected tag %02X, found %02X", expectedTag, tag));
        }
        return this;
    }

    /** Tag, shortest length and value. */
    public Bytes encode() {
        return Bytes.concat(TlvCursor.header(tag, value.length()), value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tlv that && tag == that.tag && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return 31 * tag + value.hashCode();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%02X{%s}", tag, value);
    }
}
