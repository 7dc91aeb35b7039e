package io.usim4j.http;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.Gba;
import io.usim4j.gba.NafKey;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes HTTP requests that a NAF, such as an XCAP server, authenticates with GBA (TS 24.109 5.2, 5.3). It bootstraps
 * when there is no live session, and once more if the NAF asks for renegotiation. Immutable, and safe to share.
 */
public final class NafClient {
    private static final Logger LOG = LoggerFactory.getLogger(NafClient.class);

    // Enough for a stale nonce and a change of cipher suite on each side of a renegotiation.
    private static final int MAX_ATTEMPTS = 6;

    private final Gba gba;
    private final Bsf bsf;
    private final Http http;
    private final boolean rspauthIgnored;

    private NafClient(Builder builder) {
        this.gba = builder.gba;
        this.bsf = builder.bsf;
        this.http = new Http("NAF", "3gpp-gba", builder);
        this.rspauthIgnored = builder.rspauthIgnored;
    }

    /** A client for this card and its BSF. */
    public static NafClient create(Gba gba, Bsf bsf) {
        return builder(gba, bsf).build();
    }

    /** For any option. */
    public static Builder builder(Gba gba, Bsf bsf) {
        return new Builder(gba, bsf);
    }

    /** Sends a GET; see {@link #send}. */
    public NafResponse get(URI url) {
        return send(NafRequest.get(url));
    }

    /**
     * Sends the request, and again with credentials if the server asks for them. A POST, PUT or DELETE that goes
     * unanswered is never sent again.
     *
     * @return the answer, whatever its status but 401; a redirect is returned, not followed
     * @throws NetworkException if the NAF cannot be reached, cannot be believed, or refuses even a fresh key
     */
    public NafResponse send(NafRequest request) {
        Http.Reply reply = http.send(request, null, null);
        NafResponse response = Objects.requireNonNull(reply.response());
        return response.status() == 401 ? authenticate(request, response, reply.cipherSuite()) : response;
    }

    private NafResponse authenticate(NafRequest request, NafResponse unauthorized, @Nullable String firstSuite) {
        NafChallenge challenge = challengeIn(request, unauthorized);
        String suite = firstSuite;
        boolean renegotiated = false;
        boolean renewNow = false;
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            NafId nafId = suite == null ? challenge.nafId() : challenge.nafId(suite);
            NafKey key = renewNow ? gba.bootstrap(bsf).nafKey(nafId) : gba.nafKey(bsf, nafId);
            NafChallenge.Answer answer =
                    challenge.answer(key, request.method(), request.body().orElse(Bytes.EMPTY));
            key.key().wipe();
            renewNow = false;
            // The key depends on the suite, so the request is held back if this connection has another.
            Http.Reply reply = http.send(request, answer.header(), suite);
            suite = reply.cipherSuite();
            NafResponse response = reply.response();
            if (response == null) {
                continue;
            }
            if (response.status() != 401) {
                return checked(response, answer);
            }
            challenge = challengeIn(request, response);
            if (!challenge.isStale()) {
                if (renegotiated) {
                    throw new NetworkException(
                            NetworkException.Reason.REFUSED,
                            "The NAF refused the key of a fresh bootstrap too (401), for NAF_ID " + nafId);
                }
                LOG.debug("The NAF asks for a new bootstrap");
                renegotiated = true;
                renewNow = true;
            }
        }
        throw new NetworkException(
                NetworkException.Reason.REFUSED,
                "The NAF kept changing its nonce or cipher suite, for " + MAX_ATTEMPTS + " requests");
    }

    private static NafChallenge challengeIn(NafRequest request, NafResponse response) {
        return NafChallenge.parse(request.url(), response.headers("WWW-Authenticate"));
    }

    private NafResponse checked(NafResponse response, NafChallenge.Answer answer) {
        boolean verified = !rspauthIgnored && answer.verify(response.headers("Authentication-Info"), response.body());
        return verified ? response.asVerified() : response;
    }

    /** The options of a {@link NafClient}. */
    public static final class Builder extends ClientBuilder<Builder> {
        private final Gba gba;
        private final Bsf bsf;
        private boolean rspauthIgnored;

        private Builder(Gba gba, Bsf bsf) {
            super(16 << 20);
            this.gba = Objects.requireNonNull(gba, "gba");
            this.bsf = Objects.requireNonNull(bsf, "bsf");
        }

        @Override
        Builder self() {
            return this;
        }

        /** Does not check rspauth, for a NAF that is known to compute it wrongly. */
        public Builder ignoreRspauth() {
            this.rspauthIgnored = true;
            return this;
        }

        /** Nothing is sent yet. */
        public NafClient build() {
            return new NafClient(this);
        }
    }
}
