package io.usim4j.cli.values;

import io.usim4j.codec.Bytes;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a value whose JSON form is an object. Its parts make it: a record's are its components. Derived keys say
 * in another way what the parts hold.
 */
final class Shape<T> {
    /** How a key bears on the value. */
    enum Role {
        /** It goes into the value as it is. */
        PART,
        /** A part with a usual content. Text for people shows it only if the other keys do not tell it. */
        RAW,
        /** As {@link #RAW}, and JSON too has it only then. */
        HIDDEN,
        /** It is worked out from the parts. */
        DERIVED
    }

    /**
     * One key.
     *
     * @param get null leaves the key out
     * @param usual what a part is if it is not given
     * @param standIns the derived keys of which one must be given in place of a raw part; none if it needs none
     * @param with the value with this derived key changed, if it can be
     */
    record Key(
            String name,
            Type type,
            Role role,
            Function<Object, @Nullable Object> get,
            Optional<Object> usual,
            List<String> standIns,
            Optional<BinaryOperator<Object>> with) {}

    /** The names of the components that only keep what the specification does not define yet. */
    private static final Pattern SPARE = Pattern.compile("reserved.*|rfu.*|other(Bits|Bytes|Value)|rest");

    private static final ClassValue<Optional<Shape<?>>> KNOWN = new ClassValue<>() {
        @Override
        protected Optional<Shape<?>> computeValue(Class<?> type) {
            return Shapes.listed(type).or(() -> type.isRecord() ? Optional.of(ofRecord(type)) : Optional.empty());
        }
    };

    final Class<T> type;
    final Map<String, Key> keys = new LinkedHashMap<>();
    final Map<String, Function<Object, @Nullable Object>> inText = new HashMap<>();
    private final BiFunction<Type, List<Object>, Object> factory;

    /** With no keys yet. The factory takes the value's whole type, and its parts in order. */
    Shape(Class<T> type, BiFunction<Type, List<Object>, Object> factory) {
        this.type = type;
        this.factory = factory;
    }

    static Optional<Shape<?>> of(Class<?> type) {
        return KNOWN.get(type);
    }

    static <T> Shape<T> ofRecord(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Shape<T> shape = new Shape<>(
                type,
                (whole, parts) -> Types.reflect(() -> type.getConstructor(types).newInstance(parts.toArray())));
        for (RecordComponent component : components) {
            shape.part(
                    component.getName(),
                    component.getGenericType(),
                    value -> Types.reflect(() -> component.getAccessor().invoke(value)));
        }
        return shape;
    }

    static boolean isSpare(String name) {
        return SPARE.matcher(name).matches();
    }

    /** A part. If it is optional, a collection or spare, it may be left out. */
    Shape<T> part(String name, Type partType, Function<T, Object> get) {
        Class<?> raw = Types.raw(partType);
        Map<Class<?>, Object> empty = isSpare(name)
                ? Map.of(
                        int.class,
                        0,
                        long.class,
                        0L,
                        boolean.class,
                        false,
                        Bytes.class,
                        Bytes.EMPTY,
                        List.class,
                        List.of())
                : Map.of(List.class, List.of(), Set.class, Set.of(), Map.class, Map.of());
        Object usual = Types.opened(partType).equals(partType) ? empty.get(raw) : Types.wrap(partType, null);
        return put(new Key(
                name, partType, Role.PART, getter(get), Optional.ofNullable(usual), List.of(), Optional.empty()));
    }

    /** Makes a part raw or hidden. */
    Shape<T> usually(String name, Role role, Object usual, String... standIns) {
        Key part = Objects.requireNonNull(keys.get(name));
        return put(new Key(name, part.type, role, part.get, Optional.of(usual), List.of(standIns), Optional.empty()));
    }

    /** A derived key that only the parts can change. */
    Shape<T> shown(String name, Function<T, @Nullable Object> get) {
        return put(
                new Key(name, Object.class, Role.DERIVED, getter(get), Optional.empty(), List.of(), Optional.empty()));
    }

    /** What text for people shows in place of a key's JSON, or beside the keys. Released JSON gains no key this way. */
    Shape<T> inText(String name, Function<T, Optional<?>> meaning) {
        inText.put(name, getter(meaning));
        return this;
    }

    /** A derived key that can be changed. */
    @SuppressWarnings("unchecked") // What is read has the type that is given here.
    <V> Shape<T> derived(String name, Type keyType, Function<T, @Nullable V> get, BiFunction<T, V, T> with) {
        BinaryOperator<Object> change = (value, key) -> with.apply(type.cast(value), (V) key);
        return put(new Key(name, keyType, Role.DERIVED, getter(get), Optional.empty(), List.of(), Optional.of(change)));
    }

    /**
     * The value that these keys make. Parts that are not among them come from the old value.
     *
     * @throws IllegalArgumentException if a key is missing, or two disagree
     */
    Object build(Type whole, Map<String, Object> given, @Nullable Object old) {
        List<Object> parts = new ArrayList<>();
        for (Key key : keys.values()) {
            if (key.role != Role.DERIVED) {
                Object part = given.getOrDefault(key.name, old == null ? null : key.get.apply(old));
                parts.add(part == null ? usual(key, given) : part);
            }
        }
        Object value = factory.apply(whole, parts);
        List<String> applied = new ArrayList<>();
        for (Key key : keys.values()) {
            Object wanted = given.get(key.name);
            if (wanted != null && key.with.isPresent() && !wanted.equals(key.get.apply(value))) {
                value = key.with.get().apply(value, wanted);
                applied.add(key.name);
            }
        }
        for (Key key : keys.values()) {
            Object wanted = given.get(key.name);
            if (wanted != null && !applied.isEmpty() && !same(wanted, key.get.apply(value))) {
                applied.remove(key.name);
                throw new IllegalArgumentException(
                        applied.isEmpty()
                                ? key.name + " cannot be " + ValueText.line(Values.json(wanted))
                                : key.name + " disagrees with " + String.join(" and ", applied)
                                        + "; leave one of them out");
            }
        }
        return value;
    }

    /** The value with every part that has a usual content set to that. */
    Object cleared(Type whole, Object value) {
        return factory.apply(
                whole,
                keys.values().stream()
                        .filter(key -> key.role != Role.DERIVED)
                        .map(key -> key.usual.orElseGet(() -> key.get.apply(value)))
                        .toList());
    }

    /** Whether the value's other keys make it without this one. */
    boolean isToldByOthers(Key raw, Object value) {
        Map<String, Object> others = new LinkedHashMap<>();
        for (Key key : keys.values()) {
            Object content = key.get.apply(value);
            if (!key.name.equals(raw.name) && content != null && (key.role != Role.DERIVED || key.with.isPresent())) {
                others.put(key.name, content);
            }
        }
        try {
            return Objects.equals(raw.get.apply(build(type, others, null)), raw.get.apply(value));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** A list of numbers that stands for a set may come in any order. */
    private static boolean same(Object wanted, @Nullable Object actual) {
        if (wanted instanceof Collection<?> items && actual instanceof Collection<?> others) {
            return Set.copyOf(items).equals(Set.copyOf(others));
        }
        return wanted.equals(actual);
    }

    private static Object usual(Key key, Map<String, Object> given) {
        if (key.usual.isEmpty()
                || (!key.standIns.isEmpty() && key.standIns.stream().noneMatch(given::containsKey))) {
            List<String> names = new ArrayList<>(key.standIns);
            if (key.role != Role.HIDDEN) {
                names.add(0, key.name);
            }
            throw new IllegalArgumentException("the key " + String.join(" or ", names) + " is missing");
        }
        return key.usual.get();
    }

    private Function<Object, @Nullable Object> getter(Function<T, ? extends @Nullable Object> get) {
        return value -> get.apply(type.cast(value));
    }

    private Shape<T> put(Key key) {
        keys.put(key.name, key);
        return this;
    }
}
