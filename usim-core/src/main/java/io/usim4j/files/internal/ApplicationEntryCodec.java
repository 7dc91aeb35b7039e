package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.ApplicationEntry;

/** A record of EF_DIR (TS 102 221 13.1). */
final class ApplicationEntryCodec implements Codec<ApplicationEntry> {
    private static final int TEMPLATE = 0x61;

    @Override
    public ApplicationEntry decode(ByteReader reader) {
        TlvCursor template = Padding.object(reader.rest(), TEMPLATE);
        try {
            return ApplicationEntry.parse(template.value());
        } catch (MalformedDataException e) {
            throw new MalformedDataException(e.source(), template.valueStart() + e.offset(), e.problem());
        }
    }

    @Override
    public Bytes encode(ApplicationEntry entry) {
        return Tlv.of(TEMPLATE, entry.template()).encode();
    }
}
