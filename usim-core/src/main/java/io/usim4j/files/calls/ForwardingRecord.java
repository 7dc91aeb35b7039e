package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.PhoneNumber;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * A record of EF_CFIS: whether calls are forwarded unconditionally, and where to (TS 31.102 4.2.64).
 *
 * @param profile the subscriber profile, 1 to 4
 * @param active what is forwarded
 * @param reserved the reserved bits of that byte
 * @param number the first 20 digits of the number that gets the calls
 * @param capabilityRecord the record of EF_CCP2 with the bearer's parameters
 * @param extensionRecord the first record of EF_EXT7 with further digits or a subaddress
 */
public record ForwardingRecord(
        int profile,
        Set<Traffic> active,
        int reserved,
        Optional<PhoneNumber> number,
        OptionalInt capabilityRecord,
        OptionalInt extensionRecord) {
    /** What can be forwarded. */
    public enum Traffic {
        /** Telephony. */
        VOICE,
        /** Fax. */
        FAX,
        /** All data teleservices. */
        DATA,
        /** Short messages. */
        SMS,
        /** All bearer services. */
        BEARER
    }

    /** The coding of a record. */
    public static final Coding<ForwardingRecord> CODING = layout(f -> of(
            f.field("the profile", ForwardingRecord::profile, u8()),
            f.flags(ForwardingRecord::active, Traffic.class),
            f.otherBits(ForwardingRecord::reserved),
            f.field("the number", ForwardingRecord::toDiallingRecord, sized(14, DiallingRecord.CODING))));

    /** Copies the set. */
    public ForwardingRecord {
        active = Collections.unmodifiableSet(new TreeSet<>(active));
    }

    private static ForwardingRecord of(int profile, Set<Traffic> active, int reserved, DiallingRecord to) {
        return new ForwardingRecord(
                profile, active, reserved, to.number(), to.capabilityRecord(), to.extensionRecord());
    }

    /** The fields that it shares with EF_ADN. */
    public DiallingRecord toDiallingRecord() {
        return new DiallingRecord("", number, capabilityRecord, extensionRecord);
    }
}
