package io.usim4j.mms;

import static io.usim4j.mms.MessageFlag.DELIVERY_REPORT_ALLOWED;
import static io.usim4j.mms.MessageFlag.DELIVERY_REPORT_RECEIVED;
import static io.usim4j.mms.MessageFlag.DELIVERY_REPORT_REQUESTED;
import static io.usim4j.mms.MessageFlag.FORWARDED;
import static io.usim4j.mms.MessageFlag.READ;
import static io.usim4j.mms.MessageFlag.READ_REPLY_CREATED;
import static io.usim4j.mms.MessageFlag.READ_REPLY_RECEIVED;
import static io.usim4j.mms.MessageFlag.READ_REPLY_REQUESTED;
import static io.usim4j.mms.MessageFlag.READ_REPLY_SENT;
import static io.usim4j.mms.MessageFlag.SENT;

import io.usim4j.error.ServiceNotAvailableException;
import java.util.Map;

/** Where each layout keeps each status bit. The two status bytes are one number, the first byte high. */
final class StatusCoding {
    /** The draft's 4.6.x.1. Bit 0100 says that the record is used, which is no part of the status. */
    static final StatusCoding INDEXED = new StatusCoding(
            0x0800,
            Map.of(
                    READ, 0x0200,
                    FORWARDED, 0x0400,
                    DELIVERY_REPORT_REQUESTED, 0x01,
                    DELIVERY_REPORT_ALLOWED, 0x02,
                    READ_REPLY_REQUESTED, 0x04,
                    READ_REPLY_CREATED, 0x08,
                    READ_REPLY_SENT, 0x10),
            Map.of(READ, 0x0200, FORWARDED, 0x0400));

    /** TS 31.102 4.6.3.1, following its figures: its prose defines fewer bits. */
    static final StatusCoding PUBLISHED = new StatusCoding(
            0x0400,
            Map.of(
                    READ, 0x0100,
                    FORWARDED, 0x0200,
                    READ_REPLY_REQUESTED, 0x01,
                    READ_REPLY_SENT, 0x02,
                    READ_REPLY_CREATED, 0x04,
                    DELIVERY_REPORT_REQUESTED, 0x08,
                    DELIVERY_REPORT_ALLOWED, 0x10),
            Map.of(
                    READ, 0x0100,
                    FORWARDED, 0x0200,
                    DELIVERY_REPORT_RECEIVED, 0x01,
                    DELIVERY_REPORT_REQUESTED, 0x02,
                    READ_REPLY_REQUESTED, 0x04,
                    READ_REPLY_RECEIVED, 0x08,
                    SENT, 0x10));

    private final int receivedBit;
    private final Map<MessageFlag, Integer> ofReceived;
    private final Map<MessageFlag, Integer> ofOriginated;

    private StatusCoding(
            int receivedBit, Map<MessageFlag, Integer> ofReceived, Map<MessageFlag, Integer> ofOriginated) {
        this.receivedBit = receivedBit;
        this.ofReceived = ofReceived;
        this.ofOriginated = ofOriginated;
    }

    MessageStatus decode(int bits) {
        MessageStatus status = (bits & receivedBit) != 0 ? MessageStatus.received() : MessageStatus.originated();
        for (Map.Entry<MessageFlag, Integer> flag : masks(status.isReceived()).entrySet()) {
            if ((bits & flag.getValue()) != 0) {
                status = status.with(flag.getKey());
            }
        }
        return status;
    }

    /** The bits of a status, with those of the old value that mean nothing to this library. */
    int encode(MessageStatus status, int old) {
        Map<MessageFlag, Integer> masks = masks(status.isReceived());
        int bits = old & ~(receivedBit | all(masks) | all(masks((old & receivedBit) != 0)));
        for (MessageFlag flag : status.flags()) {
            Integer mask = masks.get(flag);
            if (mask == null) {
                throw new ServiceNotAvailableException(
                        "The card's indexed layout has no flag " + flag + " for an originated message");
            }
            bits |= mask;
        }
        return status.isReceived() ? bits | receivedBit : bits;
    }

    private Map<MessageFlag, Integer> masks(boolean received) {
        return received ? ofReceived : ofOriginated;
    }

    private static int all(Map<MessageFlag, Integer> masks) {
        return masks.values().stream().reduce(0, (a, b) -> a | b);
    }
}
