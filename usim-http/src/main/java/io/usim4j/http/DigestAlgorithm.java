package io.usim4j.http;

import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import java.util.Optional;

/** The hashes of HTTP Digest (RFC 7616 3.3), weakest first. */
enum DigestAlgorithm {
    MD5("MD5"),
    SHA_256("SHA-256"),
    SHA_512_256("SHA-512/256");

    private static final String SESSION = "-SESS";

    private final String platformName;

    DigestAlgorithm(String platformName) {
        this.platformName = platformName;
    }

    /** Also takes the spellings in the examples of TS 24.109. Empty if unknown, or if the platform lacks it. */
    static Optional<DigestAlgorithm> named(String name) {
        DigestAlgorithm algorithm = switch (name.toUpperCase(Locale.ROOT).replace(SESSION, "")) {
            case "MD5" -> MD5;
            case "SHA-256", "SHA2-256" -> SHA_256;
            case "SHA-512-256", "SHA2-512/256" -> SHA_512_256;
            default -> null;
        };
        return Optional.ofNullable(algorithm).filter(known -> known.digest().isPresent());
    }

    static boolean isSessionVariant(String name) {
        return name.toUpperCase(Locale.ROOT).endsWith(SESSION);
    }

    /** Lower-case hex. */
    String hash(byte[]... parts) {
        MessageDigest digest = digest().orElseThrow(() -> new IllegalStateException("This platform lacks " + this));
        for (byte[] part : parts) {
            digest.update(part);
        }
        return Bytes.of(digest.digest()).toHex().toLowerCase(Locale.ROOT);
    }

    String hash(String... fields) {
        return hash(String.join(":", fields).getBytes(StandardCharsets.UTF_8));
    }

    private Optional<MessageDigest> digest() {
        try {
            return Optional.of(MessageDigest.getInstance(platformName));
        } catch (NoSuchAlgorithmException e) {
            return Optional.empty();
        }
    }
}
