package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.WspHeaders;
import io.usim4j.error.UsimException;
import io.usim4j.files.messaging.MmsImplementation;
import io.usim4j.files.messaging.MmsNotificationRecord;
import io.usim4j.files.messaging.MmsNotificationRecord.Retrieval;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * The network's announcement of a multimedia message: a record of EF_MMSN, joined with its records of EF_EXT8. The fields
 * are those of a WAP notification, and are empty if it does not give them.
 */
public final class MmsNotification {
    private static final int CONTENT_LOCATION = 0x03;
    private static final int FROM = 0x09;
    private static final int SIZE = 0x0E;
    private static final int SUBJECT = 0x16;
    private static final int ADDRESS_PRESENT = 0x80;

    private final int id;
    private final MmsNotificationRecord record;
    private final Bytes bytes;
    private final Optional<UsimException> problem;
    private final WspHeaders fields;

    MmsNotification(int id, MmsNotificationRecord record, Bytes bytes, Optional<UsimException> problem) {
        this.id = id;
        this.record = record;
        this.bytes = bytes;
        this.problem = problem;
        this.fields = WspHeaders.ofPdu(record.implementations().contains(MmsImplementation.WAP) ? bytes : Bytes.EMPTY);
    }

    /** Its record of EF_MMSN, from 1. */
    public int id() {
        return id;
    }

    /** Whether the user has read it. */
    public boolean isRead() {
        return record.read();
    }

    /** What became of the message that it announces. */
    public Retrieval retrieval() {
        return record.retrieval();
    }

    /** How it is coded. */
    public Set<MmsImplementation> implementations() {
        return record.implementations();
    }

    /** The notification as it was received. If there is a {@link #problem()}, only its start. */
    public Bytes bytes() {
        return bytes;
    }

    /** The sender, such as "+447700900123/TYPE=PLMN". */
    public Optional<String> from() {
        return fields.textAfter(FROM, ADDRESS_PRESENT);
    }

    /** The subject. */
    public Optional<String> subject() {
        return fields.text(SUBJECT);
    }

    /** Where the message is fetched. */
    public Optional<String> contentLocation() {
        return fields.text(CONTENT_LOCATION);
    }

    /** The size of the message in bytes. */
    public OptionalLong messageSize() {
        return fields.number(SIZE).map(OptionalLong::of).orElse(OptionalLong.empty());
    }

    /** Why its extension records could not be followed to their end. */
    public Optional<UsimException> problem() {
        return problem;
    }

    @Override
    public String toString() {
        return "Notification " + id + " (" + (isRead() ? "read, " : "unread, ") + retrieval() + ")";
    }
}
