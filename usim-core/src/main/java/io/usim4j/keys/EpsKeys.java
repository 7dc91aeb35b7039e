package io.usim4j.keys;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.files.content.Plmn;

/**
 * The outcome of EPS AKA (TS 33.401 6.1).
 *
 * @param res the response for the network
 * @param kasme K_ASME, 32 bytes
 */
public record EpsKeys(Secret res, Secret kasme) {
    private static final int FC_KASME = 0x10;

    /**
     * Derives the keys from an answer that the card has given, as through Android (A.2).
     *
     * @throws NetworkException if the separation bit of AUTN is 0
     */
    public static EpsKeys derive(AkaChallenge challenge, AkaResult.Success answer, Plmn servingNetwork) {
        return new EpsKeys(
                answer.res(),
                Derivation.from(
                        challenge, answer, FC_KASME, servingNetwork.bytes(), Derivation.concealedSqn(challenge)));
    }
}
