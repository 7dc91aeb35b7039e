package io.usim4j.phonebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Orders an update's writes so that a value which moves to another file is there before it goes from its old one. */
final class Moves {
    private final Map<Table, Set<String>> leaving = new HashMap<>();
    private final Map<Table, Set<String>> arriving = new HashMap<>();

    /** Notes that the write to this file puts one number or text in the place of another. Either may be none. */
    void note(Table table, ContactField field, @Nullable Object before, @Nullable Object after) {
        if (before != null) {
            leaving.computeIfAbsent(table, any -> new HashSet<>()).add(key(field, before));
        }
        if (after != null) {
            arriving.computeIfAbsent(table, any -> new HashSet<>()).add(key(field, after));
        }
    }

    /** Whether a write that was noted so far overwrites this value. */
    boolean overwrites(ContactField field, Object value) {
        return leaving.values().stream().anyMatch(values -> values.contains(key(field, value)));
    }

    /** A number is the same with another label. */
    private static String key(ContactField field, Object value) {
        return field + " " + (value instanceof ContactNumber number ? number.number() : value);
    }

    /** Sorts the writes. Where values change places no order can keep them all, and one is missing for a moment. */
    void sort(List<Write> writes) {
        List<Write> pending = new ArrayList<>(writes);
        writes.clear();
        while (!pending.isEmpty()) {
            append(pending.get(0), pending, writes);
        }
    }

    private void append(Write write, List<Write> pending, List<Write> sorted) {
        if (pending.remove(write)) {
            Set<String> overwritten = leaving.getOrDefault(write.table(), Set.of());
            for (Write other : new ArrayList<>(pending)) {
                if (!Collections.disjoint(overwritten, arriving.getOrDefault(other.table(), Set.of()))) {
                    append(other, pending, sorted);
                }
            }
            sorted.add(write);
        }
    }
}
