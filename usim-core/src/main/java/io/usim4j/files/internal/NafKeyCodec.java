package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.files.content.NafKeyEntry;

/** A record of EF_GBANL (TS 31.102 4.2.83). */
final class NafKeyCodec implements Codec<NafKeyEntry> {
    private static final int NAF_ID = 0x80;
    private static final int BTID = 0x81;

    @Override
    public NafKeyEntry decode(ByteReader reader) {
        Bytes record = reader.rest();
        Bytes nafId = Padding.object(record, NAF_ID).value();
        TlvCursor btid = Padding.object(record, BTID);
        return new NafKeyEntry(nafId, Padding.utf8("the B-TID", btid.value(), btid.valueStart()));
    }

    @Override
    public Bytes encode(NafKeyEntry entry) {
        return Bytes.concat(
                Tlv.of(NAF_ID, entry.nafId()).encode(),
                Tlv.of(BTID, Padding.utf8("The B-TID", entry.btid())).encode());
    }
}
