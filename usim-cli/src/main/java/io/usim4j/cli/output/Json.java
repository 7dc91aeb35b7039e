package io.usim4j.cli.output;

import com.google.gson.stream.JsonWriter;
import io.usim4j.cli.shell.Printable;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers, booleans and absent values as such, an enum as "linear-fixed", and all else as its text. */
public final class Json {
    private Json() {}

    /** An object from keys and values in turn, in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) Objects.requireNonNull(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    /** The JSON text. */
    public static String text(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = new JsonWriter(text)) {
            writer.setIndent("  ");
            write(writer, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // JSON lets a string hold the controls above 7E as they are.
        return Printable.lines(text.toString());
    }

    /** Opens optionals, and turns a secret into its bytes: printing it is what the user asked for. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof Secret secret) {
            return Bytes.of(secret.reveal());
        }
        return value;
    }

    /** The string that stands for an enum's constant, or for anything else that is no JSON type of its own. */
    public static String word(Object value) {
        return value instanceof Enum<?> choice
                ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    private static void write(JsonWriter writer, @Nullable Object wrapped) throws IOException {
        Object value = plain(wrapped);
        if (value == null) {
            writer.nullValue();
        } else if (value instanceof Map<?, ?> map) {
            writer.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(writer.name(String.valueOf(entry.getKey())), entry.getValue());
            }
            writer.endObject();
        } else if (value instanceof Collection<?> items) {
            writer.beginArray();
            for (Object item : items) {
                write(writer, item);
            }
            writer.endArray();
        } else if (value instanceof Number number) {
            writer.value(number instanceof BigInteger ? number : (Number) number.longValue());
        } else if (value instanceof Boolean truth) {
            writer.value(truth);
        } else {
            writer.value(word(value));
        }
    }
}
