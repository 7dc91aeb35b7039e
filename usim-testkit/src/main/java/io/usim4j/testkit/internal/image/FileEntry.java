package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Arrays;

/** One file of an image while its content arrives. The content must agree with the FCP. */
public final class FileEntry {
    private final Node file;
    private int filled;

    FileEntry(Node file) {
        this.file = file;
    }

    /** The next bytes of a transparent file. */
    public void data(byte[] bytes) {
        require(file.structure == Structure.TRANSPARENT, "bytes");
        append(bytes);
    }

    /** The next record. */
    public void record(byte[] record) {
        require(file.structure.hasRecords(), "records");
        append(Require.length("A record of " + file.path(), record, file.recordLength));
    }

    /** One more object. The array is kept. */
    public void object(int tag, byte[] value) {
        require(file.structure == Structure.BER_TLV, "objects");
        Require.range("The length of an object", value.length, 0, Tlv.MAX_LENGTH);
        if (file.objects.put(Node.requireObjectTag(tag), value) != null) {
            throw new IllegalArgumentException(
                    file.path() + " has two objects with tag " + Bytes.hex(Tlv.tagBytes(tag)));
        }
        file.capacity = (int) Math.min((long) file.capacity + file.sizeOf(tag), Integer.MAX_VALUE);
    }

    /** The card would not give the content, so any that came before is dropped. */
    public void refuse(int statusWord) {
        require(!file.isDirectory(), "a refusal");
        if (statusWord < 0x6200 || statusWord > 0x9FFF || statusWord >> 9 == 0x9000 >> 9) {
            throw new IllegalArgumentException(Bytes.hex16(statusWord) + " is not a status word that refuses a read");
        }
        file.refusal = statusWord;
        file.objects.clear();
        Arrays.fill(file.data, (byte) 0xFF);
    }

    /** Takes the number of the record that comes next, and objects if it is another. */
    void expectRecord(int number) {
        require(file.structure.hasRecords(), "records");
        int next = filled / file.recordLength + 1;
        if (number != next) {
            throw new IllegalArgumentException("expected record " + next + " of " + file.path() + ", not " + number);
        }
    }

    boolean holdsObjects() {
        return file.structure == Structure.BER_TLV;
    }

    /** The bytes still missing from a transparent or record file. */
    int missing() {
        return file.data.length - filled;
    }

    /** Objects if some of the content has not come. */
    public void end() {
        if (file.refusal == 0 && missing() > 0) {
            throw new IllegalArgumentException(
                    file.path() + " has " + filled + " bytes of content, but its FCP says " + file.data.length);
        }
    }

    private void append(byte[] bytes) {
        if (bytes.length > missing()) {
            throw new IllegalArgumentException(
                    file.path() + " has more content than the " + file.data.length + " bytes that its FCP says");
        }
        System.arraycopy(bytes, 0, file.data, filled, bytes.length);
        filled += bytes.length;
    }

    private void require(boolean suits, String content) {
        if (!suits || file.refusal != 0) {
            String kind = suits ? "refused" : file.structure + " by its FCP";
            throw new IllegalArgumentException(file.path() + " is " + kind + ", and cannot have " + content);
        }
    }
}
