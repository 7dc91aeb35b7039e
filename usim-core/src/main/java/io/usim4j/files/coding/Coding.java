package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    /** What unused bytes begin with, for a size. The rest is FF. */
    private final IntFunction<Bytes> blankStart;

    Coding(Function<Input, T> reader, BiConsumer<T, Output> writer) {
        this(reader, writer, null, size -> Bytes.EMPTY);
    }

    private Coding(
            Function<Input, T> reader,
            BiConsumer<T, Output> writer,
            @Nullable Predicate<Bytes> blank,
            IntFunction<Bytes> blankStart) {
        this.reader = reader;
        this.writer = writer;
        this.blank = blank;
        this.blankStart = blankStart;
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

    /** The bytes of an unused file or record of this size. Empty if there are none, because all bytes are a value. */
    public Optional<Bytes> blank(int size) {
        Bytes start = blankStart.apply(size);
        Bytes own = Bytes.concat(start, Bytes.filled(size - start.length(), 0xFF));
        return Stream.of(own, Bytes.filled(size, 0xFF)).filter(this::isBlank).findFirst();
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
                blank,
                blankStart);
    }

    /** The same coding, in which the test alone says what is blank. It is given at least one byte. */
    public Coding<T> blankWhen(Predicate<Bytes> test) {
        return new Coding<>(reader, writer, test, blankStart);
    }

    /** The same coding, whose unused form is these bytes and then FF. They must be blank for it. */
    public Coding<T> blankAs(int... start) {
        Bytes bytes = Bytes.of(start);
        return new Coding<>(reader, writer, blank, size -> bytes.slice(0, Math.min(size, bytes.length())));
    }

    /** The same coding, in which bytes that are all FF are a value like any other. */
    public Coding<T> neverBlank() {
        return blankWhen(bytes -> false);
    }

    /**
     * The same coding, with spare room filled by whole copies of these bytes, and only then by FF.
     *
     * @throws IllegalArgumentException if there are no bytes
     */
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
                blank,
                size -> Bytes.concat(Collections.nCopies(size / padding.length(), padding)));
    }

    /** The same coding, which passes over what follows: the remains of an earlier value, or the fields of a later release. */
    public Coding<T> ignoringRest() {
        return new Coding<>(
                in -> {
                    T value = read(in);
                    in.rest();
                    return value;
                },
                writer,
                blank,
                blankStart);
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
