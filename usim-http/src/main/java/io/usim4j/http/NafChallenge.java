package io.usim4j.http;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.NafKey;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A NAF's 401, and the step from it to an Authorization header, for use with any HTTP client (TS 24.109 5.2).
 *
 * <pre>{@code
 * NafChallenge challenge = NafChallenge.parse(url, wwwAuthenticateValues);
 * NafKey key = usim.gba().nafKey(bsf, challenge.nafId());
 * String authorization = challenge.answer(key, "GET", Bytes.EMPTY).header();
 * }</pre>
 *
 * <p>The request's User-Agent must hold the token {@code 3gpp-gba}.
 */
public final class NafChallenge {
    private static final String ME_REALM = "3GPP-bootstrapping@";

    private final URI url;
    private final AuthParameters parameters;
    private final String fqdn;
    private final DigestAlgorithm algorithm;
    private final String qop;

    private NafChallenge(URI url, AuthParameters parameters, String fqdn, DigestAlgorithm algorithm, String qop) {
        this.url = url;
        this.parameters = parameters;
        this.fqdn = fqdn;
        this.algorithm = algorithm;
        this.qop = qop;
    }

    /**
     * Picks the strongest challenge that a client in the terminal can answer.
     *
     * @param url what was requested
     * @param wwwAuthenticate every value of the WWW-Authenticate header
     * @throws NetworkException if there is none, or its realm names another host than the URL
     */
    public static NafChallenge parse(URI url, List<String> wwwAuthenticate) {
        URI checked = Urls.checked(url);
        List<AuthParameters> offered = AuthParameters.digestChallenges(wwwAuthenticate);
        List<AuthParameters> forTerminal = offered.stream()
                .filter(challenge -> fqdn(challenge).isPresent())
                .collect(Collectors.toList());
        if (forTerminal.isEmpty()) {
            throw notForTerminal(offered);
        }
        return forTerminal.stream()
                .flatMap(challenge -> usable(checked, challenge))
                .max(Comparator.comparing(challenge -> challenge.algorithm))
                .orElseThrow(() -> new NetworkException(
                        NetworkException.Reason.MALFORMED,
                        "The NAF's challenge needs a nonce, qop auth or auth-int, and MD5, SHA-256 or SHA-512-256"));
    }

    private static Stream<NafChallenge> usable(URI url, AuthParameters challenge) {
        String fqdn = fqdn(challenge).orElse("");
        // 5.2.2.1. Without this check, any server could borrow the key of another.
        if (!fqdn.equalsIgnoreCase(url.getHost()) && !fqdn.equalsIgnoreCase(url.getHost() + ":" + Urls.port(url))) {
            throw new NetworkException(
                    NetworkException.Reason.NOT_AUTHENTIC,
                    "The NAF's realm names " + HeaderText.shown(fqdn) + ", but the host is " + url.getHost());
        }
        Optional<DigestAlgorithm> algorithm =
                DigestAlgorithm.named(challenge.get("algorithm").orElse("MD5"));
        Optional<String> qop = Digest.bestQop(challenge);
        return algorithm.isPresent()
                        && qop.isPresent()
                        && challenge.get("nonce").isPresent()
                ? Stream.of(new NafChallenge(url, challenge, fqdn, algorithm.get(), qop.get()))
                : Stream.empty();
    }

    /** A realm may list the terminal's and the card's, with a semicolon between them. */
    private static Optional<String> fqdn(AuthParameters challenge) {
        return Stream.of(challenge.get("realm").orElse("").split(";", -1))
                .map(String::trim)
                .filter(realm -> realm.regionMatches(true, 0, ME_REALM, 0, ME_REALM.length()))
                .map(realm -> realm.substring(ME_REALM.length()))
                .findFirst();
    }

    private static NetworkException notForTerminal(List<AuthParameters> offered) {
        String realms =
                offered.stream().map(each -> each.get("realm").orElse("")).collect(Collectors.joining(";"));
        return new NetworkException(
                NetworkException.Reason.REFUSED,
                realms.toLowerCase(Locale.ROOT).contains("3gpp-bootstrapping-uicc@")
                        ? "The NAF accepts only Ks_int_NAF (realm 3GPP-bootstrapping-uicc), which never leaves the card"
                        : "The server does not ask for GBA: its Digest realms are " + HeaderText.shown(realms));
    }

    /** The NAF_ID for a request without TLS. */
    public NafId nafId() {
        return asInRealm(NafId.httpDigest(url.getHost()));
    }

    /**
     * The NAF_ID for a request inside TLS.
     *
     * @param cipherSuite the standard name of the suite that carries the request, as {@code SSLSession} gives it
     */
    public NafId nafId(String cipherSuite) {
        return asInRealm(NafId.tls(url.getHost(), CipherSuites.number(cipherSuite)));
    }

    /** The NAF derives its key from the name as its realm has it, with any capitals and port. */
    private NafId asInRealm(NafId plain) {
        return NafId.of(Bytes.concat(Bytes.ofUtf8(fqdn), plain.uaProtocol()));
    }

    /** Whether only the nonce was too old, so that the same key will do. Any other 401 asks for a new bootstrap. */
    public boolean isStale() {
        return parameters.lists("stale", "true");
    }

    /** Answers the challenge for one request, whose body may be empty. */
    public Answer answer(NafKey key, String method, Bytes body) {
        return answer(key, method, body, Digest.freshCnonce());
    }

    Answer answer(NafKey key, String method, Bytes body, String cnonce) {
        Secret password = key.password();
        Digest digest = new Digest(
                parameters, algorithm, qop, new Digest.Credentials(key.btid(), password, cnonce), Urls.target(url));
        password.wipe();
        return new Answer(digest, digest.header(method, body));
    }

    /** The Authorization header for one request, and the check of that request's response. */
    public static final class Answer {
        private final Digest digest;
        private final String header;

        private Answer(Digest digest, String header) {
            this.digest = digest;
            this.header = header;
        }

        /** The value of the Authorization header. */
        public String header() {
            return header;
        }

        /**
         * Checks the NAF's proof.
         *
         * @param authenticationInfo every value of the Authentication-Info header
         * @return false if the NAF sent no rspauth
         * @throws NetworkException if it sent a wrong one
         */
        public boolean verify(List<String> authenticationInfo, Bytes responseBody) {
            return digest.verify("NAF", authenticationInfo, responseBody);
        }
    }
}
