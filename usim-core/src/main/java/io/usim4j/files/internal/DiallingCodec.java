package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.DiallingRecord;

/** A record of EF_ADN and its like (TS 31.102 4.4.2.3). */
final class DiallingCodec extends NamedCodec<DiallingRecord> {
    private static final int FIXED = 14;

    DiallingCodec() {
        super(FIXED);
    }

    @Override
    DiallingRecord decode(String name, ByteReader reader) {
        return new DiallingRecord(
                name,
                DialledDigits.read(reader, "the number", false),
                Padding.optional(reader, "the capability record"),
                Padding.optional(reader, "the extension record"));
    }

    @Override
    String name(DiallingRecord record) {
        return record.name();
    }

    @Override
    Bytes fixedFields(DiallingRecord record) {
        return Bytes.concat(
                DialledDigits.field(record.number(), false),
                Padding.optional(record.capabilityRecord()),
                Padding.optional(record.extensionRecord()));
    }

    /** A record with no name, a length of 0 and no extension is as empty as one of all FF. */
    @Override
    public boolean isBlank(Bytes bytes) {
        int lengthAt = bytes.length() - FIXED;
        return bytes.isBlank()
                || (lengthAt >= 0
                        && bytes.slice(0, lengthAt).isBlank()
                        && bytes.get(lengthAt) == 0
                        && bytes.get(bytes.length() - 1) == Padding.UNUSED);
    }
}
