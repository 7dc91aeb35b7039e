package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.AlertingCategory;

/** A record of EF_NIA (TS 31.102 4.2.72). */
final class AlertingCategoryCodec implements Codec<AlertingCategory> {
    @Override
    public AlertingCategory decode(ByteReader reader) {
        return new AlertingCategory(
                Padding.optional(reader, "the category"), Padding.alpha(reader, reader.remaining()));
    }

    @Override
    public Bytes encode(AlertingCategory value) {
        return Bytes.concat(Padding.optional(value.category()), AlphaText.encode(value.text()));
    }
}
