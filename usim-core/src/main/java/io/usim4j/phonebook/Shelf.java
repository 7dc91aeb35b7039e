package io.usim4j.phonebook;

import io.usim4j.error.NoSuchContactException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.PhoneBookFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.Service;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.internal.Internals;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The phone books that a card has, with what has been read of them. A card may map one book's files to another's, so a
 * write to any file makes the library forget all but the book that made it.
 */
final class Shelf {
    private final Application application;
    private final Map<Scope, Optional<Layout>> books = new EnumMap<>(Scope.class);

    /** The files that the global EF_PBR lists in vain. */
    private List<UsimException> lacking = List.of();

    private Shelf(Application application) {
        this.application = application;
    }

    static Shelf of(Application application) {
        return Internals.of(application).cache().get(FilePath.MF, Shelf.class, () -> new Shelf(application));
    }

    /** Runs steps on a book, inside a procedure. If they break off, what was known of it is forgotten. */
    static <T> T use(Application application, Scope scope, Function<Layout, T> steps) {
        Shelf shelf = of(application);
        Layout book = shelf.find(scope).orElseThrow(() -> shelf.absence(scope));
        shelf.books.remove(scope);
        boolean sound = false;
        try {
            book.strict(true);
            T result = steps.apply(book);
            sound = true;
            return result;
        } catch (ContactDoesNotFitException | NoSuchContactException e) {
            sound = true;
            throw e;
        } finally {
            book.strict(false);
            if (sound && !book.isSpoilt()) {
                of(application).books.put(scope, Optional.of(book));
            }
        }
    }

    private ServiceNotAvailableException absence(Scope scope) {
        if (scope == Scope.LOCAL) {
            CardFiles.of(application).require(Service.LOCAL_PHONE_BOOK);
        }
        return new ServiceNotAvailableException("The card has no " + scope + " phone book");
    }

    /** Whether a user would look for contacts in this book. Beside a local book, an empty old EF_ADN is of no use. */
    boolean offers(Scope scope) {
        Optional<Layout> book = find(scope);
        return book.isPresent()
                && (scope != Scope.LEGACY
                        || !book.get().sets.get(0).adn.occupied().isEmpty()
                        || !find(Scope.LOCAL).isPresent());
    }

    private Optional<Layout> find(Scope scope) {
        Optional<Layout> book = books.get(scope);
        if (book == null) {
            book = switch (scope) {
                case GLOBAL -> described(PhoneBookFiles.PBR);
                case LOCAL -> described(PhoneBookFiles.local(PhoneBookFiles.PBR));
                case LEGACY -> legacy();
            };
            books.put(scope, book);
        }
        return book;
    }

    private Optional<Layout> described(RecordEf<List<PhoneBookFile>> reference) {
        Reading<List<Reading<List<PhoneBookFile>>>> file =
                CardFiles.of(application).tryRead(reference);
        if (file.status() == Reading.Status.MISSING || file.status() == Reading.Status.SERVICE_OFF) {
            return Optional.empty();
        }
        Layout book = Layout.of(application, reference.path().parent(), file);
        // A blank EF_PBR describes no phone book, and nor does one whose files the card lacks.
        boolean exists = !book.problems.isEmpty()
                || book.sets.stream().anyMatch(set -> set.adn.count() > 0 || set.adn.isObscured());
        if (!exists && reference.equals(PhoneBookFiles.PBR)) {
            lacking = book.faults();
        }
        return exists ? Optional.of(book) : Optional.empty();
    }

    /** Going through a mapped EF_ADN would show hidden entries, and leave the other files behind (TS 31.102 4.5.1). */
    private Optional<Layout> legacy() {
        if (find(Scope.GLOBAL).isPresent()) {
            return Optional.empty();
        }
        Layout book = Layout.legacy(application);
        book.notices.addAll(lacking);
        Table adn = book.sets.get(0).adn;
        boolean mapped = find(Scope.LOCAL)
                .flatMap(local -> local.sets.stream().findFirst())
                .filter(set -> GsmFiles.isMirrored(adn, set.adn))
                .isPresent();
        return mapped || (adn.count() == 0 && !adn.isObscured()) ? Optional.empty() : Optional.of(book);
    }
}
