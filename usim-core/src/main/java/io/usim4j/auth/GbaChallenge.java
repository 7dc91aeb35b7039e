package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the GBA context's bootstrapping mode (TS 31.102 7.1.2.3). This is the bare command, which leaves any
 * old B-TID in EF_GBABP beside the new RAND; {@code Gba.bootstrap} is the whole procedure.
 */
public final class GbaChallenge extends AuthCommand<GbaResult> {
    static final int MODE = 0xDD;

    private final Bytes rand;
    private final Bytes autn;

    private GbaChallenge(Bytes rand, Bytes autn) {
        super(SecurityContext.GBA, Bytes.concat(Bytes.of(MODE), AkaCoding.challenge(rand, autn)));
        this.rand = rand;
        this.autn = autn;
    }

    /** The challenge with this RAND and the BSF's AUTN*, of 16 bytes each. */
    public static GbaChallenge of(Bytes rand, Bytes autn) {
        return new GbaChallenge(rand, autn);
    }

    /** RAND. */
    public Bytes rand() {
        return rand;
    }

    /** AUTN*. */
    public Bytes autn() {
        return autn;
    }

    @Override
    GbaResult read(ByteReader response) {
        return AkaCoding.isSuccess(response)
                ? new GbaResult.Success(AkaCoding.readRes(response))
                : AkaCoding.readFailure(response);
    }

    @Override
    Bytes write(GbaResult result) {
        return result instanceof GbaResult.Success success
                ? Bytes.concat(Bytes.of(SUCCESS), lv("RES", success.res()))
                : AkaCoding.write((SyncFailure) result);
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x9862
                ? "incorrect MAC: the key is wrong, or the card and the BSF disagree on the GBA mode"
                        + " (GBA_U or GBA_ME, SHA-1 or SHA-256)"
                : null;
    }
}
