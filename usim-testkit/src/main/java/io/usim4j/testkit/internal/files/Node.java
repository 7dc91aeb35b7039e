package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file or directory of a card. An ADF is a child of the MF that has an AID. */
public final class Node {
    public static final int MF = 0x3F00;
    public static final int CURRENT_ADF = 0x7FFF;
    public static final int MAX_SFI = 30;
    public static final int MAX_RECORDS = 254;
    public static final int MAX_RECORD_LENGTH = 255;

    public final Structure structure;
    public final List<Node> children = new ArrayList<>();

    /** The values of a BER-TLV file by tag, oldest first. */
    public final Map<Integer, byte[]> objects = new LinkedHashMap<>();

    public @Nullable Node parent;
    public int fid;

    /** Empty unless this is an ADF. */
    public byte[] aid = new byte[0];

    public String name = "";

    /** 0 if it has none. */
    public int sfi;

    /** A transparent file's bytes, or all the records one after another. */
    public byte[] data = new byte[0];

    public int recordLength;

    /** The room for objects in a BER-TLV file, tags and lengths included. */
    public int capacity;

    public boolean active = true;
    public Access read = Access.PIN;
    public Access update = Access.PIN;

    /** The EF_ARR that holds the kit's usual rules; with 0 the FCP spells the rule out. */
    public int arrFile;

    /** The FCP that a real card gave for this file, which is served in place of a generated one. */
    public byte @Nullable [] recordedFcp;

    /** The status word with which a real card refused to give the content, or 0. */
    public int refusal;

    /** Of two applications, the one that was selected later has the higher number. */
    public long activation;

    public Node(Structure structure) {
        this.structure = structure;
    }

    /** A copy of this file and all below it, with no parent. */
    public Node copy() {
        Node copy = new Node(structure);
        copy.fid = fid;
        copy.aid = aid;
        copy.name = name;
        copy.sfi = sfi;
        copy.data = data.clone();
        copy.recordLength = recordLength;
        copy.capacity = capacity;
        copy.active = active;
        copy.read = read;
        copy.update = update;
        copy.arrFile = arrFile;
        copy.recordedFcp = recordedFcp;
        copy.refusal = refusal;
        copy.objects.putAll(objects);
        for (Node child : children) {
            copy.add(child.copy());
        }
        return copy;
    }

    public boolean isDirectory() {
        return structure == Structure.DIRECTORY;
    }

    public boolean isApplication() {
        return aid.length > 0;
    }

    /** Adds a child, in place of any with the same identifier. */
    public void add(Node child) {
        child.parent = this;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).fid == child.fid && Arrays.equals(children.get(i).aid, child.aid)) {
                children.set(i, child);
                return;
            }
        }
        children.add(child);
    }

    public void remove() {
        if (parent == null) {
            throw new IllegalArgumentException("The MF cannot be removed");
        }
        parent.children.remove(this);
    }

    public @Nullable Node child(int childFid) {
        for (Node child : children) {
            if (child.fid == childFid && !child.isApplication()) {
                return child;
            }
        }
        return null;
    }

    /** The child, if it is there with this structure. */
    public @Nullable Node child(int childFid, Structure wanted) {
        Node child = child(childFid);
        return child != null && child.structure == wanted ? child : null;
    }

    /** The content of a transparent child; empty if there is none. */
    public byte[] content(int childFid) {
        Node child = child(childFid, Structure.TRANSPARENT);
        return child == null ? new byte[0] : child.data;
    }

    /** The first application whose AID begins so. */
    public @Nullable Node application(byte[] prefix) {
        for (Node child : children) {
            if (child.isApplication() && Bytes.startsWith(child.aid, prefix)) {
                return child;
            }
        }
        return null;
    }

    public boolean isWithin(Node directory) {
        return this == directory || (parent != null && parent.isWithin(directory));
    }

    /** File identifiers from the MF, or from the AID for a file of an application. */
    public String path() {
        if (isApplication()) {
            return Bytes.hex(aid);
        }
        return parent == null ? Bytes.hex16(fid) : parent.path() + "/" + Bytes.hex16(fid);
    }

    /** Gives the file new content of any size. */
    public void resize(byte[] content, int newRecordLength) {
        if (content.length != data.length || newRecordLength != recordLength) {
            recordedFcp = null;
        }
        data = content;
        recordLength = newRecordLength;
        refusal = 0;
    }

    public int recordCount() {
        return recordLength == 0 ? 0 : data.length / recordLength;
    }

    /** Records count from 1. */
    public byte[] record(int number) {
        return Bytes.slice(data, (number - 1) * recordLength, recordLength);
    }

    /** Fills the rest of the record with FF. */
    public void setRecord(int number, byte[] content) {
        System.arraycopy(Bytes.padded(content, recordLength), 0, data, (number - 1) * recordLength, recordLength);
    }

    /** Makes the content record 1 of a cyclic file, and drops the oldest. */
    public void pushRecord(byte[] content) {
        System.arraycopy(data, 0, data, recordLength, data.length - recordLength);
        setRecord(1, content);
    }

    /** The bytes that the objects take. */
    public int used() {
        int used = 0;
        for (int tag : objects.keySet()) {
            used += sizeOf(tag);
        }
        return used;
    }

    /** The bytes that one object takes; 0 if it is not there. */
    public int sizeOf(int tag) {
        byte[] value = objects.get(tag);
        return value == null ? 0 : Tlv.sizeOf(tag, value.length);
    }

    /** Whether a BER-TLV file can hold objects with this tag (TS 102 221 11.3.0). */
    public static boolean isObjectTag(int tag) {
        if (tag <= 0xFF) {
            return tag >= 0x80 && tag <= 0xBE && tag != 0x9F;
        }
        if (tag <= 0xFFFF) {
            return (tag & 0xDF80) == 0x9F00 && (tag & 0x7F) >= 0x1F;
        }
        return (tag & 0xFFDF8080) == 0x9F8000 && (tag & 0x7F00) != 0;
    }

    /** Returns the tag, if {@link #isObjectTag} allows it. */
    public static int requireObjectTag(int tag) {
        if (!isObjectTag(tag)) {
            throw new IllegalArgumentException(
                    String.format("%X is not a context-specific tag of one to three bytes, such as 80 or 9F20", tag));
        }
        return tag;
    }
}
