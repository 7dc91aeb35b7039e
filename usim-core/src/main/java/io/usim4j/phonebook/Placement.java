package io.usim4j.phonebook;

import io.usim4j.phonebook.FileSet.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Decides which of several files of a kind takes which of a contact's values, keeping their order.
 *
 * @param first the index of the first value to place
 * @param refusal why a file cannot take the value with an index
 */
record Placement<T>(
        ContactField field,
        List<T> values,
        int first,
        List<Column> columns,
        BiFunction<Column, Integer, Optional<String>> refusal) {
    /**
     * The index of the value for each file that gets one. A value stays in the file that has it where it can, so that a
     * power cut does not show it twice.
     */
    Map<Column, Integer> given(Map<Column, T> now) {
        try {
            return place(now);
        } catch (ContactDoesNotFitException e) {
            return place(Map.of());
        }
    }

    private Map<Column, Integer> place(Map<Column, T> now) {
        Map<Column, Integer> placed = new HashMap<>();
        int next = 0;
        for (int index = first; index < values.size(); index++) {
            int at = next;
            while (at < columns.size() && !values.get(index).equals(now.get(columns.get(at)))) {
                at++;
            }
            if (at == columns.size()) {
                at = firstWithRoom(next, index, placed.keySet());
            }
            placed.put(columns.get(at), index);
            next = at + 1;
        }
        return placed;
    }

    private int firstWithRoom(int from, int index, Set<Column> taken) {
        int most = first + columns.size();
        String reason = index < most ? "it would fit only before a longer one" : tooMany(most);
        for (int at = 0; at < columns.size(); at++) {
            Optional<String> refused = refusal.apply(columns.get(at), index);
            if (at >= from && !refused.isPresent()) {
                return at;
            } else if (!taken.contains(columns.get(at))) {
                reason = refused.orElse(reason);
            }
        }
        throw Change.refusal(field, index, values.get(index), reason);
    }

    static String tooMany(int most) {
        return most == 0 ? "the phone book has no room for any" : "an entry has room for " + most + " and no more";
    }
}
