package io.usim4j.phonebook;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.internal.Chains;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hands out the free records of type 2 and type 3 files to one change, and plans what goes into those of type 3. */
final class Allocator {
    /** The records of type 3 files that the change needs. */
    final List<Write> writes = new ArrayList<>();

    private final FileSet set;
    private final Sweep sweep;
    private final Map<Table, List<Integer>> free = new HashMap<>();

    Allocator(FileSet set, Sweep sweep) {
        this.set = set;
        this.sweep = sweep;
    }

    /** The records of a file that are still free. Removing one takes it. */
    List<Integer> free(Table table) {
        List<Integer> records = free.computeIfAbsent(table, sweep::free);
        writes.stream()
                .filter(write -> write.table() == table)
                .forEach(write -> records.remove((Integer) write.number()));
        return records;
    }

    /** Takes a record that no entry uses, in a file of type 1 or 2. */
    Optional<Integer> spare(Table table) {
        List<Integer> records =
                table.linkType == 2 ? free(table) : free.computeIfAbsent(table, any -> set.adn.vacant());
        return records.isEmpty() || !table.has(records.get(0)) ? Optional.empty() : Optional.of(records.remove(0));
    }

    static String full(Table table) {
        return "all " + table.count() + " records of " + table + " are in use";
    }

    static Optional<String> tooLong(Bytes encoded, int room, Table table) {
        return encoded.length() <= room
                ? Optional.empty()
                : Optional.of("it needs " + encoded.length() + " bytes, and " + table + " has room for " + room);
    }

    static Bytes padded(Bytes content, int length) {
        return Bytes.concat(content, Bytes.filled(length - content.length(), Kind.UNUSED));
    }

    /** A text in its shortest form. */
    static Bytes encode(Kind kind, ContactField field, int index, String text) {
        try {
            return kind.text().encode(text);
        } catch (IllegalArgumentException e) {
            throw Change.refusal(
                    field, index, text, String.valueOf(e.getMessage()).replace("A card", "a card"));
        }
    }

    /** The record of EF_GAS or EF_AAS with this name, which is added if it is new. */
    int name(ContactField field, int index, String name) {
        Kind kind = field == ContactField.GROUP ? Kind.GAS : Kind.AAS;
        Table table = set.table(kind, 1)
                .orElseThrow(() -> Change.refusal(field, index, name, "the phone book has no " + kind));
        List<Write> candidates = new ArrayList<>(writes);
        table.used().forEach((number, record) -> candidates.add(new Write(table, number, record)));
        for (Write candidate : candidates) {
            if (candidate.table() == table && says(candidate.record(), name) && !isGivenAway(candidate)) {
                // Planned even though it is there, in case the sweep before the change blanks it.
                return keep(candidate);
            }
        }
        Bytes encoded = encode(kind, field, index, name);
        Optional<String> refused = tooLong(encoded, table.length(), table);
        if (refused.isPresent() || free(table).isEmpty()) {
            throw Change.refusal(field, index, name, refused.orElse(full(table)));
        }
        return keep(new Write(table, free(table).get(0), padded(encoded, table.length())));
    }

    private boolean isGivenAway(Write wanted) {
        return writes.stream()
                .anyMatch(write ->
                        write.table() == wanted.table() && write.number() == wanted.number() && !write.equals(wanted));
    }

    private int keep(Write write) {
        writes.add(write);
        return write.number();
    }

    private static boolean says(Bytes record, String name) {
        return Reading.of(() -> AlphaText.decode(record)).value().equals(Optional.of(name));
    }

    /** The first record of a new chain with the rest of a number; 0 if the number needs none. */
    int chain(int index, ContactNumber number) {
        List<ExtensionRecord> parts = Chains.rest(number.number(), number.subaddress());
        if (parts.isEmpty()) {
            return 0;
        }
        Table table = set.table(Kind.EXT1, 1)
                .orElseThrow(() -> Change.refusal(
                        ContactField.EXTENSION,
                        index,
                        number.number(),
                        "the phone book has no EF_EXT1, so a number has room for 20 digits and no subaddress"));
        List<Integer> records = free(table);
        if (records.size() < parts.size()) {
            throw Change.refusal(
                    ContactField.EXTENSION,
                    index,
                    number.number(),
                    "it needs " + parts.size() + " of the records of " + table + ", which has " + records.size()
                            + " free");
        }
        int first = records.get(0);
        for (ExtensionRecord part : Chains.link(parts, records)) {
            writes.add(new Write(table, records.remove(0), UsimFiles.EXT1.encode(part, table.length())));
        }
        return first;
    }
}
