package io.usim4j.gba;

import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Plmn;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A subscriber's private identity (IMPI), and the name of the BSF that goes with it (TS 23.003 13.3, 16.2). */
public final class GbaIdentity {
    private static final String TOP = "3gppnetwork.org";

    private final String impi;
    private final String bsfName;

    private GbaIdentity(String impi, String bsfName) {
        this.impi = impi;
        this.bsfName = bsfName;
    }

    /**
     * For a USIM, where both names come from the IMSI.
     *
     * @param mncLength 2 or 3
     */
    public static GbaIdentity ofImsi(Imsi imsi, int mncLength) {
        String network = new Plmn(imsi.mcc(), imsi.mnc(mncLength)).domainLabels();
        return new GbaIdentity(imsi.digits() + "@ims." + network + "." + TOP, "bsf." + network + ".pub." + TOP);
    }

    /**
     * For an ISIM, which stores its IMPI.
     *
     * @throws IllegalArgumentException if the IMPI has no domain
     */
    public static GbaIdentity ofImpi(String impi) {
        int at = impi.lastIndexOf('@');
        String domain = impi.substring(at + 1);
        if (at < 0 || domain.isEmpty()) {
            throw new IllegalArgumentException("An IMPI has the form user@domain");
        }
        boolean is3gpp = ("." + domain).toLowerCase(Locale.ROOT).endsWith("." + TOP);
        int top = domain.length() - TOP.length();
        return new GbaIdentity(
                impi, "bsf." + (is3gpp ? domain.substring(0, top) + "pub." + domain.substring(top) : domain));
    }

    /** The IMPI. */
    public String impi() {
        return impi;
    }

    /** The host name of the home network's BSF. */
    public String bsfName() {
        return bsfName;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GbaIdentity that && impi.equals(that.impi) && bsfName.equals(that.bsfName);
    }

    @Override
    public int hashCode() {
        return impi.hashCode();
    }

    @Override
    public String toString() {
        return impi;
    }
}
