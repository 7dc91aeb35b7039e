package io.usim4j.files.content;

/**
 * A telephone number or a supplementary service string (TS 31.102 4.4.2.3).
 *
 * @param type the byte with the type of number and the numbering plan: 91 international, 81 unknown, FF no number
 * @param digits one or more of 0 to 9, * and #, a comma for the DTMF separator or a pause, ? for the wild digit, and e
 *     for the reserved value
 */
public record PhoneNumber(int type, String digits) {
    private static final int INTERNATIONAL = 0x91;
    private static final int UNKNOWN = 0x81;
    private static final int NO_NUMBER = 0xFF;

    /** Checks the type and the digits. */
    public PhoneNumber {
        Require.oneByte("The type of a number", type);
        if (!digits.matches("[0-9*#,?e]+")) {
            throw new IllegalArgumentException("A number consists of 0 to 9, *, #, the comma and ?");
        }
    }

    /**
     * Reads a number as people write it, such as "+49 (30) 123-456" or "*#06#".
     *
     * @throws IllegalArgumentException if it has no digits, or a character that a card cannot hold
     */
    public static PhoneNumber parse(String text) {
        String digits = text.replaceAll("[\\s\\u00A0()./-]", "");
        if (digits.startsWith("+")) {
            return new PhoneNumber(INTERNATIONAL, digits.substring(1));
        }
        // A service code alone, such as *#06#, holds no dialling number.
        return new PhoneNumber(digits.matches("[*#]+[0-9]*#") ? NO_NUMBER : UNKNOWN, digits);
    }

    /** Whether the type of number is international. */
    public boolean isInternational() {
        return (type & 0x70) == (INTERNATIONAL & 0x70);
    }

    /** The digits, after a + if the number is international and not a service string. */
    @Override
    public String toString() {
        return isInternational() && Character.isDigit(digits.charAt(0)) ? "+" + digits : digits;
    }
}
