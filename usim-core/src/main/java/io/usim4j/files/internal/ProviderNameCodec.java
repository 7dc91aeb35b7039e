package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.ServiceProviderName;

/** EF_SPN (TS 31.102 4.2.12). */
final class ProviderNameCodec implements Codec<ServiceProviderName> {
    @Override
    public ServiceProviderName decode(ByteReader reader) {
        return new ServiceProviderName(reader.u8("the display condition"), Padding.alpha(reader, reader.remaining()));
    }

    @Override
    public Bytes encode(ServiceProviderName value) {
        return Bytes.concat(Bytes.of(value.displayCondition()), AlphaText.encode(value.name()));
    }
}
