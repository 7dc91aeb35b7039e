package io.usim4j.testkit.internal.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Arrays;

/** Ks_local and its two MACs. The formulas follow one card implementation and were not checked against TS 33.110. */
public final class LocalKeyFormulas {
    private static final int MAC_LENGTH = 16;

    private LocalKeyFormulas() {}

    public static byte[] key(byte[] ksIntNaf, byte[] btid, byte[] iccid, KeyIdentifier id, byte[] counterLimit) {
        return KeyDerivation.derive(
                ksIntNaf,
                btid,
                id.terminalId(),
                iccid,
                id.terminalApplication(),
                id.uiccApplication(),
                id.randx(),
                counterLimit);
    }

    public static byte[] requestMac(byte[] key, byte[] iccid, KeyIdentifier id, byte[] counterLimit) {
        return mac(
                key,
                Bytes.concat(
                        id.nafId(),
                        id.terminalId(),
                        iccid,
                        id.terminalApplication(),
                        id.uiccApplication(),
                        id.randx(),
                        counterLimit));
    }

    public static byte[] responseMac(byte[] key) {
        return mac(key, "verification successful".getBytes(US_ASCII));
    }

    private static byte[] mac(byte[] key, byte[] input) {
        return Arrays.copyOf(KeyDerivation.hmac(key, input), MAC_LENGTH);
    }
}
