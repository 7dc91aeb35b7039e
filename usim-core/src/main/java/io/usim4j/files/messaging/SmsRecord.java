package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.DialledDigits;
import java.util.Optional;

/**
 * A record of EF_SMS that is in use (TS 31.102 4.2.25). To get whole messages, use {@code ShortMessages}.
 *
 * @param status what became of the message
 * @param serviceCentre the address of the service centre
 * @param tpdu the TPDU, which need not be one that {@link #decode()} understands
 */
public record SmsRecord(SmsStatus status, Optional<PhoneNumber> serviceCentre, Bytes tpdu) {
    private static final int LONGEST_ADDRESS = 1 + DialledDigits.BYTES;
    private static final int LONGEST_TPDU = 164;
    private static final int REMAINDER = 175;

    /** The coding of a record. What a free one still holds of an earlier message is not decoded. */
    public static final Coding<SmsRecord> CODING = bytes().map(SmsRecord::ofRecord, SmsRecord::toRecord)
            .blankWhen(bytes -> bytes.isBlank() || (bytes.get(0) & 0x01) == 0)
            .blankAs(0);

    /** Checks the sizes. */
    public SmsRecord {
        if (serviceCentre.isPresent() && serviceCentre.get().digits().length() > 2 * DialledDigits.BYTES) {
            throw new IllegalArgumentException("A service centre's address has at most 20 digits");
        }
        if (tpdu.length() > LONGEST_TPDU) {
            throw new IllegalArgumentException("A TPDU has at most 164 bytes, not " + tpdu.length());
        }
    }

    /**
     * A new message from a PDU as modems and Android give it: the service centre's address, or 00 for none, and then the
     * TPDU. An SMS-SUBMIT is still to be sent, and anything else is unread.
     *
     * @throws MalformedDataException unless the bytes are such an address and one whole TPDU
     */
    public static SmsRecord ofPdu(Bytes pdu) {
        ByteReader reader = new ByteReader("PDU", pdu);
        Optional<PhoneNumber> serviceCentre = address(reader);
        int start = reader.position();
        try {
            return of(serviceCentre, Tpdu.decode(reader.rest()));
        } catch (MalformedDataException e) {
            throw new MalformedDataException("PDU", start + e.offset(), e.problem());
        }
    }

    /** A new message. An SMS-SUBMIT is still to be sent, and anything else is unread. */
    public static SmsRecord of(Optional<PhoneNumber> serviceCentre, Tpdu tpdu) {
        SmsStatus status = tpdu.type() == Tpdu.Type.SUBMIT ? SmsStatus.TO_BE_SENT : SmsStatus.RECEIVED_UNREAD;
        return new SmsRecord(status, serviceCentre, tpdu.bytes());
    }

    private static SmsRecord ofRecord(Bytes record) {
        ByteReader reader = new ByteReader("EF_SMS", record);
        SmsStatus status =
                SmsStatus.of(reader.u8("the status")).orElseThrow(() -> reader.malformed("the record is free"));
        return new SmsRecord(status, address(reader), Tpdu.withoutPadding(reader.rest()));
    }

    private Bytes toRecord() {
        Bytes pdu = toPdu();
        return Bytes.concat(Bytes.of(status.code()), pdu.slice(0, Math.min(REMAINDER, pdu.length())));
    }

    /** TS 24.011 8.2.5.1: the length counts bytes. */
    private static Optional<PhoneNumber> address(ByteReader reader) {
        Bytes value = reader.lv("the service centre's address", 0, LONGEST_ADDRESS);
        String digits = value.isEmpty() ? "" : DialledDigits.decode(value.slice(1));
        return digits.isEmpty() ? Optional.empty() : Optional.of(new PhoneNumber(value.get(0), digits));
    }

    /** The same message with another status. */
    public SmsRecord withStatus(SmsStatus changed) {
        return new SmsRecord(changed, serviceCentre, tpdu);
    }

    /** The service centre's address and the TPDU, as a modem takes them. */
    public Bytes toPdu() {
        Bytes address = serviceCentre
                .map(number -> Bytes.concat(Bytes.of(number.type()), DialledDigits.encode(number.digits())))
                .orElse(Bytes.EMPTY);
        return Bytes.concat(Bytes.of(address.length()), address, tpdu);
    }

    /**
     * Decodes the TPDU. Beside the longest address, a record lacks the last byte of the longest TPDU; its text then ends
     * in U+FFFD.
     *
     * @throws MalformedDataException if it is no whole SMS-DELIVER, SMS-SUBMIT or SMS-STATUS-REPORT
     */
    public Tpdu decode() {
        Tpdu decoded = new Tpdu(tpdu, toPdu().length() == REMAINDER);
        // From the terminal, a report's type means a command, which the record's padding makes long enough for one.
        if (!status.isReceived()
                && decoded.type() == Tpdu.Type.STATUS_REPORT
                && !decoded.time().isPresent()) {
            throw new MalformedDataException("TPDU", 0, "it is an SMS-COMMAND, which is not decoded");
        }
        return decoded;
    }

    /** The status and the size, and never the content, which may hold a one-time code. */
    @Override
    public String toString() {
        return status + ", " + tpdu.length() + " bytes";
    }
}
