package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Objects;

/**
 * A file to put on a software card. Unless changed it is activated, has no short file identifier, and needs the PIN for
 * reading and updating. Each method returns a new value.
 */
public final class CardFile {
    private final Node node;

    private CardFile(Node node) {
        this.node = node;
    }

    /** An empty directory; an application, if its path is an AID. */
    public static CardFile directory() {
        return new CardFile(new Node(Structure.DIRECTORY)).access(Access.ADM, Access.ADM);
    }

    /** A transparent file that is just large enough for its content. */
    public static CardFile transparent(byte[] content) {
        Require.range("The size of a transparent file", content.length, 0, Tlv.MAX_LENGTH);
        Node file = new Node(Structure.TRANSPARENT);
        file.data = content.clone();
        return new CardFile(file);
    }

    /** A transparent file with its content in hex. */
    public static CardFile transparent(String hex) {
        return transparent(Bytes.hex(hex));
    }

    /** A transparent file full of FF. */
    public static CardFile transparent(int size) {
        return transparent(Bytes.blank(Require.range("The size of a transparent file", size, 0, Tlv.MAX_LENGTH)));
    }

    /** A linear fixed file whose records are full of FF, until {@link #records} says otherwise. */
    public static CardFile linearFixed(int recordCount, int recordLength) {
        return withRecords(Structure.LINEAR_FIXED, recordCount, recordLength);
    }

    /** A cyclic file whose records are full of FF. Record 1 is the newest. */
    public static CardFile cyclic(int recordCount, int recordLength) {
        return withRecords(Structure.CYCLIC, recordCount, recordLength);
    }

    /** An empty BER-TLV file with room for this many bytes of objects, their tags and lengths included. */
    public static CardFile berTlv(int capacity) {
        Node file = new Node(Structure.BER_TLV);
        file.capacity = Require.range("The capacity of a BER-TLV file", capacity, 0, Integer.MAX_VALUE);
        return new CardFile(file);
    }

    private static CardFile withRecords(Structure structure, int count, int length) {
        Node file = new Node(structure);
        file.recordLength = Require.range("The length of a record", length, 1, Node.MAX_RECORD_LENGTH);
        file.data = Bytes.blank(length * Require.range("The number of records", count, 1, Node.MAX_RECORDS));
        return new CardFile(file);
    }

    /**
     * Sets the first records, from hex. Each is filled up with FF.
     *
     * @throws IllegalArgumentException if the file has no records, or too few or too short ones
     */
    public CardFile records(String... hex) {
        if (hex.length > node.recordCount()) {
            throw new IllegalArgumentException(
                    hex.length + " records do not fit in " + node.structure + " with " + node.recordCount());
        }
        Node file = node.copy();
        for (int i = 0; i < hex.length; i++) {
            file.setRecord(i + 1, Bytes.hex(hex[i]));
        }
        return new CardFile(file);
    }

    /** Sets the conditions for reading and for updating. */
    public CardFile access(Access read, Access update) {
        Node file = node.copy();
        file.read = Objects.requireNonNull(read);
        file.update = Objects.requireNonNull(update);
        return new CardFile(file);
    }

    /** Sets the short file identifier, 1 to 30. */
    public CardFile sfi(int sfi) {
        if (node.isDirectory()) {
            throw new IllegalArgumentException("A directory has no short file identifier");
        }
        Node file = node.copy();
        file.sfi = Require.range("A short file identifier", sfi, 1, Node.MAX_SFI);
        return new CardFile(file);
    }

    Node toNode() {
        return node.copy();
    }
}
