package io.usim4j.phonebook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/**
 * What a phone book keeps about a person. Which fields a card has, and how many of each, is up to its issuer: see {@link
 * PhoneBook#room()}.
 *
 * @param name the name; may be empty if there is a main number
 * @param numbers the main number, then the additional ones. The main number has no label, so a contact whose first
 *     number has one is stored with additional numbers only
 * @param secondNames further names, such as a nickname
 * @param emails e-mail addresses
 * @param uris SIP or tel URIs
 * @param groups the names of the groups that it belongs to, each once
 * @param hidden whether it is shown only with the {@linkplain PhoneBook#withHiddenKey hidden key}
 */
public record Contact(
        String name,
        List<ContactNumber> numbers,
        List<String> secondNames,
        List<String> emails,
        List<String> uris,
        List<String> groups,
        boolean hidden) {
    /** Copies the lists, and checks that no text in them is empty. */
    public Contact {
        Objects.requireNonNull(name, "name");
        numbers = List.copyOf(numbers);
        secondNames = texts("A second name", secondNames);
        emails = texts("An e-mail address", emails);
        uris = texts("A URI", uris);
        groups = texts("A group's name", new ArrayList<>(new LinkedHashSet<>(groups)));
    }

    /**
     * A name with numbers as people write them, the main one first.
     *
     * @throws IllegalArgumentException if a number has no digits, or a character that a card cannot hold
     */
    public static Contact of(String name, String... numbers) {
        List<ContactNumber> parsed = new ArrayList<>();
        for (String number : numbers) {
            parsed.add(ContactNumber.of(number));
        }
        return new Contact(name, parsed, List.of(), List.of(), List.of(), List.of(), false);
    }

    private static List<String> texts(String what, List<String> texts) {
        if (texts.contains("")) {
            throw new IllegalArgumentException(what + " cannot be empty");
        }
        return List.copyOf(texts);
    }

    /** This contact with another name. */
    public Contact withName(String name) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact with these numbers and no others. */
    public Contact withNumbers(List<ContactNumber> numbers) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact with these second names and no others. */
    public Contact withSecondNames(List<String> secondNames) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact with these e-mail addresses and no others. */
    public Contact withEmails(List<String> emails) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact with these URIs and no others. */
    public Contact withUris(List<String> uris) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact in these groups and no others. */
    public Contact withGroups(List<String> groups) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }

    /** This contact, hidden or shown. */
    public Contact withHidden(boolean hidden) {
        return new Contact(name, numbers, secondNames, emails, uris, groups, hidden);
    }
}
