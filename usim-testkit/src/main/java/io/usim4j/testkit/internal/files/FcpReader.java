package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.Arrays;
import java.util.List;

/** Makes a file from the FCP that a card gave for it (TS 102 221 11.1.1.4). */
public final class FcpReader {
    private static final int MAX_LENGTH = 256;
    private static final int FCI = 0x6F;
    private static final int NOT_SHAREABLE = 0xBF;

    private final byte[] fcp;
    private final List<Tlv> fields;

    /** An application that is not a UICC's may give an FCI, which makes it an empty directory. */
    public FcpReader(byte[] fcp) {
        Require.range("The length of an FCP", fcp.length, 2, MAX_LENGTH);
        Tlv fci = Tlv.find(Tlv.list(fcp), FCI);
        this.fcp = fcp.clone();
        this.fields = fci != null
                ? fci.children()
                : Tlv.get(Tlv.list(fcp), Fcp.TEMPLATE).children();
    }

    /** The step that reaches this file from its parent: its AID, or else its identifier, in hex. */
    public String step() {
        Tlv aid = Tlv.find(fields, Fcp.AID);
        return Bytes.hex((aid != null ? aid : Tlv.get(fields, Fcp.FID)).value());
    }

    /** The whole AID; empty if the FCP has none. */
    public byte[] aid() {
        Tlv aid = Tlv.find(fields, Fcp.AID);
        return aid == null ? Bytes.of() : aid.value();
    }

    /** The bytes in a transparent file, or in all records of a record file. */
    public int size() {
        Structure structure = structure();
        if (structure.hasRecords()) {
            return recordLength() * Require.range("The number of records", descriptor()[4] & 0xFF, 1, 0xFF);
        }
        return structure == Structure.TRANSPARENT ? Tlv.get(fields, Fcp.SIZE).number() : 0;
    }

    /** The file without its content. The capacity of a BER-TLV file is as yet only its free room. */
    public Node toNode() {
        Node file = new Node(structure());
        file.recordedFcp = fcp;
        Tlv lifeCycle = Tlv.find(fields, Fcp.LIFE_CYCLE);
        file.active = lifeCycle == null || Fcp.isActive(lifeCycle);
        if (file.structure.hasRecords()) {
            file.recordLength = recordLength();
        } else if (file.structure == Structure.BER_TLV) {
            Tlv available = Fcp.availableMemory(fields);
            file.capacity = available == null ? 0 : available.number();
        }
        return file;
    }

    /** The short file identifier of an EF, or 0. Without tag 88 it is the low bits of the file identifier. */
    public int sfi(int fid) {
        Tlv tag = Tlv.find(fields, Fcp.SFI);
        int sfi = tag == null ? fid & 0x1F : tag.number() >> 3;
        return sfi <= Node.MAX_SFI ? sfi : 0;
    }

    private Structure structure() {
        if (fcp[0] == FCI) {
            return Structure.DIRECTORY;
        }
        int descriptor = descriptor()[0] & NOT_SHAREABLE;
        for (Structure structure : Structure.values()) {
            int wanted = structure.descriptor & NOT_SHAREABLE;
            boolean internalEf = wanted < 0x08 && descriptor == (wanted | 0x08);
            if (descriptor == wanted || internalEf) {
                return structure;
            }
        }
        throw new IllegalArgumentException("the FCP has an unknown file descriptor, " + Bytes.hex(descriptor()));
    }

    private byte[] descriptor() {
        byte[] descriptor = Tlv.get(fields, Fcp.DESCRIPTOR).value();
        return Arrays.copyOf(descriptor, Math.max(descriptor.length, 5));
    }

    private int recordLength() {
        return Require.range("The length of a record", Bytes.u16(descriptor(), 2), 1, Node.MAX_RECORD_LENGTH);
    }
}
