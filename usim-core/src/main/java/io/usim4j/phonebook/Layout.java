package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.phonebook.FileSet.Column;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** The files of one phone book, as EF_PBR describes them (TS 31.102 4.4.2.1). */
final class Layout {
    private static final int ENTRIES_IN_A_SET = 254;

    /** EF_PSC, EF_CC, EF_PUID and EF_PBR. */
    private static final Set<Integer> FIXED_IDS = Set.of(0x4F22, 0x4F23, 0x4F24, 0x4F30);

    final FilePath directory;
    final List<FileSet> sets = new ArrayList<>();

    /** What is wrong with EF_PBR. */
    final List<UsimException> problems = new ArrayList<>();

    /** Why this book stands in for the one that EF_PBR describes. */
    final List<UsimException> notices = new ArrayList<>();

    final Counters counters;
    final GsmFiles gsmFiles;

    private final Application application;
    private final Map<Integer, Table> tables = new LinkedHashMap<>();
    private int entries;
    private boolean spoilt;

    private Layout(Application application, FilePath directory, boolean hasCounters) {
        this.application = application;
        this.directory = directory;
        this.counters = new Counters(application, this, hasCounters);
        this.gsmFiles = new GsmFiles(application);
    }

    /** The phone book that an EF_PBR describes. A record that cannot be used hides no other. */
    static Layout of(Application application, FilePath directory, Reading<List<Reading<List<PhoneBookFile>>>> file) {
        Layout layout = new Layout(application, directory, true);
        layout.noteFailure(file);
        List<Reading<List<PhoneBookFile>>> records = file.value().orElse(List.of());
        for (int number = 1; number <= records.size(); number++) {
            String source = "EF_PBR record " + number;
            layout.noteFailure(records.get(number - 1));
            records.get(number - 1).value().ifPresent(files -> layout.add(source, files));
        }
        return layout;
    }

    private void noteFailure(Reading<?> reading) {
        Table.unlessPinNeeded(reading).failure().ifPresent(failure -> {
            problems.add(failure);
            entries += ENTRIES_IN_A_SET;
            spoilt |= reading.status() != Reading.Status.MALFORMED;
        });
    }

    /** EF_ADN and EF_EXT1 in DF_TELECOM, which a card from before DF_PHONEBOOK has alone. */
    static Layout legacy(Application application) {
        FilePath adn = UsimFiles.ADN.path();
        Layout layout = new Layout(application, adn.parent(), false);
        int extension = UsimFiles.EXT1.path().fileId();
        layout.add(
                "DF_TELECOM",
                List.of(
                        new PhoneBookFile(1, PhoneBookFile.ADN, adn.fileId(), OptionalInt.empty()),
                        new PhoneBookFile(3, PhoneBookFile.EXT1, extension, OptionalInt.empty())));
        return layout;
    }

    private void add(String source, List<PhoneBookFile> files) {
        Optional<Table> adn = Optional.empty();
        OptionalInt sfi = OptionalInt.empty();
        List<Column> columns = new ArrayList<>();
        int indexed = 0;
        for (PhoneBookFile file : files) {
            // A file of an unknown kind still has its byte in EF_IAP.
            int iapByte = file.linkType() == 2 ? indexed++ : -1;
            Optional<Table> table = Kind.of(file).flatMap(kind -> table(source, kind, file));
            if (table.isPresent() && table.get().kind == Kind.ADN && !adn.isPresent()) {
                adn = table;
                sfi = file.sfi();
            } else if (table.isPresent() && table.get().kind == Kind.ADN) {
                problems.add(new MalformedDataException(source, 0, "it lists a second EF_ADN"));
            } else if (table.isPresent()) {
                columns.add(new Column(table.get(), iapByte));
            }
        }
        if (adn.isPresent()) {
            sets.add(new FileSet(adn.get(), sfi, entries, columns));
        } else {
            problems.add(new MalformedDataException(source, 0, "it lists no EF_ADN of its own"));
        }
        // The entries after a set that cannot be read keep the numbers that they most likely have.
        entries += adn.map(Table::count).filter(count -> count > 0).orElse(ENTRIES_IN_A_SET);
    }

    /** Sets may share a file of type 2 or 3. Any other second use of a file would have one field overwrite another. */
    private Optional<Table> table(String source, Kind kind, PhoneBookFile file) {
        Table table = tables.get(file.fileId());
        String fault;
        if (!kind.allows(file.linkType())) {
            fault = "it cannot be of type " + file.linkType();
        } else if (FIXED_IDS.contains(file.fileId()) || !isFileId(file.fileId())) {
            fault = "it cannot have that identifier";
        } else if (table == null) {
            table = new Table(application, kind, file.linkType(), directory.child(file.fileId()));
            tables.put(file.fileId(), table);
            return Optional.of(table);
        } else if (table.kind == kind && table.linkType == file.linkType() && table.linkType != 1) {
            return Optional.of(table);
        } else {
            fault = "that file is listed twice";
        }
        problems.add(new MalformedDataException(
                source, 0, String.format(Locale.ROOT, "it lists %s as %04X, but %s", kind, file.fileId(), fault)));
        return Optional.empty();
    }

    /** TS 31.101 gives elementary files 4Fxx at this depth, and 6Fxx in DF_TELECOM. */
    private static boolean isFileId(int id) {
        return id >> 8 == 0x4F || id >> 8 == 0x6F;
    }

    List<Table> tables(int linkType) {
        return tables.values().stream()
                .filter(table -> table.linkType == linkType)
                .collect(Collectors.toList());
    }

    List<FileSet> usableSets() {
        return sets.stream().filter(set -> !set.fault().isPresent()).collect(Collectors.toList());
    }

    /** The usable sets, or the first fault if there is none. */
    List<FileSet> requireSets() {
        List<FileSet> usable = usableSets();
        if (usable.isEmpty()) {
            throw faults().get(0);
        }
        return usable;
    }

    /** The faults of EF_PBR, and of the sets that cannot be used at all. */
    List<UsimException> faults() {
        List<UsimException> faults = new ArrayList<>(problems);
        sets.forEach(set -> set.fault().ifPresent(faults::add));
        return faults;
    }

    /** Whether every record that points to another can be read. Only then is anything known to be unused. */
    boolean isWhole() {
        return problems.isEmpty()
                && tables.values().stream()
                        .filter(table ->
                                Set.of(Kind.ADN, Kind.IAP, Kind.ANR, Kind.GRP).contains(table.kind))
                        .noneMatch(Table::isObscured)
                && sets.stream()
                        .allMatch(set -> set.columns().stream().noneMatch(Column::isIndexed)
                                || set.adn.count() == 0
                                || set.table(Kind.IAP, 1).isPresent());
    }

    /** Empty if there is no such place. For one in a set that cannot be read, that fault is thrown. */
    Optional<Slot> slot(int id) {
        for (FileSet set : sets) {
            if (id > set.offset && set.adn.has(id - set.offset)) {
                return Optional.of(new Slot(set, id - set.offset));
            }
        }
        if (id >= 1 && id <= entries) {
            throw faults().get(0);
        }
        return Optional.empty();
    }

    /** Whether a type 2 record names an entry other than this one. Some terminals leave the link blank. */
    boolean belongsElsewhere(Table table, Bytes record, Slot slot) {
        if (table.room() == table.length()) {
            return false;
        }
        int sfi = record.get(table.room());
        int owner = Kind.pointer(record.get(table.room() + 1));
        boolean otherSet = Kind.pointer(sfi) != 0
                && sfi != slot.set().sfi()
                && sets.stream().anyMatch(set -> set.sfi() == sfi && lists(set, table));
        return owner != 0 && (owner != slot.record() || otherSet);
    }

    static boolean lists(FileSet set, Table table) {
        return set.columns().stream().anyMatch(column -> column.table() == table);
    }

    /** Notes that a read failed, so that the next procedure asks the card again. */
    void spoil() {
        spoilt = true;
    }

    boolean isSpoilt() {
        return spoilt || tables.values().stream().anyMatch(Table::wasRefused);
    }

    /** A listing goes on past a file that the card fails to select, but a change would leave that file behind. */
    void strict(boolean strict) {
        tables.values().forEach(table -> table.strict(strict));
    }
}
