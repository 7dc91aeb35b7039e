package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSuchContactException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.UsimFiles;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One of a card's phone books (TS 31.102 4.4.2, 5.3.1, 5.3.2).
 *
 * <pre>{@code
 * PhoneBook book = usim.phoneBook();
 * book.add(Contact.of("Help desk", "+44 20 7946 0018").withEmails(List.of("help@example.org")));
 * book.list().items().forEach(System.out::println);
 * }</pre>
 *
 * <p>A change is planned whole before its first write, so a contact that does not fit changes nothing. After a power
 * cut, every other entry is intact, an added or deleted one is whole or absent, and each field of an updated one is old
 * or new. The next change reclaims what the cut left behind.
 *
 * <p>Every call can throw {@link ServiceNotAvailableException} if the card has no such phone book, {@link PinException}
 * if the PIN is needed or the hidden key is wrong, {@link CardRefusedException} if the card refuses a command, {@link
 * MalformedDataException} if a file that it cannot do without is damaged, and {@link LinkException}, after which a change
 * may have been made.
 */
public final class PhoneBook {
    /** Where a phone book is, in the order of preference. */
    public enum Scope {
        /** DF_PHONEBOOK in DF_TELECOM, which all applications share. */
        GLOBAL,
        /** EF_ADN in DF_TELECOM, with only names and numbers, on a card that has no global phone book. */
        LEGACY,
        /** The USIM's own DF_PHONEBOOK, under service 1. */
        LOCAL;

        /** Such as "global". */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Application application;
    private final Scope scope;
    private final @Nullable Secret hiddenKey;

    private PhoneBook(Application application, Scope scope, @Nullable Secret hiddenKey) {
        this.application = Objects.requireNonNull(application, "application");
        this.scope = Objects.requireNonNull(scope, "scope");
        this.hiddenKey = hiddenKey;
    }

    /** One of the phone books of this USIM. Nothing is sent until it is used. */
    public static PhoneBook of(Application application, Scope scope) {
        return new PhoneBook(application, scope, null);
    }

    /**
     * The first of {@link #all(Application)}.
     *
     * @throws ServiceNotAvailableException if the card has none
     */
    public static PhoneBook of(Application application) {
        return application.procedure(() -> {
            for (Scope scope : Scope.values()) {
                if (Shelf.of(application).offers(scope)) {
                    return of(application, scope);
                }
            }
            throw new ServiceNotAvailableException("The card has no phone book");
        });
    }

    /** The phone books that the card has. The legacy one is left out if it is empty and there is a local one. */
    public static List<PhoneBook> all(Application application) {
        return application.procedure(() -> {
            List<PhoneBook> books = new ArrayList<>();
            for (Scope scope : Scope.values()) {
                if (Shelf.of(application).offers(scope)) {
                    books.add(of(application, scope));
                }
            }
            return List.copyOf(books);
        });
    }

    /** Which of the card's phone books this is. */
    public Scope scope() {
        return scope;
    }

    /**
     * This phone book with this USIM's hidden entries in it. Each call compares the key with EF_Hiddenkey.
     *
     * @throws IllegalArgumentException unless the key is 4 to 8 digits
     */
    public PhoneBook withHiddenKey(Secret key) {
        HiddenKey.check(key);
        return new PhoneBook(application, scope, key);
    }

    /**
     * Sets the hidden key, which all phone books of this USIM share.
     *
     * @throws IllegalArgumentException unless the key is 4 to 8 digits
     * @throws IllegalStateException if the card has a key already, and it was not given to {@link #withHiddenKey}
     */
    public void setHiddenKey(Secret next) {
        HiddenKey.check(next);
        application.procedure(() -> {
            HiddenKey.verify(application, hiddenKey);
            CardFiles.of(application).update(UsimFiles.HIDDEN_KEY, next);
        });
    }

    /** The entries, with a problem for each field, record or file that could not be read. Nothing is written. */
    public Listing<PhoneBookEntry> list() {
        return list(Progress.NONE);
    }

    /** As {@link #list()}, with progress in steps of no particular size. */
    public Listing<PhoneBookEntry> list(Progress progress) {
        return on((book, owner) -> {
            book.strict(false);
            EntryReader reader = new EntryReader(book, progress);
            return reader.list(reader.slots(hiddenBy -> hiddenBy == owner));
        });
    }

    /** The entries with this text in a name, a number, an address or a group. Case and accents do not matter. */
    public Listing<PhoneBookEntry> find(String text) {
        Query query = new Query(text);
        Listing<PhoneBookEntry> all = list();
        return Listing.of(
                all.items().stream()
                        .filter(entry -> query.matches(entry.contact()))
                        .collect(Collectors.toList()),
                all.problems());
    }

    /** One entry; empty if there is none with this number, or it is hidden. */
    public Optional<PhoneBookEntry> get(int id) {
        return on((book, owner) -> shown(book, id, owner).map(slot -> entry(book, slot)));
    }

    /**
     * Stores a contact in the first free entry that has room for it.
     *
     * @throws ContactDoesNotFitException if the phone book is full, or a field does not fit
     * @throws IllegalArgumentException if the contact has neither a name nor a main number
     * @throws IllegalStateException if it is to be hidden, and no hidden key was given
     */
    public PhoneBookEntry add(Contact contact) {
        return on((book, owner) -> {
            List<Slot> free = freeSlots(book);
            Sweep sweep = Sweep.quick(book);
            List<ContactDoesNotFitException> refusals = new ArrayList<>();
            for (Slot slot : free) {
                Change change;
                try {
                    change = new Change(book, sweep, new Stored(slot)).to(contact, () -> hiddenBy(owner));
                } catch (ContactDoesNotFitException e) {
                    refusals.add(e);
                    continue;
                }
                sweep.clear(slot.set(), List.of(slot.record()));
                change.commit();
                return new PhoneBookEntry(slot.id(), contact, List.of(), List.of());
            }
            throw refusals.get(0);
        });
    }

    /**
     * Replaces an entry's contact, writing only the fields that differ. A changed long number needs free records in
     * EF_EXT1 beside its old ones, and a new group or label beside one that it replaces.
     *
     * @throws NoSuchContactException if there is no such entry, or it is hidden
     * @throws ContactDoesNotFitException if a field does not fit
     * @throws IllegalArgumentException if the contact has neither a name nor a main number
     * @throws IllegalStateException if it is to be hidden, and no hidden key was given
     */
    public PhoneBookEntry update(int id, Contact contact) {
        return update(id, old -> contact);
    }

    /**
     * As {@link #update(int, Contact)}, with a contact made from the one on the card. Nothing can come between reading and
     * writing, so a field that could not be read stays as it is unless the change gives it a value. The card is held
     * while the function runs, which must not use it.
     */
    public PhoneBookEntry update(int id, UnaryOperator<Contact> change) {
        return on((book, owner) -> {
            Slot slot = existing(book, id, owner);
            Stored old = new EntryReader(book, Progress.NONE).read(slot);
            Contact contact = change.apply(old.contact());
            new Change(book, Sweep.thorough(book), old)
                    .to(contact, () -> hiddenBy(owner))
                    .commit();
            return entry(book, slot);
        });
    }

    /**
     * Deletes an entry with all its fields.
     *
     * @throws NoSuchContactException if there is no such entry, or it is hidden
     */
    public void delete(int id) {
        on((book, owner) -> {
            Slot slot = existing(book, id, owner);
            Table adn = slot.set().adn;
            Bytes old = adn.read(slot.record());
            book.counters.acknowledge();
            book.counters.count(false);
            // The entry goes with this one write, and leaves the rest to the sweep, now or after a power cut.
            adn.write(slot.record(), adn.blank());
            Sweep sweep = Sweep.thorough(book);
            sweep.clear(slot.set(), List.of(slot.record()));
            sweep.release(slot.set(), Kind.ADN, old);
            sweep.run();
            return true;
        });
    }

    /** The room for each kind of field that this phone book has. Hidden entries take room too. */
    public Map<ContactField, FieldRoom> room() {
        return on((book, owner) -> Room.of(book));
    }

    /**
     * Does what a terminal owes the phone book when a card is inserted (4.4.2): counts the changes that GSM terminals
     * have flagged, gives their entries unique identifiers, and reclaims records that belong to no entry.
     *
     * @return the counters; empty if the phone book has no synchronisation files
     */
    public Optional<PhoneBookVersion> synchronise() {
        return on((book, owner) -> {
            List<Slot> slots = new EntryReader(book, Progress.NONE).slots(hiddenBy -> hiddenBy == owner);
            return book.counters.synchronise(slots);
        });
    }

    /** Runs the steps with the record of EF_DIR whose hidden entries may be shown, or 0. */
    private <T> T on(BiFunction<Layout, Integer, T> steps) {
        return application.procedure(() -> Shelf.use(application, scope, book -> {
            if (hiddenKey == null) {
                return steps.apply(book, 0);
            }
            HiddenKey.verify(application, hiddenKey);
            return steps.apply(book, HiddenKey.owner(application));
        }));
    }

    private static int hiddenBy(int owner) {
        if (owner == 0) {
            throw HiddenKey.required();
        }
        return owner;
    }

    private static PhoneBookEntry entry(Layout book, Slot slot) {
        Stored entry = new EntryReader(book, Progress.NONE).read(slot);
        return new PhoneBookEntry(slot.id(), entry.contact(), entry.problems, List.of());
    }

    private static Optional<Slot> shown(Layout book, int id, int owner) {
        Optional<Slot> place = book.slot(id).filter(Slot::isInUse);
        place.flatMap(slot -> slot.set().fault()).ifPresent(fault -> {
            throw fault;
        });
        return place.filter(slot -> slot.hiddenBy() == 0 || slot.hiddenBy() == owner);
    }

    private Slot existing(Layout book, int id, int owner) {
        return shown(book, id, owner)
                .orElseThrow(() -> new NoSuchContactException("The " + scope + " phone book has no entry " + id));
    }

    /** The first free entry of each set. No later one has more room. */
    private List<Slot> freeSlots(Layout book) {
        List<FileSet> sets = book.requireSets();
        if (sets.stream().allMatch(set -> set.adn.vacant().isEmpty())) {
            // A search finds only the usual form of a blank record.
            sets.forEach(set -> set.adn.used());
        }
        List<Slot> free = new ArrayList<>();
        for (FileSet set : sets) {
            set.adn.vacant().stream().findFirst().ifPresent(record -> free.add(new Slot(set, record)));
        }
        if (free.isEmpty()) {
            int count = sets.stream().mapToInt(set -> set.adn.count()).sum();
            throw new ContactDoesNotFitException(
                    ContactField.ENTRY,
                    0,
                    "The " + scope + " phone book is full: all " + count + " entries are in use");
        }
        return free;
    }
}
