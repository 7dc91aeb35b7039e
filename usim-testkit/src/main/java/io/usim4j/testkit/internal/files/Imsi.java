package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.internal.codec.Bytes;
import org.jspecify.annotations.Nullable;

/** An IMSI, and the names that TS 23.003 derives from it. */
public record Imsi(String digits, int mncLength) {
    private static final int FILE_SIZE = 9;
    private static final int MIN_DIGITS = 6;

    /** An EF_AD that does not give the length of the MNC counts as saying 2. */
    static @Nullable Imsi read(byte[] efImsi, byte[] efAd) {
        if (efImsi.length < FILE_SIZE) {
            return null;
        }
        String nibbles = Bytes.bcd(Bytes.slice(efImsi, 1, FILE_SIZE - 1));
        if (nibbles.length() <= MIN_DIGITS) {
            return null;
        }
        return new Imsi(nibbles.substring(1), efAd.length > 3 && (efAd[3] & 0x0F) == 3 ? 3 : 2);
    }

    /** The content of EF_IMSI: the first nibble holds the identity type and the parity (TS 31.102 4.2.2). */
    public byte[] encode() {
        String nibbles = (digits.length() % 2 == 1 ? "9" : "1").concat(digits);
        return Bytes.padded(Bytes.lv(Bytes.bcd(nibbles, (nibbles.length() + 1) / 2)), FILE_SIZE);
    }

    /** MCC and MNC in three bytes (TS 24.008 10.5.1.3). */
    public byte[] plmn() {
        String third = mncLength == 3 ? digits.substring(5, 6) : "F";
        return Bytes.bcd(String.join("", digits.substring(0, 3), third, digits.substring(3, 5)), 3);
    }

    public String msin() {
        return digits.substring(3 + mncLength);
    }

    public String homeDomain() {
        return String.join(".", "ims", network(), "3gppnetwork.org");
    }

    public String impi() {
        return String.join("@", digits, homeDomain());
    }

    public String bsfName() {
        return String.join(".", "bsf", network(), "pub.3gppnetwork.org");
    }

    /** The labels for MNC and MCC in a domain name. */
    public String network() {
        String prefix = mncLength == 3 ? "mnc" : "mnc0";
        return String.join("", prefix, digits.substring(3, 3 + mncLength), ".mcc", digits.substring(0, 3));
    }
}
