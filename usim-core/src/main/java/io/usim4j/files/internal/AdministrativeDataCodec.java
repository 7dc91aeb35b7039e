package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.AdministrativeData;

/** EF_AD (TS 31.102 4.2.18). */
final class AdministrativeDataCodec implements Codec<AdministrativeData> {
    @Override
    public AdministrativeData decode(ByteReader reader) {
        return AdministrativeData.of(reader.rest());
    }

    @Override
    public Bytes encode(AdministrativeData data) {
        return data.bytes();
    }
}
