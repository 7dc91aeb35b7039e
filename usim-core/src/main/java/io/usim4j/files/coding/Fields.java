package io.usim4j.files.coding;

import static io.usim4j.files.coding.Layouts.objects;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The fields of a {@link Layouts#layout}. Each call names one field and returns its value. On decoding, that comes from
 * the bytes. On encoding it comes from the getter, and is written. So one piece of code serves both directions, and a
 * later field may depend on an earlier one.
 *
 * <p>Fields come in three kinds. <b>Bytes</b> follow one another. <b>Bits</b> share the next byte, where the mask 0x01 is
 * b1 and 0x100 is b1 of the byte after it; unless the masks cover whole bytes, {@link #otherBits} must follow them.
 * <b>Objects</b> are found by tag among all the bytes that are left, so they come last; one that no call takes is
 * malformed, unless {@link #otherObjects} keeps it.
 *
 * <p>A layout that takes a bit twice, or leaves one out, throws IllegalStateException when it is used.
 *
 * @param <T> the value that the fields make up
 */
public abstract class Fields<T> {
    private int claimed;

    Fields() {}

    /** The next field. The name is for errors. */
    public final <V> V field(String name, Function<T, V> getter, Coding<V> coding) {
        requireWholeBytes();
        return next(name, getter, coding);
    }

    /** Bytes that are always the same, and that the value therefore does not hold. */
    public final void constant(String name, int... bytes) {
        Bytes expected = Bytes.of(bytes);
        Coding<Bytes> only = Codings.bytes(bytes.length)
                .map(
                        found -> {
                            if (!found.equals(expected)) {
                                throw new IllegalArgumentException(name + " is " + found + ", not " + expected);
                            }
                            return found;
                        },
                        same -> same);
        field(name, value -> expected, only);
    }

    /** Whether the bit of this mask is set. */
    public final boolean flag(int mask, Predicate<T> getter) {
        return bits(mask, "a flag", value -> getter.test(value) ? 1 : 0) != 0;
    }

    /** The flags in the lowest bits, the first constant in b1. A {@link Coded.Numbered} one gives its bit, from 0. */
    public final <E extends Enum<E>> Set<E> flags(Function<T, Set<E>> getter, Class<E> type) {
        int mask = 0;
        for (E flag : type.getEnumConstants()) {
            mask |= 1 << Coded.codeOf(flag);
        }
        int bits = claim(
                mask,
                "the flags",
                value -> getter.apply(value).stream()
                        .mapToInt(flag -> 1 << Coded.codeOf(flag))
                        .sum());
        Set<E> flags = EnumSet.allOf(type);
        flags.removeIf(flag -> ((bits >> Coded.codeOf(flag)) & 1) == 0);
        return Collections.unmodifiableSet(flags);
    }

    /** The number in the neighbouring bits of this mask. */
    public final int bits(int mask, String name, ToIntFunction<T> getter) {
        int shift = Integer.numberOfTrailingZeros(mask);
        return claim(mask, name, value -> (int) Codings.inRange(getter.applyAsInt(value), mask >>> shift) << shift)
                >>> shift;
    }

    /** One of the listed values or a reserved one, in the neighbouring bits of this mask. */
    public final <E extends Enum<E>> Coded<E> bits(int mask, String name, Function<T, Coded<E>> getter, Class<E> type) {
        return Coded.of(type, bits(mask, name, value -> getter.apply(value).code()));
    }

    /** The bits that no mask has taken from the current bytes, where they stand. They are normally 0. */
    public final int otherBits(ToIntFunction<T> getter) {
        return otherBits(getter, 0);
    }

    /** As {@link #otherBits(ToIntFunction)} where some are normally 1: the value is the bits that differ from those. */
    public final int otherBits(ToIntFunction<T> getter, int normal) {
        int mask = wholeBytes(claimed) & ~claimed;
        int bits = claim(mask, "the reserved bits", value -> {
            if ((getter.applyAsInt(value) & ~mask) != 0) {
                throw new IllegalArgumentException("only the bits of " + Layouts.hex(mask) + " are reserved");
            }
            return (getter.applyAsInt(value) ^ normal) & mask;
        });
        return (bits ^ normal) & mask;
    }

    /** The object with this tag, which must be there. */
    public final <V> V tagged(int tag, String name, Function<T, V> getter, Coding<V> content) {
        requireWholeBytes();
        return objects(tag, name, value -> List.of(getter.apply(value)), content, 1, 1)
                .get(0);
    }

    /** The object with this tag, if there is one. */
    public final <V> Optional<V> optional(int tag, String name, Function<T, Optional<V>> getter, Coding<V> content) {
        requireWholeBytes();
        Function<T, List<V>> atMostOne =
                value -> getter.apply(value).map(Collections::singletonList).orElse(List.of());
        return objects(tag, name, atMostOne, content, 0, 1).stream().findFirst();
    }

    /** The number in the object with this tag, if there is one. */
    public final OptionalInt optionalInt(
            int tag, String name, Function<T, OptionalInt> getter, Coding<Integer> content) {
        Function<T, Optional<Integer>> boxed = value -> getter.apply(value).isPresent()
                ? Optional.of(getter.apply(value).getAsInt())
                : Optional.empty();
        return optional(tag, name, boxed, content).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** All the objects with this tag, in order. */
    public final <V> List<V> repeated(int tag, String name, Function<T, List<V>> getter, Coding<V> content) {
        requireWholeBytes();
        return objects(tag, name, getter, content, 0, Integer.MAX_VALUE);
    }

    /** The objects that no earlier call has taken, in order. They are written after the others. */
    public abstract List<Tlv> otherObjects(Function<T, List<Tlv>> getter);

    abstract <V> V next(String name, Function<T, V> getter, Coding<V> coding);

    abstract <V> List<V> objects(
            int tag, String name, Function<T, List<V>> getter, Coding<V> content, int min, int max);

    /** The bits of the mask, where they stand in the next bytes. */
    abstract int word(int mask, String name, ToIntFunction<T> getter);

    /** Moves past bytes of which every bit is taken. */
    abstract void endWord(int length);

    final void requireWholeBytes() {
        if (claimed != 0) {
            throw new IllegalStateException("A layout must keep the rest of a byte with otherBits");
        }
    }

    static int lengthOf(int mask) {
        return Math.max(1, (Integer.SIZE - Integer.numberOfLeadingZeros(mask) + 7) / 8);
    }

    private static int wholeBytes(int mask) {
        return (int) ((1L << (8 * lengthOf(mask))) - 1);
    }

    private int claim(int mask, String name, ToIntFunction<T> getter) {
        if ((claimed & mask) != 0) {
            throw new IllegalStateException("A layout takes the bits of " + name + " twice");
        }
        int bits = word(mask, name, getter);
        claimed |= mask;
        if (claimed == wholeBytes(claimed)) {
            endWord(lengthOf(claimed));
            claimed = 0;
        }
        return bits;
    }
}
