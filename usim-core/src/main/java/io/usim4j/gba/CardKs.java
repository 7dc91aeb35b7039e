package io.usim4j.gba;

import io.usim4j.auth.NafDerivation;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NotBootstrappedException;

/** The Ks of GBA_U, which the card holds for as long as EF_GBABP has its RAND (TS 31.102 5.2.21). */
final class CardKs implements Ks {
    private final Subscription subscription;
    private final Bytes rand;
    private final GbaIdentity identity;

    CardKs(Subscription subscription, Bytes rand, GbaIdentity identity) {
        this.subscription = subscription;
        this.rand = rand;
        this.identity = identity;
    }

    @Override
    public GbaMode mode() {
        return GbaMode.GBA_U;
    }

    @Override
    public Bytes rand() {
        return rand;
    }

    @Override
    public Secret derive(NafId nafId) {
        NafDerivation derivation = subscription.derivation(nafId, identity);
        return subscription.application().procedure(() -> {
            subscription.parameterFile().requireRand(rand);
            try {
                return derivation.sendTo(subscription.application());
            } catch (CardRefusedException e) {
                if (e.statusWord() == 0x6985) {
                    throw new NotBootstrappedException(
                            "The card is not bootstrapped (6985), although EF_GBABP holds a RAND");
                }
                throw e;
            }
        });
    }

    /** The card keeps it from one session to the next, and {@link #derive} asks the card each time. */
    @Override
    public boolean hasEnded() {
        return false;
    }

    @Override
    public void wipe() {
        // The terminal holds nothing of it.
    }
}
