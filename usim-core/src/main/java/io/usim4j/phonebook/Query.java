package io.usim4j.phonebook;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A text to look for in contacts, whatever its case and accents, and however a number in it is punctuated. */
final class Query {
    private final String text;
    private final String digits;

    Query(String query) {
        this.text = plain(query.trim());
        this.digits = query.replaceAll("[\\s\\u00A0()./-]", "");
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{Mn}", "")
                .toUpperCase(Locale.ROOT);
    }

    boolean matches(Contact contact) {
        return Stream.of(
                                List.of(contact.name()),
                                contact.secondNames(),
                                contact.emails(),
                                contact.uris(),
                                contact.groups())
                        .flatMap(List::stream)
                        .anyMatch(field -> plain(field).contains(text))
                || (!digits.isEmpty()
                        && contact.numbers().stream()
                                .anyMatch(number -> number.number().toString().contains(digits)));
    }
}
