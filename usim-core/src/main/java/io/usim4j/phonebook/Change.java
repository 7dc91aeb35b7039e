package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.internal.Chains;
import io.usim4j.phonebook.FileSet.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans every write that adds or updates an entry, and only then sends them.
 *
 * <p>Each field changes with one write: its data goes into free records first, and the record that points there
 * follows. A new entry appears with its record in EF_ADN, which therefore comes last. TS 31.102 5.3.1.2 has that record
 * first, so as to leave no data unlinked, but a power cut would then leave part of an entry. The {@link Sweep} reclaims
 * unlinked data instead.
 */
final class Change {
    /** The characters of a value that a refusal quotes. */
    private static final int SHOWN = 80;

    private final Layout book;
    private final Sweep sweep;
    private final Stored old;
    private final boolean isNew;
    private final Slot slot;
    private final FileSet set;
    private final Allocator allocator;

    /** New records of type 2 files, which nothing points to yet. */
    private final List<Write> fresh = new ArrayList<>();

    /** Records that an existing entry shows as soon as they are written. */
    private final List<Write> linked = new ArrayList<>();

    private final Moves moves = new Moves();
    private final byte[] index;
    private Bytes adn;

    /** A change to this entry; for a new one, to an empty entry in a free place. */
    Change(Layout book, Sweep sweep, Stored old) {
        this.book = book;
        this.sweep = sweep;
        this.old = old;
        this.slot = old.slot;
        this.set = slot.set();
        this.isNew = !slot.isInUse();
        this.allocator = new Allocator(set, sweep);
        this.adn = current(set.adn);
        this.index = set.table(Kind.IAP, slot.record())
                .map(this::current)
                .orElse(Bytes.EMPTY)
                .toArray();
    }

    static ContactDoesNotFitException refusal(ContactField field, int index, Object value, String reason) {
        String text = value.toString();
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return new ContactDoesNotFitException(
                field, index, "The " + field + " \"" + shown + "\" does not fit: " + reason);
    }

    /** The entry's record in a type 1 file, as it is once the sweep has run. */
    private Bytes current(Table table) {
        return isNew ? table.blank() : table.read(slot.record());
    }

    /**
     * Plans the writes. A field that stays the same is left alone, with any damage that it has.
     *
     * @param hiddenBy gives the record of EF_DIR that marks a hidden entry as this application's
     */
    Change to(Contact contact, IntSupplier hiddenBy) {
        Contact before = old.contact();
        if (!contact.name().equals(before.name())) {
            name(contact.name());
        }
        if (!contact.numbers().equals(before.numbers())) {
            numbers(contact.numbers());
        }
        if (Kind.ADN.isBlank(adn)) {
            throw new IllegalArgumentException("A contact needs a name or a main number");
        }
        texts(Kind.SNE, before.secondNames(), contact.secondNames());
        texts(Kind.EMAIL, before.emails(), contact.emails());
        texts(Kind.PURI, before.uris(), contact.uris());
        if (!contact.groups().equals(before.groups())) {
            groups(contact.groups());
        }
        if (!isNew) {
            replace(set.adn, adn);
        }
        set.table(Kind.IAP, slot.record()).ifPresent(iap -> {
            dropDanglingPointers();
            replace(iap, Bytes.of(index));
        });
        moves.sort(linked);
        if (contact.hidden() != before.hidden()) {
            hide(contact, hiddenBy);
        }
        return this;
    }

    private void replace(Table table, Bytes record) {
        if (!record.equals(current(table))) {
            linked.add(new Write(table, slot.record(), record));
        }
    }

    private void name(String name) {
        int room = adn.length() - Kind.NUMBER;
        Bytes encoded = Allocator.encode(Kind.ADN, ContactField.NAME, 0, name);
        Allocator.tooLong(encoded, room, set.adn).ifPresent(reason -> {
            throw refusal(ContactField.NAME, 0, name, reason);
        });
        adn = Bytes.concat(Allocator.padded(encoded, room), adn.slice(room));
    }

    private void numbers(List<ContactNumber> numbers) {
        Optional<ContactNumber> main =
                numbers.stream().findFirst().filter(number -> number.label().isEmpty());
        moves.note(set.adn, ContactField.NUMBER, old.main.orElse(null), main.orElse(null));
        Bytes name = adn.slice(0, adn.length() - Kind.NUMBER);
        if (!main.isPresent()) {
            adn = Allocator.padded(name, adn.length());
        } else if (!main.equals(old.main)) {
            adn = Bytes.concat(
                    name, number(0, main.get(), old.main, () -> EntryReader.dialling(Kind.ADN, current(set.adn))));
        }
        Placement<ContactNumber> placement = new Placement<>(
                ContactField.NUMBER,
                numbers,
                main.isPresent() ? 1 : 0,
                columns(Kind.ANR),
                (column, at) -> noRecord(column));
        store(placement, old.numbers, (column, at) -> {
            ContactNumber number = numbers.get(at);
            int label = number.label().isEmpty() ? 0 : allocator.name(ContactField.LABEL, at, number.label());
            return Bytes.concat(
                    Bytes.of(label),
                    number(
                            at,
                            number,
                            Optional.ofNullable(old.numbers.get(column)),
                            () -> EntryReader.dialling(
                                    Kind.ANR, column.table().read(set.recordIn(column, slot.record())))));
        });
    }

    /** The 14 bytes of a number. It keeps the old one's chain if their ends agree, and its bearer if all digits do. */
    private Bytes number(
            int at, ContactNumber number, Optional<ContactNumber> before, Supplier<DiallingRecord> stored) {
        OptionalInt capability = OptionalInt.empty();
        OptionalInt extension = OptionalInt.empty();
        if (before.isPresent() && before.get().number().equals(number.number())) {
            capability = stored.get().capabilityRecord();
        }
        if (before.isPresent()
                && Chains.rest(before.get().number(), before.get().subaddress())
                        .equals(Chains.rest(number.number(), number.subaddress()))
                && stored.get()
                        .number()
                        .equals(Optional.of(Chains.start(before.get().number())))) {
            extension = stored.get().extensionRecord();
        } else {
            int first = allocator.chain(at, number);
            extension = first == 0 ? extension : OptionalInt.of(first);
        }
        return UsimFiles.ADN.encode(
                new DiallingRecord("", Optional.of(Chains.start(number.number())), capability, extension), Kind.NUMBER);
    }

    private void texts(Kind kind, List<String> before, List<String> texts) {
        if (texts.equals(before)) {
            return;
        }
        List<Bytes> encoded = new ArrayList<>();
        for (String text : texts) {
            encoded.add(Allocator.encode(kind, kind.field(), encoded.size(), text));
        }
        Placement<String> placement = new Placement<>(kind.field(), texts, 0, columns(kind), (column, at) -> {
            Optional<String> tooLong =
                    Allocator.tooLong(encoded.get(at), column.table().room(), column.table());
            return tooLong.isPresent() ? tooLong : noRecord(column);
        });
        store(placement, old.texts, (column, at) -> encoded.get(at));
    }

    private List<Column> columns(Kind kind) {
        return set.columns(kind).stream()
                .filter(column -> set.reaches(column, slot.record()))
                .collect(Collectors.toList());
    }

    private Optional<String> noRecord(Column column) {
        return ownRecord(column) != 0 || !allocator.free(column.table()).isEmpty()
                ? Optional.empty()
                : Optional.of(Allocator.full(column.table()));
    }

    /** The record that the entry can overwrite in this file, since no other entry has a part in it; or 0. */
    private int ownRecord(Column column) {
        if (!column.isIndexed()) {
            return slot.record();
        }
        Table table = column.table();
        int number = isNew ? 0 : set.recordIn(column, slot.record());
        boolean own = table.has(number)
                && (table.kind.isBlank(table.read(number)) || !book.belongsElsewhere(table, table.read(number), slot))
                && Collections.frequency(References.indexed(book, table), number) == 1;
        return own ? number : 0;
    }

    private <T> void store(Placement<T> placement, Map<Column, T> now, BiFunction<Column, Integer, Bytes> content) {
        Map<Column, Integer> placed = placement.given(now);
        Map<Column, T> next = new HashMap<>();
        placed.forEach((column, at) -> next.put(column, placement.values().get(at)));
        List<Column> changed = new ArrayList<>(placement.columns());
        changed.removeIf(column -> Objects.equals(now.get(column), next.get(column)));
        // With new records, one write to EF_IAP changes several values at once, even if they change places.
        boolean atOnce = book.isWhole()
                && changed.size() > 1
                && changed.stream().allMatch(Column::isIndexed)
                && next.values().stream().noneMatch(value -> moves.overwrites(placement.field(), value));
        for (Column column : placement.columns()) {
            Integer at = placed.get(column);
            if (at == null) {
                moves.note(remove(column), placement.field(), now.get(column), null);
            } else if (changed.contains(column)) {
                T value = placement.values().get(at);
                noRecord(column).ifPresent(reason -> {
                    throw refusal(placement.field(), at, value, reason);
                });
                moves.note(put(column, content.apply(column, at), atOnce), placement.field(), now.get(column), value);
            }
        }
    }

    /** Plans a value's removal, and gives the file whose write brings it about. */
    private Table remove(Column column) {
        if (column.isIndexed()) {
            index[column.iapByte()] = (byte) Kind.UNUSED;
            return set.table(Kind.IAP).orElseThrow(IllegalStateException::new);
        } else if (!column.table().kind.isBlank(current(column.table()))) {
            replace(column.table(), column.table().blank());
        }
        return column.table();
    }

    /** Plans a value's record, and gives the file whose write makes it part of the entry. */
    private Table put(Column column, Bytes content, boolean preferFresh) {
        Table table = column.table();
        Bytes backLink = table.room() < table.length() ? Bytes.of(set.sfi(), slot.record()) : Bytes.EMPTY;
        Bytes record = Bytes.concat(Allocator.padded(content, table.room()), backLink);
        int number = preferFresh && !allocator.free(table).isEmpty() ? 0 : ownRecord(column);
        if (number != 0) {
            linked.add(new Write(table, number, record));
            return table;
        }
        number = allocator.free(table).remove(0);
        fresh.add(new Write(table, number, record));
        index[column.iapByte()] = (byte) number;
        return set.table(Kind.IAP).orElseThrow(IllegalStateException::new);
    }

    /** A pointer that leads to nothing holds nothing, and no field of a contact could remove it. */
    private void dropDanglingPointers() {
        for (Column column : set.columns()) {
            Table table = column.table();
            if (!isNew && column.isIndexed() && set.reaches(column, slot.record())) {
                int number = Kind.pointer(index[column.iapByte()] & 0xFF);
                boolean planned = Stream.concat(fresh.stream(), linked.stream())
                        .anyMatch(write -> write.table() == table && write.number() == number);
                if (number != 0 && !planned && (!table.has(number) || table.kind.isBlank(table.read(number)))) {
                    remove(column);
                }
            }
        }
    }

    private void groups(List<String> groups) {
        Optional<Table> table = set.table(Kind.GRP, slot.record());
        int room = table.map(Table::length).orElse(0);
        if (groups.size() > room) {
            throw refusal(ContactField.GROUP, room, groups.get(room), Placement.tooMany(room));
        }
        int[] pointers = new int[room];
        for (int at = 0; at < groups.size(); at++) {
            pointers[at] = allocator.name(ContactField.GROUP, at, groups.get(at));
        }
        table.ifPresent(grp -> replace(grp, Bytes.of(pointers)));
    }

    /** No new value is ever shown without the key, and no old one either: hiding comes first, and showing last. */
    private void hide(Contact contact, IntSupplier hiddenBy) {
        Table pbc = set.table(Kind.PBC, slot.record())
                .orElseThrow(() -> refusal(ContactField.HIDDEN, 0, contact.name(), "the phone book has no EF_PBC"));
        int flags = isNew ? 0 : Counters.acknowledged(slot.control()).get(0);
        Bytes control = Bytes.of(flags, contact.hidden() ? hiddenBy.getAsInt() : 0);
        linked.add(
                contact.hidden() ? 0 : linked.size(),
                new Write(pbc, slot.record(), Bytes.concat(control, Bytes.filled(pbc.length() - 2, 0))));
    }

    /** Sends what was planned, after the sweep. */
    void commit() {
        List<Write> replaced = new ArrayList<>();
        List<Write> markers = new ArrayList<>();
        for (Write write : isNew ? List.<Write>of() : linked) {
            Write before =
                    new Write(write.table(), write.number(), write.table().read(write.number()));
            replaced.add(before);
            markers.addAll(mark(before, write));
            markers.addAll(mark(write, before));
        }
        book.counters.acknowledge();
        sweep.run();
        if (isNew) {
            book.counters.count(slot, true);
            vacancy(slot.record()).send();
            // Pointers first, so that a sweep after a power cut finds the names that were added for this entry.
            Stream.of(linked, fresh, allocator.writes).flatMap(List::stream).forEach(Write::send);
            set.adn.write(slot.record(), adn);
        } else if (!linked.isEmpty()) {
            book.counters.count(slot, false);
            Stream.of(markers, fresh, allocator.writes, linked)
                    .flatMap(List::stream)
                    .forEach(Write::send);
            Sweep after = Sweep.thorough(book);
            replaced.forEach(write -> after.release(set, write.table().kind, write.record()));
            after.run();
        }
    }

    /**
     * A copy of a record that names a group or a label which the other does not, in a spare record if there is one. As
     * an orphan, it tells the sweep after a power cut that the name is not one of the issuer's.
     */
    private List<Write> mark(Write version, Write other) {
        Kind kind = version.table().kind;
        Kind names = kind == Kind.GRP ? Kind.GAS : Kind.AAS;
        if (!book.isWhole()
                || kind.pointers(names, other.record()).containsAll(kind.pointers(names, version.record()))) {
            return List.of();
        }
        List<Write> writes = new ArrayList<>();
        allocator.spare(version.table()).ifPresent(number -> {
            if (version.table().linkType == 1) {
                writes.add(vacancy(number));
            }
            writes.add(new Write(version.table(), number, version.record()));
        });
        return writes;
    }

    /** Gives a free entry the form that a search finds, if it has another, or a sweep might miss what is left in it. */
    private Write vacancy(int record) {
        return Write.blank(set.adn, record);
    }
}
