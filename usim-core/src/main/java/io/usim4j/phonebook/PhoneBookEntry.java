package io.usim4j.phonebook;

import io.usim4j.error.UsimException;
import java.util.List;

/** A contact in its place in a phone book. */
public final class PhoneBookEntry {
    private final int id;
    private final Contact contact;
    private final List<UsimException> problems;
    private final List<String> warnings;

    PhoneBookEntry(int id, Contact contact, List<UsimException> problems, List<String> warnings) {
        this.id = id;
        this.contact = contact;
        this.problems = List.copyOf(problems);
        this.warnings = List.copyOf(warnings);
    }

    /** The entry's number, from 1, counted through each EF_ADN in turn. Once it is deleted, a new entry may get it. */
    public int id() {
        return id;
    }

    /** The contact, less the fields that {@link #problems()} names. */
    public Contact contact() {
        return contact;
    }

    /** One for each field that is damaged or could not be read. */
    public List<UsimException> problems() {
        return problems;
    }

    /** The fields that were read whole, but from a record that another field of the listing uses too. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return id + ": " + contact.name() + " " + contact.numbers() + (problems.isEmpty() ? "" : " (incomplete)");
    }
}
