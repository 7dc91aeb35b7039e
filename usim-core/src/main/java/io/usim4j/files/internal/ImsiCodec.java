package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.Imsi;

/** EF_IMSI (TS 31.102 4.2.2). The first nibble is the identity type and the parity of the number of digits. */
final class ImsiCodec implements Codec<Imsi> {
    private static final int SIZE = 9;

    private static final String EVEN = "1";
    private static final String ODD = "9";

    @Override
    public Imsi decode(ByteReader reader) {
        String nibbles = Bcd.decode(reader.lv("the IMSI", 1, SIZE - 1));
        return new Imsi(nibbles.isEmpty() ? "" : nibbles.substring(1));
    }

    @Override
    public Bytes encode(Imsi imsi) {
        String parity = imsi.digits().length() % 2 == 0 ? EVEN : ODD;
        return Padding.padded(ByteReader.lv("The IMSI", Bcd.encode(parity + imsi.digits())), SIZE);
    }
}
