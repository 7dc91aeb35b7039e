package io.usim4j.keys;

import io.usim4j.codec.Bytes;

/**
 * The answer to a genuine EPS or 5G challenge.
 *
 * @param <K> the keys of that generation
 */
public sealed interface KeyResult<K> {
    /**
     * The card accepted the challenge.
     *
     * @param <K> the keys of that generation
     */
    record Success<K>(K keys) implements KeyResult<K> {}

    /**
     * The sequence number is out of range. AUTS lets the network resynchronise.
     *
     * @param <K> the keys of that generation
     */
    record OutOfSync<K>(Bytes auts) implements KeyResult<K> {}
}
