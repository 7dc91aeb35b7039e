package io.usim4j.cli.command.contacts;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.CardRefusedException.Reason;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactNumber;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.phonebook.PhoneBookEntry;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries of one or more phone books, and how they are shown. */
final class Entries {
    /** An entry with its phone book. */
    record Entry(Scope scope, PhoneBookEntry entry) {
        String id() {
            return new BookCommand.Id(scope == Scope.LOCAL, entry.id()).toString();
        }

        Contact contact() {
            return entry.contact();
        }

        Map<String, @Nullable Object> json() {
            Contact contact = contact();
            return Json.object(
                    "id", id(),
                    "name", contact.name(),
                    "numbers",
                            contact.numbers().stream()
                                    .map(ContactNumber::number)
                                    .toList(),
                    "emails", contact.emails(),
                    "groups", contact.groups(),
                    "labels",
                            contact.numbers().stream()
                                    .map(number -> Optional.of(number.label()).filter(label -> !label.isEmpty()))
                                    .toList(),
                    "subaddresses",
                            contact.numbers().stream()
                                    .map(number ->
                                            Optional.of(number.subaddress()).filter(bytes -> !bytes.isEmpty()))
                                    .toList(),
                    "secondNames", contact.secondNames(),
                    "uris", contact.uris(),
                    "hidden", contact.hidden(),
                    "book", scope,
                    "problems",
                            Stream.concat(
                                            entry.problems().stream().map(UsimException::getMessage),
                                            entry.warnings().stream())
                                    .toList());
        }

        /** The answer to a change. */
        Report report(String verb) {
            Report report = new Report().json(json()).row(verb + " " + id() + ": " + title(contact()));
            entry.problems().forEach(problem -> report.warn(problem.getMessage()));
            return report;
        }
    }

    private static final Map<String, Function<Contact, List<?>>> COLUMNS = new LinkedHashMap<>();

    static {
        COLUMNS.put("Numbers", Contact::numbers);
        COLUMNS.put("E-mail", Contact::emails);
        COLUMNS.put("Groups", Contact::groups);
        COLUMNS.put("Second names", Contact::secondNames);
        COLUMNS.put("URIs", Contact::uris);
        COLUMNS.put("Hidden", contact -> contact.hidden() ? List.of(true) : List.of());
    }

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Scope, UsimException> refusals = new EnumMap<>(Scope.class);
    private int losses;
    private boolean lostBook;

    private Entries() {}

    static Entries of(List<PhoneBook> books, Function<PhoneBook, Listing<PhoneBookEntry>> read) {
        Entries all = new Entries();
        for (PhoneBook book : books) {
            Listing<PhoneBookEntry> listing = read.apply(book);
            String where = book.scope() == Scope.LOCAL ? "Local phone book: " : "";
            listing.items().forEach(entry -> all.entries.add(new Entry(book.scope(), entry)));
            for (UsimException problem : listing.problems()) {
                all.warnings.add(where + problem.getMessage());
                // A file that the card lacks holds nothing that could be lost.
                Reason reason = problem instanceof CardRefusedException refusal ? refusal.reason() : null;
                boolean isMissingFile = reason == Reason.NOT_FOUND;
                if ((reason == Reason.OTHER || reason == Reason.ACCESS_DENIED)
                        && listing.items().stream()
                                .noneMatch(entry -> entry.problems().contains(problem))) {
                    all.refusals.putIfAbsent(book.scope(), problem);
                }
                all.losses += isMissingFile ? 0 : 1;
                all.lostBook |= !isMissingFile && listing.items().isEmpty();
            }
            listing.items().stream()
                    .flatMap(entry -> entry.warnings().stream())
                    .distinct()
                    .forEach(warning -> all.warnings.add(where + warning));
        }
        return all;
    }

    /** The name, or else the main number. */
    static String title(Contact contact) {
        return contact.name().isEmpty() && !contact.numbers().isEmpty()
                ? contact.numbers().get(0).toString()
                : contact.name();
    }

    static String count(int contacts) {
        return contacts + (contacts == 1 ? " contact" : " contacts");
    }

    /** Whether a phone book gave faults and no entry at all. */
    boolean lostBook() {
        return lostBook;
    }

    /** A refusal that may have kept whole entries of this phone book out of the listing. */
    Optional<UsimException> refusal(Scope scope) {
        return Optional.ofNullable(refusals.get(scope));
    }

    List<Contact> contacts() {
        return entries.stream().map(Entry::contact).toList();
    }

    /** A table with the columns that any entry fills. */
    Report table(String ifEmpty) {
        Report report = new Report().json(entries.stream().map(Entry::json).toList());
        Map<String, Function<Contact, List<?>>> columns = new LinkedHashMap<>(COLUMNS);
        columns.values().removeIf(column -> contacts().stream().map(column).allMatch(List::isEmpty));
        if (entries.isEmpty()) {
            report.row(ifEmpty);
        } else {
            report.row(Stream.concat(Stream.of("ID", "Name"), columns.keySet().stream())
                    .toArray());
        }
        for (Entry entry : entries) {
            report.row(Stream.concat(
                            Stream.of(entry.id(), entry.contact().name()),
                            columns.values().stream().map(column -> column.apply(entry.contact())))
                    .toArray());
        }
        return withProblems(report);
    }

    Report withProblems(Report report) {
        warnings.forEach(report::warn);
        return losses == 0 ? report : report.fail(Failure.FAILED, "Part of the phone book could not be read");
    }
}
