package io.usim4j.sms;

import io.usim4j.codec.Bytes;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsStatus;
import io.usim4j.files.messaging.Tpdu;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** EF_SMSR within one procedure (TS 31.102 5.3.13). A card that does not have the file holds no reports. */
final class StatusReports {
    /** The fields of a report that are always there, beside the address's digits. */
    private static final int MANDATORY = 19;

    private final CardFiles files;
    private final RecordEf<SmsReportRecord> file;
    private final RecordFile handle;
    private final Map<Integer, Reading<SmsReportRecord>> used = new TreeMap<>();
    private final boolean present;

    StatusReports(Application application, RecordEf<SmsReportRecord> file) {
        this.files = CardFiles.of(application);
        this.file = file;
        this.handle = application.recordFile(file.path());
        Reading<SortedMap<Integer, Reading<SmsReportRecord>>> records =
                Reading.of(() -> files.readUsed(file, SmsFiles.FREE, Bytes.EMPTY));
        present = records.status() != Reading.Status.SERVICE_OFF
                && records.status() != Reading.Status.MISSING
                && records.status() != Reading.Status.DEACTIVATED;
        if (present) {
            records.orThrow().ifPresent(used::putAll);
        }
    }

    /** The sent message that a report is about. One that still waits comes first, as references come round again. */
    static Optional<StoredPart> subject(Tpdu report, List<StoredPart> records) {
        return records.stream()
                .filter(part -> !part.status().isReceived() && part.status() != SmsStatus.TO_BE_SENT)
                .filter(part -> part.tpdu()
                        .filter(sent -> sent.type() == Tpdu.Type.SUBMIT
                                && sent.messageReference().equals(report.messageReference())
                                && isSameNumber(sent.address(), report.address()))
                        .isPresent())
                .min(Comparator.comparing(part -> part.status() != SmsStatus.SENT_REPORT_REQUESTED));
    }

    /** A service centre may report in the international form on what was sent in the national one. */
    private static boolean isSameNumber(String one, String other) {
        String first = one.replaceFirst("^[+0]+", "");
        String second = other.replaceFirst("^[+0]+", "");
        return first.endsWith(second) || second.endsWith(first);
    }

    Optional<SmsReportRecord> of(int smsRecord) {
        return used.values().stream()
                .filter(report -> owner(report) == smsRecord)
                .findFirst()
                .flatMap(Reading::orThrow);
    }

    /** Writes over the message's earlier report, or into a free record. False if there is neither. */
    boolean store(int smsRecord, Tpdu report) {
        int count = present ? handle.recordCount() : 0;
        int slot = 0;
        for (int number = count; number >= 1; number--) {
            Reading<SmsReportRecord> there = used.get(number);
            if (there != null && owner(there) == smsRecord) {
                slot = number;
                break;
            }
            slot = there == null ? number : slot;
        }
        if (slot > 0) {
            Bytes bytes = report.bytes();
            boolean fits = bytes.length() < handle.recordLength();
            Bytes kept = fits ? bytes : bytes.slice(0, MANDATORY + (bytes.get(2) + 1) / 2);
            files.update(file, slot, new SmsReportRecord(smsRecord, kept));
        }
        return slot > 0;
    }

    /** Erases the reports about these records of EF_SMS. */
    void erase(IntPredicate smsRecords) {
        for (int number : new ArrayList<>(used.keySet())) {
            Reading<SmsReportRecord> report = used.get(number);
            if (report != null && smsRecords.test(owner(report))) {
                handle.update(number, ShortMessages.freeRecord(handle.recordLength()));
                used.remove(number);
            }
        }
    }

    private static int owner(Reading<SmsReportRecord> report) {
        return report.bytes().map(bytes -> bytes.get(0)).orElse(0);
    }
}
