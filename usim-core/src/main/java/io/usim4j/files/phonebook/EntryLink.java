package io.usim4j.files.phonebook;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.OptionalInt;

/**
 * The entry that a record of a type 2 file belongs to (TS 31.102 4.4.2.9).
 *
 * @param adnSfi the short file identifier of its EF_ADN
 * @param adnRecord its record there
 */
public record EntryLink(OptionalInt adnSfi, int adnRecord) {
    /** The coding of the two bytes. */
    public static final Coding<EntryLink> CODING = layout(f -> new EntryLink(
            f.field("the SFI of EF_ADN", v -> v.adnSfi, u8OrNone()),
            f.field("the record of EF_ADN", v -> v.adnRecord, u8())));

    /** Checks that it is not FFFF, which is no link. */
    public EntryLink {
        if (!adnSfi.isPresent() && adnRecord == 0xFF) {
            throw new IllegalArgumentException("A link needs the record of its entry");
        }
    }
}
