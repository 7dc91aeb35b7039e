package io.usim4j.http;

import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Secret;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The algorithms of Digest AKA, weakest first. Version 1 is RFC 3310, and version 2 is RFC 4169. */
enum AkaAlgorithm {
    V1_MD5("AKAv1-MD5", DigestAlgorithm.MD5, null),
    V1_SHA_256("AKAv1-SHA-256", DigestAlgorithm.SHA_256, null),
    V2_MD5("AKAv2-MD5", DigestAlgorithm.MD5, "HmacMD5"),
    V2_SHA_256("AKAv2-SHA-256", DigestAlgorithm.SHA_256, "HmacSHA256");

    private final String title;
    private final DigestAlgorithm digest;
    private final @Nullable String prf;

    AkaAlgorithm(String title, DigestAlgorithm digest, @Nullable String prf) {
        this.title = title;
        this.digest = digest;
        this.prf = prf;
    }

    static Optional<AkaAlgorithm> of(AuthParameters challenge) {
        String name = challenge.get("algorithm").orElse("").trim();
        return Stream.of(values())
                .filter(known -> name.equalsIgnoreCase(known.title) || name.equalsIgnoreCase(known.title + "-sess"))
                .findFirst();
    }

    DigestAlgorithm digest() {
        return digest;
    }

    /** In version 1 it is RES as bytes. Version 2 binds IK and CK into it, and it is base64 text (RFC 4169 2.1). */
    Secret password(AkaResult.Success result) {
        byte[] password = result.res().reveal();
        if (prf != null) {
            byte[] raw = prf(prf, "http-digest-akav2-password", result.res(), result.ik(), result.ck());
            Arrays.fill(password, (byte) 0);
            password = Base64.getEncoder().encode(raw);
            Arrays.fill(raw, (byte) 0);
        }
        return kept(password);
    }

    /** RFC 4169 2.2; empty in version 1. */
    Optional<Secret> masked(Secret key, String label) {
        return prf == null ? Optional.empty() : Optional.of(kept(prf(prf, "http-digest-akav2-" + label, key)));
    }

    private static byte[] prf(String name, String label, Secret... keyParts) {
        byte[] key = new byte[Stream.of(keyParts).mapToInt(Secret::length).sum()];
        int at = 0;
        for (Secret part : keyParts) {
            byte[] bytes = part.reveal();
            System.arraycopy(bytes, 0, key, at, bytes.length);
            at += bytes.length;
            Arrays.fill(bytes, (byte) 0);
        }
        try {
            Mac mac = Mac.getInstance(name);
            mac.init(new SecretKeySpec(key, name));
            return mac.doFinal(label.getBytes(StandardCharsets.US_ASCII));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This platform lacks " + name, e);
        } finally {
            Arrays.fill(key, (byte) 0);
        }
    }

    private static Secret kept(byte[] bytes) {
        Secret secret = Secret.of(bytes);
        Arrays.fill(bytes, (byte) 0);
        return secret;
    }

    @Override
    public String toString() {
        return title;
    }
}
