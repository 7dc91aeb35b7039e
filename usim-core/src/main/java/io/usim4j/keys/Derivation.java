package io.usim4j.keys;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.NetworkException;
import java.util.Arrays;

/** What the derivations from CK and IK have in common. */
final class Derivation {
    private static final int SQN_LENGTH = 6;
    private static final int SEPARATION_BIT = 0x80;
    private static final int MAX_PARAMETER = 0xFFFF;

    private Derivation() {}

    /** TS 33.401 6.1.1: a vector without the bit may have left the home network with its CK and IK. */
    static void requireSeparationBit(AkaChallenge challenge) {
        if ((challenge.autn().get(SQN_LENGTH) & SEPARATION_BIT) == 0) {
            throw new NetworkException(
                    NetworkException.Reason.NOT_AUTHENTIC,
                    "The separation bit in AUTN's AMF is 0, so this challenge is not for EPS, 5G or EAP-AKA'");
        }
    }

    /** SQN xor AK, which opens AUTN. */
    static Bytes concealedSqn(AkaChallenge challenge) {
        return challenge.autn().slice(0, SQN_LENGTH);
    }

    /** The KDF under CK || IK. */
    static Secret from(AkaChallenge challenge, AkaResult.Success answer, int fc, Bytes... parameters) {
        requireSeparationBit(challenge);
        Secret key = Hmac.join(answer.ck(), answer.ik());
        try {
            return Hmac.derive(key, fc, parameters);
        } finally {
            key.wipe();
        }
    }

    /** A name as a parameter (TS 33.220 B.2.1.2). */
    static Bytes name(String what, String name) {
        Bytes bytes = Hmac.text(name);
        if (bytes.isEmpty() || bytes.length() > MAX_PARAMETER) {
            throw new IllegalArgumentException(what + " has 1 to " + MAX_PARAMETER + " bytes, not " + bytes.length());
        }
        return bytes;
    }

    /** A copy of some of a key's bytes. */
    static Secret part(Secret key, int from, int to) {
        byte[] whole = key.reveal();
        byte[] part = Arrays.copyOfRange(whole, from, to);
        Secret secret = Secret.of(part);
        Arrays.fill(whole, (byte) 0);
        Arrays.fill(part, (byte) 0);
        return secret;
    }
}
