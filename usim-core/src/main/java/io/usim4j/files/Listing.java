package io.usim4j.files;

import io.usim4j.error.UsimException;
import java.util.List;

/**
 * What could be read of a list, and what was wrong with the rest. One bad record or file hides no other.
 *
 * @param <T> an item
 */
public final class Listing<T> {
    private final List<T> items;
    private final List<UsimException> problems;

    private Listing(List<T> items, List<UsimException> problems) {
        this.items = items;
        this.problems = problems;
    }

    /** A listing with copies of these lists. */
    public static <T> Listing<T> of(List<? extends T> items, List<? extends UsimException> problems) {
        return new Listing<>(List.copyOf(items), List.copyOf(problems));
    }

    /** The items, in the card's order. */
    public List<T> items() {
        return items;
    }

    /** Each file or record that was missing or wrong, by name. */
    public List<UsimException> problems() {
        return problems;
    }

    /**
     * The items, if nothing was wrong.
     *
     * @throws UsimException the first of the {@link #problems()}
     */
    public List<T> orThrow() {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return items;
    }

    @Override
    public String toString() {
        return problems.isEmpty() ? items.toString() : items + " and " + problems;
    }
}
