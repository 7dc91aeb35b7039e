package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;

/**
 * EF_SAI (TS 31.102 4.4.1.1).
 *
 * @param indicator the first byte, reserved bits included
 * @param text what to show outside the localised service areas
 */
public record LsaAccess(int indicator, String text) {
    /** How the value is coded. */
    public static final Coding<LsaAccess> CODING = layout(f -> {
        LsaAccess access = new LsaAccess(
                f.field("the indicator", v -> v.indicator, u8()), f.field("the text", v -> v.text, alpha()));
        if (access.indicator == Padding.UNUSED && access.text.isEmpty()) {
            // An unused file must not read as a restriction on calls.
            throw new IllegalArgumentException("The indicator is not set");
        }
        return access;
    });

    /** Checks that the indicator is one byte. */
    public LsaAccess {
        Require.oneByte("The access indicator", indicator);
    }

    /** Whether calls other than emergency calls are possible only inside the areas. */
    public boolean lsaOnly() {
        return (indicator & 1) != 0;
    }
}
