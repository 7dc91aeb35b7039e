package io.usim4j.localkey;

import io.usim4j.auth.LocalKeyId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way to a NAF Key Center. The library has no wire format for it: supply the one that your network uses, over
 * mutually authenticated TLS, because Ks_local itself travels.
 */
@FunctionalInterface
public interface KeyCenter {
    /**
     * Asks one Key Center for Ks_local.
     *
     * @throws IOException if it cannot be reached, so that the next in EF_NAFKCA is tried
     * @throws NetworkException if it refuses; only {@code UNREACHABLE} moves on to the next
     */
    Grant requestKey(Request request) throws IOException;

    /** What a Key Center needs to derive the key. */
    final class Request {
        private final String address;
        private final String btid;
        private final Bytes iccid;
        private final LocalKeyId keyId;

        Request(String address, String btid, Bytes iccid, LocalKeyId keyId) {
            this.address = address;
            this.btid = btid;
            this.iccid = iccid;
            this.keyId = keyId;
        }

        /** The Key Center's FQDN, from EF_NAFKCA. */
        public String address() {
            return address;
        }

        /** The B-TID of the bootstrap that Ks_int_NAF comes from. */
        public String btid() {
            return btid;
        }

        /** The bytes of EF_ICCID. */
        public Bytes iccid() {
            return iccid;
        }

        /** NAF_ID, Terminal_ID, both application identifiers and RANDx. */
        public LocalKeyId keyId() {
            return keyId;
        }
    }

    /** What a Key Center gives. */
    final class Grant {
        private final Secret key;
        private final Bytes counterLimit;
        private final @Nullable Instant expiry;

        private Grant(Secret key, Bytes counterLimit, @Nullable Instant expiry) {
            this.key = key;
            this.counterLimit = counterLimit;
            this.expiry = expiry;
        }

        /** Ks_local, and the Counter Limit that it was derived with. */
        public static Grant of(Secret ksLocal, Bytes counterLimit) {
            if (ksLocal.length() == 0) {
                throw new IllegalArgumentException("Ks_local cannot be empty");
            }
            return new Grant(ksLocal, counterLimit, null);
        }

        /** This grant with the end of the key's lifetime. */
        public Grant until(Instant expiry) {
            return new Grant(key, counterLimit, expiry);
        }

        Secret key() {
            return key;
        }

        Bytes counterLimit() {
            return counterLimit;
        }

        Optional<Instant> expiry() {
            return Optional.ofNullable(expiry);
        }
    }
}
