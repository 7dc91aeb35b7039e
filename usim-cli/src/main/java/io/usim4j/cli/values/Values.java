package io.usim4j.cli.values;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.values.Shape.Role;
import io.usim4j.codec.Secret;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The library's values as maps, lists and words, which {@link ValueReader} turns back. A record's keys are the names of
 * its components, so a new type of value needs nothing here.
 */
public final class Values {
    private Values() {}

    /** The JSON form of a value, or of a map or list of values. */
    public static @Nullable Object json(@Nullable Object wrapped) {
        Object value = Types.open(wrapped);
        if (value == null) {
            return null;
        } else if (value instanceof Collection<?> items) {
            return inOrder(items).map(Values::json).toList();
        } else if (value instanceof Map<?, ?> map && !(value instanceof Fields)) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            map.forEach((key, item) -> object.put(Json.word(Objects.requireNonNull(json(key))), json(item)));
            return object;
        } else if (Words.isWord(value.getClass()) && hiddenParts(value).isEmpty()) {
            return Json.plain(value);
        }
        Optional<Shape<?>> shape = Shape.of(value.getClass());
        return shape.isPresent() ? fields(shape.get(), value) : Choices.json(value);
    }

    /** A file's whole value as it is shown. One that is just a secret is EF_Hiddenkey's digits, which people type. */
    public static Object ofFile(Object value) {
        return value instanceof Secret digits ? new String(digits.reveal(), US_ASCII) : value;
    }

    /** Rows for people. */
    public static void print(Report report, String indent, @Nullable Object value) {
        ValueText.print(report, indent, json(value));
    }

    /** A value for people, on one line. */
    public static String line(@Nullable Object value) {
        return ValueText.line(json(value));
    }

    /** As {@link #line} for a JSON form, but without the keys in which another is the same. */
    public static String lineOfDifferences(Object json, @Nullable Object other) {
        if (json instanceof Fields fields && other instanceof Fields others) {
            String differing = fields.forPeople().entrySet().stream()
                    .filter(field -> !Objects.equals(fields.get(field.getKey()), others.get(field.getKey())))
                    .map(field -> ValueText.words(field.getKey()) + " " + ValueText.line(field.getValue()))
                    .collect(Collectors.joining("; "));
            if (!differing.isEmpty()) {
                return differing;
            }
        }
        return ValueText.line(json);
    }

    /** A BER-TLV tag in hex. */
    public static String tag(int tag) {
        String hex = Integer.toHexString(tag).toUpperCase(Locale.ROOT);
        return hex.length() % 2 == 0 ? hex : "0" + hex;
    }

    /** A set that has no order of its own would otherwise print differently from run to run. */
    private static Stream<?> inOrder(Collection<?> items) {
        boolean sortable = items instanceof Set
                && items.stream().allMatch(item -> item instanceof Enum || item instanceof Integer);
        return sortable ? items.stream().sorted() : items.stream();
    }

    private static Fields fields(Shape<?> shape, Object value) {
        Fields fields = new Fields();
        if (Stream.of(value.getClass().getInterfaces()).anyMatch(Class::isSealed)) {
            fields.add(kindKey(shape), Types.kindOf(value.getClass()), false);
        }
        for (Shape.Key key : shape.keys.values()) {
            Object content = key.get().apply(value);
            boolean told = (key.role() == Role.RAW || key.role() == Role.HIDDEN) && shape.isToldByOthers(key, value);
            if (content == null || (told && key.role() == Role.HIDDEN)) {
                continue;
            }
            Object open = Types.open(content);
            if (open != null
                    && Words.isWord(open.getClass())
                    && Words.reparsed(open).isPresent()) {
                // A number stays a string, and an odd type of number goes beside it as numberType.
                fields.add(key.name(), Json.plain(open), told || isUsualSpare(key.name(), open));
                hiddenParts(open).forEach((part, hidden) -> fields.add(beside(key.name(), part), json(hidden), false));
            } else {
                fields.add(key.name(), json(content), told || isUsualSpare(key.name(), open));
            }
        }
        shape.inText.forEach((key, meaning) -> Optional.ofNullable(json(meaning.apply(value)))
                .ifPresent(json -> fields.forPeople().put(key, json)));
        return fields;
    }

    /** The key that names the kind of a value of a sealed type. */
    static String kindKey(Shape<?> shape) {
        return shape.keys.containsKey("kind") ? "variant" : "kind";
    }

    static String beside(String key, String part) {
        return key + Character.toUpperCase(part.charAt(0)) + part.substring(1);
    }

    /** The components of a word that its text does not give back. */
    private static Map<String, @Nullable Object> hiddenParts(Object word) {
        Map<String, @Nullable Object> hidden = new LinkedHashMap<>();
        Shape.of(word.getClass()).ifPresent(shape -> {
            Optional<Object> told = Words.reparsed(word);
            for (Shape.Key key : shape.keys.values()) {
                Object part = key.get().apply(word);
                if (told.isEmpty() || !Objects.equals(part, key.get().apply(told.get()))) {
                    hidden.put(key.name(), part);
                }
            }
        });
        return hidden;
    }

    private static boolean isUsualSpare(String name, @Nullable Object content) {
        return Shape.isSpare(name) && String.valueOf(content).matches("0*|(FF)*|255|65535|16777215|false");
    }
}
