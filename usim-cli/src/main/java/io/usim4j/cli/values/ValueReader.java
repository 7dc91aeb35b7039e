package io.usim4j.cli.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.values.Shape.Role;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.MalformedDataException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a value of the library from its JSON form, which {@link Values} gives. Whatever is wrong is named. */
public final class ValueReader {
    /** A failure that has its place within the value. */
    private static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Refusal(String where, String why) {
            super((where.isEmpty() ? "" : where + ": ") + why);
        }
    }

    private final Type type;
    private final JsonElement json;

    /**
     * Parses what the user typed. A lone string needs no quotes.
     *
     * @throws IllegalArgumentException if it is not JSON, or is past the limits
     */
    public ValueReader(Type type, String typed) {
        if (typed.getBytes(UTF_8).length > JsonText.LIMIT) {
            throw new IllegalArgumentException("it is larger than the limit of 1 MiB");
        }
        this.type = type;
        String text = typed.replaceAll("^[\\s\\h\\uFEFF]+", "").stripTrailing();
        boolean isText = Types.raw(Types.opened(type)) == String.class;
        boolean isJson = text.equals("null") || text.matches(isText ? "(?s)\".*" : "(?s)[\"{\\[].*|true|false");
        json = isJson ? JsonText.parse(text) : new JsonPrimitive(isText ? typed : text);
    }

    /** Whether it is {@code null}, which is what {@code decode} gives for blank bytes. */
    public boolean isNull() {
        return json.isJsonNull();
    }

    /** Whether it leaves out none of the keys that this value has. */
    public boolean isWhole(Object value) {
        return covers(json, Values.json(value));
    }

    /**
     * The value. Keys that are left out keep what the old value has.
     *
     * @throws IllegalArgumentException naming the key that is unknown, missing or wrong
     */
    public Object over(@Nullable Object old) {
        return type == Secret.class ? Secret.of(text(json, true)) : read(type, json, old, "");
    }

    /**
     * The value for unused bytes, whose FF would set every flag and reserved bit. Only the keys that must have a content
     * keep that of the bytes; if these decode to nothing, there is just an empty name to keep.
     */
    public Object overBlank(@Nullable Object blank) {
        if (blank != null) {
            return over(Shape.of(Types.raw(type))
                    .map(shape -> shape.cleared(type, blank))
                    .orElse(null));
        }
        boolean named = Shape.of(Types.raw(type))
                .map(shape -> shape.keys.get("name"))
                .filter(key -> key.type() == String.class)
                .isPresent();
        if (named && json instanceof JsonObject given && !given.has("name")) {
            JsonObject whole = given.deepCopy();
            whole.addProperty("name", "");
            return read(type, whole, null, "");
        }
        return over(null);
    }

    private static boolean covers(@Nullable JsonElement given, @Nullable Object value) {
        return !(value instanceof Fields fields)
                || (given instanceof JsonObject object
                        && fields.entrySet().stream()
                                .allMatch(field -> object.has(field.getKey())
                                        && covers(object.get(field.getKey()), field.getValue())));
    }

    private static Object read(Type type, JsonElement json, @Nullable Object old, String where) {
        try {
            Type inner = Types.opened(type);
            if (!inner.equals(type)) {
                return Types.wrap(type, json.isJsonNull() ? null : read(inner, json, Types.open(old), where));
            }
            return readPresent(type, json, old, where);
        } catch (Refusal e) {
            throw e;
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException | MalformedDataException e) {
            throw new Refusal(where, String.valueOf(e.getMessage()));
        }
    }

    private static Object readPresent(Type type, JsonElement json, @Nullable Object old, String where) {
        Class<?> raw = Types.raw(type);
        if (Collection.class.isAssignableFrom(raw)) {
            List<Object> items = items(Types.argument(type, 0), json, old, where);
            return Set.class.isAssignableFrom(raw) ? new LinkedHashSet<>(items) : items;
        } else if (Map.class.isAssignableFrom(raw)) {
            Map<Object, Object> map = new LinkedHashMap<>();
            object(json, "an object")
                    .asMap()
                    .forEach((key, item) -> map.put(
                            read(Types.argument(type, 0), new JsonPrimitive(key), null, where),
                            read(Types.argument(type, 1), item, null, within(where, key))));
            return map;
        } else if (raw == boolean.class || raw == Boolean.class) {
            return truth(json);
        } else if (isNumber(raw)) {
            return number(raw, json);
        } else if (Choices.isChoice(raw)) {
            return Choices.parse(type, text(json, true));
        } else if (Words.isWord(raw) && !(raw.isRecord() && json.isJsonObject())) {
            return word(raw, json, old);
        } else if (raw.isInterface()) {
            return oneOf(raw, json, old, where);
        }
        Shape<?> shape = Shape.of(raw).orElseThrow(() -> new IllegalStateException(raw + " has no JSON form"));
        return fields(shape, type, object(json, "an object with the keys " + names(shape)), old, where);
    }

    private static boolean truth(JsonElement json) {
        if (json instanceof JsonPrimitive truth && truth.isBoolean()) {
            return truth.getAsBoolean();
        }
        throw expected("true or false", json);
    }

    private static Object word(Class<?> type, JsonElement json, @Nullable Object old) {
        String text = text(json, type != Bytes.class && type != Secret.class);
        // The text of a word may not show all of it.
        return type.isRecord() && old != null && old.toString().equals(text) ? old : Words.parse(type, text);
    }

    private static boolean isNumber(Class<?> type) {
        return type == int.class
                || type == Integer.class
                || type == long.class
                || type == Long.class
                || type == BigInteger.class;
    }

    private static Object number(Class<?> type, JsonElement json) {
        String text = json.isJsonPrimitive() ? json.getAsString().strip() : "";
        boolean hex = text.matches("0[xX]\\p{XDigit}{1,16}");
        if (!hex && !text.matches("-?[0-9]{1,20}(\\.0+)?")) {
            throw expected("a whole number", json);
        }
        BigInteger number = hex ? new BigInteger(text.substring(2), 16) : new BigDecimal(text).toBigInteger();
        boolean isLong = type == long.class || type == Long.class;
        if (type == BigInteger.class) {
            return number;
        } else if (number.bitLength() >= (isLong ? Long.SIZE : Integer.SIZE)) {
            throw new IllegalArgumentException(number + " is out of range");
        }
        return isLong ? (Object) number.longValue() : (Object) number.intValue();
    }

    /** A list is replaced whole. An old item only tells which keys were edited in one that has them all. */
    private static List<Object> items(Type item, JsonElement json, @Nullable Object old, String where) {
        if (!(json instanceof JsonArray array)) {
            throw expected("an array", json);
        }
        List<?> before = old instanceof List<?> list ? list : List.of();
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            boolean edited = i < before.size() && covers(array.get(i), Values.json(before.get(i)));
            items.add(read(item, array.get(i), edited ? before.get(i) : null, where + "[" + i + "]"));
        }
        return items;
    }

    private static Object oneOf(Class<?> sealed, JsonElement json, @Nullable Object old, String where) {
        Map<String, Class<?>> kinds = Types.kinds(sealed);
        String choices = "an object whose kind is one of " + String.join(", ", kinds.keySet());
        for (Class<?> kind : kinds.values()) {
            if (kind.isEnum()
                    ? json.isJsonPrimitive()
                    : json.isJsonObject() && isOfKind(kind, json.getAsJsonObject(), old)) {
                return read(kind, json, kind.isInstance(old) ? old : null, where);
            }
        }
        throw expected(choices, json);
    }

    private static boolean isOfKind(Class<?> kind, JsonObject json, @Nullable Object old) {
        JsonElement named = json.get(Values.kindKey(Shape.of(kind).orElseThrow()));
        return named == null ? kind.isInstance(old) : named.equals(new JsonPrimitive(Types.kindOf(kind)));
    }

    private static Object fields(Shape<?> shape, Type type, JsonObject json, @Nullable Object old, String where) {
        Map<String, JsonElement> rest = new LinkedHashMap<>(json.asMap());
        rest.remove(Values.kindKey(shape), new JsonPrimitive(Types.kindOf(shape.type)));
        Map<String, Object> given = new LinkedHashMap<>();
        Map<Shape.Key, JsonElement> shown = new LinkedHashMap<>();
        for (Shape.Key key : shape.keys.values()) {
            JsonElement content = rest.remove(key.name());
            Object before = old == null ? null : key.get().apply(old);
            if (key.role() == Role.DERIVED && key.with().isEmpty()) {
                if (content != null && (before == null || !says(content, before))) {
                    shown.put(key, content);
                }
                continue;
            }
            String place = within(where, key.name());
            Object value = withPartsBeside(
                    key, content == null ? before : read(key.type(), content, before, place), rest, where);
            // What is as before was not edited, and so must not outvote what was.
            if (value != null && !value.equals(before)) {
                given.put(key.name(), value);
            }
        }
        if (!rest.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no key '" + rest.keySet().iterator().next() + "'; the keys are " + names(shape));
        }
        Object value = shape.build(type, given, old);
        shown.forEach((key, content) -> {
            if (!says(content, key.get().apply(value))) {
                throw new Refusal(
                        within(where, key.name()),
                        "it follows from the other keys, which give "
                                + Values.line(key.get().apply(value)) + "; change those, and leave it out");
            }
        });
        return value;
    }

    private static boolean says(JsonElement json, @Nullable Object value) {
        return json.equals(JsonText.parse(Json.text(Values.json(value))));
    }

    /** Takes keys such as numberType, for a part of a word that its text does not show. */
    private static @Nullable Object withPartsBeside(
            Shape.Key key, @Nullable Object value, Map<String, JsonElement> rest, String where) {
        Object word = Types.open(value);
        if (word == null || !Words.isWord(word.getClass()) || !word.getClass().isRecord()) {
            return value;
        }
        Shape<?> shape = Shape.of(word.getClass()).orElseThrow();
        JsonObject parts = new JsonObject();
        for (String part : shape.keys.keySet()) {
            Optional.ofNullable(rest.remove(Values.beside(key.name(), part))).ifPresent(json -> parts.add(part, json));
        }
        return parts.isEmpty() ? value : read(key.type(), parts, value, within(where, key.name()));
    }

    private static String names(Shape<?> shape) {
        return shape.keys.values().stream()
                .filter(key -> key.role() != Role.HIDDEN)
                .map(Shape.Key::name)
                .collect(Collectors.joining(", "));
    }

    private static String within(String where, String key) {
        return where.isEmpty() ? key : where + "." + key;
    }

    private static JsonObject object(JsonElement json, String wanted) {
        if (!json.isJsonObject()) {
            throw expected(wanted, json);
        }
        return json.getAsJsonObject();
    }

    private static String text(JsonElement json, boolean digitsWillDo) {
        if (json instanceof JsonPrimitive word
                && (word.isString() || (digitsWillDo && word.getAsString().matches("[0-9]+")))) {
            return word.getAsString();
        }
        throw expected("a string", json);
    }

    /** A long string is not repeated, since it may be a key. */
    private static IllegalArgumentException expected(String wanted, JsonElement found) {
        String kind = found.isJsonArray() ? "an array" : found.isJsonObject() ? "this object" : found.toString();
        return new IllegalArgumentException("expected " + wanted + ", not "
                + (kind.length() > 16 ? (found.getAsJsonPrimitive().isString() ? "a bare string" : "that") : kind));
    }
}
