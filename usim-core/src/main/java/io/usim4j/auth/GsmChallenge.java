package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/** AUTHENTICATE in the GSM context (TS 31.102 7.1.2.1). */
public final class GsmChallenge extends AuthCommand<GsmResult> {
    private final Bytes rand;

    private GsmChallenge(Bytes rand) {
        super(SecurityContext.GSM, ByteReader.lv("RAND", sized("RAND", rand, 16)));
        this.rand = rand;
    }

    /** The challenge with this RAND of 16 bytes. */
    public static GsmChallenge of(Bytes rand) {
        return new GsmChallenge(rand);
    }

    /** RAND. */
    public Bytes rand() {
        return rand;
    }

    @Override
    GsmResult read(ByteReader response) {
        return new GsmResult(Secret.of(response.lv("SRES", 4, 4)), Secret.of(response.lv("Kc", 8, 8)));
    }

    @Override
    Bytes write(GsmResult result) {
        return Bytes.concat(lv("SRES", result.sres()), lv("Kc", result.kc()));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x9864 ? "the card does not support the GSM context" : null;
    }
}
