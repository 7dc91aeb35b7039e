package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.KeyDerivation;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;

/** What a {@link TestBsf} keeps of a successful bootstrap. */
public final class Bootstrap {
    private static final byte[] TMPI_PROTOCOL = Bytes.hex("0100000100");
    private static final int TMPI_LENGTH = 24;

    private final Challenge challenge;
    private final String impi;
    private final String btid;
    private final Instant expiry;
    private final boolean gbaU;

    Bootstrap(Challenge challenge, String impi, String btid, Instant expiry, boolean gbaU) {
        this.challenge = challenge;
        this.impi = impi;
        this.btid = btid;
        this.expiry = expiry;
        this.gbaU = gbaU;
    }

    /** The bootstrapping transaction identifier. */
    public String btid() {
        return btid;
    }

    /** When the keys expire, in whole seconds. */
    public Instant expiry() {
        return expiry;
    }

    /** The expiry as the BSF writes it, such as {@code 2030-01-01T00:00:00Z}. */
    public String lifetime() {
        return expiry.toString();
    }

    /** The subscriber's private identity, even if a TMPI was sent. */
    public String impi() {
        return impi;
    }

    /** The RAND of the challenge. */
    public byte[] rand() {
        return challenge.rand();
    }

    /** Whether this was GBA_U rather than GBA_ME. */
    public boolean isGbaU() {
        return gbaU;
    }

    /** Ks_NAF, or under GBA_U Ks_ext_NAF, for a NAF_ID: the NAF's name and then five bytes for the protocol. */
    public byte[] nafKey(byte[] nafId) {
        return KeyDerivation.externalKey(ks(), rand(), impi.getBytes(UTF_8), nafId);
    }

    /**
     * Ks_int_NAF, which never leaves a real card.
     *
     * @throws IllegalStateException after GBA_ME, which has no such key
     */
    public byte[] internalNafKey(byte[] nafId) {
        if (!gbaU) {
            throw new IllegalStateException("Only a GBA_U bootstrap has Ks_int_NAF, and this one was GBA_ME");
        }
        return KeyDerivation.internalKey(ks(), rand(), impi.getBytes(UTF_8), nafId);
    }

    /** The temporary identity for the next bootstrap (TS 33.220 B.4). */
    public String tmpi() {
        byte[] bsfId = Bytes.concat(btid.substring(btid.indexOf('@') + 1).getBytes(UTF_8), TMPI_PROTOCOL);
        return Base64.getEncoder().encodeToString(Arrays.copyOf(nafKey(bsfId), TMPI_LENGTH))
                + "@tmpi.bsf.3gppnetwork.org";
    }

    @Override
    public String toString() {
        return "Bootstrap[" + btid + " until " + expiry + "]";
    }

    private byte[] ks() {
        return Bytes.concat(challenge.ck(), challenge.ik());
    }
}
