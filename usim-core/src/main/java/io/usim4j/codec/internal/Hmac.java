package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** HMAC-SHA-256, on which every key derivation of TS 33.220 rests. */
public final class Hmac {
    private static final String ALGORITHM = "HmacSHA256";

    private Hmac() {}

    /** The key derivation function of TS 33.220 B.2, in which each length follows its parameter. */
    public static Secret derive(Secret key, int fc, Bytes... parameters) {
        Bytes input = Bytes.of(fc);
        for (Bytes parameter : parameters) {
            input = Bytes.concat(input, parameter, Bytes.ofNumber(parameter.length(), 2));
        }
        return moved(sha256(key, input));
    }

    /** A character string as a parameter of {@link #derive} (B.2.1.2). */
    public static Bytes text(String text) {
        return Bytes.ofUtf8(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }

    /** One key after the other, as in CK || IK. */
    public static Secret join(Secret first, Secret second) {
        byte[] head = first.reveal();
        byte[] tail = second.reveal();
        byte[] both = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, both, head.length, tail.length);
        Arrays.fill(head, (byte) 0);
        Arrays.fill(tail, (byte) 0);
        return moved(both);
    }

    private static Secret moved(byte[] key) {
        Secret secret = Secret.of(key);
        Arrays.fill(key, (byte) 0);
        return secret;
    }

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
