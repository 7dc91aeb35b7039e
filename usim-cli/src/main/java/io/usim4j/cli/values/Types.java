package io.usim4j.cli.values;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What reflection says of a value's type. */
final class Types {
    private record Generic(Type getRawType, Type argument) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return new Type[] {argument};
        }

        @Override
        public @Nullable Type getOwnerType() {
            return null;
        }
    }

    /** A call by reflection. */
    @FunctionalInterface
    interface Call {
        Object call() throws ReflectiveOperationException;
    }

    private Types() {}

    /** Such as {@code List<Plmn>}. */
    static Type of(Class<?> raw, Type argument) {
        return new Generic(raw, argument);
    }

    static Class<?> raw(Type type) {
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return type instanceof ParameterizedType generic ? raw(generic.getRawType()) : (Class<?>) type;
    }

    static Type argument(Type type, int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    /** The type within an optional one, or else the type itself. */
    static Type opened(Type type) {
        Class<?> raw = raw(type);
        return raw == Optional.class
                ? argument(type, 0)
                : raw == OptionalInt.class ? int.class : raw == OptionalLong.class ? long.class : type;
    }

    /** The value within an optional one, or else the value itself. */
    static @Nullable Object open(@Nullable Object value) {
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        return value instanceof Optional<?> optional ? open(optional.orElse(null)) : value;
    }

    /** The inverse of {@link #open}, for an optional type. */
    static Object wrap(Type type, @Nullable Object value) {
        if (raw(type) == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (raw(type) == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        }
        return Optional.ofNullable(value);
    }

    /** The classes that a value of a sealed interface may have, by the name of their kind. */
    static Map<String, Class<?>> kinds(Class<?> sealed) {
        Map<String, Class<?>> kinds = new LinkedHashMap<>();
        for (Class<?> permitted : sealed.getPermittedSubclasses()) {
            kinds.putAll(permitted.isInterface() ? kinds(permitted) : Map.of(kindOf(permitted), permitted));
        }
        return kinds;
    }

    /** Such as "match-all" for MatchAll. */
    static String kindOf(Class<?> type) {
        return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** What the call throws is thrown as it is. */
    static Object reflect(Call call) {
        try {
            return call.call();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A value's type is not public", e);
        }
    }
}
