package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** AUTHENTICATE in the 3G, EPS and 5G context (TS 31.102 7.1.2.1), and IMS AKA on an ISIM. */
public final class AkaChallenge extends AuthCommand<AkaResult> {
    private final Bytes rand;
    private final Bytes autn;

    private AkaChallenge(Bytes rand, Bytes autn) {
        super(SecurityContext.AKA, AkaCoding.challenge(rand, autn));
        this.rand = rand;
        this.autn = autn;
    }

    /** The challenge with this RAND and AUTN, of 16 bytes each. */
    public static AkaChallenge of(Bytes rand, Bytes autn) {
        return new AkaChallenge(rand, autn);
    }

    /** The challenge with this RAND and AUTN, of 16 bytes each. */
    public static AkaChallenge of(byte[] rand, byte[] autn) {
        return of(Bytes.of(rand), Bytes.of(autn));
    }

    /** RAND. */
    public Bytes rand() {
        return rand;
    }

    /** AUTN. */
    public Bytes autn() {
        return autn;
    }

    @Override
    AkaResult read(ByteReader response) {
        if (!AkaCoding.isSuccess(response)) {
            return AkaCoding.readFailure(response);
        }
        return new AkaResult.Success(
                AkaCoding.readRes(response),
                Secret.of(response.lv("CK", 16, 16)),
                Secret.of(response.lv("IK", 16, 16)),
                response.remaining() == 0 ? Optional.empty() : Optional.of(Secret.of(response.lv("Kc", 8, 8))));
    }

    @Override
    Bytes write(AkaResult result) {
        if (result instanceof AkaResult.Success success) {
            return Bytes.concat(
                    Bytes.of(SUCCESS),
                    lv("RES", success.res()),
                    lv("CK", success.ck()),
                    lv("IK", success.ik()),
                    success.kc().map(kc -> lv("Kc", kc)).orElse(Bytes.EMPTY));
        }
        return AkaCoding.write((SyncFailure) result);
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x9862 ? "incorrect MAC: the challenge was not made with this card's key" : null;
    }
}
