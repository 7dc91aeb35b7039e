package io.usim4j.sms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsServiceStatus;
import io.usim4j.files.messaging.SmsStatus;
import io.usim4j.files.messaging.Tpdu;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The short messages of a USIM or an ISIM, with their status reports and settings (TS 31.102 5.3.3, 5.3.13).
 *
 * <p>Any call may throw {@link ServiceNotAvailableException} if the card does not offer the file, {@link PinException}
 * if the PIN is needed, {@link CardRefusedException}, and {@link LinkException}, after which a change may have been made.
 */
public final class ShortMessages {
    private static final int NO_REFERENCE = 0xFF;

    private final Application application;
    private final CardFiles files;
    private final SmsFiles sms;

    private ShortMessages(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.sms = SmsFiles.of(application);
    }

    /** The messages of this application. Nothing is sent until they are used. */
    public static ShortMessages of(Application application) {
        return new ShortMessages(application);
    }

    /** The messages, by ID, with the parts of long ones joined. One that does not decode is there too. */
    public List<ShortMessage> list() {
        return Concatenation.join(used());
    }

    /**
     * The message that has a part in this record. Its status stays as it is.
     *
     * @throws NoSuchMessageException if the record is free, or the card has no such record
     */
    public ShortMessage read(int id) {
        return application.procedure(() -> {
            StoredPart part = part(id);
            List<ShortMessage> messages = Concatenation.join(part.place().isPresent() ? used() : List.of(part));
            return messages.stream()
                    .filter(message -> message.records().contains(id))
                    .findFirst()
                    .orElseThrow(() -> noSuchMessage(id));
        });
    }

    /** The number of records, used or not. Each part of a long message takes one. */
    public int capacity() {
        return application.procedure(() -> {
            files.require(sms.messages());
            return handle().recordCount();
        });
    }

    /**
     * Stores a message, or one part of a long one, and gives its record. One that is still to be sent gets the reference
     * FF, as TS 31.102 4.2.25 demands.
     *
     * @throws NoSpaceException if no record is free. For a received message, {@link #isMemoryExceeded()} is then set
     * @throws IllegalArgumentException if the status claims a stored report, which only {@link #storeReport} makes true
     */
    public int store(SmsRecord message) {
        if (message.status() == SmsStatus.SENT_REPORT_STORED) {
            throw new IllegalArgumentException("A new message has no stored report; store it as sent, then the report");
        }
        return application.procedure(() -> {
            int count = capacity();
            // What a search found is read too, as a wrong answer would cost a message.
            OptionalInt free = IntStream.concat(
                            handle().search(freeRecord(handle().recordLength())).orElse(List.of()).stream()
                                    .mapToInt(Integer::intValue),
                            IntStream.rangeClosed(1, count))
                    .filter(number -> !inUse(number).isPresent())
                    .findFirst();
            if (!free.isPresent()) {
                throw full(count, message);
            }
            files.update(sms.messages(), free.getAsInt(), asStored(message));
            return free.getAsInt();
        });
    }

    /**
     * Marks each part of a received message as read.
     *
     * @throws NoSuchMessageException if there is none with this ID
     * @throws IllegalArgumentException if the message is the user's own
     */
    public void markRead(int id) {
        mark(id, SmsStatus.RECEIVED_READ);
    }

    /** The opposite of {@link #markRead}, with the same failures. */
    public void markUnread(int id) {
        mark(id, SmsStatus.RECEIVED_UNREAD);
    }

    /**
     * Notes that the SMS-SUBMIT in one record went to the network with this reference. Its status then says whether a
     * report is awaited.
     *
     * @throws NoSuchMessageException if the record is free
     * @throws IllegalArgumentException if it holds no SMS-SUBMIT, or the reference is not 0 to 255
     */
    public void markSent(int record, int messageReference) {
        Bytes reference = Bytes.of(messageReference);
        application.procedure(() -> {
            StoredPart part = part(record);
            Tpdu tpdu = part.tpdu()
                    .filter(known -> known.type() == Tpdu.Type.SUBMIT)
                    .orElseThrow(() -> new IllegalArgumentException("Record " + record + " holds no SMS-SUBMIT"));
            Bytes marked = part.with(tpdu.wantsStatusReport() ? SmsStatus.SENT_REPORT_REQUESTED : SmsStatus.SENT);
            int at = 3 + marked.get(1);
            handle().update(record, Bytes.concat(marked.slice(0, at), reference, marked.slice(at + 1)));
        });
    }

    /**
     * Erases every part of the message that has one in this record, and their status reports. The first part goes last,
     * so after a power cut the same ID deletes the rest.
     *
     * @return the records that are free now
     * @throws NoSuchMessageException if the record is free, or the card has no such record
     */
    public List<Integer> delete(int id) {
        return application.procedure(() -> {
            ShortMessage message = read(id);
            List<Integer> records = message.records();
            if (message.parts().stream().anyMatch(part -> !part.status().isReceived())) {
                reports().erase(records::contains);
            }
            for (int i = records.size() - 1; i >= 0; i--) {
                handle().update(records.get(i), freeRecord(handle().recordLength()));
            }
            return records;
        });
    }

    /**
     * Keeps a status report with the sent message that has its reference and address, and changes that message's status.
     * Reports whose messages are gone are purged. If EF_SMSR has no room, the status says that the report is not stored.
     * The optional fields of a report are left out if they do not fit in a record.
     *
     * @return the message's record; empty if the card has no such message, and nothing is changed then
     * @throws IllegalArgumentException if the TPDU is no SMS-STATUS-REPORT
     */
    public OptionalInt storeReport(Tpdu report) {
        if (report.type() != Tpdu.Type.STATUS_REPORT) {
            throw new IllegalArgumentException("The TPDU is " + report.type() + ", not a status report");
        }
        return application.procedure(() -> {
            List<StoredPart> used = used();
            StoredPart subject = StatusReports.subject(report, used).orElse(null);
            if (subject == null) {
                return OptionalInt.empty();
            }
            Set<Integer> withReport = used.stream()
                    .filter(part -> part.status() == SmsStatus.SENT_REPORT_STORED)
                    .map(StoredPart::number)
                    .collect(Collectors.toSet());
            StatusReports reports = reports();
            reports.erase(record -> record != subject.number() && !withReport.contains(record));
            boolean stored = reports.store(subject.number(), report);
            change(subject, stored ? SmsStatus.SENT_REPORT_STORED : SmsStatus.SENT_REPORT_RECEIVED);
            return OptionalInt.of(subject.number());
        });
    }

    /**
     * The status report of the sent message in one record. If the status promises a report that EF_SMSR lacks, it is
     * corrected on the card.
     *
     * @throws NoSuchMessageException if the record is free
     * @throws MalformedDataException if the report does not decode
     */
    public Optional<Tpdu> report(int record) {
        return application.procedure(() -> {
            StoredPart part = part(record);
            if (part.status() != SmsStatus.SENT_REPORT_STORED) {
                return Optional.empty();
            }
            Optional<SmsReportRecord> report = reports().of(record);
            if (!report.isPresent()) {
                change(part, SmsStatus.SENT_REPORT_RECEIVED);
            }
            return report.map(SmsReportRecord::decode);
        });
    }

    /** Takes the reference for the next SMS-SUBMIT or SMS-COMMAND from EF_SMSS. After 255 comes 0. */
    public int nextMessageReference() {
        return application.procedure(() -> {
            int next = (files.read(sms.status()).lastMessageReference() + 1) & 0xFF;
            application.transparentFile(sms.status().path()).update(0, Bytes.of(next));
            return next;
        });
    }

    /** Whether the network was told that there is no room, and has not yet been told that there is again. */
    public boolean isMemoryExceeded() {
        return files.read(sms.status()).memoryExceeded();
    }

    /**
     * Sets or clears that flag. Clear it once the network has acknowledged that there is room. Deleting does not, as the
     * network would then never be told, and would hold back the user's messages.
     */
    public void setMemoryExceeded(boolean exceeded) {
        application.procedure(() -> {
            Reading<SmsServiceStatus> status = files.tryRead(sms.status());
            if (status.orThrow().filter(old -> old.memoryExceeded() != exceeded).isPresent()) {
                int flags = status.bytes().orElse(Bytes.EMPTY).get(1);
                application.transparentFile(sms.status().path()).update(1, Bytes.of(flags ^ 1));
            }
        });
    }

    /**
     * The sets of defaults for sending, from EF_SMSP.
     *
     * @throws MalformedDataException if one does not decode
     */
    public List<SmsParameters> parameters() {
        return files.read(sms.parameters());
    }

    /**
     * Sets the service centre in the first record of EF_SMSP, and keeps its other parameters.
     *
     * @throws MalformedDataException if that record does not decode
     * @throws IllegalArgumentException if the address has more than 20 digits
     */
    public void setServiceCentre(PhoneNumber address) {
        OptionalInt none = OptionalInt.empty();
        SmsParameters blank = new SmsParameters("", Optional.empty(), Optional.empty(), none, none, none);
        application.procedure(() -> files.update(
                sms.parameters(),
                1,
                files.read(sms.parameters(), 1).orElse(blank).withServiceCentre(address)));
    }

    static Bytes freeRecord(int length) {
        return Bytes.concat(SmsFiles.FREE, Bytes.filled(length - 1, 0xFF));
    }

    private static SmsRecord asStored(SmsRecord message) {
        Bytes tpdu = message.tpdu();
        if (message.status() != SmsStatus.TO_BE_SENT || tpdu.length() < 2 || (tpdu.get(0) & 0x03) != 1) {
            return message;
        }
        return new SmsRecord(
                message.status(),
                message.serviceCentre(),
                Bytes.concat(Bytes.of(tpdu.get(0), NO_REFERENCE), tpdu.slice(2)));
    }

    private NoSpaceException full(int count, SmsRecord message) {
        NoSpaceException full = new NoSpaceException("EF_SMS is full: all " + count + " records are in use");
        if (message.status().isReceived()) {
            try {
                setMemoryExceeded(true);
            } catch (CardRefusedException | MalformedDataException e) {
                full.addSuppressed(e);
            }
        }
        return full;
    }

    private void mark(int id, SmsStatus status) {
        application.procedure(() -> {
            List<StoredPart> parts = read(id).parts();
            if (parts.stream().anyMatch(part -> !part.status().isReceived())) {
                throw new IllegalArgumentException(
                        "Message " + id + " was not received, so it is neither read nor unread");
            }
            parts.forEach(part -> change(part, status));
        });
    }

    private void change(StoredPart part, SmsStatus status) {
        if (part.status() != status) {
            handle().update(part.number(), part.with(status));
        }
    }

    private List<StoredPart> used() {
        List<StoredPart> parts = new ArrayList<>();
        files.readUsed(sms.messages(), SmsFiles.FREE, Bytes.EMPTY)
                .forEach((number, reading) -> parts.add(StoredPart.of(number, reading)));
        return parts;
    }

    private StoredPart part(int record) {
        Optional<StoredPart> part = record < 1 || record > capacity() ? Optional.empty() : inUse(record);
        return part.orElseThrow(() -> noSuchMessage(record));
    }

    private Optional<StoredPart> inUse(int record) {
        Reading<SmsRecord> reading = files.tryRead(sms.messages(), record);
        if (!reading.bytes().isPresent()) {
            reading.orThrow();
        }
        return reading.status() == Reading.Status.BLANK
                ? Optional.empty()
                : Optional.of(StoredPart.of(record, reading));
    }

    private static NoSuchMessageException noSuchMessage(int id) {
        return new NoSuchMessageException("The card has no short message " + id);
    }

    private StatusReports reports() {
        return new StatusReports(application, sms.reports());
    }

    private RecordFile handle() {
        return application.recordFile(sms.messages().path());
    }
}
