package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Reading;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.LifeCycle;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One file of a phone book, with what is known of its records. None is read twice, and a blank one seldom at all. */
final class Table {
    /** A search takes two exchanges on T=0, so it pays only for more records than that. */
    private static final int SEARCH_COST = 2;

    /** The two bytes with which a record of a type 2 file names its entry. */
    private static final int BACK_LINK = 2;

    final Kind kind;
    final int linkType;
    final FilePath path;

    private final Application application;
    private final RecordFile file;
    private final Map<Integer, Bytes> known = new HashMap<>();
    private final Set<Bytes> searched = new HashSet<>();
    private final Map<Integer, Optional<List<Integer>>> withoutPointer = new HashMap<>();
    private @Nullable Reading<Fcp> description;
    private int count;
    private int length;
    private boolean selected;
    private boolean strict;
    private boolean searches = true;
    private boolean foundBlanks;
    private boolean foundLoneBlank;

    Table(Application application, Kind kind, int linkType, FilePath path) {
        this.application = application;
        this.kind = kind;
        this.linkType = linkType;
        this.path = path;
        this.file = application.recordFile(path);
    }

    /** A PIN is wanted for the whole phone book, so its lack is no fault of one file. */
    static <T> Reading<T> unlessPinNeeded(Reading<T> reading) {
        if (reading.failure().orElse(null) instanceof PinException need) {
            throw need;
        }
        return reading;
    }

    private Reading<Fcp> open() {
        if (description == null) {
            description = unlessPinNeeded(Reading.of(this::describe));
        }
        if (strict && wasRefused()) {
            description.orThrow();
        }
        return description;
    }

    /** Whether SELECT failed in a way that says nothing about the file, and may not happen again. */
    boolean wasRefused() {
        return description != null
                && !selected
                && (description.status() == Reading.Status.REFUSED
                        || description.status() == Reading.Status.ACCESS_DENIED);
    }

    /** Whether such a failure is thrown, and does not count as the file's fault. */
    void strict(boolean strict) {
        this.strict = strict;
    }

    private Fcp describe() {
        Fcp fcp;
        try {
            fcp = application.describe(path);
            selected = true;
            if (fcp.lifeCycle() == LifeCycle.DEACTIVATED) {
                // A card may allow a deactivated file to be read; if not, this says why.
                file.read(1);
            }
        } catch (CardRefusedException e) {
            throw e.in(toString());
        }
        int least = kind.leastLength + (hasBackLink(fcp.recordLength()) ? BACK_LINK : 0);
        if (file.recordLength() < least) {
            throw new MalformedDataException(
                    toString(), 0, "its records have " + file.recordLength() + " bytes, and need " + least);
        }
        length = file.recordLength();
        count = file.recordCount();
        return fcp;
    }

    /** Why the file cannot be used. It then counts as having no records. */
    Optional<UsimException> fault() {
        return open().failure();
    }

    /** Whether the file may hold something that cannot be read. */
    boolean isObscured() {
        return fault().isPresent() && open().status() != Reading.Status.MISSING;
    }

    OptionalInt sfi() {
        return open().value().map(Fcp::sfi).orElse(OptionalInt.empty());
    }

    int count() {
        open();
        return count;
    }

    int length() {
        open();
        return length;
    }

    /** Some cards give a type 2 EF_ANR no room for the link. */
    private boolean hasBackLink(int recordLength) {
        return linkType == 2 && (kind != Kind.ANR || recordLength >= kind.leastLength + BACK_LINK);
    }

    /** The bytes of a record that come before its link to the entry, if it has one. */
    int room() {
        return hasBackLink(length()) ? length - BACK_LINK : length;
    }

    boolean has(int number) {
        return number >= 1 && number <= count();
    }

    Bytes blank() {
        return kind.blank(length());
    }

    List<Integer> numbers() {
        return numbers(number -> true);
    }

    List<Integer> numbers(IntPredicate test) {
        List<Integer> numbers = new ArrayList<>();
        for (int number = 1; number <= count(); number++) {
            if (test.test(number)) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    boolean isKnown(int number) {
        return known.containsKey(number);
    }

    Bytes read(int number) {
        Bytes record = known.get(number);
        if (record == null) {
            try {
                record = file.read(number);
            } catch (CardRefusedException e) {
                throw e.in(name(number));
            }
            known.put(number, record);
        }
        return record;
    }

    /** Reads a record, and if it is blank, finds the others of those wanted that are blank in the same way. */
    Bytes read(int number, Collection<Integer> wanted) {
        boolean isNew = !isKnown(number);
        Bytes record = read(number);
        // Where free records keep what they held, no two are alike, and a search for each would treble the cost.
        if (isNew && kind.isBlank(record) && (!foundLoneBlank || Collections.frequency(known.values(), record) > 1)) {
            search(record, wanted);
        }
        return record;
    }

    /** Finds out which of these records are blank, where that takes fewer exchanges than reading them. */
    void survey(Collection<Integer> wanted) {
        if (count() > 0) {
            search(blank(), wanted);
        }
    }

    private void search(Bytes pattern, Collection<Integer> wanted) {
        if (!searches || searched.contains(pattern) || unknown(wanted) <= SEARCH_COST) {
            return;
        }
        searched.add(pattern);
        Optional<List<Integer>> found = file.search(pattern);
        searches = found.isPresent();
        foundLoneBlank |= found.orElse(List.of()).size() == 1;
        for (int number : found.orElse(List.of())) {
            known.putIfAbsent(number, pattern);
            foundBlanks = true;
        }
    }

    long unknown(Collection<Integer> wanted) {
        return wanted.stream().filter(number -> has(number) && !isKnown(number)).count();
    }

    /** Those of these records that are in use. */
    SortedMap<Integer, Bytes> used(Collection<Integer> wanted) {
        survey(wanted);
        SortedMap<Integer, Bytes> used = new TreeMap<>();
        for (int number : wanted) {
            if (has(number) && !kind.isBlank(read(number, wanted))) {
                used.put(number, read(number));
            }
        }
        return used;
    }

    SortedMap<Integer, Bytes> used() {
        return used(numbers());
    }

    /** The records that may be in use, without reading them if the card can search. A few may turn out blank. */
    List<Integer> occupied() {
        findBlanks();
        return numbers(number -> !isKnownBlank(number));
    }

    /** The records that are not {@linkplain #occupied() occupied}. */
    List<Integer> vacant() {
        findBlanks();
        return numbers(this::isKnownBlank);
    }

    private boolean isKnownBlank(int number) {
        return isKnown(number) && kind.isBlank(read(number));
    }

    private void findBlanks() {
        List<Integer> all = numbers();
        survey(all);
        if (searches && !foundBlanks && count > 0) {
            // Either the file is full, or its blank records have another form, which the last one then shows.
            read(count, all);
        }
        if (!searches || unknown(all) <= SEARCH_COST) {
            used(all);
        }
    }

    /**
     * Whether a search shows that this byte of a record is not FF. False proves nothing, because most cards match an FF
     * anywhere after the offset.
     */
    boolean surelyPoints(int number, int offset) {
        if (isKnown(number)) {
            return Kind.pointer(read(number).get(offset)) != 0;
        }
        return withoutPointer
                .computeIfAbsent(offset, at -> searches ? file.search(at, Bytes.of(Kind.UNUSED)) : Optional.empty())
                .filter(found -> !found.contains(number))
                .isPresent();
    }

    /** Replaces a record, unless it is known to be so already. */
    void write(int number, Bytes record) {
        if (!Objects.equals(known.get(number), record)) {
            try {
                file.update(number, record);
            } catch (CardRefusedException e) {
                throw e.in(name(number));
            }
            known.put(number, record);
        }
    }

    String name(int number) {
        return this + " record " + number;
    }

    /** With the identifier, as a phone book may have several files of a kind. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s (%04X)", kind, path.fileId());
    }
}
