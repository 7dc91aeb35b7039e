package io.usim4j.gba;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a BSF grants: the B-TID and the key's lifetime (TS 24.109 Annex C). */
public final class BootstrappingInfo {
    private final String btid;
    private final String lifetime;
    private final Instant expiry;
    private final @Nullable Instant bsfTime;
    private final boolean tmpiSupported;

    private BootstrappingInfo(String btid, String lifetime, @Nullable Instant bsfTime, boolean tmpiSupported) {
        if (btid.isEmpty() || btid.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("The B-TID is empty or holds control characters");
        }
        this.btid = btid;
        this.lifetime = lifetime;
        this.expiry = Lifetime.parse(lifetime)
                .orElseThrow(() -> new IllegalArgumentException("The lifetime is not a date and time"));
        this.bsfTime = bsfTime;
        this.tmpiSupported = tmpiSupported;
    }

    /**
     * A grant.
     *
     * @param btid opaque, as not every BSF makes it from RAND
     * @param lifetime the expiry as xs:dateTime text, such as "2030-01-01T00:00:00Z"
     * @throws IllegalArgumentException if either is not of its form
     */
    public static BootstrappingInfo of(String btid, String lifetime) {
        return new BootstrappingInfo(btid, lifetime, null, false);
    }

    /** This grant with the BSF's own clock as xs:dateTime text, which frees the lifetime of clock skew. */
    public BootstrappingInfo withCurrentTime(String currentTime) {
        return new BootstrappingInfo(btid, lifetime, Lifetime.parse(currentTime).orElse(null), tmpiSupported);
    }

    /** This grant from a BSF that announced "3gpp-gba-tmpi", so that the next bootstrap can hide the IMPI. */
    public BootstrappingInfo withTmpi() {
        return new BootstrappingInfo(btid, lifetime, bsfTime, true);
    }

    /** The bootstrapping transaction identifier. */
    public String btid() {
        return btid;
    }

    /** The lifetime as the BSF wrote it. */
    public String lifetime() {
        return lifetime;
    }

    boolean supportsTmpi() {
        return tmpiSupported;
    }

    /** The expiry by the clock that says this of the present. */
    Instant expiry(Instant now) {
        return bsfTime == null ? expiry : now.plus(Duration.between(bsfTime, expiry));
    }

    @Override
    public String toString() {
        return btid + " until " + lifetime;
    }
}
