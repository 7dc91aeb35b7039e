package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.allBut;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.internal.DialledDigits;
import io.usim4j.files.internal.Padding;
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
    /** How the value is coded. */
    public static final Coding<DiallingRecord> CODING = Layouts.<DiallingRecord>layout(f -> new DiallingRecord(
                    f.field("the name", v -> v.name, allBut(DiallingRecord.FIXED, alpha())),
                    f.field("the number", v -> v.number, DialledDigits.NUMBER),
                    f.field("the capability record", v -> v.capabilityRecord, u8OrNone()),
                    f.field("the extension record", v -> v.extensionRecord, u8OrNone())))
            .blankWhen(DiallingRecord::isUnused);

    private static final int FIXED = 14;

    /** Checks the record numbers. */
    public DiallingRecord {
        Require.belowUnused("The capability record", capabilityRecord);
        Require.belowUnused("The extension record", extensionRecord);
    }

    /** A name and a number, with no further records. */
    public static DiallingRecord of(String name, PhoneNumber number) {
        return new DiallingRecord(name, Optional.of(number), OptionalInt.empty(), OptionalInt.empty());
    }

    /** A record with no name, a length of 0 and no extension is as empty as one of all FF. */
    private static boolean isUnused(Bytes bytes) {
        int lengthAt = bytes.length() - FIXED;
        return bytes.isBlank()
                || (lengthAt >= 0
                        && bytes.slice(0, lengthAt).isBlank()
                        && bytes.get(lengthAt) == 0
                        && bytes.get(bytes.length() - 1) == Padding.UNUSED);
    }
}
