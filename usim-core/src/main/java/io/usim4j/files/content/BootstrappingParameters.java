package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * EF_GBABP: the last GBA bootstrap (TS 31.102 4.2.79). The card writes RAND, and the terminal then writes the rest.
 *
 * @param rand the challenge; empty if the card has never bootstrapped
 * @param btid the bootstrapping transaction identifier
 * @param lifetime the key lifetime as stored, for which no specification gives a byte format; no bytes if not set
 */
public record BootstrappingParameters(Optional<Bytes> rand, Optional<String> btid, Bytes lifetime) {
    /** The lifetime if it is printable ASCII, such as the "2030-01-01T00:00:00Z" that a BSF sends. */
    public Optional<String> lifetimeText() {
        for (int i = 0; i < lifetime.length(); i++) {
            if (lifetime.get(i) < ' ' || lifetime.get(i) > '~') {
                return Optional.empty();
            }
        }
        return lifetime.isEmpty()
                ? Optional.empty()
                : Optional.of(new String(lifetime.toArray(), StandardCharsets.US_ASCII));
    }
}
