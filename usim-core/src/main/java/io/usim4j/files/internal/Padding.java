package io.usim4j.files.internal;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Fields;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What cards hold where they hold nothing. */
public final class Padding {
    /** The value of an unused byte. */
    public static final int UNUSED = 0xFF;

    private Padding() {}

    /** The bytes, then FF up to this size. */
    public static Bytes padded(Bytes bytes, int size) {
        return Bytes.concat(bytes, Bytes.filled(size - bytes.length(), UNUSED));
    }

    /** Whether there is nothing but FF and 00. */
    public static boolean isFiller(Bytes bytes) {
        return IntStream.range(0, bytes.length()).allMatch(at -> bytes.get(at) == UNUSED || bytes.get(at) == 0);
    }

    /** ISIMs are personalised with FF, with zeros, with an empty object, or with its tag alone. */
    public static boolean isUnsetObject(Bytes bytes, int tag) {
        return bytes.isBlank()
                || bytes.equals(Bytes.filled(bytes.length(), 0))
                || (bytes.get(0) == tag && bytes.slice(1).isBlank())
                || (bytes.startsWith(Bytes.of(tag, 0)) && bytes.slice(2).isBlank());
    }

    /** A layout of objects for a value that has no place for others. Those must be whole, and are passed over. */
    public static <T> Coding<T> lenient(Function<Fields<T>, T> objects) {
        return layout(f -> {
            T value = objects.apply(f);
            f.otherObjects(v -> List.of());
            return value;
        });
    }

    /** The one object that a file or record is for. */
    public static <T> Coding<T> onlyObject(int tag, String name, Coding<T> content) {
        return lenient(f -> f.tagged(tag, name, value -> value, content));
    }
}
