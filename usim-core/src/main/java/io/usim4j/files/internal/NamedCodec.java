package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;

/**
 * A record that is a name, which takes whatever room there is, and then fields of fixed size. The padding therefore
 * goes between the two.
 *
 * @param <T> the value
 */
abstract class NamedCodec<T> implements Codec<T> {
    private final int fixedLength;

    NamedCodec(int fixedLength) {
        this.fixedLength = fixedLength;
    }

    /** The value, from its name and a reader at the fixed fields. */
    abstract T decode(String name, ByteReader reader);

    abstract String name(T value);

    abstract Bytes fixedFields(T value);

    @Override
    public final T decode(ByteReader reader) {
        if (reader.remaining() < fixedLength) {
            throw reader.malformed("a record has at least " + fixedLength + " bytes, not " + reader.remaining());
        }
        String name;
        try {
            name = Padding.alpha(reader, reader.remaining() - fixedLength);
        } catch (MalformedDataException e) {
            // A common mistake in personalisation. Where the fields begin in such a record is anyone's guess.
            throw reader.rest().slice(fixedLength / 2).isBlank()
                    ? new MalformedDataException(
                            e.source(), e.offset(), e.problem() + "; the record may be padded on the wrong side")
                    : e;
        }
        return decode(name, reader);
    }

    @Override
    public final Bytes encode(T value) {
        return Bytes.concat(AlphaText.encode(name(value)), fixedFields(value));
    }

    @Override
    public final Bytes encode(T value, int size) {
        return Bytes.concat(AlphaText.encode(name(value), size - fixedLength), fixedFields(value));
    }
}
