package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.CardService;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.Padding;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import io.usim4j.uicc.internal.Internals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Typed access to the files of a USIM or an ISIM. Every call checks the file's services before it selects the file,
 * takes sizes from the FCP, and names the file in its errors.
 *
 * <p>{@code read} throws when there is no value: {@link ServiceNotAvailableException} if the service is off,
 * {@link CardRefusedException} if the file is missing, deactivated or protected, {@link PinException} if the PIN is
 * needed, and {@link MalformedDataException}. {@code tryRead} returns each of those as a {@link Reading}.
 * The calls that write, and those that read a service table, throw as {@code read} does. Any call throws
 * {@link io.usim4j.error.LinkException} if the link fails.
 */
public final class CardFiles {
    private static final int AD_UP_TO_MNC_LENGTH = 4;

    private record Content(Bytes bytes) {}

    private final Application application;

    private CardFiles(Application application) {
        this.application = application;
    }

    /** The files of this application. Nothing is sent until they are used. */
    public static CardFiles of(Application application) {
        return new CardFiles(Objects.requireNonNull(application, "application"));
    }

    /** The value of a transparent file. */
    public <T> T read(TransparentEf<T> file) {
        return file.decode(bytes(file));
    }

    /** The values of the records that are not blank, in order. One malformed record fails the whole read. */
    public <T> List<T> read(RecordEf<T> file) {
        List<T> values = new ArrayList<>();
        for (Reading<T> record : records(file)) {
            record.orThrow().ifPresent(values::add);
        }
        return Collections.unmodifiableList(values);
    }

    /** The value of one record, numbered from 1; empty if it is blank. */
    public <T> Optional<T> read(RecordEf<T> file, int number) {
        return tryRead(file, number).orThrow();
    }

    /**
     * The records in use, by number, without reading the others where the card can search. A malformed record hides no
     * other.
     *
     * @param unused as for {@link RecordFile#readUsed}
     */
    public <T> SortedMap<Integer, Reading<T>> readUsed(RecordEf<T> file, Bytes... unused) {
        SortedMap<Integer, Reading<T>> records = new TreeMap<>();
        on(file, () -> handle(file).readUsed(unused))
                .forEach((number, bytes) -> records.put(number, file.tryDecode(bytes, file.name(number))));
        records.values().removeIf(record -> record.status() == Reading.Status.BLANK);
        return Collections.unmodifiableSortedMap(records);
    }

    /** The value of all the objects of a BER-TLV file. */
    public <T> T read(BerTlvEf<T> file) {
        return file.decode(objects(file));
    }

    /** The value of all the objects of a BER-TLV file, or why there is none. A file with no objects is blank. */
    public <T> Reading<T> tryRead(BerTlvEf<T> file) {
        try {
            return file.tryDecode(objects(file));
        } catch (UsimException e) {
            return Reading.failed(e);
        }
    }

    /** The value of a transparent file, or why there is none. */
    public <T> Reading<T> tryRead(TransparentEf<T> file) {
        try {
            return file.tryDecode(bytes(file));
        } catch (UsimException e) {
            return Reading.failed(e);
        }
    }

    /** An answer for each record, record 1 first, or why the file cannot be read. A bad record hides no other. */
    public <T> Reading<List<Reading<T>>> tryRead(RecordEf<T> file) {
        return Reading.of(() -> records(file));
    }

    /** The value of one record, numbered from 1, or why there is none. */
    public <T> Reading<T> tryRead(RecordEf<T> file, int number) {
        try {
            return file.tryDecode(on(file, () -> handle(file).read(number)), file.name(number));
        } catch (UsimException e) {
            return Reading.failed(e);
        }
    }

    /**
     * Replaces the content of a transparent file, padded as its coding prescribes.
     *
     * @throws NoSpaceException if the card's file is too small; nothing is written then
     * @throws IllegalArgumentException if a field does not fit its coding
     */
    public <T> void update(TransparentEf<T> file, T value) {
        change(file, () -> {
            TransparentFile handle = application.transparentFile(file.path());
            handle.update(0, fit(file, value, handle.size()));
        });
    }

    /**
     * Replaces a record of a linear fixed file, padded as its coding prescribes.
     *
     * @throws NoSpaceException if the card's records are too short; nothing is written then
     * @throws IllegalArgumentException if a field does not fit its coding
     */
    public <T> void update(RecordEf<T> file, int number, T value) {
        change(file, () -> {
            RecordFile handle = handle(file);
            handle.update(number, fit(file, value, handle.recordLength()));
        });
    }

    /**
     * Replaces the oldest record of a cyclic file, which becomes record 1.
     *
     * @throws NoSpaceException if the card's records are too short; nothing is written then
     * @throws IllegalArgumentException if a field does not fit its coding
     */
    public <T> void updateOldest(RecordEf<T> file, T value) {
        change(file, () -> {
            RecordFile handle = handle(file);
            handle.updateOldest(fit(file, value, handle.recordLength()));
        });
    }

    /**
     * Writes the value's objects to a BER-TLV file one by one, and then deletes those with other tags.
     *
     * @throws NoSpaceException if the card has no room for an object
     * @throws IllegalArgumentException if a field does not fit its coding, or a tag comes twice; nothing is written then
     */
    public <T> void update(BerTlvEf<T> file, T value) {
        Map<Integer, Bytes> objects = new LinkedHashMap<>();
        for (Tlv object : Tlv.parseAll(file.encode(value))) {
            if (!BerTlvFile.isTag(object.tag()) || objects.put(object.tag(), object.value()) != null) {
                throw new IllegalArgumentException(
                        String.format(Locale.ROOT, "%s cannot hold tag %02X, or not twice", file, object.tag()));
            }
        }
        change(file, () -> {
            if (isTransparent(file)) {
                update(new TransparentEf<>(file.declaration(), file.codingSupplier()), value);
                return;
            }
            BerTlvFile handle = application.berTlvFile(file.path());
            List<Integer> stale = new ArrayList<>(handle.tags());
            stale.removeAll(objects.keySet());
            objects.forEach(handle::write);
            stale.forEach(handle::delete);
        });
    }

    /** Gives a record of a linear fixed file its {@linkplain ElementaryFile#blank unused form}, or else fills it with FF. */
    public void erase(RecordEf<?> file, int number) {
        change(file, () -> {
            RecordFile handle = handle(file);
            int length = handle.recordLength();
            handle.update(number, file.blank(length).orElse(Bytes.filled(length, Padding.UNUSED)));
        });
    }

    /** The catalogue of this application's files. */
    public Catalogue catalogue() {
        return Catalogue.of(application.aid());
    }

    /**
     * The files whose identifiers the issuer chose: those that EF_PBR, EF_SLL, EF_MMIF, EF_IMG and the MExE key files
     * list, where the services of these are available. The listed files themselves are not looked for.
     */
    public Listing<ElementaryFile<?>> linkedFiles() {
        return linkedFiles(directory -> true);
    }

    /** Those of the {@link #linkedFiles()} that are in one directory. Only the files that can name them are read. */
    public Listing<ElementaryFile<?>> linkedFiles(FilePath directory) {
        return linkedFiles(directory::equals);
    }

    private Listing<ElementaryFile<?>> linkedFiles(Predicate<FilePath> directories) {
        return application.procedure(() -> new LinkedFiles(directories.and(any -> !isIsim()))
                .phoneBooks(this)
                .others(this)
                .result());
    }

    /** EF_UST: the services that are available. */
    public ServiceTable<Service> services() {
        return read(UsimFiles.UST);
    }

    /**
     * The available services, less FDN, BDN and ACL where EF_EST does not switch them on (TS 31.102 4.2.47). EF_EST is
     * read only if one of the three is available; a card that lacks it has none of them on.
     */
    public ServiceTable<Service> enabledServices() {
        return application.procedure(() -> {
            ServiceTable<Service> table = services();
            if (!table.has(Service.FDN) && !table.has(Service.BDN) && !table.has(Service.ACL)) {
                return table;
            }
            ServiceTable<EstService> switches = tableOrEmpty(UsimFiles.EST);
            table = switches.has(EstService.FDN) ? table : table.without(Service.FDN);
            table = switches.has(EstService.BDN) ? table : table.without(Service.BDN);
            return switches.has(EstService.ACL) ? table : table.without(Service.ACL);
        });
    }

    /** EF_IST. The file is optional, and an ISIM without it has no services. */
    public ServiceTable<IsimService> isimServices() {
        return tableOrEmpty(IsimFiles.IST);
    }

    /**
     * Checks that every one of these services is available.
     *
     * @throws ServiceNotAvailableException naming the first that is not
     */
    public void require(CardService... services) {
        application.procedure(() -> {
            for (CardService service : services) {
                if (!has(service)) {
                    throw new ServiceNotAvailableException("The card does not offer " + describe(service));
                }
            }
        });
    }

    /**
     * Checks that the file's services are available.
     *
     * @throws ServiceNotAvailableException if they are not, or the file belongs to the other application
     */
    public void require(ElementaryFile<?> file) {
        if (!belongsHere(file)) {
            throw new ServiceNotAvailableException(file
                    + (isIsim() ? " is a file of the USIM, not the ISIM" : " is a file of the ISIM, not the USIM"));
        }
        List<CardService> lacking = lacking(file);
        if (!lacking.isEmpty()) {
            throw new ServiceNotAvailableException(file + " is not available: the card does not offer "
                    + lacking.stream().map(CardFiles::describe).collect(Collectors.joining(" or ")));
        }
    }

    /** Whether the file's services are available. The file itself is not looked for. */
    public boolean isAvailable(ElementaryFile<?> file) {
        return belongsHere(file) && lacking(file).isEmpty();
    }

    /**
     * The number of digits in the IMSI's MNC as EF_AD gives it; empty if the card has no EF_AD, or that does not say 2
     * or 3. {@code Usim.homePlmn()} also heeds a length that was set on opening.
     */
    public OptionalInt mncLength() {
        return Internals.of(application).cache().get(UsimFiles.AD.path(), OptionalInt.class, () -> {
            try {
                Bytes start = on(
                        UsimFiles.AD,
                        () -> application.transparentFile(UsimFiles.AD.path()).readFirst(AD_UP_TO_MNC_LENGTH));
                return start.length() < AD_UP_TO_MNC_LENGTH
                        ? OptionalInt.empty()
                        : AdministrativeData.of(start).mncLength();
            } catch (CardRefusedException e) {
                requireAbsent(e);
                return OptionalInt.empty();
            }
        });
    }

    private <S extends CardService> ServiceTable<S> tableOrEmpty(TransparentEf<ServiceTable<S>> file) {
        try {
            return read(file);
        } catch (CardRefusedException e) {
            requireAbsent(e);
            return file.decode(Bytes.EMPTY);
        }
    }

    private static void requireAbsent(CardRefusedException refusal) {
        if (refusal.reason() != CardRefusedException.Reason.NOT_FOUND
                && refusal.reason() != CardRefusedException.Reason.DEACTIVATED) {
            throw refusal;
        }
    }

    boolean isIsim() {
        return application.aid().startsWith(Application.ISIM);
    }

    /** The same identifier is another file in the other application: 6F07 is both EF_IMSI and EF_IST. */
    private boolean belongsHere(ElementaryFile<?> file) {
        return file.declaration().belongsTo(isIsim());
    }

    private List<CardService> lacking(ElementaryFile<?> file) {
        if (file.services().isEmpty()) {
            return List.of();
        }
        return application.procedure(() -> {
            List<CardService> lacking = new ArrayList<>(file.services());
            boolean anyAvailable = lacking.removeIf(this::has);
            return anyAvailable && !file.needsAllServices() ? List.of() : lacking;
        });
    }

    private boolean has(CardService service) {
        ServiceTable<?> table = service instanceof Service
                ? services()
                : service instanceof IsimService ? isimServices() : tableOrEmpty(UsimFiles.EST);
        return table.has(service.number());
    }

    static String describe(CardService service) {
        return "service " + service.number() + " (" + service.title() + ")";
    }

    private Bytes bytes(TransparentEf<?> file) {
        Declaration declaration = file.declaration();
        TransparentFile handle = application.transparentFile(file.path());
        Supplier<Content> load =
                () -> new Content(declaration.fixedSize > 0 ? handle.readFirst(declaration.fixedSize) : handle.read());
        return on(
                        file,
                        () -> declaration.cached
                                ? Internals.of(application).cache().get(file.path(), Content.class, load)
                                : load.get())
                .bytes();
    }

    /** Some cards keep the same objects in a transparent file, as the sysmoISIM-SJA5 does for EF_URSP. */
    private boolean isTransparent(BerTlvEf<?> file) {
        return application.describe(file.path()).structure() == FileStructure.TRANSPARENT;
    }

    private Bytes objects(BerTlvEf<?> file) {
        return on(file, () -> {
            if (isTransparent(file)) {
                return application.transparentFile(file.path()).read();
            }
            BerTlvFile handle = application.berTlvFile(file.path());
            List<Bytes> objects = new ArrayList<>();
            for (int tag : handle.tags()) {
                handle.read(tag)
                        .ifPresent(value -> objects.add(Tlv.of(tag, value).encode()));
            }
            return Bytes.concat(objects);
        });
    }

    <T> List<Reading<T>> records(RecordEf<T> file) {
        return on(file, () -> {
            List<Reading<T>> records = new ArrayList<>();
            for (int number = 1, count = handle(file).recordCount(); number <= count; number++) {
                Reading<T> record = tryRead(file, number);
                // These two are said of the file, so no other record would fare better.
                if (record.status() == Reading.Status.ACCESS_DENIED || record.status() == Reading.Status.DEACTIVATED) {
                    record.orThrow();
                }
                records.add(record);
            }
            return Collections.unmodifiableList(records);
        });
    }

    private RecordFile handle(RecordEf<?> file) {
        return application.recordFile(file.path());
    }

    static <T> Bytes fit(ElementaryFile<T> file, T value, int size) {
        int needed = file.encode(value).length();
        if (needed > size) {
            throw new NoSpaceException(file + " has room for " + size + " bytes, and the value needs " + needed);
        }
        return file.encode(value, size);
    }

    private void change(ElementaryFile<?> file, Runnable steps) {
        on(file, () -> {
            steps.run();
            return true;
        });
    }

    /** Runs the steps once the file's services are known to be there, and puts its name into their errors. */
    private <R> R on(ElementaryFile<?> file, Supplier<R> steps) {
        return application.procedure(() -> {
            require(file);
            try {
                return steps.get();
            } catch (CardRefusedException e) {
                throw e.in(file.name());
            } catch (MalformedDataException e) {
                throw e.in(e.source().replace(file.path().toString(), file.name()));
            }
        });
    }
}
