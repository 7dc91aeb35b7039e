package io.usim4j.files.content;

/**
 * The full or the short name of a network (TS 24.008 10.5.3.5a).
 *
 * @param text the name
 * @param addCountryInitials whether the terminal should show the country's initials with it
 */
public record NetworkName(String text, boolean addCountryInitials) {
    /** A name that is shown as it is. */
    public static NetworkName of(String text) {
        return new NetworkName(text, false);
    }
}
