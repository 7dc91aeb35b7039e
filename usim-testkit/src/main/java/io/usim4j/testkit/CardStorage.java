package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The back door to a software card's files: no commands, no access conditions, no entries in the log.
 *
 * <p>A path starts with {@code MF}, {@code USIM}, {@code ISIM} or an AID, and goes on with file identifiers or names:
 * {@code USIM/6F38}, {@code USIM/EF_UST}, {@code MF/7F10/5F3B/4F00}. Each method throws an {@link
 * IllegalArgumentException} if the file is missing or has another structure, or if the content does not fit.
 */
public final class CardStorage {
    private final Object lock;
    private final Node mf;

    CardStorage(Object lock, Node mf) {
        this.lock = lock;
        this.mf = mf;
    }

    /** Whether there is a file or directory at the path. */
    public boolean exists(String path) {
        return FilePaths.find(mf, path) != null;
    }

    /** The path of a file or directory as identifiers from {@code 3F00} or from a whole AID, as {@link #list} gives it. */
    public String pathOf(String path) {
        return FilePaths.get(mf, path).path();
    }

    /** The paths of the files and directories in a directory. */
    public List<String> list(String path) {
        return FilePaths.get(mf, path, Structure.DIRECTORY).children.stream()
                .map(Node::path)
                .toList();
    }

    /** The content of a transparent file. */
    public byte[] read(String path) {
        synchronized (lock) {
            return FilePaths.get(mf, path, Structure.TRANSPARENT).data.clone();
        }
    }

    /** Replaces the content of a transparent file, and fills the rest of it with FF. */
    public void write(String path, byte[] content) {
        synchronized (lock) {
            write(path, 0, Bytes.padded(content, Math.max(content.length, read(path).length)));
        }
    }

    /** Overwrites part of a transparent file. */
    public void write(String path, int offset, byte[] content) {
        synchronized (lock) {
            Node file = FilePaths.get(mf, path, Structure.TRANSPARENT);
            if (offset < 0 || content.length > file.data.length - offset) {
                throw new IllegalArgumentException(content.length + " bytes at offset " + offset + " do not fit in "
                        + path + ", which has " + file.data.length + "; the builder's content method resizes a file");
            }
            System.arraycopy(content, 0, file.data, offset, content.length);
            file.refusal = 0;
        }
    }

    /** All records of a linear fixed or cyclic file. */
    public List<byte[]> records(String path) {
        synchronized (lock) {
            Node file = FilePaths.get(mf, path, Structure.LINEAR_FIXED);
            return IntStream.rangeClosed(1, file.recordCount())
                    .mapToObj(file::record)
                    .toList();
        }
    }

    /** One record, counted from 1. */
    public byte[] record(String path, int number) {
        synchronized (lock) {
            return withRecord(path, number).record(number);
        }
    }

    /** Replaces one record, and fills the rest of it with FF. */
    public void writeRecord(String path, int number, byte[] content) {
        synchronized (lock) {
            Node file = withRecord(path, number);
            Require.range("The length of a record of " + path, content.length, 0, file.recordLength);
            file.setRecord(number, content);
            file.refusal = 0;
        }
    }

    /** The values in a BER-TLV file by tag, oldest first. An object whose SET DATA is unfinished is not among them. */
    public Map<Integer, byte[]> objects(String path) {
        synchronized (lock) {
            Map<Integer, byte[]> objects = new LinkedHashMap<>();
            FilePaths.get(mf, path, Structure.BER_TLV).objects.forEach((tag, value) -> objects.put(tag, value.clone()));
            return Collections.unmodifiableMap(objects);
        }
    }

    /** Adds an object to a BER-TLV file, or replaces the one with that tag, such as {@code 0x80} or {@code 0x9F20}. */
    public void putObject(String path, int tag, byte[] value) {
        synchronized (lock) {
            Node file = FilePaths.get(mf, path, Structure.BER_TLV);
            Require.range("The length of an object", value.length, 0, Tlv.MAX_LENGTH);
            int size = Tlv.sizeOf(Node.requireObjectTag(tag), value.length);
            Require.range("The size of an object in " + path, size, 0, file.capacity - file.used() + file.sizeOf(tag));
            file.objects.put(tag, value.clone());
            file.refusal = 0;
        }
    }

    /** Removes an object from a BER-TLV file, and tells whether it was there. */
    public boolean removeObject(String path, int tag) {
        synchronized (lock) {
            return FilePaths.get(mf, path, Structure.BER_TLV).objects.remove(tag) != null;
        }
    }

    private Node withRecord(String path, int number) {
        Node file = FilePaths.get(mf, path, Structure.LINEAR_FIXED);
        Require.range("A record number of " + path, number, 1, file.recordCount());
        return file;
    }
}
