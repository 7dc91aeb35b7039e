package io.usim4j.keys;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;

/**
 * CK and IK, bound to an access network for EAP-AKA' (TS 33.402 A.2).
 *
 * @param ck CK', 16 bytes
 * @param ik IK', 16 bytes
 */
public record PrimeKeys(Secret ck, Secret ik) {
    private static final int FC = 0x20;
    private static final int LENGTH = 16;

    /**
     * Derives the keys from an answer that the card has given.
     *
     * @param networkName such as "WLAN", or in 5G the serving network name
     * @throws NetworkException if the separation bit of AUTN is 0
     */
    public static PrimeKeys derive(AkaChallenge challenge, AkaResult.Success answer, String networkName) {
        Secret both = Derivation.from(
                challenge,
                answer,
                FC,
                Derivation.name("A network name", networkName),
                Derivation.concealedSqn(challenge));
        PrimeKeys keys = new PrimeKeys(Derivation.part(both, 0, LENGTH), Derivation.part(both, LENGTH, 2 * LENGTH));
        both.wipe();
        return keys;
    }
}
