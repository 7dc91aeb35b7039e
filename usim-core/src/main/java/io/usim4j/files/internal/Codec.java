package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;

/**
 * Turns the bytes of a transparent file, or of one record, into a value and back.
 *
 * @param <T> the value
 */
public interface Codec<T> {
    /** The value. A {@link MalformedDataException} or a value's own IllegalArgumentException says why not. */
    T decode(ByteReader reader);

    /** The fewest bytes that hold the value. */
    Bytes encode(T value);

    /** The value in a file or record that is at least as long as {@link #encode(Object)}. */
    default Bytes encode(T value, int size) {
        return Padding.padded(encode(value), size);
    }

    /** Whether the bytes are those of an unused file or record. */
    default boolean isBlank(Bytes bytes) {
        return bytes.isBlank();
    }
}
