package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a value is laid out in a file, a record or a field, for both directions. {@link Codings} has the simple values,
 * and {@link Layouts} puts them together:
 *
 * <pre>{@code
 * record Tariff(int plan, String name) {
 *     static final Coding<Tariff> CODING = layout(f -> new Tariff(
 *             f.field("plan", Tariff::plan, u8()),
 *             f.field("name", Tariff::name, alpha())));
 * }
 * }</pre>
 *
 * <p>A coding is immutable, and safe to share between threads.
 *
 * @param <T> the value
 */
public final class Coding<T> {
    private final Function<Input, T> reader;
    private final BiConsumer<T, Output> writer;
    private final @Nullable Predicate<Bytes> blank;

    Coding(Function<Input, T> reader, BiConsumer<T, Output> writer) {
        this(reader, writer, null);
    }

    private Coding(Function<Input, T> reader, BiConsumer<T, Output> writer, @Nullable Predicate<Bytes> blank) {
        this.reader = reader;
        this.writer = writer;
        this.blank = blank;
    }

    /**
     * The value of these bytes. Only padding may follow it.
     *
     * @throws MalformedDataException if the bytes do not follow the coding
     */
    public T decode(Bytes bytes) {
        return new Input(bytes).whole(this);
    }

    /**
     * The value in the fewest bytes that hold it.
     *
     * @throws IllegalArgumentException naming a field that does not fit its coding
     */
    public Bytes encode(T value) {
        return encodeWithRoom(value, 0);
    }

    /**
     * The value in exactly this many bytes, padded with FF unless the coding says otherwise.
     *
     * @throws IllegalArgumentException if the value needs more, or a field does not fit its coding
     */
    public Bytes encode(T value, int size) {
        Bytes shortest = encode(value);
        if (shortest.length() > size) {
            throw new IllegalArgumentException("it needs " + shortest.length() + " bytes, and there are " + size);
        }
        return shortest.length() == size ? shortest : encodeWithRoom(value, size - shortest.length());
    }

    /** Whether the bytes are those of an unused file, record or slot: all FF, unless the coding says otherwise. */
    public boolean isBlank(Bytes bytes) {
        return blank == null ? bytes.isBlank() : bytes.isEmpty() || blank.test(bytes);
    }

    /**
     * The same bytes as another type. Either function may refuse with an IllegalArgumentException, which makes the bytes
     * malformed on decoding.
     */
    public <R> Coding<R> map(Function<T, R> decoded, Function<R, T> encoded) {
        return new Coding<>(
                in -> {
                    int start = in.offset();
                    T value = read(in);
                    try {
                        return decoded.apply(value);
                    } catch (MalformedDataException e) {
                        throw Input.malformed(start + e.offset(), e.problem());
                    } catch (IllegalArgumentException e) {
                        throw Input.refused(start, e);
                    }
                },
                (value, out) -> write(encoded.apply(value), out),
                blank);
    }

    /** The same coding, in which the test alone says what is blank. It is given at least one byte. */
    public Coding<T> blankWhen(Predicate<Bytes> test) {
        return new Coding<>(reader, writer, test);
    }

    /** The same coding, in which bytes that are all FF are a value like any other. */
    public Coding<T> neverBlank() {
        return blankWhen(bytes -> false);
    }

    /** The same coding, with spare room filled by whole copies of these bytes, and only then by FF. */
    public Coding<T> paddedWith(int... pattern) {
        Bytes padding = Bytes.of(pattern);
        if (padding.isEmpty()) {
            throw new IllegalArgumentException("Padding has at least one byte");
        }
        return new Coding<>(
                in -> {
                    T value = read(in);
                    while (in.peek().startsWith(padding)) {
                        in.take(padding.length());
                    }
                    return value;
                },
                (value, out) -> {
                    write(value, out);
                    out.pad(padding);
                },
                blank);
    }

    /** The same coding, for content that says where it ends and may be followed by the remains of an earlier one. */
    public Coding<T> ignoringRest() {
        return new Coding<>(
                in -> {
                    T value = read(in);
                    in.rest();
                    return value;
                },
                writer,
                blank);
    }

    T read(Input in) {
        return reader.apply(in);
    }

    void write(T value, Output out) {
        writer.accept(value, out);
    }

    private Bytes encodeWithRoom(T value, int room) {
        Output out = new Output(room);
        write(Objects.requireNonNull(value, "value"), out);
        return out.finish();
    }
}
