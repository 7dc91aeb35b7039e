package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.allBut;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.PhoneNumber;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A record of EF_BDN (TS 31.102 4.2.44).
 *
 * @param name the name; may be empty
 * @param number the number's first 20 digits
 * @param capabilityRecord the record of EF_CCP2 with the bearer's parameters
 * @param extensionRecord the first record of EF_EXT4 with further digits or a subaddress
 * @param comparisonRecord the record of EF_CMI that says how a dialled number is compared
 */
public record BarredRecord(
        String name,
        Optional<PhoneNumber> number,
        OptionalInt capabilityRecord,
        OptionalInt extensionRecord,
        OptionalInt comparisonRecord) {
    /** The coding of a record. */
    public static final Coding<BarredRecord> CODING = Layouts.<BarredRecord>layout(f -> of(
                    f.field("the number", BarredRecord::toDiallingRecord, allBut(1, DiallingRecord.CODING)),
                    f.field("the comparison record", BarredRecord::comparisonRecord, u8OrNone())))
            .blankWhen(bytes -> DiallingRecord.CODING.isBlank(bytes.slice(0, bytes.length() - 1)));

    /** A dialling record with a comparison method. */
    public static BarredRecord of(DiallingRecord entry, OptionalInt comparisonRecord) {
        return new BarredRecord(
                entry.name(), entry.number(), entry.capabilityRecord(), entry.extensionRecord(), comparisonRecord);
    }

    /** The fields that it shares with EF_ADN. */
    public DiallingRecord toDiallingRecord() {
        return new DiallingRecord(name, number, capabilityRecord, extensionRecord);
    }
}
