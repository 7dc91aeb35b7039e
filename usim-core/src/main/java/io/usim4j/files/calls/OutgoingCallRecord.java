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
 * A record of EF_OCI (TS 31.102 4.2.34). To get whole numbers, use {@code CallLog}.
 *
 * @param name the name; may be empty
 * @param number the number's first 20 digits
 * @param capabilityRecord the record of EF_CCP2 with the bearer's parameters
 * @param extensionRecord the first record of EF_EXT5 with further digits or a subaddress
 * @param time the local time of the call, in the years 1990 to 2089
 * @param zone the zone of that time
 * @param duration how long the call lasted, in whole seconds
 * @param link the number's entry in a phone book
 */
public record OutgoingCallRecord(
        String name,
        Optional<PhoneNumber> number,
        OptionalInt capabilityRecord,
        OptionalInt extensionRecord,
        Optional<LocalDateTime> time,
        Optional<ZoneOffset> zone,
        Optional<Duration> duration,
        Optional<PhoneBookLink> link) {
    private static final int AFTER_NUMBER = 13;

    /** The coding of a record. */
    public static final Coding<OutgoingCallRecord> CODING = Layouts.<OutgoingCallRecord>layout(f -> {
                DiallingRecord party = f.field(
                        "the number",
                        OutgoingCallRecord::toDiallingRecord,
                        allBut(AFTER_NUMBER, DiallingRecord.CODING));
                return new OutgoingCallRecord(
                        party.name(),
                        party.number(),
                        party.capabilityRecord(),
                        party.extensionRecord(),
                        f.field("the time", OutgoingCallRecord::time, CallFields.TIME),
                        f.field("the zone", OutgoingCallRecord::zone, CallFields.ZONE),
                        f.field("the duration", OutgoingCallRecord::duration, CallFields.DURATION),
                        f.field("the link", OutgoingCallRecord::link, PhoneBookLink.OR_NONE));
            })
            .blankWhen(bytes -> CallFields.isUnused(bytes, AFTER_NUMBER));

    /** The fields that it shares with EF_ADN. */
    public DiallingRecord toDiallingRecord() {
        return new DiallingRecord(name, number, capabilityRecord, extensionRecord);
    }
}
