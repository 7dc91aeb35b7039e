package io.usim4j.http;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.BootstrappingInfo;
import io.usim4j.gba.Bsf;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The messages of one bootstrap (TS 24.109 4.2 to 4.5). */
final class UbDialogue {
    private static final Logger LOG = LoggerFactory.getLogger(UbDialogue.class);
    private static final String AKA = "AKAv1-MD5";
    private static final int MAX_RESYNCHRONISATIONS = 2;
    private static final int MAX_WRONG_RESPONSES = 2;
    private static final int MAX_REDIRECTS = 3;

    private final Http http;
    private final Bsf.Ue ue;
    private final boolean unprotectedAllowed;
    private final Supplier<String> cnonces;
    private URI url;
    private int resynchronisations;
    private int wrongResponses;

    UbDialogue(Http http, Bsf.Ue ue, URI url, boolean unprotectedAllowed, Supplier<String> cnonces) {
        this.http = http;
        this.ue = ue;
        this.url = url;
        this.unprotectedAllowed = unprotectedAllowed;
        this.cnonces = cnonces;
    }

    BootstrappingInfo run(String realm) {
        Optional<String> tmpi = ue.tmpi();
        if (tmpi.isPresent()) {
            NafResponse first = announce(tmpi.get(), realm);
            // TS 33.220 4.5.2 names no status for an unknown TMPI, so anything but a challenge is taken as one.
            if (first.status() == 401 && akaChallenge(first).isPresent()) {
                return answer(tmpi.get(), first);
            }
            LOG.debug("The BSF does not know the TMPI; sending the IMPI");
        }
        String impi = ue.identity().impi();
        return answer(impi, announce(impi, realm));
    }

    /** The identity is in every request, so a redirect is followed only within the same server. */
    private NafResponse announce(String username, String realm) {
        for (int redirects = 0; ; redirects++) {
            NafResponse response = send(Digest.unanswered(username, realm, "", Urls.target(url)));
            Optional<URI> next = redirect(response).filter(target -> Urls.sameOrigin(url, target));
            if (!next.isPresent() || redirects == MAX_REDIRECTS) {
                return response;
            }
            url = Urls.checked(next.get());
        }
    }

    private BootstrappingInfo answer(String username, NafResponse first) {
        NafResponse response = first;
        while (true) {
            AuthParameters challenge = requireChallenge(response);
            String qop = qop(challenge);
            AkaChallenge nonce = AkaNonce.read("BSF", challenge);
            GbaResult result = ue.authenticate(nonce.rand(), nonce.autn());
            Secret password = result instanceof GbaResult.Success success ? success.res() : Secret.of(Bytes.EMPTY);
            Digest digest = new Digest(
                    challenge,
                    DigestAlgorithm.MD5,
                    qop,
                    new Digest.Credentials(username, password, cnonces.get()),
                    Urls.target(url));
            password.wipe();
            if (result instanceof SyncFailure failure) {
                response = resynchronise(digest, failure);
            } else {
                response = send(digest.header("GET", Bytes.EMPTY));
                if (response.status() == 200) {
                    return accept(digest, response);
                }
                if (response.status() == 401 && ++wrongResponses > MAX_WRONG_RESPONSES) {
                    throw refused("The BSF did not accept the card's response to " + wrongResponses + " challenges");
                }
            }
        }
    }

    /** RFC 3310 3.4: the same challenge, answered with an empty password and AUTS. */
    private NafResponse resynchronise(Digest digest, SyncFailure failure) {
        if (++resynchronisations > MAX_RESYNCHRONISATIONS) {
            throw refused("The card and the BSF are still out of synchronisation after " + MAX_RESYNCHRONISATIONS
                    + " resynchronisations");
        }
        return send(AkaNonce.withAuts(digest.header("GET", Bytes.EMPTY), failure));
    }

    private BootstrappingInfo accept(Digest digest, NafResponse response) {
        if (!digest.verify("BSF", response.headers("Authentication-Info"), response.body()) && !unprotectedAllowed) {
            throw unprotected("sent no rspauth");
        }
        BootstrappingInfo info = BootstrappingXml.parse(response.body());
        boolean tmpi = Http.hasToken(String.join(" ", response.headers("Server")), HttpBsf.TMPI_TOKEN);
        return tmpi ? info.withTmpi() : info;
    }

    private NafResponse send(String authorization) {
        return http.send(NafRequest.get(url), authorization);
    }

    private AuthParameters requireChallenge(NafResponse response) {
        if (response.status() == 401) {
            return akaChallenge(response)
                    .orElseThrow(() -> refused("The BSF answered 401 with no " + AKA + " challenge"));
        }
        if (response.status() == 200) {
            throw new NetworkException(
                    NetworkException.Reason.NOT_AUTHENTIC,
                    "The server answered 200 without authenticating the card; is this URL a BSF?");
        }
        throw refused("The BSF answered HTTP " + response.status()
                + redirect(response)
                        .map(target -> ", a redirect to " + HeaderText.shown(target.toString())
                                + ". It was not followed; set that URL if you trust it")
                        .orElse(""));
    }

    /** With no algorithm a challenge is plain MD5, not AKA (RFC 3310 3.1). */
    private static Optional<AuthParameters> akaChallenge(NafResponse response) {
        return AuthParameters.digestChallenges(response.headers("WWW-Authenticate")).stream()
                .filter(challenge -> challenge.lists("algorithm", AKA))
                .findFirst();
    }

    private String qop(AuthParameters challenge) {
        String qop = Digest.bestQop(challenge)
                .orElseThrow(() -> AkaNonce.malformed("BSF", "offers no qop, and auth-int is required"));
        if (!qop.equals(Digest.AUTH_INT) && !unprotectedAllowed) {
            throw unprotected("does not offer qop=auth-int");
        }
        return qop;
    }

    private Optional<URI> redirect(NafResponse response) {
        try {
            return response.header("Location")
                    .filter(location -> response.status() / 100 == 3)
                    .map(Urls.bare(url)::resolve);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static NetworkException refused(String message) {
        return new NetworkException(NetworkException.Reason.REFUSED, message);
    }

    private static NetworkException unprotected(String fault) {
        return new NetworkException(
                NetworkException.Reason.NOT_AUTHENTIC,
                "The BSF " + fault + ", so nothing protects the B-TID; allowMissingRspauth (--allow-missing-rspauth)"
                        + " accepts that");
    }
}
