package io.usim4j.files.calls;

import static io.usim4j.files.coding.Layouts.allBut;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.PhoneNumber;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A record of EF_ICI (TS 31.102 4.2.33). To get whole numbers, use {@code CallLog}.
 *
 * @param name the name; may be empty
 * @param number the number's first 20 digits; empty if it was withheld
 * @param capabilityRecord the record of EF_CCP2 with the bearer's parameters
 * @param extensionRecord the first record of EF_EXT5 with further digits or a subaddress
 * @param time the local time of the call, in the years 1990 to 2089
 * @param zone the zone of that time
 * @param duration how long the call lasted, in whole seconds
 * @param answered whether the user answered
 * @param reserved the reserved bits of that byte
 * @param link the number's entry in a phone book
 */
public record IncomingCallRecord(
        String name,
        Optional<PhoneNumber> number,
        OptionalInt capabilityRecord,
        OptionalInt extensionRecord,
        Optional<LocalDateTime> time,
        Optional<ZoneOffset> zone,
        Optional<Duration> duration,
        boolean answered,
        int reserved,
        Optional<PhoneBookLink> link) {
    private static final int AFTER_NUMBER = 14;

    /** The coding of a record. */
    public static final Coding<IncomingCallRecord> CODING = Layouts.<IncomingCallRecord>layout(f -> {
                DiallingRecord party = f.field(
                        "the number",
                        IncomingCallRecord::toDiallingRecord,
                        allBut(AFTER_NUMBER, DiallingRecord.CODING));
                return new IncomingCallRecord(
                        party.name(),
                        party.number(),
                        party.capabilityRecord(),
                        party.extensionRecord(),
                        f.field("the time", IncomingCallRecord::time, CallFields.TIME),
                        f.field("the zone", IncomingCallRecord::zone, CallFields.ZONE),
                        f.field("the duration", IncomingCallRecord::duration, CallFields.DURATION),
                        !f.flag(0x01, call -> !call.answered),
                        f.otherBits(IncomingCallRecord::reserved),
                        f.field("the link", IncomingCallRecord::link, PhoneBookLink.OR_NONE));
            })
            .blankWhen(bytes -> CallFields.isUnused(bytes, AFTER_NUMBER));

    /** The fields that it shares with EF_ADN. */
    public DiallingRecord toDiallingRecord() {
        return new DiallingRecord(name, number, capabilityRecord, extensionRecord);
    }
}
