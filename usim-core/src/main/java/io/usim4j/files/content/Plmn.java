package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import java.util.Locale;
import java.util.Optional;

/**
 * A mobile network (TS 24.008 10.5.1.3). The networks 001-01 and 001-001 are different. In EF_OPL a D stands for any
 * digit.
 *
 * @param mcc the country code, 3 digits
 * @param mnc the network code, 2 or 3 digits
 */
public record Plmn(String mcc, String mnc) {
    /** The coding in three bytes. Cards clear an unused slot's MCC, but not always its MNC. */
    public static final Coding<Plmn> CODING = Codings.bytes(3)
            .map(
                    bytes -> fromBytes(bytes)
                            .orElseThrow(() -> new IllegalArgumentException(bytes + " is not an MCC and an MNC")),
                    Plmn::bytes)
            .blankWhen(bytes -> bytes.isBlank() || Bcd.nibbles(bytes).startsWith("FFF"));

    private static final char WILD = 'D';

    /** Checks the digits. */
    public Plmn {
        if (!isCode(mcc, 3) || !isCode(mnc, 2)) {
            throw new IllegalArgumentException("A PLMN has an MCC of 3 digits and an MNC of 2 or 3");
        }
    }

    private static boolean isCode(String code, int minLength) {
        return Bcd.isDecimal(code.replace(WILD, '0'), minLength, 3);
    }

    /**
     * Reads "262-01", "262 01" or "26201".
     *
     * @throws IllegalArgumentException if the text is not an MCC and an MNC
     */
    public static Plmn parse(String text) {
        String digits =
                text.replace('\u00A0', ' ').trim().toUpperCase(Locale.ROOT).replaceFirst("^(...)[ /-]", "$1");
        int split = Math.min(3, digits.length());
        return new Plmn(digits.substring(0, split), digits.substring(split));
    }

    /** The network that three bytes name; empty if they are unused or are not digits. */
    public static Optional<Plmn> fromBytes(Bytes bytes) {
        Require.length("A PLMN", bytes, 3);
        String nibbles = Bcd.nibbles(bytes);
        String mcc = nibbles.substring(0, 3);
        // The third digit of the MNC comes before the other two.
        String mnc = nibbles.substring(4) + (nibbles.charAt(3) == 'F' ? "" : nibbles.substring(3, 4));
        return isCode(mcc, 3) && isCode(mnc, 2) ? Optional.of(new Plmn(mcc, mnc)) : Optional.empty();
    }

    /** The three bytes that files hold. */
    public Bytes bytes() {
        return Bcd.encode(mcc + (mnc.length() == 2 ? "F" : mnc.substring(2)) + mnc.substring(0, 2));
    }

    /** Such as "mnc001.mcc262", the network's part of every name under 3gppnetwork.org (TS 23.003 13.2). */
    public String domainLabels() {
        return "mnc" + (mnc.length() == 2 ? "0" : "") + mnc + ".mcc" + mcc;
    }

    /** Whether that network is this one, with each D here matching any digit or an absent third digit of the MNC. */
    public boolean matches(Plmn network) {
        String pattern = Bcd.nibbles(bytes());
        String digits = Bcd.nibbles(network.bytes());
        for (int i = 0; i < pattern.length(); i++) {
            if (pattern.charAt(i) != WILD && pattern.charAt(i) != digits.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Such as "262-01". */
    @Override
    public String toString() {
        return mcc + "-" + mnc;
    }
}
