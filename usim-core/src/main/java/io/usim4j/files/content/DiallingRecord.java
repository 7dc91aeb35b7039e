package io.usim4j.files.content;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Released;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A record of EF_ADN, EF_FDN, EF_SDN, EF_MSISDN and their like, as stored (TS 31.102 4.4.2.3). To get whole numbers,
 * use {@code DiallingNumbers}, which follows the extension.
 *
 * @param name the name; may be empty
 * @param number the number's first 20 digits
 * @param capabilityRecord the record with the bearer's parameters
 * @param extensionRecord the first record with further digits or a subaddress
 */
public record DiallingRecord(
        String name, Optional<PhoneNumber> number, OptionalInt capabilityRecord, OptionalInt extensionRecord) {
    /** The coding of a record. */
    public static final Coding<DiallingRecord> CODING = Released.DIALLING;

    /** Checks the record numbers. */
    public DiallingRecord {
        Require.belowUnused("The capability record", capabilityRecord);
        Require.belowUnused("The extension record", extensionRecord);
    }

    /** A name and a number, with no further records. */
    public static DiallingRecord of(String name, PhoneNumber number) {
        return new DiallingRecord(name, Optional.of(number), OptionalInt.empty(), OptionalInt.empty());
    }
}
