package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.NotBootstrappedException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;

/** The Ks of GBA_ME, which the terminal holds (TS 33.220 4.5.2, Annex B). */
final class TerminalKs implements Ks {
    private static final int FC = 0x01;

    private final Secret key;
    private final Bytes rand;
    private final String impi;
    private boolean wiped;

    /** Ks = CK || IK. Wipes both. */
    TerminalKs(Secret ck, Secret ik, Bytes rand, String impi) {
        byte[] first = ck.reveal();
        byte[] second = ik.reveal();
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        this.key = Secret.of(both);
        this.rand = rand;
        this.impi = impi;
        List.of(first, second, both).forEach(copy -> Arrays.fill(copy, (byte) 0));
        ck.wipe();
        ik.wipe();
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
        Bytes input = Bytes.concat(
                Bytes.of(FC),
                parameter(Bytes.ofUtf8("gba-me")),
                parameter(rand),
                parameter(Bytes.ofUtf8(Normalizer.normalize(impi, Normalizer.Form.NFKC))),
                parameter(nafId.bytes()));
        synchronized (key) {
            if (wiped) {
                throw new NotBootstrappedException("The key of this GBA_ME bootstrap has been deleted");
            }
            return Secret.of(Hmac.sha256(key, input));
        }
    }

    /** B.2.0: the length follows its parameter. */
    private static Bytes parameter(Bytes value) {
        return Bytes.concat(value, Bytes.ofNumber(value.length(), 2));
    }

    @Override
    public void wipe() {
        synchronized (key) {
            wiped = true;
            key.wipe();
        }
    }
}
