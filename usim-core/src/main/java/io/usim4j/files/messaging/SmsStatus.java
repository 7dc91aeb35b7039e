package io.usim4j.files.messaging;

import java.util.Optional;

/** The status of a record of EF_SMS that is in use (TS 31.102 4.2.25). */
public enum SmsStatus {
    /** Received, and read by the user. */
    RECEIVED_READ(0x01),
    /** Received, and still to be read. */
    RECEIVED_UNREAD(0x03),
    /** The user's own, and still to be sent. */
    TO_BE_SENT(0x07),
    /** Sent, with no status report requested. */
    SENT(0x05),
    /** Sent, and the status report has not come yet. */
    SENT_REPORT_REQUESTED(0x0D),
    /** Sent, and the status report came but is not in EF_SMSR. */
    SENT_REPORT_RECEIVED(0x15),
    /** Sent, and the status report is in EF_SMSR. */
    SENT_REPORT_STORED(0x1D);

    private final int code;

    SmsStatus(int code) {
        this.code = code;
    }

    /** The status that a record's first byte gives; empty if the record is free. */
    public static Optional<SmsStatus> of(int first) {
        // The two bits about the report count only in a sent message.
        int code = first & ((first & 0x07) == SENT.code ? 0x1F : 0x07);
        for (SmsStatus status : values()) {
            if (status.code == code) {
                return Optional.of(status);
            }
        }
        return Optional.empty();
    }

    /** The record's first byte. */
    public int code() {
        return code;
    }

    /** Whether the message came from the network. */
    public boolean isReceived() {
        return this == RECEIVED_READ || this == RECEIVED_UNREAD;
    }
}
