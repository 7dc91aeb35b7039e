package io.usim4j.http;

import io.usim4j.auth.AkaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import java.util.List;
import java.util.Optional;

/** The answer to an {@link ImsChallenge}: the Authorization header, and either the keys or AUTS. */
public final class ImsAnswer {
    private final String authorization;
    private final AkaResult result;
    private final AkaAlgorithm algorithm;
    private final Digest digest;

    ImsAnswer(String authorization, AkaResult result, AkaAlgorithm algorithm, Digest digest) {
        this.authorization = authorization;
        this.result = result;
        this.algorithm = algorithm;
        this.digest = digest;
    }

    /** The value of the Authorization header. Send it also when there is {@link #auts()}, which it then carries. */
    public String authorization() {
        return authorization;
    }

    /** Present if the card's sequence number is ahead. The network then sends a fresh challenge, and there are no keys. */
    public Optional<Bytes> auts() {
        return result instanceof SyncFailure failure ? Optional.of(failure.auts()) : Optional.empty();
    }

    /** The card's cipher key, as the IPsec of TS 33.203 takes it. */
    public Optional<Secret> ck() {
        return success().map(AkaResult.Success::ck);
    }

    /** The card's integrity key. */
    public Optional<Secret> ik() {
        return success().map(AkaResult.Success::ik);
    }

    /** Under AKAv2, the masked cipher key CK' of RFC 4169 2.2. It is not that of EAP-AKA'. */
    public Optional<Secret> maskedCk() {
        return ck().flatMap(key -> algorithm.masked(key, "cipherkey"));
    }

    /** Under AKAv2, the masked integrity key IK'. */
    public Optional<Secret> maskedIk() {
        return ik().flatMap(key -> algorithm.masked(key, "integritykey"));
    }

    /**
     * Checks the proof that the network may put in its 200.
     *
     * @param authenticationInfo every value of the Authentication-Info header
     * @return false if it sent no rspauth, or if this answer carries AUTS, whose password is no secret
     * @throws NetworkException if it sent a wrong one
     */
    public boolean verify(List<String> authenticationInfo, Bytes responseBody) {
        return success().isPresent() && digest.verify("network", authenticationInfo, responseBody);
    }

    private Optional<AkaResult.Success> success() {
        return result instanceof AkaResult.Success success ? Optional.of(success) : Optional.empty();
    }
}
