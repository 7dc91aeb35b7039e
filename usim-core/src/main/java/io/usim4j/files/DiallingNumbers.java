package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.internal.Chains;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FileStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The files of names and numbers, joined with their extension files (TS 31.102 4.4.2.3, 4.4.2.4, 5.3.2): {@link
 * UsimFiles#ADN}, {@link UsimFiles#FDN}, {@link UsimFiles#SDN}, {@link UsimFiles#MSISDN}, {@link UsimFiles#MBDN} and the
 * {@link #phoneBookFiles()}.
 *
 * <p>A call that needs a file which cannot be read or written throws as {@link CardFiles} does.
 */
public final class DiallingNumbers {
    private final Application application;
    private final CardFiles files;

    private DiallingNumbers(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The numbers of this USIM. Nothing is sent until they are used. */
    public static DiallingNumbers of(Application application) {
        return new DiallingNumbers(application);
    }

    /**
     * The EF_ADN files that EF_PBR lists: those of the global phone book, then the USIM's own. If no global one is
     * listed, {@link UsimFiles#ADN} stands in on a card that has it.
     */
    public Listing<RecordEf<DiallingRecord>> phoneBookFiles() {
        return application.procedure(() -> {
            Listing<ElementaryFile<?>> linked =
                    new LinkedFiles().phoneBooks(files).result();
            List<RecordEf<DiallingRecord>> books = new ArrayList<>();
            for (ElementaryFile<?> file : linked.items()) {
                asDiallingFile(file).ifPresent(books::add);
            }
            if (books.stream().noneMatch(book -> book.path().startsWith(Directory.TELECOM.path))
                    && application.find(UsimFiles.ADN.path()).isPresent()) {
                books.add(0, UsimFiles.ADN);
            }
            return Listing.of(books, linked.problems());
        });
    }

    /** The file as one of dialling records, if it is that. For files that {@link Catalogue} finds by name. */
    public static Optional<RecordEf<DiallingRecord>> asDiallingFile(ElementaryFile<?> file) {
        return file.coding().equals(DiallingRecord.CODING)
                ? Optional.of(new RecordEf<>(file.declaration(), file.structure(), UsimFiles.ADN.codingSupplier()))
                : Optional.empty();
    }

    /**
     * The entries of a file. A malformed record is among the problems; an entry whose extension cannot be followed is
     * among both the items and the problems.
     *
     * @throws UsimException if the file itself cannot be read
     */
    public Listing<DiallingEntry> list(RecordEf<DiallingRecord> file) {
        return application.procedure(() -> {
            List<DiallingEntry> entries = new ArrayList<>();
            List<UsimException> problems = new ArrayList<>();
            Extensions extensions = new Extensions(application, file);
            List<Reading<DiallingRecord>> records = files.records(file);
            for (int number = 1; number <= records.size(); number++) {
                Reading<DiallingRecord> record = records.get(number - 1);
                record.failure().ifPresent(problems::add);
                if (record.value().isPresent()) {
                    DiallingEntry entry = extensions.join(number, record.value().get());
                    entry.problem().ifPresent(problems::add);
                    entries.add(entry);
                }
            }
            return Listing.of(entries, problems);
        });
    }

    /** The entry in one record, numbered from 1; empty if the record is blank. */
    public Optional<DiallingEntry> read(RecordEf<DiallingRecord> file, int record) {
        return application.procedure(
                () -> files.read(file, record).map(value -> new Extensions(application, file).join(record, value)));
    }

    /**
     * Replaces a record with a name and a number of any length. Digits after the 20th go into free extension records,
     * which are written first. The old entry's extension records are then freed, unless another record uses them.
     *
     * @throws NoSpaceException if the name is too long or too few extension records are free; nothing is written then
     * @throws IllegalArgumentException if the name has a character outside UCS2
     */
    public void update(RecordEf<DiallingRecord> file, int record, String name, PhoneNumber number) {
        update(file, record, name, Optional.of(number), entry -> entry);
    }

    /**
     * As {@link #update(RecordEf, int, String, PhoneNumber)}, for a file whose records have further fields, such as EF_BDN.
     * In a cyclic file only the oldest record, which is the last, can be replaced.
     *
     * @param whole makes the file's record from the fields that it shares with EF_ADN
     */
    public <T> void update(
            RecordEf<T> file,
            int record,
            String name,
            Optional<PhoneNumber> number,
            Function<DiallingRecord, T> whole) {
        Function<OptionalInt, T> pointingTo =
                first -> whole.apply(new DiallingRecord(name, number.map(Chains::start), OptionalInt.empty(), first));
        application.procedure(() -> {
            Bytes old = bytes(file, record);
            boolean replacesOldest = file.structure() == FileStructure.CYCLIC
                    && record == application.recordFile(file.path()).recordCount();
            CardFiles.fit(file, pointingTo.apply(OptionalInt.empty()), old.length());
            Extensions extensions = new Extensions(application, file);
            T value = pointingTo.apply(number.map(extensions::store).orElse(OptionalInt.empty()));
            if (replacesOldest) {
                files.updateOldest(file, value);
            } else {
                files.update(file, record, value);
            }
            extensions.release(old);
        });
    }

    /** The whole number of a record that has been read, from any file that points into an extension file. */
    public DiallingEntry join(RecordEf<?> file, int record, DiallingRecord stored) {
        return application.procedure(() -> new Extensions(application, file).join(record, stored));
    }

    /**
     * Blanks a record, and frees the extension records that no other record uses. In a phone book, the other files'
     * records for the entry, such as its e-mail address, stay as they are.
     */
    public void erase(RecordEf<DiallingRecord> file, int record) {
        application.procedure(() -> {
            Bytes old = bytes(file, record);
            files.erase(file, record);
            new Extensions(application, file).release(old);
        });
    }

    /** A malformed record can be replaced too. */
    private Bytes bytes(RecordEf<?> file, int record) {
        Reading<?> reading = files.tryRead(file, record);
        if (!reading.bytes().isPresent()) {
            reading.orThrow();
        }
        return reading.bytes().orElse(Bytes.EMPTY);
    }
}
