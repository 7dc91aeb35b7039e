package io.usim4j.phonebook;

import io.usim4j.files.internal.Chains;
import io.usim4j.phonebook.FileSet.Column;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds up the room that a phone book has. What a sweep would reclaim counts as free. */
final class Room {
    private final Sweep sweep;
    private final Map<ContactField, FieldRoom> fields = new EnumMap<>(ContactField.class);
    private final Set<Table> counted = new HashSet<>();

    private Room(Sweep sweep) {
        this.sweep = sweep;
    }

    static Map<ContactField, FieldRoom> of(Layout book) {
        book.requireSets().forEach(set -> set.adn.used());
        Room room = new Room(Sweep.thorough(book));
        book.usableSets().forEach(room::add);
        return Collections.unmodifiableMap(room.fields);
    }

    private void add(FileSet set) {
        List<Integer> entries = set.adn.occupied();
        int count = set.adn.count();
        int free = count - entries.size();
        add(ContactField.ENTRY, new FieldRoom(1, set.adn.length(), count, free));
        add(ContactField.NAME, new FieldRoom(1, set.adn.length() - Kind.NUMBER, count, free));
        add(ContactField.NUMBER, files(set, Kind.ANR, entries, new FieldRoom(1, Chains.DIGITS, count, free)));
        for (Kind kind : List.of(Kind.SNE, Kind.EMAIL, Kind.PURI)) {
            add(kind.field(), files(set, kind, entries, new FieldRoom(0, 0, 0, 0)));
        }
        int labels = files(set, Kind.ANR).size();
        int groups = set.table(Kind.GRP).map(Table::length).orElse(0);
        set.table(Kind.EXT1).ifPresent(ext -> shared(ContactField.EXTENSION, ext, ext.count(), Chains.DIGITS));
        set.table(Kind.AAS).ifPresent(aas -> shared(ContactField.LABEL, aas, labels, aas.length()));
        set.table(Kind.GAS).ifPresent(gas -> shared(ContactField.GROUP, gas, groups, gas.length()));
    }

    private static List<Column> files(FileSet set, Kind kind) {
        List<Column> columns = set.columns(kind);
        columns.removeIf(column -> !set.reaches(column, 1));
        return columns;
    }

    private FieldRoom files(FileSet set, Kind kind, List<Integer> entries, FieldRoom start) {
        int length = start.length();
        int capacity = start.capacity();
        int free = start.free();
        List<Column> columns = files(set, kind);
        for (Column column : columns) {
            Table table = column.table();
            // A URI has a tag and a length before it.
            length = kind == Kind.ANR ? length : Math.max(length, table.room() - (kind == Kind.PURI ? 2 : 0));
            if (counted.add(table)) {
                int count = column.isIndexed() ? table.count() : Math.min(table.count(), set.adn.count());
                capacity += count;
                free += column.isIndexed()
                        ? sweep.free(table).size()
                        : count - table.used(entries).size();
            }
        }
        return new FieldRoom(start.perContact() + columns.size(), length, capacity, free);
    }

    private void shared(ContactField field, Table table, int perContact, int length) {
        if (table.count() > 0 && counted.add(table)) {
            add(
                    field,
                    new FieldRoom(
                            perContact, length, table.count(), sweep.free(table).size()));
        }
    }

    private void add(ContactField field, FieldRoom room) {
        if (room.perContact() > 0) {
            fields.merge(
                    field,
                    room,
                    (one, other) -> new FieldRoom(
                            Math.max(one.perContact(), other.perContact()),
                            Math.max(one.length(), other.length()),
                            one.capacity() + other.capacity(),
                            one.free() + other.free()));
        }
    }
}
