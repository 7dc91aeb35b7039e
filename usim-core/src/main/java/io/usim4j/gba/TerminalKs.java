package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.uicc.internal.SessionLife;

/** The Ks of GBA_ME, which the terminal holds until its application's session ends (TS 33.220 4.4.11, 4.5.2). */
final class TerminalKs implements Ks {
    private static final int FC = 0x01;

    private final Secret key;
    private final Bytes rand;
    private final String impi;
    private final SessionLife life;
    private final Runnable atEnd = this::wipe;
    private boolean wiped;

    /** Ks = CK || IK. Wipes both. */
    TerminalKs(Secret ck, Secret ik, Bytes rand, String impi, SessionLife life) {
        this.key = Hmac.join(ck, ik);
        this.rand = rand;
        this.impi = impi;
        this.life = life;
        ck.wipe();
        ik.wipe();
        life.onEnd(atEnd);
    }

    @Override
    public GbaMode mode() {
        return GbaMode.GBA_ME;
    }

    @Override
    public Bytes rand() {
        return rand;
    }

    @Override
    public Secret derive(NafId nafId) {
        synchronized (key) {
            if (wiped) {
                throw new NotBootstrappedException("The key of this GBA_ME bootstrap has been deleted"
                        + (life.hasEnded() ? ", as its session on the card has ended" : ""));
            }
            return Hmac.derive(key, FC, Bytes.ofUtf8("gba-me"), rand, Hmac.text(impi), nafId.bytes());
        }
    }

    @Override
    public boolean hasEnded() {
        return life.hasEnded();
    }

    @Override
    public void wipe() {
        synchronized (key) {
            wiped = true;
            key.wipe();
        }
        life.cancel(atEnd);
    }
}
