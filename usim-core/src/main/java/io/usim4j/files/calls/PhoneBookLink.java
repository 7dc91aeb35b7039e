package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.Optional;

/**
 * The entry of a phone book that a call's number matched (TS 31.102 4.2.33). The entry may have changed since.
 *
 * @param local whether the book is the USIM's own, and not the global one
 * @param reserved the reserved bits of that byte
 * @param referenceRecord the record of EF_PBR that names the EF_ADN
 * @param entryRecord the record in that EF_ADN
 */
public record PhoneBookLink(boolean local, int reserved, int referenceRecord, int entryRecord) {
    /** Annex E fills an unused link with 01FFFF. */
    static final Coding<Optional<PhoneBookLink>> OR_NONE = orBlank(
            3,
            Layouts.<PhoneBookLink>layout(f -> new PhoneBookLink(
                            f.flag(0x01, PhoneBookLink::local),
                            f.otherBits(PhoneBookLink::reserved),
                            f.field("the record of EF_PBR", PhoneBookLink::referenceRecord, u8()),
                            f.field("the record of EF_ADN", PhoneBookLink::entryRecord, u8())))
                    .blankWhen(bytes -> bytes.slice(1).isBlank()));
}
