package io.usim4j.files.content;

import io.usim4j.files.coding.Coding;

/**
 * The full or the short name of a network (TS 24.008 10.5.3.5a).
 *
 * @param text the name
 * @param addCountryInitials whether the terminal should show the country's initials with it
 */
public record NetworkName(String text, boolean addCountryInitials) {
    /** The coding as the value of the information element. */
    public static final Coding<NetworkName> CODING = PackedName.CODING;

    /** A name that is shown as it is. */
    public static NetworkName of(String text) {
        return new NetworkName(text, false);
    }
}
