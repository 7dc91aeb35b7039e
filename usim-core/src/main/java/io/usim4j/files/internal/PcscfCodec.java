package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.files.content.PcscfAddress;

/** A record of the ISIM's EF_P-CSCF: under tag 80, the type of address and then the address. */
final class PcscfCodec implements Codec<PcscfAddress> {
    private static final int ADDRESS = 0x80;

    @Override
    public PcscfAddress decode(ByteReader reader) {
        TlvCursor object = Padding.object(reader.rest(), ADDRESS);
        if (object.valueLength() == 0) {
            throw object.malformed("there is no address type");
        }
        return new PcscfAddress(object.value().get(0), object.value().slice(1));
    }

    @Override
    public Bytes encode(PcscfAddress value) {
        return Tlv.of(ADDRESS, Bytes.concat(Bytes.of(value.type()), value.address()))
                .encode();
    }

    @Override
    public boolean isBlank(Bytes bytes) {
        return Padding.isUnsetObject(bytes, ADDRESS);
    }
}
