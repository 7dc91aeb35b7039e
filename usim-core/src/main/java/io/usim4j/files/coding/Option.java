package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import java.util.List;

/**
 * One alternative of a {@link Layouts#choice}.
 *
 * @param <T> its kind of value
 */
public final class Option<T> {
    static final int ANY = -1;

    final int code;
    private final Class<T> type;
    private final Coding<T> coding;

    Option(int code, Class<T> type, Coding<T> coding) {
        this.code = code;
        this.type = type;
        this.coding = coding;
    }

    static <T> T read(List<Option<? extends T>> options, Input in) {
        int first = in.peek(1).get(0);
        for (Option<? extends T> option : options) {
            if (option.code == first || option.code == ANY) {
                in.take(option.code == ANY ? 0 : 1);
                return option.coding.read(in);
            }
        }
        throw in.malformed(in.name + " cannot begin with " + Layouts.hex(first));
    }

    static <T> void write(List<Option<? extends T>> options, T value, Output out) {
        for (Option<? extends T> option : options) {
            if (option.type.isInstance(value)) {
                option.write(value, out, options);
                return;
            }
        }
        throw new IllegalArgumentException("that kind of value has no coding here");
    }

    private void write(Object value, Output out, List<? extends Option<?>> options) {
        if (code != ANY) {
            out.add(Bytes.of(code));
        } else {
            Bytes bytes = coding.encode(type.cast(value));
            if (!bytes.isEmpty() && options.stream().anyMatch(other -> other.code == bytes.get(0))) {
                throw new IllegalArgumentException(Layouts.hex(bytes.get(0)) + " is the code of another kind of value");
            }
        }
        coding.write(type.cast(value), out);
    }
}
