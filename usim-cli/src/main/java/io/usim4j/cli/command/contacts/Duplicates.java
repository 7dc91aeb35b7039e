package io.usim4j.cli.command.contacts;

import io.usim4j.phonebook.Contact;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which contacts of a file the card has already, in the form in which an earlier import left them. */
final class Duplicates {
    private Duplicates() {}

    /** For each wanted contact that has one, the stored contact that stands for it. Each stands for only one. */
    static Map<Contact, Contact> match(Set<Contact> wanted, List<Contact> stored) {
        Map<String, List<Contact>> byName = new LinkedHashMap<>();
        stored.forEach(contact ->
                byName.computeIfAbsent(key(contact), any -> new ArrayList<>()).add(contact));
        Map<Contact, Contact> matches = new LinkedHashMap<>();
        // The closest first, in case two contacts differ only in what the looser tests pass over.
        for (BiPredicate<Contact, Contact> same :
                List.<BiPredicate<Contact, Contact>>of(Contact::equals, Duplicates::isPartOf, Duplicates::isAlike)) {
            for (Contact contact : wanted) {
                List<Contact> candidates = byName.getOrDefault(key(contact), List.of());
                for (int i = 0; i < candidates.size() && !matches.containsKey(contact); i++) {
                    if (same.test(candidates.get(i), contact)) {
                        matches.put(contact, candidates.remove(i));
                    }
                }
            }
        }
        return matches;
    }

    /** Without what a trip through a vCard changes. */
    private static String key(Contact contact) {
        return Normalizer.normalize(contact.name(), Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Cc}\\uFFFD\\u2028\\u2029]", "");
    }

    private static boolean isPartOf(Contact stored, Contact wanted) {
        return isAlike(stored, wanted) && values(wanted).containsAll(values(stored));
    }

    /** One has all the numbers of the other, or with no numbers all the addresses. */
    private static boolean isAlike(Contact stored, Contact wanted) {
        boolean dialled = !wanted.numbers().isEmpty();
        List<String> one = dialled ? numbers(stored) : stored.emails();
        List<String> other = dialled ? numbers(wanted) : wanted.emails();
        return dialled != stored.numbers().isEmpty() && (one.containsAll(other) || other.containsAll(one));
    }

    /** The values of the wanted contact that the stored one does not have. */
    static List<String> lacking(Contact stored, Contact wanted) {
        List<String> lacking = values(wanted);
        lacking.removeAll(values(stored));
        return lacking;
    }

    private static List<String> values(Contact contact) {
        return Stream.of(numbers(contact), contact.emails(), contact.secondNames(), contact.uris(), contact.groups())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<String> numbers(Contact contact) {
        return contact.numbers().stream()
                .map(number -> number.number().toString())
                .toList();
    }
}
