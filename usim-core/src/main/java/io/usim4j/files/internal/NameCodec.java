package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;

/** A name in UTF-8 under tag 80, as in EF_NAFKCA and the ISIM's identities. */
final class NameCodec implements Codec<String> {
    private static final int NAME = 0x80;

    @Override
    public String decode(ByteReader reader) {
        TlvCursor name = Padding.object(reader.rest(), NAME);
        return Padding.utf8("the name", name.value(), name.valueStart());
    }

    @Override
    public Bytes encode(String name) {
        return Tlv.of(NAME, Padding.utf8("The name", name)).encode();
    }

    @Override
    public boolean isBlank(Bytes bytes) {
        return Padding.isUnsetObject(bytes, NAME);
    }
}
