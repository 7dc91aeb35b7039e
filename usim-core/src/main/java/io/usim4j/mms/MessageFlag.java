package io.usim4j.mms;

import java.util.Locale;

/** One status bit of a message (TS 31.102 4.6.3.1). Later releases may add values. */
public enum MessageFlag {
    /** The user has read the message. */
    READ(true, true),
    /** The message has been forwarded. */
    FORWARDED(true, true),
    /** The sender asks for a delivery report. For an originated message, only the published layout has it. */
    DELIVERY_REPORT_REQUESTED(true, true),
    /** Received messages: a delivery report may be created. */
    DELIVERY_REPORT_ALLOWED(true, false),
    /** Originated messages, published layout: the delivery report has arrived. */
    DELIVERY_REPORT_RECEIVED(false, true),
    /** The sender asks for a read-reply report. For an originated message, only the published layout has it. */
    READ_REPLY_REQUESTED(true, true),
    /** Received messages: the read-reply report has been created. */
    READ_REPLY_CREATED(true, false),
    /** Received messages: the read-reply report has been sent. */
    READ_REPLY_SENT(true, false),
    /** Originated messages, published layout: the read-reply report has arrived. */
    READ_REPLY_RECEIVED(false, true),
    /** Originated messages, published layout: the message has been sent. */
    SENT(false, true);

    private final boolean ofReceived;
    private final boolean ofOriginated;

    MessageFlag(boolean ofReceived, boolean ofOriginated) {
        this.ofReceived = ofReceived;
        this.ofOriginated = ofOriginated;
    }

    boolean appliesTo(boolean received) {
        return received ? ofReceived : ofOriginated;
    }

    /** Such as "read-reply-sent". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
