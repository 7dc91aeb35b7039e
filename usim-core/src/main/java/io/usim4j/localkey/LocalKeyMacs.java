package io.usim4j.localkey;

import io.usim4j.auth.LocalKeyId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import java.security.MessageDigest;
import java.util.Arrays;

/** The MACs of a key derivation. Both formulas come from one card operating system, not from TS 33.110 itself. */
final class LocalKeyMacs {
    static final int USUAL_LENGTH = 16;

    private LocalKeyMacs() {}

    static Bytes request(KeyCenter.Request request, KeyCenter.Grant grant, int length) {
        LocalKeyId id = request.keyId();
        Bytes input = Bytes.concat(
                id.nafId().bytes(),
                id.terminalId(),
                request.iccid(),
                id.terminalApplication(),
                id.uiccApplication(),
                id.randx(),
                grant.counterLimit());
        return Bytes.of(Hmac.sha256(grant.key(), input)).slice(0, length);
    }

    /** A shorter MAC would prove less, and an empty one nothing. */
    static boolean isResponse(Secret ksLocal, Bytes mac) {
        byte[] expected = Hmac.sha256(ksLocal, Bytes.ofUtf8("verification successful"));
        return mac.length() >= USUAL_LENGTH
                && mac.length() <= expected.length
                && MessageDigest.isEqual(Arrays.copyOf(expected, mac.length()), mac.toArray());
    }
}
