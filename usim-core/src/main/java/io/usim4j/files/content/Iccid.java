package io.usim4j.files.content;

import io.usim4j.codec.internal.Bcd;
import java.util.Locale;

/**
 * The card's serial number (TS 102 221 13.2). Some issuers use the letters A to F or a wrong check digit, so neither is
 * refused.
 *
 * @param digits up to 20 characters, without filler
 */
public record Iccid(String digits) {
    /** Takes letters in either case. */
    public Iccid {
        digits = digits.toUpperCase(Locale.ROOT);
        if (!Bcd.isHex(digits, 1, 20) || digits.endsWith("F")) {
            throw new IllegalArgumentException("An ICCID has 1 to 20 digits, and does not end in the filler F");
        }
    }

    @Override
    public String toString() {
        return digits;
    }
}
