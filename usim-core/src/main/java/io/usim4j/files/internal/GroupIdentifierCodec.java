package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;

/** EF_GID1 and EF_GID2 (TS 31.102 4.2.10). An operator may count FF as part of its identifier, so none is dropped. */
final class GroupIdentifierCodec implements Codec<Bytes> {
    @Override
    public Bytes decode(ByteReader reader) {
        return reader.rest();
    }

    @Override
    public Bytes encode(Bytes identifier) {
        return identifier;
    }
}
