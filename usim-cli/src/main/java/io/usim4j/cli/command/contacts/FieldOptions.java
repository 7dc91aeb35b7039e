package io.usim4j.cli.command.contacts;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.vcard.WrittenNumber;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactNumber;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A contact's fields as options. Each one that is given replaces its whole field, and an empty value clears it. */
final class FieldOptions {
    @Option(names = "--name", paramLabel = "TEXT", description = "The name.")
    private @Nullable String name;

    @Option(
            names = "--number",
            arity = "1..*",
            paramLabel = "[LABEL=]N",
            description = "The numbers, the main one first. Each other one may have a label, as in Work=+4930123.")
    private @Nullable List<String> numbers;

    @Option(names = "--email", arity = "1..*", paramLabel = "E", description = "The e-mail addresses.")
    private @Nullable List<String> emails;

    @Option(names = "--group", arity = "1..*", paramLabel = "NAME", description = "The groups that it is in.")
    private @Nullable List<String> groups;

    @Option(names = "--second-name", arity = "1..*", paramLabel = "TEXT", description = "Further names.")
    private @Nullable List<String> secondNames;

    @Option(names = "--uri", arity = "1..*", paramLabel = "URI", description = "The SIP or tel URIs.")
    private @Nullable List<String> uris;

    @Option(names = "--hide", description = "Make it a hidden entry. This takes the hidden key.")
    private boolean hide;

    @Option(names = "--show", description = "Make it an ordinary entry again. This takes the hidden key.")
    private boolean show;

    boolean needsKey() {
        return hide || show;
    }

    boolean isEmpty() {
        return !needsKey()
                && Stream.of(name, numbers, emails, groups, secondNames, uris).allMatch(value -> value == null);
    }

    /** The contact with the fields that were given. */
    Contact applyTo(Contact old) {
        if (hide && show) {
            throw Failure.usage("Give either --hide or --show");
        }
        return new Contact(
                name == null ? old.name() : clean(name),
                numbers == null ? old.numbers() : numbers(texts(numbers, List.of()), old),
                texts(secondNames, old.secondNames()),
                texts(emails, old.emails()),
                texts(uris, old.uris()),
                texts(groups, old.groups()),
                hide || (old.hidden() && !show));
    }

    private static List<String> texts(@Nullable List<String> given, List<String> old) {
        return given == null
                ? old
                : given.stream()
                        .map(FieldOptions::clean)
                        .filter(text -> !text.isEmpty())
                        .toList();
    }

    private static String clean(String text) {
        if (text.indexOf(0xFFFD) >= 0) {
            throw Failure.usage("\"" + text + "\" did not arrive as text. Use a UTF-8 locale, as in LC_ALL=C.UTF-8");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
    }

    private static List<ContactNumber> numbers(List<String> texts, Contact old) {
        List<ContactNumber> numbers = new ArrayList<>();
        for (String text : texts) {
            int equals = text.contains(";") ? text.lastIndexOf('=', text.indexOf(';')) : text.lastIndexOf('=');
            ContactNumber typed = WrittenNumber.parse(text.substring(equals + 1));
            // A number that is given again keeps what cannot be typed: its type and its subaddress.
            ContactNumber number = old.numbers().stream()
                    .filter(known ->
                            known.number().toString().equals(typed.number().toString()))
                    .findFirst()
                    .orElse(typed);
            if (numbers.isEmpty() && equals > 0) {
                throw Failure.usage("A card keeps no label for the main number, which is the first: " + text);
            }
            if (numbers.isEmpty() || equals >= 0) {
                number = number.withLabel(text.substring(0, Math.max(equals, 0)).strip());
            }
            numbers.add(number);
        }
        return numbers;
    }
}
