package io.usim4j.files.phonebook;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * A record of EF_PBC (TS 31.102 4.4.2.5).
 *
 * @param modified whether a GSM terminal has changed the entry since a terminal last counted its changes
 * @param reserved the other bits of that byte
 * @param hiddenBy the record of EF_DIR with the application whose hidden key shows the entry; 0 if it is not hidden
 */
public record EntryControl(boolean modified, int reserved, int hiddenBy) {
    /** The coding of a record. */
    public static final Coding<EntryControl> CODING = layout(f -> new EntryControl(
            f.flag(0x01, v -> v.modified),
            f.otherBits(v -> v.reserved),
            f.field("the hiding application", v -> v.hiddenBy, u8())));
}
