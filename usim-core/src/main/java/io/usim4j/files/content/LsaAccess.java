package io.usim4j.files.content;

/**
 * EF_SAI (TS 31.102 4.4.1.1).
 *
 * @param indicator the first byte, reserved bits included
 * @param text what to show outside the localised service areas
 */
public record LsaAccess(int indicator, String text) {
    /** Checks that the indicator is one byte. */
    public LsaAccess {
        Require.oneByte("The access indicator", indicator);
    }

    /** Whether calls other than emergency calls are possible only inside the areas. */
    public boolean lsaOnly() {
        return (indicator & 1) != 0;
    }
}
