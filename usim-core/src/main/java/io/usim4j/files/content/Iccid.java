package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import java.util.Locale;

/**
 * The card's serial number (TS 102 221 13.2). Some issuers use the letters A to F or a wrong check digit, so neither is
 * refused.
 *
 * @param digits up to 20 characters, without filler
 */
public record Iccid(String digits) {
    /** How the value is coded. */
    public static final Coding<Iccid> CODING = bytes().map(
                    bytes ->
                            new Iccid(Bcd.decode(bytes.length() > 10 ? bytes(10).decode(bytes) : bytes)),
                    iccid -> bytes().encode(Bcd.encode(iccid.digits), 10));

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
