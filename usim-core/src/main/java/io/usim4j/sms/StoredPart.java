package io.usim4j.sms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Reading;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsStatus;
import io.usim4j.files.messaging.Tpdu;
import java.time.OffsetDateTime;
import java.util.Optional;

/**
 * One record of EF_SMS that is in use. It has either a TPDU or a problem.
 *
 * @param bytes the whole record, so that a change keeps what is not understood
 */
record StoredPart(
        int number, Bytes bytes, Optional<SmsRecord> value, Optional<Tpdu> tpdu, Optional<UsimException> problem) {
    static StoredPart of(int number, Reading<SmsRecord> reading) {
        Bytes bytes = reading.bytes().orElse(Bytes.EMPTY);
        try {
            return new StoredPart(
                    number, bytes, reading.value(), reading.value().map(SmsRecord::decode), reading.failure());
        } catch (MalformedDataException e) {
            return new StoredPart(
                    number,
                    bytes,
                    reading.value(),
                    Optional.empty(),
                    Optional.of(e.in("TPDU in EF_SMS record " + number)));
        }
    }

    SmsStatus status() {
        return SmsStatus.of(bytes.get(0)).orElseThrow(IllegalStateException::new);
    }

    /** The record with another status, and the same reserved bits. */
    Bytes with(SmsStatus changed) {
        return Bytes.concat(Bytes.of((bytes.get(0) & 0xE0) | changed.code()), bytes.slice(1));
    }

    /** The place in a long message. */
    Optional<Tpdu.Part> place() {
        return tpdu.filter(known -> known.type() != Tpdu.Type.STATUS_REPORT).flatMap(Tpdu::part);
    }

    int partNumber() {
        return place().map(Tpdu.Part::number).orElse(1);
    }

    /** When the service centre got it, in seconds; 0 if it does not say. */
    long second() {
        return tpdu.flatMap(Tpdu::time).map(OffsetDateTime::toEpochSecond).orElse(0L);
    }

    /** The service centre's address and the TPDU; all after the status if they do not decode. */
    Bytes pdu() {
        if (value.isPresent() && tpdu.isPresent()) {
            return bytes.slice(1, 2 + bytes.get(1) + value.get().tpdu().length());
        }
        int end = bytes.length();
        while (end > 1 && bytes.get(end - 1) == 0xFF) {
            end--;
        }
        return bytes.slice(1, end);
    }
}
