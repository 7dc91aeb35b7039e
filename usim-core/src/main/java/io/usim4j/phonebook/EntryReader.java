package io.usim4j.phonebook;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.internal.Chains;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.phonebook.FileSet.Column;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts entries together from their records (TS 31.102 5.3.1.1, 5.3.2). Damage costs the one field that it is in. */
final class EntryReader {
    private static final List<Kind> FIELDS = List.of(Kind.IAP, Kind.SNE, Kind.ANR, Kind.EMAIL, Kind.PURI, Kind.GRP);
    private static final int STEPS_IN_A_FILE = 100;

    private final Layout book;
    private final Progress progress;
    private final Set<UsimException> problems = new LinkedHashSet<>();

    /** The failure of each record that the card refused, by its name, and of each file. */
    private final Map<String, UsimException> refusals = new HashMap<>();

    /** The entries that use each record which only one field should. */
    private final Map<String, List<Stored>> users = new LinkedHashMap<>();

    private long done;
    private long total;

    EntryReader(Layout book, Progress progress) {
        this.book = book;
        this.progress = progress;
    }

    /** The entries that are in use and may be shown, given the applications whose hidden entries may be. */
    List<Slot> slots(IntPredicate unlocked) {
        List<Slot> slots = new ArrayList<>();
        problems.addAll(book.notices);
        problems.addAll(book.problems);
        total = STEPS_IN_A_FILE
                * book.sets.stream().mapToLong(set -> 1 + set.columns().size()).sum();
        for (FileSet set : book.sets) {
            set.adn.fault().ifPresent(problems::add);
            List<Integer> records = new ArrayList<>(fetch(set.adn, set.adn.numbers(), true));
            if (!records.isEmpty() && set.fault().isPresent()) {
                problems.add(set.fault().get());
                continue;
            }
            Optional<Table> pbc = set.table(Kind.PBC);
            pbc.ifPresent(table -> fetch(table, records, true));
            for (int record : records) {
                Slot slot = new Slot(set, record);
                if (pbc.filter(table -> table.has(record) && !table.isKnown(record))
                        .isPresent()) {
                    continue;
                }
                if (slot.hiddenBy() == 0 || unlocked.test(slot.hiddenBy())) {
                    slots.add(slot);
                }
            }
        }
        return slots;
    }

    /** Reads file by file, since going entry by entry would select each file again for each of them. */
    Listing<PhoneBookEntry> list(List<Slot> slots) {
        for (FileSet set : book.sets) {
            fetchFields(
                    set,
                    slots.stream()
                            .filter(slot -> slot.set() == set)
                            .map(Slot::record)
                            .collect(Collectors.toList()));
        }
        List<Stored> stored = slots.stream().map(this::read).collect(Collectors.toList());
        Map<Stored, List<String>> warnings = new HashMap<>();
        users.forEach((record, entries) -> {
            if (entries.size() > 1) {
                List<Integer> ids = entries.stream().map(user -> user.slot.id()).collect(Collectors.toList());
                for (Stored user : new LinkedHashSet<>(entries)) {
                    warnings.computeIfAbsent(user, any -> new ArrayList<>())
                            .add(record + " is shared by the entries " + ids);
                }
            }
        });
        List<PhoneBookEntry> entries = new ArrayList<>();
        for (Stored entry : stored) {
            problems.addAll(entry.problems);
            entries.add(new PhoneBookEntry(
                    entry.slot.id(), entry.contact(), entry.problems, warnings.getOrDefault(entry, List.of())));
        }
        if (total > 0) {
            progress.update(total, total);
        }
        return Listing.of(entries, new ArrayList<>(problems));
    }

    private void fetchFields(FileSet set, List<Integer> records) {
        Map<Table, Set<Integer>> shared = new LinkedHashMap<>();
        collectPointers(set, set.adn, records, shared);
        for (Kind kind : FIELDS) {
            for (Column column : set.columns(kind)) {
                List<Integer> numbers = records;
                if (column.isIndexed()) {
                    numbers = set.recordsIn(column, known(set.table(Kind.IAP), records));
                }
                collectPointers(set, column.table(), fetch(column.table(), numbers, !column.isIndexed()), shared);
            }
        }
        shared.forEach((table, numbers) -> {
            fetch(table, numbers, false);
            if (table.kind == Kind.EXT1) {
                Set<Integer> seen = new LinkedHashSet<>();
                numbers.forEach(first ->
                        Chains.follow(first, seen, at -> extension(table, at).value()));
            }
        });
    }

    private static List<Integer> known(Optional<Table> table, List<Integer> records) {
        return records.stream()
                .filter(record -> table.isPresent() && table.get().isKnown(record))
                .collect(Collectors.toList());
    }

    private static void collectPointers(
            FileSet set, Table user, Collection<Integer> records, Map<Table, Set<Integer>> shared) {
        for (Kind target : List.of(Kind.EXT1, Kind.AAS, Kind.GAS)) {
            set.table(target).ifPresent(table -> {
                Set<Integer> numbers = shared.computeIfAbsent(table, any -> new LinkedHashSet<>());
                records.forEach(record -> numbers.addAll(user.kind.pointers(target, user.read(record))));
            });
        }
    }

    /** Reads these records, and gives those in use. One that the card refuses hides no other. */
    private List<Integer> fetch(Table table, Collection<Integer> numbers, boolean mayBeBlank) {
        List<Integer> used = new ArrayList<>();
        if (!numbers.isEmpty()) {
            table.fault().ifPresent(problems::add);
            if (mayBeBlank) {
                table.survey(numbers);
            }
        }
        int fetched = 0;
        for (int number : numbers) {
            boolean isNew = table.has(number) && !table.isKnown(number);
            if (table.has(number)) {
                Reading<Bytes> record = tryRead(table, number, numbers);
                record.failure().ifPresent(problems::add);
                record.value().filter(bytes -> !table.kind.isBlank(bytes)).ifPresent(bytes -> used.add(number));
            }
            fetched++;
            if (isNew && total > 0) {
                progress.update(Math.min(total, done + (long) STEPS_IN_A_FILE * fetched / numbers.size()), total);
            }
        }
        done += STEPS_IN_A_FILE;
        return used;
    }

    private Reading<Bytes> tryRead(Table table, int number, Collection<Integer> wanted) {
        Reading<Bytes> reading = Table.unlessPinNeeded(Reading.of(() -> {
            UsimException known =
                    table.fault().orElse(refusals.getOrDefault(table.toString(), refusals.get(table.name(number))));
            if (known != null) {
                throw known;
            }
            return table.read(number, wanted);
        }));
        if (reading.failure().isPresent()) {
            book.spoil();
            boolean wholeFile =
                    reading.status() == Reading.Status.ACCESS_DENIED || reading.status() == Reading.Status.DEACTIVATED;
            refusals.put(
                    wholeFile ? table.toString() : table.name(number),
                    reading.failure().get());
        }
        return reading;
    }

    private Bytes bytes(Table table, int number) {
        return tryRead(table, number, List.of()).orThrow().orElse(Bytes.EMPTY);
    }

    private Reading<ExtensionRecord> extension(Table table, int number) {
        Reading<Bytes> record = tryRead(table, number, List.of());
        return record.value().isPresent()
                ? UsimFiles.EXT1.tryDecode(record.value().get())
                : Reading.of(() -> UsimFiles.EXT1.decode(bytes(table, number)));
    }

    /** An entry that is in use. */
    Stored read(Slot slot) {
        Stored entry = new Stored(slot);
        FileSet set = slot.set();
        Bytes adn = set.adn.read(slot.record());
        entry.hidden = slot.hiddenBy() != 0;
        entry.name = field(entry, "name", () -> text(adn.slice(0, adn.length() - Kind.NUMBER)))
                .orElse("");
        entry.main = field(entry, "number", () -> number(entry, Kind.ADN, adn));
        for (Column column : set.columns()) {
            switch (column.table().kind) {
                case ANR ->
                    field(
                                    entry,
                                    "additional number",
                                    () -> linked(entry, column).flatMap(record -> additionalNumber(entry, record)))
                            .ifPresent(number -> entry.numbers.put(column, number));
                case SNE, EMAIL, PURI -> readText(entry, column);
                default -> {}
            }
        }
        set.table(Kind.GRP, slot.record()).ifPresent(table -> {
            Bytes pointers = field(entry, "groups", () -> Optional.of(bytes(table, slot.record())))
                    .orElse(Bytes.EMPTY);
            for (int group : PhoneBookCodings.GROUPS.decode(pointers)) {
                field(entry, "group", () -> name(set, Kind.GAS, group)).ifPresent(entry.groups::add);
            }
        });
        return entry;
    }

    private void readText(Stored entry, Column column) {
        Table table = column.table();
        Supplier<Optional<String>> read =
                () -> linked(entry, column).map(record -> table.kind.text().decode(record.slice(0, table.room())));
        field(entry, table.kind.field().toString(), read)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> entry.texts.put(column, text));
    }

    private <T> Optional<T> field(Stored entry, String name, Supplier<Optional<T>> read) {
        try {
            return read.get();
        } catch (MalformedDataException e) {
            entry.problems.add(e.in(name + " of entry " + entry.slot.id()));
        } catch (CardRefusedException e) {
            entry.problems.add(e);
        }
        return Optional.empty();
    }

    private static Optional<String> text(Bytes field) {
        return Optional.of(AlphaText.decode(field)).filter(text -> !text.isEmpty());
    }

    /** An entry's record in a file of type 1 or 2, unless it has none. */
    private Optional<Bytes> linked(Stored entry, Column column) {
        Table table = column.table();
        Slot slot = entry.slot;
        if (!column.isIndexed()) {
            return table.has(slot.record())
                    ? Optional.of(bytes(table, slot.record())).filter(record -> !table.kind.isBlank(record))
                    : Optional.empty();
        }
        slot.set().table(Kind.IAP, slot.record()).ifPresent(iap -> bytes(iap, slot.record()));
        int number = slot.set().recordIn(column, slot.record());
        if (number == 0) {
            return Optional.empty();
        }
        Bytes record = target(table, number);
        if (book.belongsElsewhere(table, record, slot)) {
            throw damage("it points to " + table.name(number) + ", which names another entry as its own");
        }
        users.computeIfAbsent(table.name(number), any -> new ArrayList<>()).add(entry);
        return Optional.of(record);
    }

    /** The record that a pointer leads to, which must be there and in use. */
    private Bytes target(Table table, int number) {
        String start = "it points to " + table.name(number);
        if (!table.has(number)) {
            throw damage(start
                    + (table.fault().isPresent() ? ", and that file cannot be read" : ", past the end of the file"));
        }
        Bytes record = bytes(table, number);
        if (table.kind.isBlank(record)) {
            throw damage(start + ", which is blank");
        }
        return record;
    }

    private Optional<String> name(FileSet set, Kind kind, int number) {
        Table table = set.table(kind)
                .orElseThrow(() -> damage("it points to record " + number + ", and EF_PBR lists no " + kind));
        return text(target(table, number));
    }

    private Optional<ContactNumber> additionalNumber(Stored entry, Bytes record) {
        Optional<String> label = record.get(0) == 0
                ? Optional.empty()
                : field(entry, "label", () -> name(entry.slot.set(), Kind.AAS, record.get(0)));
        return number(entry, Kind.ANR, record).map(number -> number.withLabel(label.orElse("")));
    }

    /** The number of a record of EF_ADN or EF_ANR, with no name. */
    static DiallingRecord dialling(Kind kind, Bytes record) {
        int at = kind.numberAt(record.length());
        return UsimFiles.ADN.decode(record.slice(at, at + Kind.NUMBER));
    }

    private Optional<ContactNumber> number(Stored entry, Kind kind, Bytes record) {
        DiallingRecord start = dialling(kind, record);
        Optional<Table> table = entry.slot.set().table(Kind.EXT1);
        Chains.Joined joined = table.isPresent()
                ? Chains.join(start, table.get()::name, at -> extension(table.get(), at))
                : Chains.withoutFile(start);
        if (joined.fault().isPresent()) {
            // Dialling what is left of a number would reach someone else.
            throw damage(joined.fault().get()
                    + start.number().map(digits -> "; it starts with " + digits).orElse(""));
        }
        for (int number : joined.records()) {
            users.computeIfAbsent(table.get().name(number), any -> new ArrayList<>())
                    .add(entry);
        }
        try {
            return joined.number().map(number -> new ContactNumber(number, "", joined.subaddress()));
        } catch (IllegalArgumentException e) {
            throw damage("its subaddress is too long");
        }
    }

    private static MalformedDataException damage(String problem) {
        return new MalformedDataException("entry", 0, problem);
    }
}
