package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * The fields of a layout, taken from bytes.
 *
 * @param <T> the value
 */
final class FieldReader<T> extends Fields<T> {
    private record Found(int tag, int offset, Input value) {}

    private final Input in;
    private final int start;
    private final List<Found> untaken = new ArrayList<>();

    private FieldReader(Input in) {
        this.in = in;
        this.start = in.offset();
    }

    static <T> T read(Input in, Function<Fields<T>, T> layout) {
        FieldReader<T> fields = new FieldReader<>(in);
        String outer = in.name;
        T value;
        try {
            value = layout.apply(fields);
        } catch (IllegalArgumentException e) {
            throw Input.refused(fields.start, e);
        }
        fields.requireWholeBytes();
        if (!fields.untaken.isEmpty()) {
            Found first = fields.untaken.get(0);
            throw Input.malformed(first.offset, "tag " + Layouts.hex(first.tag) + " does not belong here");
        }
        in.name = outer;
        return value;
    }

    @Override
    <V> V next(String name, Function<T, V> getter, Coding<V> coding) {
        in.name = name;
        return coding.read(in);
    }

    @Override
    <V> List<V> objects(int tag, String name, Function<T, List<V>> getter, Coding<V> content, int min, int max) {
        List<V> values = new ArrayList<>();
        for (Found object : untaken()) {
            if (object.tag == tag) {
                if (values.size() == max) {
                    throw Input.malformed(object.offset, name + " (tag " + Layouts.hex(tag) + ") is there twice");
                }
                object.value.name = name;
                values.add(object.value.whole(content));
            }
        }
        untaken.removeIf(object -> object.tag == tag);
        if (values.size() < min) {
            throw Input.malformed(start, name + " (tag " + Layouts.hex(tag) + ") is missing");
        }
        return List.copyOf(values);
    }

    @Override
    public List<Tlv> otherObjects(Function<T, List<Tlv>> getter) {
        List<Tlv> others = new ArrayList<>();
        for (Found object : untaken()) {
            others.add(Tlv.of(object.tag, object.value.rest()));
        }
        untaken.clear();
        return List.copyOf(others);
    }

    private List<Found> untaken() {
        while (in.nextObject()) {
            int offset = in.offset();
            in.name = "a tag";
            int tag = in.tag();
            in.name = "tag " + Layouts.hex(tag);
            untaken.add(new Found(tag, offset, in.berRegion()));
        }
        return untaken;
    }

    @Override
    int word(int mask, String name, ToIntFunction<T> getter) {
        in.name = name;
        Bytes bytes = in.peek(lengthOf(mask));
        int word = 0;
        for (int i = 0; i < bytes.length(); i++) {
            word |= bytes.get(i) << (8 * i);
        }
        return word & mask;
    }

    @Override
    void endWord(int length) {
        in.take(length);
    }
}
