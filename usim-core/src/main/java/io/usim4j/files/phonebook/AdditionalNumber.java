package io.usim4j.files.phonebook;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.DialledDigits;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A record of EF_ANR (TS 31.102 4.4.2.9).
 *
 * @param labelRecord the record of EF_AAS that says what kind of number it is; 0 for none
 * @param number the number's first 20 digits
 * @param capabilityRecord the record of EF_CCP1 with the bearer's parameters
 * @param extensionRecord the first record of EF_EXT1 with further digits or a subaddress
 * @param entry its entry, which only a file of type 2 gives
 */
public record AdditionalNumber(
        int labelRecord,
        Optional<PhoneNumber> number,
        OptionalInt capabilityRecord,
        OptionalInt extensionRecord,
        Optional<EntryLink> entry) {
    private static final int FREE = 0xFF;

    /** The coding of a record. */
    public static final Coding<AdditionalNumber> CODING = Layouts.<AdditionalNumber>layout(f -> new AdditionalNumber(
                    f.field("the label's record", v -> v.labelRecord, u8()),
                    f.field("the number", v -> v.number, DialledDigits.NUMBER),
                    f.field("the capability record", v -> v.capabilityRecord, u8OrNone()),
                    f.field("the extension record", v -> v.extensionRecord, u8OrNone()),
                    f.field("the entry", v -> v.entry, optional(EntryLink.CODING))))
            .blankWhen(record -> record.get(0) == FREE);

    /** Checks that the record is not marked as free. */
    public AdditionalNumber {
        if (labelRecord == FREE) {
            throw new IllegalArgumentException("The label's record is 0 to 254");
        }
    }
}
