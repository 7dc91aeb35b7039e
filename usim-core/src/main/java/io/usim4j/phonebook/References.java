package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.internal.Chains;
import io.usim4j.phonebook.FileSet.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Which records of the type 2 and type 3 files the entries point to. Finding that out takes a read for each entry, so
 * there are also two quick checks, whose cost does not grow with the phone book.
 */
final class References {
    /** Up to this many records, reading them costs no more than the searches of a quick check. */
    private static final int FEW = 6;

    private References() {}

    /** The pointers of all entries into a type 2 file, dangling ones included. */
    static List<Integer> indexed(Layout book, Table target) {
        List<Integer> pointers = new ArrayList<>();
        for (FileSet set : book.sets) {
            for (Column column : set.columns()) {
                if (column.table() == target) {
                    pointers.addAll(set.recordsIn(column, set.adn.occupied()));
                }
            }
        }
        return pointers;
    }

    /** The records of a type 3 file that any entry leads to, dangling pointers included. */
    static Set<Integer> shared(Layout book, Table target) {
        List<Integer> pointers = new ArrayList<>();
        eachUser(book, target, true, (user, records) -> pointers.addAll(pointers(user, records, target)));
        if (target.kind != Kind.EXT1) {
            return new HashSet<>(pointers);
        }
        pointers.addAll(book.gsmFiles.chainsInto(target));
        return chains(target, pointers);
    }

    /** Whether searches show as many pointers in EF_IAP as the type 2 files have records in use. */
    static boolean pointersMatchRecords(Layout book) {
        int pointers = 0;
        long unread = 0;
        for (FileSet set : book.sets) {
            Optional<Table> iap = set.table(Kind.IAP);
            if (iap.isPresent()) {
                List<Integer> records = iap.get().occupied();
                unread += iap.get().unknown(records);
                if (iap.get().unknown(records) <= FEW) {
                    iap.get().used(records);
                }
                pointers += leastPointers(iap.get(), records);
            }
        }
        return unread > FEW
                && pointers
                        == book.tables(2).stream()
                                .mapToInt(table -> table.occupied().size())
                                .sum();
    }

    private static int leastPointers(Table iap, List<Integer> records) {
        int pointers = 0;
        for (int record : records) {
            int sure = 0;
            for (int offset = 0; offset < iap.length(); offset++) {
                sure += iap.surelyPoints(record, offset) ? 1 : 0;
            }
            // A record that is not blank has a pointer somewhere.
            pointers += iap.isKnown(record) ? sure : Math.max(1, sure);
        }
        return pointers;
    }

    /**
     * Whether the numbers that a search shows to go on lead to all of these records of EF_EXT1. Call it only when no
     * record of EF_ANR is an orphan.
     */
    static boolean chainsCover(Layout book, Table extension, Set<Integer> records) {
        List<Integer> firsts = new ArrayList<>();
        eachUser(book, extension, false, (user, inUse) -> {
            int offset = user.kind.numberAt(user.length()) + Kind.NUMBER - 1;
            List<Integer> extended = new ArrayList<>(inUse);
            extended.removeIf(record -> !user.surelyPoints(record, offset));
            firsts.addAll(pointers(user, extended, extension));
        });
        return chains(extension, firsts).containsAll(records);
    }

    /** Each file that points into the target, with those of its records that belong to entries. */
    private static void eachUser(Layout book, Table target, boolean viaIap, BiConsumer<Table, List<Integer>> action) {
        for (FileSet set : book.sets) {
            // A set that fails to list a file of this kind may yet point into another set's.
            if (!Layout.lists(set, target) && set.table(target.kind).isPresent()) {
                continue;
            }
            List<Integer> entries = set.adn.occupied();
            if (Kind.ADN.pointsInto(target.kind)) {
                action.accept(set.adn, entries);
            }
            for (Column column : set.columns()) {
                Table user = column.table();
                if (user.kind.pointsInto(target.kind)) {
                    action.accept(user, viaIap ? set.recordsIn(column, entries) : user.occupied());
                }
            }
        }
    }

    private static List<Integer> pointers(Table user, List<Integer> records, Table target) {
        List<Integer> pointers = new ArrayList<>();
        for (Bytes record : user.used(records).values()) {
            pointers.addAll(user.kind.pointers(target.kind, record));
        }
        return pointers;
    }

    private static Set<Integer> chains(Table extension, Collection<Integer> firsts) {
        Set<Integer> records = new HashSet<>();
        for (int first : firsts) {
            Chains.follow(
                    first,
                    records,
                    at -> extension.has(at)
                            ? UsimFiles.EXT1.tryDecode(extension.read(at)).value()
                            : Optional.empty());
        }
        return records;
    }
}
