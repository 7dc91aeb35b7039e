package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.SmsDeliver;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The short messages of a software card, for {@link CardBuilder#sms}. Each method returns a new value, and refuses what
 * does not fit with an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * SoftwareCard.builder().sms(SmsBox.of(30).unread("+447700900123", "Hello")).build()
 * }</pre>
 */
public final class SmsBox {
    private static final int RECORD = 176;
    private static final int READ = 0x01;
    private static final int UNREAD = 0x03;

    private final int capacity;
    private final List<String> records;
    private final boolean onIsim;

    private SmsBox(int capacity, List<String> records, boolean onIsim) {
        if (records.size() > capacity) {
            throw new IllegalArgumentException(records.size() + " parts do not fit in " + capacity + " records");
        }
        this.capacity = capacity;
        this.records = List.copyOf(records);
        this.onIsim = onIsim;
    }

    /** An EF_SMS of this many free records, 1 to 254, with as many in EF_SMSR. */
    public static SmsBox of(int records) {
        return new SmsBox(Require.range("The number of records", records, 1, Node.MAX_RECORDS), List.of(), false);
    }

    /**
     * Adds a message that the user has not read. A long text takes several records. It is dated 2024-01-01 12:00 UTC, and
     * a minute later for each record before it.
     *
     * @param sender up to 20 digits, after a + if they are international
     */
    public SmsBox unread(String sender, String text) {
        return received(UNREAD, sender, text);
    }

    /** As {@link #unread}, for a message that the user has read. */
    public SmsBox read(String sender, String text) {
        return received(READ, sender, text);
    }

    /** Adds one record as given: the status byte, and in hex the service centre's address and the TPDU. */
    public SmsBox pdu(int status, String hex) {
        byte[] pdu = Require.hex("A PDU", hex);
        Require.range("The length of a PDU", pdu.length, 0, RECORD - 1);
        List<String> more = new ArrayList<>(records);
        more.add(Bytes.hex(Bytes.concat(Bytes.of(Require.range("A status", status, 0, 0xFF)), pdu)));
        return new SmsBox(capacity, more, onIsim);
    }

    /** Puts the files in the ISIM, and not in the USIM. */
    public SmsBox onIsim() {
        return new SmsBox(capacity, records, true);
    }

    private SmsBox received(int status, String sender, String text) {
        SmsBox box = this;
        for (byte[] pdu : SmsDeliver.parts(sender, text, records.size())) {
            box = box.pdu(status, Bytes.hex(pdu));
        }
        return box;
    }

    void install(Node mf) {
        String application = onIsim ? "ISIM/" : "USIM/";
        List<String> all = new ArrayList<>(records);
        all.addAll(Collections.nCopies(capacity - records.size(), "00"));
        String[] noReports = Collections.nCopies(capacity, "00").toArray(String[]::new);
        Map<String, CardFile> files = new TreeMap<>(Map.of(
                "6F3C", CardFile.linearFixed(capacity, RECORD).records(all.toArray(String[]::new)),
                "6F47", CardFile.linearFixed(capacity, 30).records(noReports)));
        if (onIsim) {
            files.put("6F42", CardFile.linearFixed(2, 44));
            files.put("6F43", CardFile.transparent(2));
        }
        files.forEach((id, file) -> FilePaths.put(mf, application + id, file.toNode()));
        Application owner = new Application(FilePaths.get(mf, onIsim ? "ISIM" : "USIM"));
        for (int service : onIsim ? new int[] {6, 7, 8} : new int[] {10, 11}) {
            owner.setService(service, true);
        }
    }
}
