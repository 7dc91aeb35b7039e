package io.usim4j.cli.command.contacts;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.vcard.ImportedCard;
import io.usim4j.codec.AlphaText;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactDoesNotFitException;
import io.usim4j.phonebook.ContactField;
import io.usim4j.phonebook.ContactNumber;
import io.usim4j.phonebook.FieldRoom;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code contacts import}: stores as much of each contact as fits, and keeps account of the rest. */
final class Import {
    /** More values of one kind than any phone book has files for. */
    private static final int MOST = 64;

    private static final int SHOWN = 80;

    private final PhoneBook book;
    private final boolean fitNames;
    private final boolean hasKey;
    private final Report report = new Report();
    private final List<Object> added = new ArrayList<>();
    private final List<Object> leftOut = new ArrayList<>();
    private final Map<String, Integer> others = new TreeMap<>();
    private int present;
    private int refused;
    private boolean nameRefused;

    Import(PhoneBook book, boolean fitNames, boolean hasKey) {
        this.book = book;
        this.fitNames = fitNames;
        this.hasKey = hasKey;
    }

    Report run(List<ImportedCard> cards, List<Contact> stored, Progress progress) {
        FieldRoom names = fitNames ? book.room().get(ContactField.NAME) : null;
        List<Contact> wanted = cards.stream()
                .map(ImportedCard::contact)
                .map(contact -> names == null ? contact : contact.withName(fitted(contact.name(), names.length())))
                .toList();
        Set<Contact> usable = new LinkedHashSet<>();
        for (int i = 0; i < cards.size(); i++) {
            if (cards.get(i).unusable().isEmpty()) {
                usable.add(wanted.get(i));
            }
        }
        Map<Contact, Contact> known = Duplicates.match(usable, stored);
        String stop = null;
        int untried = 0;
        for (int i = 0; i < cards.size(); i++) {
            ImportedCard card = cards.get(i);
            Contact contact = wanted.get(i);
            if (card.unusable().isPresent()) {
                refuse(card, card.unusable().get());
            } else if (known.containsKey(contact)) {
                passOver(card, contact, known.get(contact));
            } else if (stop == null) {
                try {
                    store(card, contact).ifPresent(kept -> known.put(contact, kept));
                } catch (ContactDoesNotFitException | CardRefusedException | LinkException e) {
                    stop = Failure.describe(e) + ". The import stopped at " + describe(card);
                    untried++;
                }
            } else {
                untried++;
            }
            progress.update(i + 1, cards.size());
        }
        return summary(cards.size(), untried, Optional.ofNullable(stop));
    }

    /** The longest start of a name that fits, without the characters that a card cannot hold. */
    private static String fitted(String name, int room) {
        String text = name.replaceAll("[^\\x{0}-\\x{FFFE}]|\\p{Cs}", "");
        if (!text.equals(name)) {
            // What joined the emoji, and the gaps that they leave.
            text = text.replaceAll("[\\uFE0F\\u200D]", "").replaceAll(" +", " ").strip();
        }
        text = text.substring(0, Math.min(text.length(), room));
        while (AlphaText.encode(text).length() > room) {
            text = text.substring(0, text.length() - 1);
        }
        return text.strip();
    }

    private void passOver(ImportedCard card, Contact contact, Contact stored) {
        present++;
        List<String> lacking = Duplicates.lacking(stored, contact);
        if (!lacking.isEmpty()) {
            note(card, "It is on the card already, and stays without " + String.join(", ", lacking));
        }
    }

    /**
     * Leaves out one value after another until the contact fits. A refusal costs no exchange.
     *
     * @throws ContactDoesNotFitException if the phone book is full
     */
    private Optional<Contact> store(ImportedCard card, Contact whole) {
        List<String> losses = new ArrayList<>(card.faults());
        if (!whole.name().equals(card.contact().name())) {
            losses.add("The name is stored as \"" + whole.name() + "\"");
        }
        Optional<String> obstacle = obstacle(card, whole);
        Contact contact = whole;
        while (obstacle.isEmpty()) {
            try {
                added.add(new Entries.Entry(book.scope(), book.add(contact)).json());
                losses.forEach(loss -> note(card, loss));
                card.others().forEach(kind -> others.merge(kind, 1, Integer::sum));
                return Optional.of(contact);
            } catch (ContactDoesNotFitException e) {
                if (e.field() == ContactField.ENTRY) {
                    throw e;
                }
                nameRefused |= e.field() == ContactField.NAME;
                losses.add(e.getMessage());
                Contact less = without(contact, e.field(), e.index());
                if (less.equals(contact)
                        || (less.numbers().isEmpty() && !whole.numbers().isEmpty())) {
                    obstacle = Optional.of(e.getMessage());
                }
                contact = less;
            }
        }
        refuse(card, obstacle.get());
        return Optional.empty();
    }

    private Optional<String> obstacle(ImportedCard card, Contact contact) {
        if (contact.hidden() && !hasKey) {
            return Optional.of("It is a hidden entry, which takes --hidden");
        } else if (contact.name().isEmpty() && contact.numbers().isEmpty()) {
            return Optional.of("Nothing of the name \"" + card.contact().name() + "\" fits, and it has no number");
        }
        return Stream.of(contact.numbers(), contact.emails(), contact.secondNames(), contact.uris(), contact.groups())
                        .anyMatch(values -> values.size() > MOST)
                ? Optional.of("It has more than " + MOST + " values of one kind")
                : Optional.empty();
    }

    /** The same contact if the field is one that it cannot do without. */
    private static Contact without(Contact contact, ContactField field, int index) {
        List<ContactNumber> numbers = new ArrayList<>(contact.numbers());
        return switch (field) {
            case LABEL -> {
                numbers.set(index, numbers.get(index).withLabel(""));
                yield contact.withNumbers(numbers);
            }
            case NUMBER, EXTENSION -> {
                numbers.remove(index);
                if (!numbers.isEmpty()) {
                    numbers.set(0, numbers.get(0).withLabel(""));
                }
                yield contact.withNumbers(numbers);
            }
            case SECOND_NAME -> contact.withSecondNames(without(contact.secondNames(), index));
            case EMAIL -> contact.withEmails(without(contact.emails(), index));
            case URI -> contact.withUris(without(contact.uris(), index));
            case GROUP -> contact.withGroups(without(contact.groups(), index));
            default -> contact;
        };
    }

    private static List<String> without(List<String> values, int index) {
        List<String> rest = new ArrayList<>(values);
        rest.remove(index);
        return rest;
    }

    private static String describe(ImportedCard card) {
        String title = Entries.title(card.contact());
        String shown = title.length() > SHOWN ? title.substring(0, SHOWN) + "..." : title;
        return (title.isEmpty() ? "the vCard" : shown) + " (line " + card.line() + ")";
    }

    private void refuse(ImportedCard card, String reason) {
        refused++;
        record(card, true, reason);
        report.warn("Left out " + describe(card) + ": " + reason);
    }

    private void note(ImportedCard card, String loss) {
        record(card, false, loss);
        report.warn(describe(card) + ": " + loss);
    }

    private void record(ImportedCard card, boolean whole, String reason) {
        leftOut.add(Json.object("name", card.contact().name(), "line", card.line(), "whole", whole, "reason", reason));
    }

    private Report summary(int total, int untried, Optional<String> stop) {
        report.put("added", added)
                .put("present", present)
                .put("notImported", refused + untried)
                .put("leftOut", leftOut)
                .put("otherProperties", others)
                .row("Added " + added.size() + " of " + Entries.count(total) + " to the " + book.scope() + " phone book"
                        + (present == 0 ? "" : "; " + present + (present == 1 ? " was" : " were") + " there already"));
        if (!others.isEmpty()) {
            report.warn("Left out, as a card has no place for them: "
                    + others.entrySet().stream()
                            .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
        if (refused + untried > 0) {
            report.fail(
                    Failure.FAILED,
                    stop.map(cause -> cause + ". ").orElse("") + Entries.count(refused + untried) + " not imported"
                            + (nameRefused ? "; --fit-names makes names fit" : ""));
        }
        return report;
    }
}
