package io.usim4j.eap;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The platform's hashes and cipher, which every Java and Android has. */
final class Crypto {
    private Crypto() {}

    static byte[] hash(String algorithm, byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            Arrays.stream(parts).forEach(digest::update);
            return digest.digest();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This platform lacks " + algorithm, e);
        }
    }

    static byte[] hmac(String algorithm, Secret key, byte[]... parts) {
        try {
            Mac mac = Mac.getInstance(algorithm);
            mac.init(spec(key, algorithm));
            Arrays.stream(parts).forEach(mac::update);
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This platform lacks " + algorithm, e);
        }
    }

    static Bytes aesCbc(int mode, Secret key, Bytes iv, Bytes data) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/NoPadding");
            cipher.init(mode, spec(key, "AES"), new IvParameterSpec(iv.toArray()));
            return Bytes.of(cipher.doFinal(data.toArray()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This platform lacks AES", e);
        }
    }

    /** A key from part of an array. */
    static Secret part(byte[] bytes, int from, int length) {
        byte[] part = Arrays.copyOfRange(bytes, from, from + length);
        Secret secret = Secret.of(part);
        wipe(part);
        return secret;
    }

    static void wipe(byte[]... arrays) {
        Arrays.stream(arrays).forEach(array -> Arrays.fill(array, (byte) 0));
    }

    private static SecretKeySpec spec(Secret key, String algorithm) {
        byte[] raw = key.reveal();
        SecretKeySpec spec = new SecretKeySpec(raw, algorithm);
        wipe(raw);
        return spec;
    }
}
