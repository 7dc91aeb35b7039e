package io.usim4j.testkit.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The key derivation function of TS 33.220 Annex B, and the hashes under it. */
public final class KeyDerivation {
    private static final int FC = 0x01;

    private KeyDerivation() {}

    /** Ks_NAF, which GBA_U calls Ks_ext_NAF. */
    public static byte[] externalKey(byte[] ks, byte[] rand, byte[] impi, byte[] nafId) {
        return derive(ks, "gba-me".getBytes(UTF_8), rand, impi, nafId);
    }

    /** Ks_int_NAF. */
    public static byte[] internalKey(byte[] ks, byte[] rand, byte[] impi, byte[] nafId) {
        return derive(ks, "gba-u".getBytes(UTF_8), rand, impi, nafId);
    }

    static byte[] derive(byte[] key, byte[]... parameters) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.write(FC);
        for (byte[] parameter : parameters) {
            input.writeBytes(parameter);
            input.writeBytes(Bytes.number(parameter.length, 2));
        }
        return hmac(key, input.toByteArray());
    }

    static byte[] hmac(byte[] key, byte[] input) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has HMAC-SHA-256", e);
        }
    }

    public static byte[] hash(String algorithm, byte[] input) {
        try {
            return MessageDigest.getInstance(algorithm).digest(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + algorithm, e);
        }
    }
}
