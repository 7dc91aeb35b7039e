package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The files that one record of EF_PBR lists, which hold up to 254 entries (TS 31.102 4.4.2.1). */
final class FileSet {
    /** A file in the set. For type 2, the byte of EF_IAP that points into it; otherwise -1. */
    record Column(Table table, int iapByte) {
        boolean isIndexed() {
            return iapByte >= 0;
        }
    }

    final Table adn;

    /** The number of the entry before this set's first. */
    final int offset;

    private final OptionalInt listedSfi;
    private final List<Column> columns;

    FileSet(Table adn, OptionalInt listedSfi, int offset, List<Column> columns) {
        this.adn = adn;
        this.listedSfi = listedSfi;
        this.offset = offset;
        this.columns = List.copyOf(columns);
    }

    /** The short identifier by which type 2 records name this set's EF_ADN; FF if it has none. */
    int sfi() {
        return listedSfi.orElse(adn.sfi().orElse(Kind.UNUSED));
    }

    /** Every file but EF_ADN, in the order of EF_PBR. */
    List<Column> columns() {
        return columns;
    }

    List<Column> columns(Kind kind) {
        return columns.stream().filter(column -> column.table.kind == kind).collect(Collectors.toList());
    }

    Optional<Table> table(Kind kind) {
        for (Column column : columns) {
            if (column.table.kind == kind) {
                return Optional.of(column.table);
            }
        }
        return Optional.empty();
    }

    /** The file of this kind, if it has a record for this entry. */
    Optional<Table> table(Kind kind, int record) {
        return table(kind).filter(table -> table.has(record));
    }

    /** Why the entries cannot be used. Without EF_PBC's word, any of them may be hidden. */
    Optional<UsimException> fault() {
        return adn.fault().isPresent()
                ? adn.fault()
                : table(Kind.PBC).filter(Table::isObscured).flatMap(Table::fault);
    }

    /** Whether the entry in this record of EF_ADN can have a record in this file. */
    boolean reaches(Column column, int record) {
        return column.isIndexed()
                ? column.table.count() > 0
                        && table(Kind.IAP, record)
                                .filter(iap -> column.iapByte < iap.length())
                                .isPresent()
                : column.table.has(record);
    }

    /** The number of an entry's record in a file of type 1 or 2; 0 if it has none. A pointer may lead nowhere. */
    int recordIn(Column column, int record) {
        if (!column.isIndexed()) {
            return column.table.has(record) ? record : 0;
        }
        Bytes index = table(Kind.IAP, record).map(iap -> iap.read(record)).orElse(Bytes.EMPTY);
        return column.iapByte < index.length() ? Kind.pointer(index.get(column.iapByte)) : 0;
    }

    /** The same for several entries, with a number twice if two of them point to it. */
    List<Integer> recordsIn(Column column, Collection<Integer> records) {
        if (column.isIndexed()) {
            table(Kind.IAP).ifPresent(iap -> iap.used(records));
        }
        List<Integer> numbers = new ArrayList<>();
        for (int record : records) {
            int number = recordIn(column, record);
            if (number != 0) {
                numbers.add(number);
            }
        }
        return numbers;
    }
}
