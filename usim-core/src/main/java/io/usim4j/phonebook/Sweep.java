package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.phonebook.FileSet.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the records that belong to no entry, and blanks them: the purge of TS 31.102 5.3.2, for every file. A change
 * ends with a sweep, which removes what it unlinked, and starts with one, which removes what a power cut left.
 *
 * <p>A group's name, a label or a capability record is blanked with the last record that points to it (4.4.2.1). One
 * that nothing pointed to stays, since issuers supply cards with such names.
 */
final class Sweep {
    private static final List<Kind> KEPT_WHEN_UNUSED = List.of(Kind.AAS, Kind.GAS, Kind.CCP1);

    private final Layout book;
    private final boolean whole;
    private final List<Write> orphans = new ArrayList<>();
    private final Map<Table, Set<Integer>> released = new HashMap<>();
    private boolean counted;

    private Sweep(Layout book) {
        this.book = book;
        this.whole = book.isWhole();
    }

    /** Reads every pointer. It writes nothing yet. */
    static Sweep thorough(Layout book) {
        return new Sweep(book).find(false);
    }

    /** Reads every pointer only if searches leave a doubt, so that adding to a large phone book costs no more. */
    static Sweep quick(Layout book) {
        return new Sweep(book).find(true);
    }

    private Sweep find(boolean quick) {
        if (!whole) {
            return this;
        }
        for (FileSet set : book.sets) {
            clear(set, set.adn.vacant());
        }
        counted = quick && orphans.isEmpty() && References.pointersMatchRecords(book);
        if (!counted) {
            book.tables(2).forEach(this::findUnindexed);
        }
        boolean trustSearches = quick && orphans.isEmpty();
        for (Table table : book.tables(3)) {
            if (table.kind == Kind.EXT1) {
                findUnchained(table, trustSearches);
            }
        }
        return this;
    }

    /** Adds what the type 1 files hold for these records of EF_ADN. A UID stays (4.4.2.12.1). */
    void clear(FileSet set, List<Integer> records) {
        for (Column column : set.columns()) {
            Table table = column.table();
            if (table.linkType == 1 && table.kind != Kind.UID && !records.isEmpty()) {
                table.used(records).forEach((number, record) -> {
                    orphans.add(Write.blank(table, number));
                    release(set, table.kind, record);
                });
            }
        }
    }

    private void findUnindexed(Table table) {
        List<Integer> unindexed = table.occupied();
        if (!unindexed.isEmpty()) {
            unindexed.removeAll(new HashSet<>(References.indexed(book, table)));
        }
        table.used(unindexed).forEach((number, record) -> {
            orphans.add(Write.blank(table, number));
            book.sets.stream().filter(set -> Layout.lists(set, table)).forEach(set -> release(set, table.kind, record));
        });
    }

    private void findUnchained(Table extension, boolean trustSearches) {
        Set<Integer> used = new TreeSet<>(extension.used().keySet());
        if (!used.isEmpty() && !(trustSearches && References.chainsCover(book, extension, used))) {
            used.removeAll(References.shared(book, extension));
            used.forEach(number -> orphans.add(Write.blank(extension, number)));
        }
    }

    /** Notes a record that is going or gone, so that the names which only it pointed to go too. */
    void release(FileSet set, Kind kind, Bytes record) {
        for (Kind target : KEPT_WHEN_UNUSED) {
            List<Integer> pointers = kind.pointers(target, record);
            Optional<Table> table = set.table(target);
            if (whole && table.isPresent() && !pointers.isEmpty()) {
                Set<Integer> unused = new TreeSet<>(table.get().used(pointers).keySet());
                unused.removeAll(References.shared(book, table.get()));
                unused.removeIf(number -> target == Kind.CCP1 && book.gsmFiles.mayUse(table.get(), number));
                released.computeIfAbsent(table.get(), any -> new TreeSet<>()).addAll(unused);
            }
        }
    }

    /**
     * The records of a type 2 or type 3 file that are free once this has run. A blank record that a stray pointer leads
     * to is not, or its new content would appear in that entry too.
     */
    List<Integer> free(Table table) {
        Set<Integer> taken = new HashSet<>();
        if (table.linkType == 3) {
            taken.addAll(References.shared(book, table));
        } else if (counted && table.occupied().size() < table.count()) {
            taken.addAll(table.occupied());
        } else {
            taken.addAll(References.indexed(book, table));
        }
        if (!whole || KEPT_WHEN_UNUSED.contains(table.kind)) {
            Set<Integer> going = released.getOrDefault(table, Set.of());
            table.used().keySet().stream()
                    .filter(number -> !going.contains(number))
                    .forEach(taken::add);
        }
        return table.numbers(number -> !taken.contains(number));
    }

    /** Names go first, while the orphans still show that they were in use. */
    void run() {
        for (Table table : book.tables(3)) {
            released.getOrDefault(table, Set.of()).forEach(number -> table.write(number, table.blank()));
        }
        orphans.forEach(Write::send);
    }
}
