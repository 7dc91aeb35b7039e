package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;

/** EF_HPPLMN (TS 31.102 4.2.6). The unit depends on the kind of terminal, so the value is the byte itself. */
final class SearchPeriodCodec implements Codec<Integer> {
    @Override
    public Integer decode(ByteReader reader) {
        return reader.u8("the interval");
    }

    @Override
    public Bytes encode(Integer interval) {
        return Bytes.of(interval);
    }
}
