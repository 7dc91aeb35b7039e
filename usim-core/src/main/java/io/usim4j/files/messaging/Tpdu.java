package io.usim4j.files.messaging;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.codec.internal.NationalTables;
import io.usim4j.codec.internal.SemiOctetTime;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.SmsParameters;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One decoded SMS-DELIVER, SMS-SUBMIT or SMS-STATUS-REPORT (TS 23.040 9.2.2). It keeps its bytes, so nothing is lost
 * that it does not explain. A year has two digits, which are read as 1990 to 2089.
 */
public final class Tpdu {
    /** The kinds of TPDU that a card holds. */
    public enum Type {
        /** A received message. */
        DELIVER,
        /** A message from the user. */
        SUBMIT,
        /** What became of a message from the user. */
        STATUS_REPORT
    }

    /**
     * The place of a TPDU in a long message.
     *
     * @param reference what the parts of one message share
     * @param number this part, from 1
     * @param total the number of parts
     */
    public record Part(int reference, int number, int total) {}

    private static final int STATUS_REPORT_BIT = 0x20;
    private static final int HEADER_BIT = 0x40;
    private static final int TYPE_OF_NUMBER = 0x70;
    private static final int INTERNATIONAL = 0x10;
    private static final int ALPHANUMERIC = 0x50;
    private static final int MOST_DIGITS = 20;
    private static final int TIME_BYTES = 7;
    private static final int NO_VALIDITY = 0;
    private static final int RELATIVE = 2;
    private static final int ABSOLUTE = 3;
    private static final int HAS_PROTOCOL = 0x01;
    private static final int HAS_SCHEME = 0x02;
    private static final int HAS_DATA = 0x04;
    private static final int MORE_INDICATORS = 0x80;

    private final Bytes bytes;
    private final Type type;
    private final OptionalInt messageReference;
    private final int addressType;
    private final String address;
    private final int protocolIdentifier;
    private final int dataCodingScheme;
    private final Bytes validity;
    private final Optional<OffsetDateTime> time;
    private final Optional<OffsetDateTime> dischargeTime;
    private final OptionalInt status;
    private final UserData userData;

    /** Reads the TPDU at the start of the bytes. */
    Tpdu(Bytes start, boolean mayLackLastByte) {
        ByteReader reader = new ByteReader("TPDU", start);
        int first = reader.u8("the first octet");
        // A terminal takes the reserved type 3 for SMS-DELIVER.
        type = Type.values()[(first & 0x03) % 3];
        boolean report = type == Type.STATUS_REPORT;
        messageReference = type == Type.DELIVER ? OptionalInt.empty() : OptionalInt.of(reader.u8("the reference"));
        int digits = reader.u8("the length of the address");
        if (digits > MOST_DIGITS) {
            throw reader.malformed("the address declares " + digits + " digits, and 20 fit");
        }
        addressType = reader.u8("the type of the address");
        address = address(addressType, digits, reader.bytes("the address", (digits + 1) / 2));
        Optional<OffsetDateTime> reported = report ? time(reader) : Optional.empty();
        dischargeTime = report ? time(reader) : Optional.empty();
        status = report ? OptionalInt.of(reader.u8("the status")) : OptionalInt.empty();
        int present = report ? indicator(reader, start) : HAS_PROTOCOL | HAS_SCHEME | HAS_DATA;
        protocolIdentifier = (present & HAS_PROTOCOL) == 0 ? 0 : reader.u8("the protocol identifier");
        dataCodingScheme = (present & HAS_SCHEME) == 0 ? 0 : reader.u8("the data coding scheme");
        time = type == Type.DELIVER ? time(reader) : reported;
        validity = type == Type.SUBMIT ? validity(reader, first) : Bytes.EMPTY;
        userData = (present & HAS_DATA) == 0
                ? UserData.NONE
                : UserData.read(reader, dataCodingScheme, (first & HEADER_BIT) != 0, mayLackLastByte);
        bytes = start.slice(0, reader.position());
    }

    /**
     * Decodes a TPDU with no service centre in front; for one with it, see {@link SmsRecord#ofPdu}. FF may follow it.
     *
     * @throws MalformedDataException if the bytes end early, a length is impossible, or anything but FF follows
     */
    public static Tpdu decode(Bytes bytes) {
        Tpdu tpdu = new Tpdu(bytes, false);
        int end = tpdu.bytes.length();
        if (!bytes.slice(end).isBlank()) {
            throw new MalformedDataException("TPDU", end, (bytes.length() - end) + " bytes follow the end");
        }
        return tpdu;
    }

    /**
     * The text of consecutive parts of one message. Unlike their {@link #text()}s put together, it keeps a character
     * that the sender split between two parts. Empty if a part has data and not text.
     */
    public static Optional<String> textOf(List<Tpdu> parts) {
        return UserData.text(parts.stream().map(part -> part.userData).collect(Collectors.toList()));
    }

    /** The TPDU at the start of a record's bytes. Only its own length tells a last FF from padding. */
    static Bytes withoutPadding(Bytes stored) {
        try {
            return new Tpdu(stored, true).bytes;
        } catch (MalformedDataException e) {
            return Codings.unpadded().decode(stored);
        }
    }

    /** A status report up to TP-ST. */
    static Optional<Bytes> mandatoryPartOfReport(Bytes report) {
        int length = report.length() < 3 ? Integer.MAX_VALUE : 5 + (report.get(2) + 1) / 2 + 2 * TIME_BYTES;
        return length < report.length() && (report.get(0) & 0x03) == 2
                ? Optional.of(report.slice(0, length))
                : Optional.empty();
    }

    private static String address(int type, int digits, Bytes value) {
        if ((type & TYPE_OF_NUMBER) == ALPHANUMERIC) {
            return NationalTables.decode(GsmAlphabet.unpack(value, 4 * digits / 7), 0, 0);
        }
        StringBuilder number = new StringBuilder();
        for (char nibble :
                Bcd.nibbles(value).substring(0, digits).replace("F", "").toCharArray()) {
            number.append("0123456789*#abc".charAt(Character.digit(nibble, 16)));
        }
        return (type & TYPE_OF_NUMBER) == INTERNATIONAL && number.length() > 0 ? "+" + number : number.toString();
    }

    private static Optional<OffsetDateTime> time(ByteReader reader) {
        return SemiOctetTime.decode(reader.bytes("a time stamp", TIME_BYTES));
    }

    private static int validityFormat(int first) {
        return first >> 3 & 0x03;
    }

    private static Bytes validity(ByteReader reader, int first) {
        int format = validityFormat(first);
        return reader.bytes("the validity period", format == NO_VALIDITY ? 0 : format == RELATIVE ? 1 : TIME_BYTES);
    }

    /** TP-PI, which a report may end without. FF in its place is a record's padding. */
    private static int indicator(ByteReader reader, Bytes all) {
        if (reader.remaining() == 0 || all.get(reader.position()) == 0xFF) {
            return 0;
        }
        int first = reader.u8("the parameter indicator");
        int last = first;
        while ((last & MORE_INDICATORS) != 0) {
            last = reader.u8("the parameter indicator");
        }
        return first;
    }

    /** The bytes of the TPDU, without padding. */
    public Bytes bytes() {
        return bytes;
    }

    /** The kind of TPDU. */
    public Type type() {
        return type;
    }

    /** The sender of a received message, and otherwise the recipient: a number, with + if international, or a name. */
    public String address() {
        return address;
    }

    /** The address's type of number and numbering plan, such as 91 for international and D0 for a name. */
    public int addressType() {
        return addressType;
    }

    /** TP-MR, which ties a report to its message. A received message has none. */
    public OptionalInt messageReference() {
        return messageReference;
    }

    /** Whether the sender asked for a status report. */
    public boolean wantsStatusReport() {
        return type != Type.STATUS_REPORT && (bytes.get(0) & STATUS_REPORT_BIT) != 0;
    }

    /** TP-PID; 0 in a report that has none. */
    public int protocolIdentifier() {
        return protocolIdentifier;
    }

    /** TP-DCS; 0 in a report that has none. */
    public int dataCodingScheme() {
        return dataCodingScheme;
    }

    /** The message class, 0 to 3, if the coding scheme gives one. Class 2 must be stored on the card. */
    public OptionalInt messageClass() {
        boolean given = dataCodingScheme >= 0xF0 || (dataCodingScheme & 0x90) == 0x10;
        return given ? OptionalInt.of(dataCodingScheme & 0x03) : OptionalInt.empty();
    }

    /** When the service centre got the message. Empty for SMS-SUBMIT, and if the stamp is no date. */
    public Optional<OffsetDateTime> time() {
        return time;
    }

    /** How long an SMS-SUBMIT is valid, if it says so in the relative format. */
    public Optional<Duration> validFor() {
        if (validity.length() != 1) {
            return Optional.empty();
        }
        OptionalInt none = OptionalInt.empty();
        return new SmsParameters("", Optional.empty(), Optional.empty(), none, none, OptionalInt.of(validity.get(0)))
                .validity();
    }

    /** Until when an SMS-SUBMIT is valid, if it says so in the absolute format. */
    public Optional<OffsetDateTime> validUntil() {
        return type == Type.SUBMIT && validityFormat(bytes.get(0)) == ABSOLUTE
                ? SemiOctetTime.decode(validity)
                : Optional.empty();
    }

    /** In a report, when the outcome came about. */
    public Optional<OffsetDateTime> dischargeTime() {
        return dischargeTime;
    }

    /** In a report, TP-ST: 00 to 1F completed, 20 to 3F still trying, 40 and above given up. */
    public OptionalInt status() {
        return status;
    }

    /** The place in a long message, if the header gives a possible one. */
    public Optional<Part> part() {
        return userData.part();
    }

    /** The value of an information element of the header, such as 05 for application ports. */
    public Optional<Bytes> headerElement(int identifier) {
        return userData.element(identifier);
    }

    /** The text, with U+FFFD for what is no character. Empty if the content is 8-bit or compressed {@link #data()}. */
    public Optional<String> text() {
        return UserData.text(List.of(userData));
    }

    /** The 8-bit or compressed content after the header. Empty if the content is {@link #text()}. */
    public Optional<Bytes> data() {
        return userData.alphabet() == UserData.Alphabet.DATA ? Optional.of(userData.content()) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tpdu that && bytes.equals(that.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.hashCode();
    }

    /** The type and the size, and never the text, which may hold a one-time code. */
    @Override
    public String toString() {
        return type + " of " + bytes.length() + " bytes";
    }
}
