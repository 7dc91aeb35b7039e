package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** HMAC-SHA-256, on which every key derivation of TS 33.220 rests. */
public final class Hmac {
    private static final String ALGORITHM = "HmacSHA256";

    private Hmac() {}

    /** The MAC of the data, 32 bytes. */
    public static byte[] sha256(Secret key, Bytes data) {
        byte[] raw = key.reveal();
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(raw, ALGORITHM));
            return mac.doFinal(data.toArray());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This platform lacks " + ALGORITHM, e);
        } finally {
            Arrays.fill(raw, (byte) 0);
        }
    }
}
