package io.usim4j.files.content;

import io.usim4j.codec.internal.Bcd;

/**
 * A record of EF_ECC (TS 31.102 4.2.21).
 *
 * @param digits the number, 1 to 6 digits
 * @param name its name for people; may be empty
 * @param category bits from the lowest: police, ambulance, fire brigade, marine guard, mountain rescue, manual eCall,
 *     automatic eCall (TS 24.008 10.5.4.33)
 */
public record EmergencyCallCode(String digits, String name, int category) {
    /** Checks the digits and the category. */
    public EmergencyCallCode {
        if (!Bcd.isDecimal(digits, 1, 6)) {
            throw new IllegalArgumentException("An emergency call code has 1 to 6 digits");
        }
        Require.oneByte("The emergency service category", category);
    }
}
