package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.Internals;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * GBA for one USIM or ISIM: GBA_U when the application has the service, GBA_ME otherwise.
 *
 * <p>It is safe to share between threads. Bootstraps take turns, and the card is never held while the BSF answers.
 *
 * <p>A call that uses the card can fail as {@link Application} says of files, and one that may bootstrap as
 * {@link #bootstrap} does.
 */
public final class Gba {
    private static final Logger LOG = LoggerFactory.getLogger(Gba.class);

    private final Subscription subscription;
    private final Clock clock;
    private final ReentrantLock bootstrapping = new ReentrantLock();
    private volatile @Nullable GbaSession last;
    private volatile @Nullable String givenTmpi;

    /** The last B-TID that was granted or believed. It outlives {@link #last}, as EF_GBABP does. */
    private volatile @Nullable Pairing known;

    private Gba(Builder builder) {
        this.subscription = new Subscription(builder.application, builder.mncLength);
        this.clock = builder.clock;
    }

    /** For an application that was opened by hand; {@code Usim.gba()} is the usual way. */
    public static Builder builder(Application application) {
        return new Builder(application);
    }

    /** The mode that this application calls for. */
    public GbaMode mode() {
        return subscription.mode();
    }

    /**
     * The IMPI and the BSF's name.
     *
     * @throws ServiceNotAvailableException if EF_AD does not give the MNC's length and none was set
     */
    public GbaIdentity identity() {
        return subscription.identity();
    }

    /**
     * Bootstraps now, whatever the card holds. Under GBA_U the B-TID and lifetime are then in EF_GBABP, unless
     * {@link GbaSession#warnings()} says that they did not fit.
     *
     * @throws NetworkException if the BSF cannot be reached, refuses, or cannot be believed
     * @throws CardRefusedException if the card does not believe the BSF
     * @throws NotBootstrappedException if the card was changed, or another program bootstrapped, while the BSF answered
     * @throws IllegalStateException inside a procedure while another thread is bootstrapping, as neither could go on
     */
    public GbaSession bootstrap(Bsf bsf) {
        if (!holdsCard()) {
            bootstrapping.lock();
        } else if (!bootstrapping.tryLock()) {
            throw new IllegalStateException(
                    "Another thread is bootstrapping and needs the card; bootstrap outside the procedure");
        }
        try {
            GbaSession session =
                    subscription.application().procedure(this::begin).run(bsf, clock);
            forget();
            last = session;
            known = new Pairing(session.btid(), session.rand());
            LOG.debug("Bootstrapped with {}", session.mode());
            return session;
        } finally {
            bootstrapping.unlock();
        }
    }

    /** The live session if there is one, as {@link #liveSession()} finds it; otherwise a new {@link #bootstrap}. */
    public GbaSession session(Bsf bsf) {
        return inTurn(() -> liveSession().orElseGet(() -> bootstrap(bsf)));
    }

    /** The key for one NAF from the live session, with one new bootstrap if there is none or the card has lost it. */
    public NafKey nafKey(Bsf bsf, NafId nafId) {
        return inTurn(() -> {
            try {
                Optional<NafKey> key = liveSession().map(session -> session.nafKey(nafId));
                if (key.isPresent()) {
                    return key.get();
                }
            } catch (NotBootstrappedException e) {
                LOG.debug("The bootstrap that was found is not usable", e);
            }
            return bootstrap(bsf).nafKey(nafId);
        });
    }

    /**
     * The last bootstrap, unless it has expired. Under GBA_U it is the one in EF_GBABP, whichever program made it; one
     * stored without a lifetime counts as live.
     */
    public Optional<GbaSession> liveSession() {
        return lastSession().filter(session -> !session.isExpired());
    }

    /**
     * The last bootstrap whose B-TID is known, expired or not. There is none if EF_GBABP is damaged or its B-TID belongs
     * to another RAND, or under GBA_ME if the application's session on the card has ended since.
     */
    public Optional<GbaSession> lastSession() {
        return subscription.application().procedure(() -> mode() == GbaMode.GBA_ME ? inTerminal() : onCard());
    }

    private Optional<GbaSession> inTerminal() {
        GbaSession own = last;
        if (own == null || own.hasEnded() || !isOfThisCard(own, GbaMode.GBA_ME, identity())) {
            return Optional.empty();
        }
        if (own.isExpired()) {
            own.wipe();
        }
        return Optional.of(own);
    }

    private Optional<GbaSession> onCard() {
        GbaSession own = last;
        if (own != null && own.mode() != GbaMode.GBA_U) {
            cardIsAnother();
            own = null;
        }
        BootstrappingParameters stored;
        try {
            stored = parameters();
        } catch (MalformedDataException e) {
            LOG.debug("EF_GBABP is damaged, so there is no bootstrap to use", e);
            return Optional.empty();
        }
        if (own != null && stored.rand().equals(Optional.of(own.rand()))) {
            return Optional.of(own);
        }
        return stored.rand()
                .flatMap(rand -> stored.btid().map(btid -> new Pairing(btid, rand)))
                .filter(pairing -> pairing.isCredible(known))
                .map(pairing -> storedSession(pairing, stored));
    }

    private boolean isOfThisCard(GbaSession session, GbaMode mode, GbaIdentity identity) {
        boolean same = session.mode() == mode && session.identity().equals(identity);
        if (!same) {
            cardIsAnother();
        }
        return same;
    }

    private void cardIsAnother() {
        Internals.of(subscription.application()).endCardSession();
        last = null;
    }

    /**
     * EF_GBABP as it is.
     *
     * @throws ServiceNotAvailableException if the application has no GBA_U
     */
    public BootstrappingParameters parameters() {
        return subscription.readParameters();
    }

    /**
     * EF_GBANL: the NAFs for which the card holds a Ks_int_NAF.
     *
     * @throws ServiceNotAvailableException if the application has no GBA_U
     */
    public List<NafKeyEntry> nafKeyEntries() {
        return subscription.readNafKeys();
    }

    /**
     * Ks_ext_NAF from whatever bootstrap the card made last, with no B-TID and no check of the lifetime. It is for a
     * caller who kept the B-TID because EF_GBABP was too small for it.
     *
     * @throws NotBootstrappedException if the card has made none
     */
    public Secret deriveOnCard(NafId nafId) {
        return subscription.application().procedure(() -> {
            Bytes rand = subscription
                    .readRand()
                    .orElseThrow(() -> new NotBootstrappedException(
                            "The card is not bootstrapped: EF_GBABP is blank. Run a GBA bootstrap first"));
            return new CardKs(subscription, rand, identity()).derive(nafId);
        });
    }

    /** Uses a {@link GbaSession#tmpi()} that was kept from an earlier run with this card for the next bootstrap. */
    public void useTmpi(String tmpi) {
        givenTmpi = Objects.requireNonNull(tmpi, "tmpi");
    }

    /** Deletes the Ks of GBA_ME and any TMPI, as when the card is removed (TS 33.220 4.4.11). */
    public void forget() {
        GbaSession session = last;
        last = null;
        givenTmpi = null;
        if (session != null) {
            session.wipe();
        }
    }

    private GbaSession storedSession(Pairing pairing, BootstrappingParameters stored) {
        known = pairing;
        GbaIdentity identity = identity();
        return GbaSession.stored(
                new CardKs(subscription, pairing.rand(), identity),
                identity,
                pairing.btid(),
                stored.lifetimeText(),
                clock);
    }

    private Bootstrap begin() {
        GbaMode mode = mode();
        GbaIdentity identity = identity();
        return new Bootstrap(subscription, mode, identity, tmpiFor(mode, identity));
    }

    /** Under GBA_U this is the last moment at which the card can still derive it. */
    private @Nullable String tmpiFor(GbaMode mode, GbaIdentity identity) {
        GbaSession previous = last;
        if (previous == null || !isOfThisCard(previous, mode, identity) || givenTmpi != null) {
            return givenTmpi;
        }
        try {
            return previous.tmpi().orElse(null);
        } catch (NotBootstrappedException | CardRefusedException | IllegalArgumentException e) {
            LOG.debug("No TMPI could be derived, so the IMPI is sent", e);
            return null;
        }
    }

    private boolean holdsCard() {
        return Internals.of(subscription.application()).holdsCard();
    }

    /** Waits for a bootstrap that is under way, except inside a procedure, for whose end that bootstrap may wait. */
    private <T> T inTurn(Supplier<T> action) {
        if (holdsCard()) {
            return action.get();
        }
        bootstrapping.lock();
        try {
            return action.get();
        } finally {
            bootstrapping.unlock();
        }
    }

    /** The options of a {@link Gba}. */
    public static final class Builder {
        private final Application application;
        private Clock clock = Clock.systemUTC();
        private OptionalInt mncLength = OptionalInt.empty();

        private Builder(Application application) {
            this.application = application;
        }

        /** The clock that lifetimes are judged by; the system's by default. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** The number of digits in the MNC, 2 or 3, in place of what EF_AD says or fails to say. */
        public Builder mncLength(int digits) {
            if (digits != 2 && digits != 3) {
                throw new IllegalArgumentException("An MNC has 2 or 3 digits, not " + digits);
            }
            this.mncLength = OptionalInt.of(digits);
            return this;
        }

        /** Nothing is sent to the card yet. */
        public Gba build() {
            return new Gba(this);
        }
    }
}
