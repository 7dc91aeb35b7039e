package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.Chains;
import io.usim4j.files.internal.Padding;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The chains of extension records of one dialling file, within one procedure (TS 31.102 4.4.2.4). */
final class Extensions {
    private final CardFiles files;
    private final RecordEf<?> owner;
    private final @Nullable RecordEf<ExtensionRecord> file;
    private final Map<Integer, Reading<ExtensionRecord>> known = new HashMap<>();

    Extensions(Application application, RecordEf<?> owner) {
        this.files = CardFiles.of(application);
        this.owner = owner;
        FilePath path = owner.declaration().extension;
        this.file = path == null ? null : declared(path);
    }

    private static RecordEf<ExtensionRecord> declared(FilePath path) {
        Catalogue catalogue = Catalogue.usim();
        Optional<ElementaryFile<?>> fixed = catalogue.find(path);
        ElementaryFile<?> file = fixed.isPresent()
                ? fixed.get()
                : catalogue.template(path.parent(), "EF_EXT1").at(path.fileId());
        return new RecordEf<>(file.declaration(), file.structure(), UsimFiles.EXT1.codingSupplier());
    }

    DiallingEntry join(int number, DiallingRecord record) {
        Chains.Joined joined = file == null ? Chains.withoutFile(record) : Chains.join(record, file::name, this::read);
        UsimException problem = joined.fault()
                .map(fault -> new MalformedDataException(owner.name(number), 0, fault))
                .orElse(null);
        return new DiallingEntry(number, record.name(), joined.number(), joined.subaddress(), problem);
    }

    private Reading<ExtensionRecord> read(int number) {
        return known.computeIfAbsent(number, unused -> files.tryRead(Objects.requireNonNull(file), number));
    }

    /** Writes the digits after the 20th into free records, and gives the first; none if there are no such digits. */
    OptionalInt store(PhoneNumber whole) {
        List<ExtensionRecord> parts = Chains.rest(whole, Bytes.EMPTY);
        int needed = parts.size();
        if (needed == 0) {
            return OptionalInt.empty();
        }
        if (file == null) {
            throw new NoSpaceException(owner + " has no extension file, so a number has at most 20 digits");
        }
        List<Reading<ExtensionRecord>> records = files.records(file);
        // A stray pointer to a free record would give these digits to another number too.
        Set<Integer> used = new HashSet<>();
        // The purge of TS 31.102 5.3.2. A phone book has further files that point into its EF_EXT1, and does its own.
        boolean purges = findUsed(used) && !file.name().equals(UsimFiles.EXT1.name());
        List<Integer> free = new ArrayList<>();
        for (int number = 1; number <= records.size(); number++) {
            if (records.get(number - 1).status() == Reading.Status.BLANK && !used.contains(number)) {
                free.add(number);
            }
        }
        for (int number = 1; purges && number <= records.size(); number++) {
            if (records.get(number - 1).status() == Reading.Status.PRESENT && !used.contains(number)) {
                free.add(number);
            }
        }
        if (free.size() < needed) {
            throw new NoSpaceException(file + " has " + free.size() + " free records, and the number needs " + needed);
        }
        List<ExtensionRecord> chain = Chains.link(parts, free);
        for (int part = needed - 1; part >= 0; part--) {
            files.update(file, free.get(part), chain.get(part));
        }
        known.clear();
        return OptionalInt.of(free.get(0));
    }

    /** Frees what a replaced record pointed to, but only what is certain to have no other user. */
    void release(Bytes oldRecord) {
        Set<Integer> chain = new LinkedHashSet<>();
        Set<Integer> used = new HashSet<>();
        if (file == null) {
            return;
        }
        follow(pointer(owner, oldRecord), chain);
        if (chain.isEmpty() || !findUsed(used)) {
            return;
        }
        for (int number : chain) {
            if (!used.contains(number) && read(number).value().isPresent()) {
                files.update(file, number, Chains.FREE);
            }
        }
    }

    /** Adds each record that any file points to. False if a file could not be read, so that there may be more. */
    private boolean findUsed(Set<Integer> used) {
        RecordEf<ExtensionRecord> extension = Objects.requireNonNull(file);
        List<ElementaryFile<?>> candidates = new ArrayList<>(Catalogue.usim().files());
        boolean complete = true;
        if (extension.name().equals(UsimFiles.EXT1.name())) {
            Listing<ElementaryFile<?>> books =
                    new LinkedFiles().phoneBooks(files).result();
            candidates.addAll(books.items());
            complete = books.problems().isEmpty();
        }
        for (ElementaryFile<?> user : candidates) {
            FilePath path = user.declaration().extension;
            if (path != null && isSameFile(path, extension.path())) {
                complete &=
                        addPointers(new RecordEf<>(user.declaration(), user.structure(), ElementaryFile.BYTES), used);
            }
        }
        return complete;
    }

    private boolean addPointers(RecordEf<Bytes> user, Set<Integer> used) {
        Reading<List<Reading<Bytes>>> all = files.tryRead(user);
        boolean complete = all.value().isPresent()
                || all.status() == Reading.Status.MISSING
                || all.status() == Reading.Status.SERVICE_OFF;
        for (Reading<Bytes> record : all.value().orElse(List.of())) {
            complete &= !record.failure().isPresent();
            record.value().ifPresent(bytes -> follow(pointer(user, bytes), used));
        }
        return complete;
    }

    /** The global phone book's first EF_EXT1 is mapped to the one in DF_TELECOM (TS 31.102 4.5.2). */
    private static boolean isSameFile(FilePath one, FilePath other) {
        return one.equals(other) || isMapped(one, other) || isMapped(other, one);
    }

    private static boolean isMapped(FilePath inTelecom, FilePath inPhoneBook) {
        return inTelecom.equals(UsimFiles.EXT1.path()) && inPhoneBook.startsWith(Directory.PHONE_BOOK.path);
    }

    private static int pointer(ElementaryFile<?> user, Bytes record) {
        int index = user.declaration().pointerAt;
        int at = index < 0 ? record.length() + index : index;
        return at >= 0 && at < record.length() && record.get(at) != Padding.UNUSED ? record.get(at) : 0;
    }

    private void follow(int first, Set<Integer> records) {
        Chains.follow(first, records, at -> read(at).value());
    }
}
