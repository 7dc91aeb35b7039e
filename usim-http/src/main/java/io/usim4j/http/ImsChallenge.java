package io.usim4j.http;

import io.usim4j.IdentityModule;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.ServiceNotAvailableException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An IMS network's 401, and the step from it to an Authorization header, for any SIP stack (RFC 3310, RFC 4169,
 * TS 24.229 5.1.1.5). Immutable.
 *
 * <pre>{@code
 * ImsAnswer answer = ImsChallenge.parse(wwwAuthenticate).answer(isim, "REGISTER", "sip:ims.example.org");
 * }</pre>
 */
public final class ImsChallenge {
    private static final String SERVER = "network";

    private final AuthParameters parameters;
    private final AkaAlgorithm algorithm;
    private final AkaChallenge aka;
    private final @Nullable Bytes body;

    private ImsChallenge(AuthParameters parameters, AkaAlgorithm algorithm, @Nullable Bytes body) {
        this.parameters = parameters;
        this.algorithm = algorithm;
        this.aka = AkaNonce.read(SERVER, parameters);
        this.body = body;
    }

    /**
     * As {@link #parse(List)}, for one header.
     *
     * @throws NetworkException if it has no challenge that can be answered
     */
    public static ImsChallenge parse(String wwwAuthenticate) {
        return parse(List.of(wwwAuthenticate));
    }

    /**
     * Picks the strongest of AKAv2-SHA-256, AKAv2-MD5, AKAv1-SHA-256 and AKAv1-MD5.
     *
     * @param wwwAuthenticate every value of WWW-Authenticate, or of Proxy-Authenticate, with or without that name
     * @throws NetworkException if there is none of these, or it is malformed
     */
    public static ImsChallenge parse(List<String> wwwAuthenticate) {
        List<AuthParameters> offered = AuthParameters.digestChallenges(wwwAuthenticate.stream()
                .map(header -> header.replaceFirst("(?i)^[\\s\\uFEFF]*((WWW|Proxy)-Authenticate\\s*:)?", ""))
                .collect(Collectors.toList()));
        AuthParameters best = offered.stream()
                .filter(challenge -> AkaAlgorithm.of(challenge).isPresent())
                .max(Comparator.comparing(
                        challenge -> AkaAlgorithm.of(challenge).get()))
                .orElseThrow(() -> notAka(offered));
        if (!best.get("realm").isPresent()) {
            throw AkaNonce.malformed(SERVER, "has no realm");
        }
        if (!HeaderText.isSafe(best.get("realm").get() + best.get("opaque").orElse(""))) {
            throw AkaNonce.malformed(SERVER, "has a realm or an opaque value that cannot go in a header");
        }
        boolean needsQop = !best.get("qop").orElse("").trim().isEmpty()
                || DigestAlgorithm.isSessionVariant(best.get("algorithm").orElse(""));
        if (needsQop && !Digest.bestQop(best).isPresent()) {
            throw AkaNonce.malformed(SERVER, "offers neither qop=auth nor qop=auth-int");
        }
        return new ImsChallenge(best, AkaAlgorithm.of(best).get(), null);
    }

    /** With no algorithm a challenge is plain MD5, which wants a password (RFC 3310 3.1). */
    private static NetworkException notAka(List<AuthParameters> offered) {
        if (offered.isEmpty()) {
            return new NetworkException(NetworkException.Reason.MALFORMED, "The header has no Digest challenge");
        }
        String names = offered.stream()
                .map(challenge -> challenge.get("algorithm").orElse("MD5"))
                .collect(Collectors.joining(", "));
        return new NetworkException(
                NetworkException.Reason.REFUSED,
                "The network asks for the algorithm " + HeaderText.shown(names)
                        + ", and a card can answer only AKAv1 and AKAv2, with MD5 or SHA-256");
    }

    /**
     * This challenge, for a request with this body, which the answer then covers if the network offers qop=auth-int.
     * Without it qop=auth is preferred, and a network that offers only auth-int is answered for an empty body.
     */
    public ImsChallenge withBody(Bytes body) {
        return new ImsChallenge(parameters, algorithm, body);
    }

    /** The algorithm, such as {@code AKAv1-MD5}. */
    public String algorithm() {
        return algorithm.toString();
    }

    /** The network's realm. */
    public String realm() {
        return parameters.get("realm").orElse("");
    }

    /** RAND and AUTN, for a platform that runs AKA itself. */
    public AkaChallenge aka() {
        return aka;
    }

    /**
     * Has an ISIM or a USIM answer, with one AUTHENTICATE. A card takes each challenge once, so everything else is
     * checked first, and the answer should be kept for retransmissions.
     *
     * @throws IllegalArgumentException if the method or the URI cannot go in a header
     * @throws CardRefusedException with {@code INCORRECT_MAC} if the card does not believe the network; see
     *     {@link #refusal}
     * @throws MalformedDataException if the card's IMPI is empty or cannot go in a header
     * @throws ServiceNotAvailableException if a USIM's EF_AD does not give the MNC's length, and none was set
     * @throws LinkException if the card's answer did not arrive; the challenge may then be used up
     */
    public ImsAnswer answer(IdentityModule module, String method, String uri) {
        check(method, uri);
        return module.application().procedure(() -> {
            String impi = ImsIdentity.impiOf(module);
            HeaderText.quoted("username", impi);
            return answer(impi, module.authenticate(aka), method, uri);
        });
    }

    /**
     * Answers with what the card has said to {@link #aka()}.
     *
     * @throws IllegalArgumentException if the method or the URI cannot go in a header
     * @throws MalformedDataException if the IMPI cannot
     */
    public ImsAnswer answer(String impi, AkaResult result, String method, String uri) {
        return answer(impi, result, method, uri, Digest.freshCnonce());
    }

    ImsAnswer answer(String impi, AkaResult result, String method, String uri, String cnonce) {
        check(method, uri);
        Secret password =
                result instanceof AkaResult.Success success ? algorithm.password(success) : Secret.of(Bytes.EMPTY);
        Digest digest =
                new Digest(parameters, algorithm.digest(), qop(), new Digest.Credentials(impi, password, cnonce), uri);
        password.wipe();
        String header = digest.header(method, body == null ? Bytes.EMPTY : body);
        return new ImsAnswer(
                result instanceof SyncFailure failure ? AkaNonce.withAuts(header, failure) : header,
                result,
                algorithm,
                digest);
    }

    /**
     * The Authorization header that tells the network that its MAC was wrong: it has an empty response and no AUTS
     * (TS 24.229 5.1.1.5.3).
     *
     * @throws MalformedDataException if the IMPI or the URI cannot go in a header
     */
    public String refusal(String impi, String uri) {
        return Digest.unanswered(impi, realm(), parameters.get("nonce").orElse(""), uri)
                + parameters
                        .get("opaque")
                        .map(value -> ", " + HeaderText.quoted("opaque", value))
                        .orElse("")
                + ", algorithm=" + algorithm;
    }

    private String qop() {
        Optional<String> best = Digest.bestQop(parameters);
        return body == null && parameters.lists("qop", Digest.AUTH) ? Digest.AUTH : best.orElse(Digest.NO_QOP);
    }

    private static void check(String method, String uri) {
        if (!HeaderText.isToken(method)) {
            throw new IllegalArgumentException(HeaderText.shown(method) + " is not a method, such as REGISTER");
        }
        if (uri.isEmpty() || !HeaderText.isSafe(uri)) {
            throw new IllegalArgumentException(HeaderText.shown(uri) + " is not a URI, such as sip:ims.example.org");
        }
    }
}
