package io.usim4j.cli.cardfiles;

import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.values.JsonText;
import io.usim4j.cli.values.ValueReader;
import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.uicc.FileStructure;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A value that a user gave for a file, which becomes bytes once the file's size and old content are known. */
public final class Edit {
    private final ElementaryFile<?> file;
    private final ValueReader reader;

    /** Refuses what is not JSON. */
    public Edit(ElementaryFile<?> file, String text) {
        this.file = file;
        Type type = file.valueType().orElse(Bytes.class);
        reader = checked(() -> new ValueReader(type, text));
    }

    /** The text of VALUE, which is on standard input if it is "-". */
    public static String textOf(Root root, String argument) throws IOException {
        if (!argument.equals("-")) {
            return argument;
        }
        String text = root.files().add(root.files().input(argument), "VALUE").text(JsonText.LIMIT);
        if (text.isBlank()) {
            // A program before this one has probably failed, which must not empty a name.
            throw Failure.usage("There is no value on standard input");
        }
        return text.replaceFirst("\\R\\z", "");
    }

    /** The bytes, in the given size or else the fewest. Keys that are left out keep what the old bytes hold. */
    public Bytes encode(Optional<Bytes> old, OptionalInt size) {
        return encode(file, old, size);
    }

    /** As {@link #encode}, where the card has content that could not be had, so that no key may be left out. */
    public Bytes encodeWhole(OptionalInt size, String why) {
        if (!reader.isNull() && !reader.isWhole(checked(() -> reader.overBlank(null)))) {
            throw new Failure(
                    Failure.FAILED,
                    why + ", so keys that are left out cannot be kept; give them all. Nothing was written");
        }
        return encode(Optional.empty(), size);
    }

    @SuppressWarnings("unchecked") // The reader makes a value of the file's own type.
    private <T> Bytes encode(ElementaryFile<T> typed, Optional<Bytes> old, OptionalInt size) {
        if (reader.isNull()) {
            return blank(size);
        }
        Optional<T> before =
                old.flatMap(bytes -> Reading.of(() -> typed.decode(bytes)).value());
        boolean inUse = old.flatMap(bytes -> typed.tryDecode(bytes).value()).isPresent();
        T value = (T) checked(() ->
                old.isEmpty() || inUse ? reader.over(before.orElse(null)) : reader.overBlank(before.orElse(null)));
        if (before.isPresent() && before.get().equals(value)) {
            // Another encoder may have written the same value in other bytes.
            return old.orElseThrow();
        }
        Bytes shortest = typed.encode(value);
        requireRoom(shortest, size, "");
        Bytes plain = size.isPresent() ? typed.encode(value, size.getAsInt()) : shortest;
        if (!inUse) {
            return plain;
        }
        Remains<T> remains = new Remains<>(typed, old.orElseThrow(), before.orElseThrow(), value);
        Optional<Bytes> objects = remains.withObjects(size.orElse(0));
        objects.ifPresent(bytes -> requireRoom(bytes, size, " with the objects that it has no key for"));
        return objects.or(() -> size.isPresent() ? remains.withBits() : Optional.empty())
                .orElse(plain);
    }

    private void requireRoom(Bytes bytes, OptionalInt size, String how) {
        if (size.isPresent() && bytes.length() > size.getAsInt()) {
            throw new Failure(
                    Failure.FAILED,
                    "The value for " + file.name() + " needs " + bytes.length() + " bytes" + how + ", and there are "
                            + size.getAsInt());
        }
    }

    private Bytes blank(OptionalInt size) {
        if (file.structure() == FileStructure.BER_TLV && size.isEmpty()) {
            return Bytes.EMPTY;
        }
        return file.blank(
                        size.orElseThrow(() -> Failure.usage("null stands for unused bytes; say how many with --size")))
                .orElseThrow(() -> Failure.usage(file.name() + " has no unused form, so its value cannot be null"));
    }

    private <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw Failure.usage("Bad value for " + file.name() + ": " + e.getMessage());
        }
    }
}
