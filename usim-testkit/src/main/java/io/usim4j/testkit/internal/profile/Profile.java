package io.usim4j.testkit.internal.profile;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Imsi;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Pins;
import io.usim4j.testkit.internal.files.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes the default card's files, and writes a subscriber's details into any card's. */
public final class Profile {
    public static final Imsi DEFAULT_IMSI = new Imsi("001010123456789", 2);

    private static final List<String> DEFAULT_KEY_CENTERS = List.of("kc1.example.org", "kc2.example.org");

    /** Runs of service numbers, first and last: each service whose files or commands the card has, MMS storage aside. */
    private static final int[][] SERVICES = {
        {1, 25},
        {27, 27},
        {29, 29},
        {33, 49},
        {51, 53},
        {55, 66},
        {68, 69},
        {71, 71},
        {73, 74},
        {76, 76},
        {85, 85},
        {124, 125}
    };

    private static final int EF_DIR = 0x2F00;
    private static final int TEXT = 0x80;
    private static final int TEXT_RECORD_LENGTH = 64;
    private static final String CSIM_AID = "A0000003431002FFFFFFFF8907090000";

    private Profile() {}

    /** The default card for this subscriber, as yet without MMS storage. */
    public static Node create(Imsi imsi, Pins pins) {
        Node mf = FileTable.create(imsi.plmn(), pins);
        Node phonebook = FilePaths.get(mf, "USIM/5F3A").copy();
        FilePaths.get(mf, "MF/7F10").add(phonebook);
        Application usim = usim(mf);
        for (int[] run : SERVICES) {
            for (int service = run[0]; service <= run[1]; service++) {
                usim.setService(service, true);
            }
        }
        setImsi(mf, imsi);
        setImpi(mf, imsi.impi());
        setKeyCenters(mf, DEFAULT_KEY_CENTERS);
        listApplications(mf, false);
        return mf;
    }

    public static Application usim(Node mf) {
        return new Application(FilePaths.get(mf, "USIM"));
    }

    public static void setImsi(Node mf, Imsi imsi) {
        FilePaths.get(mf, "USIM/6F07", Structure.TRANSPARENT).resize(imsi.encode(), 0);
        Node ad = FilePaths.get(mf, "USIM/6FAD", Structure.TRANSPARENT);
        ad.resize(Arrays.copyOf(ad.data, Math.max(ad.data.length, 4)), 0);
        ad.data[3] = (byte) imsi.mncLength();
    }

    /** Sets the ISIM's private identity, and the domain and public identity that go with it. */
    public static void setImpi(Node mf, String impi) {
        setText(FilePaths.get(mf, "ISIM/6F02", Structure.TRANSPARENT), impi);
        setText(FilePaths.get(mf, "ISIM/6F03", Structure.TRANSPARENT), impi.substring(impi.indexOf('@') + 1));
        setTexts(FilePaths.get(mf, "ISIM/6F04", Structure.LINEAR_FIXED), List.of("sip:".concat(impi)));
    }

    public static void setKeyCenters(Node mf, List<String> names) {
        setTexts(FilePaths.get(mf, "USIM/6FDD", Structure.LINEAR_FIXED), names);
        if (FilePaths.find(mf, "ISIM/6FDD") != null) {
            setTexts(FilePaths.get(mf, "ISIM/6FDD", Structure.LINEAR_FIXED), names);
        }
    }

    public static void setGbabpSize(Node mf, int size) {
        FilePaths.get(mf, "USIM/6FD6", Structure.TRANSPARENT).resize(Bytes.blank(size), 0);
        if (FilePaths.find(mf, "ISIM/6FD5") != null) {
            FilePaths.get(mf, "ISIM/6FD5", Structure.TRANSPARENT).resize(Bytes.blank(size), 0);
        }
    }

    public static void removeIsim(Node mf) {
        Node isim = Application.isim(mf);
        if (isim == null) {
            return;
        }
        isim.remove();
        Node dir = mf.child(EF_DIR, Structure.LINEAR_FIXED);
        for (int number = 1; dir != null && number <= dir.recordCount(); number++) {
            if (Bytes.hex(dir.record(number)).contains(Bytes.hex(isim.aid))) {
                dir.setRecord(number, Bytes.of());
            }
        }
    }

    /** Adds a CSIM, and makes EF_DIR as awkward as real ones are. */
    public static void putCsimFirst(Node mf) {
        FilePaths.put(mf, CSIM_AID, new Node(Structure.DIRECTORY));
        Node csim = FilePaths.get(mf, CSIM_AID);
        csim.name = "ADF_CSIM";
        mf.children.remove(csim);
        mf.children.add(0, csim);
        listApplications(mf, true);
    }

    /** Writes EF_DIR. The awkward form has long records, blank ones between, unknown tags and padding inside. */
    private static void listApplications(Node mf, boolean awkward) {
        List<byte[]> records = new ArrayList<>();
        for (Node adf : mf.children) {
            if (!adf.isApplication()) {
                continue;
            }
            byte[] aid = Tlv.encode(0x4F, adf.aid);
            String name = adf.name.replace("ADF_", "").replace("ADF.", "");
            byte[] label = Tlv.encode(0x50, name.getBytes(US_ASCII));
            if (!awkward) {
                records.add(Tlv.encode(0x61, aid, label));
            } else if (new Application(adf).isUsim()) {
                records.add(Bytes.of());
                records.add(Tlv.encode(0x61, aid, Bytes.blank(9)));
            } else {
                records.add(Tlv.encode(0x61, aid, label, Tlv.encode(0x73, Tlv.encode(0xA0, new byte[0]))));
            }
        }
        Node dir = mf.child(EF_DIR, Structure.LINEAR_FIXED);
        if (dir != null) {
            setRecords(dir, records, awkward ? 140 : dir.recordLength);
        }
    }

    private static void setText(Node file, String text) {
        byte[] object = Tlv.encode(TEXT, text.getBytes(UTF_8));
        file.resize(Bytes.padded(object, Math.max(object.length, file.data.length)), 0);
    }

    private static void setTexts(Node file, List<String> texts) {
        List<byte[]> records = new ArrayList<>();
        for (String text : texts) {
            records.add(Tlv.encode(TEXT, text.getBytes(UTF_8)));
        }
        setRecords(file, records, TEXT_RECORD_LENGTH);
    }

    /** Leaves one blank record after the last. */
    private static void setRecords(Node file, List<byte[]> records, int minLength) {
        int length = minLength;
        for (byte[] record : records) {
            length = Math.max(length, record.length);
        }
        Require.range("The length of a record", length, 1, Node.MAX_RECORD_LENGTH);
        int count = Require.range("The number of records", records.size() + 1, 1, Node.MAX_RECORDS);
        file.resize(Bytes.blank(count * length), length);
        for (int i = 0; i < records.size(); i++) {
            file.setRecord(i + 1, records.get(i));
        }
    }
}
