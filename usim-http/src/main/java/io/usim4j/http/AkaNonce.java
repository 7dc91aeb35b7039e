package io.usim4j.http;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import java.util.Base64;

/** How AKA's values travel in Digest's parameters (RFC 3310 3.2, 3.4). */
final class AkaNonce {
    private static final int FIELD = 16;

    private AkaNonce() {}

    /** RAND and AUTN, which any server data follows. RFC 3310's own example has surplus padding. */
    static AkaChallenge read(String server, AuthParameters challenge) {
        String text = challenge.get("nonce").orElse("");
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '=') {
            end--;
        }
        Bytes nonce;
        try {
            nonce = Bytes.of(Base64.getDecoder().decode(text.substring(0, end)));
        } catch (IllegalArgumentException e) {
            throw malformed(server, "has a nonce that is not base64");
        }
        if (nonce.length() < 2 * FIELD) {
            throw malformed(server, "has a nonce of " + nonce.length() + " bytes, too short for RAND and AUTN");
        }
        return AkaChallenge.of(nonce.slice(0, FIELD), nonce.slice(FIELD, 2 * FIELD));
    }

    /** An Authorization header, which was computed with an empty password, with AUTS added. */
    static String withAuts(String header, SyncFailure failure) {
        return header + ", "
                + HeaderText.quoted(
                        "auts",
                        Base64.getEncoder().encodeToString(failure.auts().toArray()));
    }

    static NetworkException malformed(String server, String fault) {
        return new NetworkException(NetworkException.Reason.MALFORMED, "The " + server + "'s challenge " + fault);
    }
}
