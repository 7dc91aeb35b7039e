package io.usim4j.cli.vcard;

import io.usim4j.phonebook.Contact;
import java.util.List;
import java.util.Optional;

/**
 * What a vCard has that a phone book could hold, and what else.
 *
 * @param line where it begins in its file
 * @param unusable why it cannot be imported at all
 * @param faults a sentence for each of its values that could not be read
 * @param others the name of each property that no phone book has a place for
 */
public record ImportedCard(
        int line, Contact contact, Optional<String> unusable, List<String> faults, List<String> others) {}
