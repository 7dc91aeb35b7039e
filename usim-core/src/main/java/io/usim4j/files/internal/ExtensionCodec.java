package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.ExtensionRecord;

/** A record of EF_EXT1 and its like (TS 31.102 4.4.2.4). */
final class ExtensionCodec implements Codec<ExtensionRecord> {
    private static final int FREE = 0;

    @Override
    public ExtensionRecord decode(ByteReader reader) {
        return new ExtensionRecord(
                reader.u8("the record type"),
                reader.bytes("the extension data", 11),
                Padding.optional(reader, "the next record"));
    }

    @Override
    public Bytes encode(ExtensionRecord record) {
        return Bytes.concat(Bytes.of(record.type()), record.data(), Padding.optional(record.next()));
    }

    @Override
    public boolean isBlank(Bytes bytes) {
        return bytes.isBlank() || bytes.get(0) == FREE;
    }
}
