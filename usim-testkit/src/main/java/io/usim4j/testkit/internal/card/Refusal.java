package io.usim4j.testkit.internal.card;

import org.jspecify.annotations.Nullable;

/** Ends a command with a status word and no data. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int sw;

    Refusal(int sw) {
        super(null, null, false, false);
        this.sw = sw;
    }

    static void unless(boolean condition, int sw) {
        if (!condition) {
            throw new Refusal(sw);
        }
    }

    static <T> T ifNull(@Nullable T value, int sw) {
        if (value == null) {
            throw new Refusal(sw);
        }
        return value;
    }
}
