package io.usim4j.files.coding;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of the values that a specification lists for a field, or a number that it reserves. Cards hold such numbers, so
 * they are kept.
 *
 * @param <E> the listed values. Their codes count from 0 in order, unless they are {@link Numbered}
 */
public final class Coded<E extends Enum<E>> {
    /** A listed value that gives its own code. */
    public interface Numbered {
        /** The number that stands for this value on a card. */
        int code();
    }

    /** A listed value whose codes count from 1 in order, as services do. */
    public interface FromOne extends Numbered {
        @Override
        default int code() {
            return placeOf((Enum<?>) this) + 1;
        }
    }

    private final Class<E> type;
    private final int code;

    private Coded(Class<E> type, int code) {
        this.type = type;
        this.code = code;
    }

    /** A listed value. */
    public static <E extends Enum<E>> Coded<E> of(E meaning) {
        return new Coded<>(meaning.getDeclaringClass(), codeOf(meaning));
    }

    /** The value with this code, listed or not. */
    public static <E extends Enum<E>> Coded<E> of(Class<E> type, int code) {
        return new Coded<>(type, code);
    }

    static int codeOf(Enum<?> meaning) {
        return meaning instanceof Numbered numbered ? numbered.code() : placeOf(meaning);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int placeOf(Enum<?> meaning) {
        return meaning.ordinal();
    }

    /** The number on the card. */
    public int code() {
        return code;
    }

    /** What the number means; empty if it is reserved. */
    public Optional<E> meaning() {
        for (E listed : type.getEnumConstants()) {
            if (is(listed)) {
                return Optional.of(listed);
            }
        }
        return Optional.empty();
    }

    /** Whether this is that listed value. */
    public boolean is(E meaning) {
        return codeOf(meaning) == code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coded<?> that && type.equals(that.type) && code == that.code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    /** The name of the listed value, or else the number. */
    @Override
    public String toString() {
        return meaning().map(Enum::name).orElse(Integer.toString(code));
    }
}
