package io.usim4j.cli.values;

import io.usim4j.cli.output.Json;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.AccessTechnology;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values that are one of a list: an enum's constant by its name, and a code that has no meaning yet by its number. */
final class Choices {
    private Choices() {}

    static boolean isChoice(Class<?> type) {
        return type.isEnum() || type == Coded.class;
    }

    /** Any other value stays as it is. */
    static Object json(Object value) {
        if (value instanceof Coded<?> coded) {
            return coded.meaning().map(Choices::json).orElse(coded.code());
        }
        return value instanceof AccessTechnology technology ? technology.title() : value;
    }

    /** Case and punctuation do not count. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // The argument of Coded is an enum.
    static Object parse(Type type, String text) {
        boolean coded = Types.raw(type) == Coded.class;
        Class<?> choices = Types.raw(coded ? Types.argument(type, 0) : type);
        for (Object choice : choices.getEnumConstants()) {
            if (key(text).equals(key(((Enum<?>) choice).name())) || key(text).equals(key(Json.word(json(choice))))) {
                return coded ? Coded.of((Enum) choice) : choice;
            }
        }
        if (coded && text.matches("[0-9]{1,9}")) {
            return Coded.of((Class) choices, Integer.parseInt(text));
        }
        throw new IllegalArgumentException("'" + text + "' is none of "
                + Stream.of(choices.getEnumConstants())
                        .map(choice -> Json.word(json(choice)))
                        .collect(Collectors.joining(", ")));
    }

    private static String key(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toUpperCase(Locale.ROOT);
    }
}
