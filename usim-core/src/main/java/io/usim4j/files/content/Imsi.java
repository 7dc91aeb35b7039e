package io.usim4j.files.content;

import io.usim4j.codec.internal.Bcd;

/**
 * The subscriber's identity (TS 31.102 4.2.2). It does not say where its MNC ends: EF_AD does.
 *
 * @param digits 6 to 15 digits
 */
public record Imsi(String digits) {
    private static final int MCC_LENGTH = 3;

    /** Checks the digits. */
    public Imsi {
        if (!Bcd.isDecimal(digits, 6, 15)) {
            throw new IllegalArgumentException("An IMSI has 6 to 15 digits");
        }
    }

    /** The mobile country code. */
    public String mcc() {
        return digits.substring(0, MCC_LENGTH);
    }

    /**
     * The mobile network code.
     *
     * @throws IllegalArgumentException unless the length is 2 or 3
     */
    public String mnc(int length) {
        if (length != 2 && length != 3) {
            throw new IllegalArgumentException("An MNC has 2 or 3 digits, not " + length);
        }
        return digits.substring(MCC_LENGTH, MCC_LENGTH + length);
    }

    @Override
    public String toString() {
        return digits;
    }
}
