package io.usim4j.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A contact to put in a {@link PhoneBookLayout}. Each method returns a new value. */
public final class CardContact {
    /** A number with the name of its kind, which may be empty. */
    record Dialled(String label, String digits) {}

    final String name;
    final List<Dialled> numbers = new ArrayList<>();
    final List<String> secondNames = new ArrayList<>();
    final List<String> emails = new ArrayList<>();
    final List<String> uris = new ArrayList<>();
    final List<String> groups = new ArrayList<>();
    boolean hidden;

    private CardContact(String name) {
        this.name = Objects.requireNonNull(name);
    }

    /** A name and a main number of 0 to 9, *, # and the comma for a pause, after a + if it is international. */
    public static CardContact of(String name, String number) {
        return new CardContact(name).number("", number);
    }

    /** Adds an additional number with a label, or with none if that is empty. */
    public CardContact number(String label, String number) {
        if (!number.matches("\\+?[0-9*#,]+")) {
            throw new IllegalArgumentException("A number consists of 0 to 9, *, # and the comma, unlike " + number);
        }
        CardContact contact = copy();
        contact.numbers.add(new Dialled(Objects.requireNonNull(label), number));
        return contact;
    }

    /** Adds a second name. */
    public CardContact secondName(String secondName) {
        CardContact contact = copy();
        contact.secondNames.add(Objects.requireNonNull(secondName));
        return contact;
    }

    /** Adds an e-mail address. */
    public CardContact email(String address) {
        CardContact contact = copy();
        contact.emails.add(Objects.requireNonNull(address));
        return contact;
    }

    /** Adds a SIP or tel URI. */
    public CardContact uri(String uri) {
        CardContact contact = copy();
        contact.uris.add(Objects.requireNonNull(uri));
        return contact;
    }

    /** Adds it to a group. */
    public CardContact group(String group) {
        CardContact contact = copy();
        contact.groups.add(Objects.requireNonNull(group));
        return contact;
    }

    /** Marks it as hidden by the USIM, whose key is in EF_Hiddenkey, {@code USIM/6FC3}. */
    public CardContact hidden() {
        CardContact contact = copy();
        contact.hidden = true;
        return contact;
    }

    private CardContact copy() {
        CardContact contact = new CardContact(name);
        contact.numbers.addAll(numbers);
        contact.secondNames.addAll(secondNames);
        contact.emails.addAll(emails);
        contact.uris.addAll(uris);
        contact.groups.addAll(groups);
        contact.hidden = hidden;
        return contact;
    }
}
