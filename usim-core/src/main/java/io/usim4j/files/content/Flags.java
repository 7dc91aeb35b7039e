package io.usim4j.files.content;

import io.usim4j.files.coding.Coded;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Names for the bits of a number that a value keeps whole. */
final class Flags {
    private Flags() {}

    /** The constants whose bits are set, the first in b1. */
    static <E extends Enum<E>> Set<E> of(Class<E> type, int bits) {
        Set<E> flags = EnumSet.allOf(type);
        flags.removeIf(flag -> ((bits >> Coded.of(flag).code()) & 1) == 0);
        return Collections.unmodifiableSet(flags);
    }
}
