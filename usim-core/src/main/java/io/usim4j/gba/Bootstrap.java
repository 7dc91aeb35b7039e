package io.usim4j.gba;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.GbaChallenge;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of the bootstrapping procedure (TS 33.220 4.5.2, 5.3.2; TS 31.102 5.2.20). */
final class Bootstrap implements Bsf.Ue {
    private final Subscription subscription;
    private final GbaMode mode;
    private final GbaIdentity identity;
    private final @Nullable String tmpi;
    private final Set<Bytes> answered = new HashSet<>();

    /** The session in which the identity was last read. */
    private SessionLife life;

    private @Nullable Ks ks;
    private int fileSize;
    private boolean over;

    Bootstrap(Subscription subscription, GbaMode mode, GbaIdentity identity, @Nullable String tmpi) {
        this.subscription = subscription;
        this.mode = mode;
        this.identity = identity;
        this.tmpi = tmpi;
        this.life = subscription.life();
    }

    GbaSession run(Bsf bsf, Clock clock) {
        try {
            BootstrappingInfo info = bsf.bootstrap(this);
            Ks granted = ks;
            if (granted == null) {
                throw new NetworkException(
                        NetworkException.Reason.NOT_AUTHENTIC,
                        "The BSF gave a B-TID, but the card has accepted no challenge from it");
            }
            GbaSession session = GbaSession.granted(granted, identity, info, store(granted, info), clock);
            ks = null;
            return session;
        } catch (IOException | UncheckedIOException e) {
            throw new NetworkException(
                    NetworkException.Reason.UNREACHABLE, "The BSF could not be reached: " + e.getMessage(), e);
        } finally {
            over = true;
            replaceKs(null);
        }
    }

    @Override
    public GbaIdentity identity() {
        return identity;
    }

    @Override
    public Optional<String> tmpi() {
        return Optional.ofNullable(tmpi);
    }

    @Override
    public GbaResult authenticate(Bytes rand, Bytes autn) {
        if (over) {
            throw new IllegalStateException("This bootstrap has ended");
        }
        if (!answered.add(Bytes.concat(rand, autn))) {
            throw new NetworkException(
                    NetworkException.Reason.REFUSED,
                    "The BSF did not accept the card's answer, and sent the same challenge again");
        }
        replaceKs(null);
        return subscription.application().procedure(() -> {
            GbaResult result = mode == GbaMode.GBA_U
                    ? onCard(GbaChallenge.of(rand, autn))
                    : inTerminal(AkaChallenge.of(rand, autn));
            requireSameSubscriber();
            return result;
        });
    }

    /**
     * The card was free while the BSF answered. It may be another if its session ended meanwhile, or if a platform can
     * have selected the new card's application unseen.
     */
    private void requireSameSubscriber() {
        if (life.hasEnded()
                || Internals.of(subscription.application()).control().isOwnedByPlatform()) {
            try {
                if (!subscription.identity().equals(identity)) {
                    throw new NotBootstrappedException("The card was changed while the BSF answered");
                }
            } catch (UsimException e) {
                replaceKs(null);
                throw e;
            }
            life = subscription.life();
        }
    }

    private GbaResult onCard(GbaChallenge challenge) {
        ParameterFile file = subscription.parameterFile();
        fileSize = file.size();
        Bytes old = file.clear();
        GbaResult result;
        try {
            result = challenge.sendTo(subscription.application());
        } catch (CardRefusedException e) {
            // Only these say for sure that Ks is unchanged; 6F00 may be a response lost inside the reader.
            if (e.statusWord() == 0x9862 || e.statusWord() == 0x9864) {
                file.restore(old);
            }
            throw e;
        } catch (ServiceNotAvailableException e) {
            // The link cannot carry the command, so it was not sent.
            file.restore(old);
            throw e;
        }
        if (result instanceof SyncFailure) {
            file.restore(old);
        } else {
            replaceKs(new CardKs(subscription, challenge.rand(), identity));
        }
        return result;
    }

    private GbaResult inTerminal(AkaChallenge challenge) {
        AkaResult result;
        try {
            result = challenge.sendTo(subscription.application());
        } catch (CardRefusedException e) {
            if (e.reason() == CardRefusedException.Reason.INCORRECT_MAC) {
                throw e.because(
                        e.reason(),
                        "incorrect MAC: the key is wrong, or the card and the BSF disagree on the GBA mode"
                                + " (this card has only GBA_ME)");
            }
            throw e;
        }
        if (result instanceof AkaResult.Success success) {
            replaceKs(
                    new TerminalKs(success.ck(), success.ik(), challenge.rand(), identity.impi(), subscription.life()));
            return new GbaResult.Success(success.res());
        }
        return (SyncFailure) result;
    }

    /** The card was free while the BSF answered, so its RAND is looked at again before the B-TID goes beside it. */
    private Optional<String> store(Ks granted, BootstrappingInfo info) {
        if (mode == GbaMode.GBA_ME) {
            return Optional.empty();
        }
        return subscription.application().procedure(() -> {
            ParameterFile file = subscription.parameterFile();
            file.requireRand(granted.rand());
            return file.write(info, fileSize);
        });
    }

    private void replaceKs(@Nullable Ks next) {
        if (ks != null) {
            ks.wipe();
        }
        ks = next;
    }
}
