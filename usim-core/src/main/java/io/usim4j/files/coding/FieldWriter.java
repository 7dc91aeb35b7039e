package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The fields of a layout, taken from a value and written.
 *
 * @param <T> the value
 */
final class FieldWriter<T> extends Fields<T> {
    private final T value;
    private final Output out;
    private final Set<Integer> knownTags = new HashSet<>();
    private int word;

    private FieldWriter(T value, Output out) {
        this.value = value;
        this.out = out;
    }

    static <T> void write(T value, Output out, Function<Fields<T>, T> layout) {
        FieldWriter<T> fields = new FieldWriter<>(value, out);
        Objects.requireNonNull(layout.apply(fields), "the value of a layout");
        fields.requireWholeBytes();
    }

    @Override
    <V> V next(String name, Function<T, V> getter, Coding<V> coding) {
        try {
            V field = Objects.requireNonNull(getter.apply(value), name);
            coding.write(field, out);
            return field;
        } catch (IllegalArgumentException e) {
            throw named(name, e);
        }
    }

    @Override
    <V> List<V> objects(int tag, String name, Function<T, List<V>> getter, Coding<V> content, int min, int max) {
        knownTags.add(tag);
        return next(name, getter, Layouts.objects(Layouts.tlv(tag, content)));
    }

    @Override
    public List<Tlv> otherObjects(Function<T, List<Tlv>> getter) {
        for (Tlv object : getter.apply(value)) {
            if (knownTags.contains(object.tag())) {
                throw new IllegalArgumentException("tag " + Layouts.hex(object.tag()) + " has a field of its own");
            }
        }
        return next("the other objects", getter, Layouts.objects(Layouts.anyTlv()));
    }

    @Override
    int word(int mask, String name, ToIntFunction<T> getter) {
        try {
            int bits = getter.applyAsInt(value);
            word |= bits;
            return bits;
        } catch (IllegalArgumentException e) {
            throw named(name, e);
        }
    }

    @Override
    void endWord(int length) {
        for (int i = 0; i < length; i++) {
            out.add(Bytes.of((word >> (8 * i)) & 0xFF));
        }
        word = 0;
    }

    private static IllegalArgumentException named(String name, IllegalArgumentException cause) {
        return new IllegalArgumentException(name + ": " + cause.getMessage(), cause);
    }
}
