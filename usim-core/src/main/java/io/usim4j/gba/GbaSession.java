package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NotBootstrappedException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The outcome of a bootstrap: a B-TID, a lifetime, and the means to derive NAF keys. Safe to share between threads. */
public final class GbaSession {
    private static final Logger LOG = LoggerFactory.getLogger(GbaSession.class);

    // TS 33.220 B.4.
    private static final Bytes TMPI_PROTOCOL = Bytes.of(0x01, 0x00, 0x00, 0x01, 0x00);
    private static final int TMPI_LENGTH = 24;

    private final Ks ks;
    private final GbaIdentity identity;
    private final String btid;
    private final @Nullable String lifetime;
    private final @Nullable Instant expiry;
    private final Clock clock;
    private final List<String> warnings = new ArrayList<>();
    private boolean clocksDisagree;
    private boolean tmpiSupported;
    private volatile @Nullable String tmpi;

    private GbaSession(
            Ks ks,
            GbaIdentity identity,
            String btid,
            @Nullable String lifetime,
            @Nullable Instant expiry,
            Clock clock) {
        this.ks = ks;
        this.identity = identity;
        this.btid = btid;
        this.lifetime = lifetime;
        this.expiry = expiry;
        this.clock = clock;
    }

    static GbaSession granted(
            Ks ks, GbaIdentity identity, BootstrappingInfo info, Optional<String> storageWarning, Clock clock) {
        GbaSession session =
                new GbaSession(ks, identity, info.btid(), info.lifetime(), info.expiry(clock.instant()), clock);
        storageWarning.ifPresent(session.warnings::add);
        session.tmpiSupported = info.supportsTmpi();
        session.clocksDisagree = session.isExpired();
        if (session.clocksDisagree) {
            session.warnings.add("The BSF's lifetime, " + info.lifetime()
                    + ", had passed when it arrived, so this clock or the BSF's is wrong");
        }
        if (ks.mode() == GbaMode.GBA_ME) {
            try {
                // The TMPI outlives Ks, and costs no exchange here.
                session.tmpi();
            } catch (NotBootstrappedException e) {
                LOG.debug("No TMPI could be derived", e);
            }
        }
        if (ks.hasEnded()) {
            session.warnings.add("The session on the card ended while the BSF answered, so the key is deleted");
        }
        return session;
    }

    static GbaSession stored(Ks ks, GbaIdentity identity, String btid, Optional<String> lifetime, Clock clock) {
        return new GbaSession(
                ks,
                identity,
                btid,
                lifetime.orElse(null),
                lifetime.flatMap(Lifetime::parse).orElse(null),
                clock);
    }

    /** Where Ks lives. */
    public GbaMode mode() {
        return ks.mode();
    }

    /** The subscriber. */
    public GbaIdentity identity() {
        return identity;
    }

    /** The RAND that Ks was made from. */
    public Bytes rand() {
        return ks.rand();
    }

    /** The bootstrapping transaction identifier. */
    public String btid() {
        return btid;
    }

    /** The lifetime as the BSF wrote it; empty if the session comes from an EF_GBABP that lacks it. */
    public Optional<String> lifetime() {
        return Optional.ofNullable(lifetime);
    }

    /** When Ks and every key from it expire, by this terminal's clock. */
    public Optional<Instant> expiry() {
        return Optional.ofNullable(expiry);
    }

    /** Whether the expiry is known and has come. */
    public boolean isExpired() {
        return expiry != null && !clock.instant().isBefore(expiry);
    }

    /** What the user should be told although the session works, such as that EF_GBABP is too small for the B-TID. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Derives the key for one NAF. Under GBA_U the card does it, and keeps Ks_int_NAF.
     *
     * @throws NotBootstrappedException if this session has expired, another bootstrap has replaced it, or under GBA_ME
     *     its application's session on the card has ended
     */
    public NafKey nafKey(NafId nafId) {
        // A lifetime that had passed on arrival says nothing of the key, so the NAF is left to judge it.
        if (isExpired() && !clocksDisagree) {
            ks.wipe();
            throw new NotBootstrappedException("The bootstrap expired at " + expiry + "; bootstrap again");
        }
        return NafKey.of(nafId, btid, ks.derive(nafId));
    }

    /**
     * The temporary identity for the next bootstrap, if the BSF supports one. Under GBA_U the first call is a NAF
     * derivation on the card, which takes a record of EF_GBANL.
     *
     * @throws NotBootstrappedException if another bootstrap has replaced this one
     */
    public Optional<String> tmpi() {
        String bsfName = btid.substring(btid.lastIndexOf('@') + 1);
        if (tmpi == null && tmpiSupported && btid.contains("@") && !bsfName.isEmpty()) {
            Secret material = ks.derive(NafId.of(Bytes.concat(Bytes.ofUtf8(bsfName), TMPI_PROTOCOL)));
            tmpi = Base64.getEncoder().encodeToString(Arrays.copyOf(material.reveal(), TMPI_LENGTH))
                    + "@tmpi.bsf.3gppnetwork.org";
            material.wipe();
        }
        return Optional.ofNullable(tmpi);
    }

    boolean hasEnded() {
        return ks.hasEnded();
    }

    void wipe() {
        ks.wipe();
    }

    @Override
    public String toString() {
        return mode() + " " + btid + (lifetime == null ? "" : " until " + lifetime);
    }
}
