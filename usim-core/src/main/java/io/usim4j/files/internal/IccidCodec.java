package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.Iccid;

/** EF_ICCID (TS 102 221 13.2). */
final class IccidCodec implements Codec<Iccid> {
    private static final int SIZE = 10;

    @Override
    public Iccid decode(ByteReader reader) {
        return new Iccid(Bcd.decode(reader.bytes("the ICCID", Math.min(SIZE, reader.remaining()))));
    }

    @Override
    public Bytes encode(Iccid iccid) {
        return Padding.padded(Bcd.encode(iccid.digits()), SIZE);
    }
}
