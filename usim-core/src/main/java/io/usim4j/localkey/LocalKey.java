package io.usim4j.localkey;

import io.usim4j.auth.LocalKeyId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.time.Instant;
import java.util.Optional;

/** A Ks_local that the card has proved it holds too. */
public final class LocalKey {
    private final KeyCenter.Request request;
    private final KeyCenter.Grant grant;

    LocalKey(KeyCenter.Request request, KeyCenter.Grant grant) {
        this.request = request;
        this.grant = grant;
    }

    /** Ks_local. */
    public Secret key() {
        return grant.key();
    }

    /** The identifier under which the card keeps it. */
    public LocalKeyId id() {
        return request.keyId();
    }

    /** The address of the Key Center that gave it. */
    public String keyCenter() {
        return request.address();
    }

    /** The Counter Limit. */
    public Bytes counterLimit() {
        return grant.counterLimit();
    }

    /** The end of its lifetime, if the Key Center gave one. */
    public Optional<Instant> expiry() {
        return grant.expiry();
    }

    @Override
    public String toString() {
        return "local key from " + keyCenter();
    }
}
