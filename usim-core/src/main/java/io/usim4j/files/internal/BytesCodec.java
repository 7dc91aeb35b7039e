package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;

/** For a file whose content the library does not interpret. */
final class BytesCodec implements Codec<Bytes> {
    @Override
    public Bytes decode(ByteReader reader) {
        return reader.rest();
    }

    @Override
    public Bytes encode(Bytes value) {
        return value;
    }

    /** What padding would mean in an unknown coding is unknown too. */
    @Override
    public Bytes encode(Bytes value, int size) {
        if (value.length() != size) {
            throw new IllegalArgumentException("give all " + size + " bytes, not " + value.length());
        }
        return value;
    }
}
