package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;

/** The fields that the 3G context and GBA bootstrapping share (TS 31.102 7.1.2.1, 7.1.2.3). */
final class AkaCoding {
    private static final int SYNC_FAILURE = 0xDC;

    private AkaCoding() {}

    static Bytes challenge(Bytes rand, Bytes autn) {
        return Bytes.concat(
                ByteReader.lv("RAND", AuthCommand.sized("RAND", rand, 16)),
                ByteReader.lv("AUTN", AuthCommand.sized("AUTN", autn, 16)));
    }

    static boolean isSuccess(ByteReader response) {
        int outcome = response.u8("the outcome");
        if (outcome != AuthCommand.SUCCESS && outcome != SYNC_FAILURE) {
            throw new MalformedDataException(AuthCommand.RESPONSE, 0, "the outcome is neither DB nor DC");
        }
        return outcome == AuthCommand.SUCCESS;
    }

    /** TS 33.102 6.3.7: 32 to 128 bits, and never padded. */
    static Secret readRes(ByteReader response) {
        return Secret.of(response.lv("RES", 4, 16));
    }

    /** 14 bytes with MILENAGE; the length is the card's, as other algorithms have a longer MAC-S. */
    static SyncFailure readFailure(ByteReader response) {
        return new SyncFailure(response.lv("AUTS", 14, 0xFF));
    }

    static Bytes write(SyncFailure failure) {
        return Bytes.concat(Bytes.of(SYNC_FAILURE), ByteReader.lv("AUTS", failure.auts()));
    }
}
