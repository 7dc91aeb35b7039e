package io.usim4j.http;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The answer to one Digest challenge, and the check of the server's proof (RFC 7616 3.4, 3.5; RFC 3310 3.3). */
final class Digest {
    static final String AUTH = "auth";
    static final String AUTH_INT = "auth-int";

    /** The form of RFC 2069, which SIP keeps for a challenge that offers no qop (RFC 3261 22.4). */
    static final String NO_QOP = "";

    // Each nonce is answered once.
    private static final String NONCE_COUNT = "00000001";
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Who answers. */
    record Credentials(String username, Secret password, String cnonce) {}

    private final AuthParameters challenge;
    private final DigestAlgorithm algorithm;
    private final String qop;
    private final String username;
    private final String cnonce;
    private final String uri;
    private final String realm;
    private final String nonce;
    private final String ha1;

    Digest(AuthParameters challenge, DigestAlgorithm algorithm, String qop, Credentials credentials, String uri) {
        this.challenge = challenge;
        this.algorithm = algorithm;
        this.qop = qop;
        this.username = credentials.username();
        this.cnonce = credentials.cnonce();
        this.uri = uri;
        this.realm = challenge.get("realm").orElse("");
        this.nonce = challenge.get("nonce").orElse("");
        // The password is bytes, not text: on Ub it is the raw RES (TS 33.220 4.5.2, note 3).
        byte[] password = credentials.password().reveal();
        String plain = algorithm.hash((username + ":" + realm + ":").getBytes(StandardCharsets.UTF_8), password);
        Arrays.fill(password, (byte) 0);
        this.ha1 = DigestAlgorithm.isSessionVariant(challenge.get("algorithm").orElse(""))
                ? algorithm.hash(plain, nonce, cnonce)
                : plain;
    }

    static String freshCnonce() {
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        return Bytes.of(random).toHex().toLowerCase(Locale.ROOT);
    }

    /** The strongest protection that the challenge offers. */
    static Optional<String> bestQop(AuthParameters challenge) {
        return Stream.of(AUTH_INT, AUTH)
                .filter(offered -> challenge.lists("qop", offered))
                .findFirst();
    }

    /** The value of an Authorization header that only says who is asking. */
    static String unanswered(String username, String realm, String nonce, String uri) {
        return start(username, realm, nonce, uri).add("response=\"\"").toString();
    }

    private static StringJoiner start(String username, String realm, String nonce, String uri) {
        return new StringJoiner(", ", "Digest ", "")
                .add(HeaderText.quoted("username", username))
                .add(HeaderText.quoted("realm", realm))
                .add(HeaderText.quoted("nonce", nonce))
                .add(HeaderText.quoted("uri", uri));
    }

    /** The value of Authorization. */
    String header(String method, Bytes body) {
        StringJoiner header = start(username, realm, nonce, uri);
        if (!qop.equals(NO_QOP)) {
            header.add("qop=" + qop).add("nc=" + NONCE_COUNT).add(HeaderText.quoted("cnonce", cnonce));
        }
        header.add(HeaderText.quoted("response", digest(method, body)));
        challenge.get("opaque").ifPresent(opaque -> header.add(HeaderText.quoted("opaque", opaque)));
        challenge
                .get("algorithm")
                .ifPresent(name -> header.add(
                        HeaderText.isToken(name) ? "algorithm=" + name : HeaderText.quoted("algorithm", name)));
        return header.toString();
    }

    /**
     * Checks rspauth with our own qop, cnonce and nc, so that what the server echoes cannot weaken it.
     *
     * @return false if there is none
     * @throws NetworkException if it is wrong
     */
    boolean verify(String server, List<String> authenticationInfo, Bytes body) {
        Optional<String> rspauth = AuthParameters.info(authenticationInfo).get("rspauth");
        if (rspauth.isPresent() && !Secret.of(digest("", body)).equals(lowerCase(rspauth.get()))) {
            throw new NetworkException(
                    NetworkException.Reason.NOT_AUTHENTIC,
                    "The " + server + "'s rspauth is wrong: its answer was changed on the way, or it lacks the key");
        }
        return rspauth.isPresent();
    }

    private static Secret lowerCase(String hex) {
        return Secret.of(Bytes.ofUtf8(hex.toLowerCase(Locale.ROOT)));
    }

    private String digest(String method, Bytes body) {
        String ha2 = qop.equals(AUTH_INT)
                ? algorithm.hash(method, uri, algorithm.hash(body.toArray()))
                : algorithm.hash(method, uri);
        return qop.equals(NO_QOP)
                ? algorithm.hash(ha1, nonce, ha2)
                : algorithm.hash(ha1, nonce, NONCE_COUNT, cnonce, qop, ha2);
    }
}
