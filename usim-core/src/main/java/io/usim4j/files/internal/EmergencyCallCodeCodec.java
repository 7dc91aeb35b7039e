package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.EmergencyCallCode;

/** A record of EF_ECC (TS 31.102 4.2.21). The category is the record's last byte. */
final class EmergencyCallCodeCodec implements Codec<EmergencyCallCode> {
    private static final int CODE = 3;

    @Override
    public EmergencyCallCode decode(ByteReader reader) {
        return new EmergencyCallCode(
                Bcd.decode(reader.bytes("the code", CODE)),
                Padding.alpha(reader, Math.max(0, reader.remaining() - 1)),
                reader.u8("the category"));
    }

    @Override
    public Bytes encode(EmergencyCallCode code) {
        return encode(code, CODE + AlphaText.encode(code.name()).length() + 1);
    }

    @Override
    public Bytes encode(EmergencyCallCode code, int size) {
        return Bytes.concat(
                Padding.padded(Bcd.encode(code.digits()), CODE),
                AlphaText.encode(code.name(), size - CODE - 1),
                Bytes.of(code.category()));
    }

    /** Unused records often end in category 00. */
    @Override
    public boolean isBlank(Bytes bytes) {
        return bytes.slice(0, Math.min(CODE, bytes.length())).isBlank();
    }
}
