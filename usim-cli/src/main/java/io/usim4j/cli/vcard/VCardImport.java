package io.usim4j.cli.vcard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import ezvcard.VCard;
import ezvcard.io.ParseWarning;
import ezvcard.io.scribe.RawPropertyScribe;
import ezvcard.io.scribe.ScribeIndex;
import ezvcard.io.text.VCardReader;
import ezvcard.property.Categories;
import ezvcard.property.Email;
import ezvcard.property.FormattedName;
import ezvcard.property.Impp;
import ezvcard.property.Nickname;
import ezvcard.property.Organization;
import ezvcard.property.RawProperty;
import ezvcard.property.StructuredName;
import ezvcard.property.VCardProperty;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactNumber;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads vCard 2.1, 3.0 and 4.0. */
public final class VCardImport {
    /** The largest file, in bytes. */
    public static final int LIMIT = 16 << 20;

    /** Properties that say nothing about the person, so that nobody misses them. */
    private static final Set<String> BOOKKEEPING = Set.of(
            "PRODID",
            "REV",
            "UID",
            "KIND",
            "CLASS",
            "MAILER",
            "SORT-STRING",
            "X-ABLABEL",
            "X-ABADR",
            "X-ABUID",
            "X-ABSHOWAS",
            "X-MS-OL-DESIGN",
            "X-MS-OL-DEFAULT-POSTAL-ADDRESS",
            "X-MOZILLA-HTML",
            VCardExport.HIDDEN);

    private static final int MALFORMED_LINE = 27;
    private static final char REPLACEMENT = 0xFFFD;

    private final VCard card;
    private final List<String> faults = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final List<ContactNumber> numbers = new ArrayList<>();
    private final Set<String> secondNames = new LinkedHashSet<>();
    private final Set<String> emails = new LinkedHashSet<>();
    private final Set<String> uris = new LinkedHashSet<>();
    private final Set<String> groups = new LinkedHashSet<>();

    private VCardImport(VCard card) {
        this.card = card;
    }

    /**
     * The vCards of a file, in order.
     *
     * @param charset what text is in that is not UTF-8 and does not say; with none, such text is refused
     */
    public static List<ImportedCard> read(String source, byte[] file, @Nullable Charset charset) {
        ScribeIndex scribes = new ScribeIndex();
        // As text: ez-vcard changes or refuses some tel URIs, and would need further libraries for the others.
        for (String name : List.of("TEL", "PHOTO", "LOGO", "SOUND", "KEY", "AGENT", "XML")) {
            scribes.register(new RawPropertyScribe(name));
        }
        List<ImportedCard> cards = new ArrayList<>();
        VCardText.split(source, file, charset, piece -> {
            ImportedCard card = parse(piece, scribes, UTF_8);
            if (isGarbled(card, piece) && charset != null) {
                card = parse(piece, scribes, charset);
            } else if (isGarbled(card, piece) && !card.equals(parse(piece, scribes, ISO_8859_1))) {
                // The character set makes a difference, so the user can mend this by giving one.
                throw VCardText.notText(source, piece.line());
            }
            if (isGarbled(card, piece)) {
                Optional<String> fault = Optional.of("Some of its text is not valid in its character set");
                card = new ImportedCard(card.line(), card.contact(), fault, card.faults(), card.others());
            }
            cards.add(card);
        });
        return cards;
    }

    /** Quoted-printable text that is not in the character set that it names, or else in the one that was tried. */
    private static boolean isGarbled(ImportedCard card, VCardText.Piece piece) {
        return card.contact().toString().indexOf(REPLACEMENT) >= 0
                && piece.text().indexOf(REPLACEMENT) < 0
                && !piece.text().toUpperCase(Locale.ROOT).contains("=EF=BF=BD");
    }

    private static ImportedCard parse(VCardText.Piece piece, ScribeIndex scribes, Charset quotedPrintable) {
        try (VCardReader reader = new VCardReader(piece.text())) {
            reader.setScribeIndex(scribes);
            reader.setDefaultQuotedPrintableCharset(quotedPrintable);
            VCardImport values = new VCardImport(Objects.requireNonNullElseGet(reader.readNext(), VCard::new));
            for (ParseWarning warning : reader.getWarnings()) {
                if (Objects.equals(warning.getCode(), MALFORMED_LINE)) {
                    // ez-vcard says "Skipped" even of a line that it keeps.
                    values.faults.add(warning.getMessage()
                            .replaceFirst("^Skipped\\. +", "")
                            .replace(".  ", ". "));
                }
            }
            values.others.addAll(piece.passedOver());
            Contact contact = values.contact(scribes);
            return new ImportedCard(
                    piece.line(),
                    contact,
                    piece.fault().or(() -> values.unusable(contact)),
                    List.copyOf(values.faults),
                    List.copyOf(values.others));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> unusable(Contact contact) {
        if ((card.getKind() != null && card.getKind().isGroup()) || "group".equals(raw("X-ADDRESSBOOKSERVER-KIND"))) {
            return Optional.of("It is a mailing list");
        }
        return contact.name().isEmpty() && numbers.isEmpty()
                ? Optional.of("It has neither a name nor a number")
                : Optional.empty();
    }

    private Contact contact(ScribeIndex scribes) {
        String name = name();
        List<VCardProperty> properties = new ArrayList<>(card.getProperties());
        properties.sort(Comparator.comparing(VCardImport::preference));
        for (VCardProperty property : properties) {
            String kind = property instanceof RawProperty raw
                    ? raw.getPropertyName().toUpperCase(Locale.ROOT)
                    : scribes.getPropertyScribe(property).getPropertyName();
            if (!take(kind, property, name) && !BOOKKEEPING.contains(kind)) {
                others.add(kind);
            }
        }
        if (!numbers.isEmpty()) {
            // A card has no place for the main number's label.
            numbers.set(0, numbers.get(0).withLabel(""));
        }
        return new Contact(
                name.isEmpty() && numbers.isEmpty() && !emails.isEmpty()
                        ? emails.iterator().next()
                        : name,
                numbers,
                List.copyOf(secondNames),
                List.copyOf(emails),
                List.copyOf(uris),
                List.copyOf(groups),
                "true".equalsIgnoreCase(raw(VCardExport.HIDDEN)));
    }

    private String name() {
        StructuredName parts = Objects.requireNonNullElseGet(card.getStructuredName(), StructuredName::new);
        return Stream.of(
                        card.getFormattedNames().stream()
                                .map(FormattedName::getValue)
                                .limit(1),
                        Stream.of(
                                        Stream.of(parts.getGiven()),
                                        parts.getAdditionalNames().stream(),
                                        Stream.of(parts.getFamily()))
                                .flatMap(words -> words),
                        card.getOrganizations().stream()
                                .flatMap(org -> org.getValues().stream())
                                .limit(1),
                        card.getNicknames().stream()
                                .flatMap(names -> names.getValues().stream())
                                .limit(1))
                .map(words -> words.map(VCardImport::clean)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(" ")))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** False if a phone book has no place for the property. */
    private boolean take(String kind, VCardProperty property, String name) {
        if (property instanceof Email email) {
            add(emails, clean(email.getValue()).replaceFirst("(?i)^mailto:", ""));
        } else if (property instanceof Nickname names) {
            names.getValues().stream().filter(other -> !other.equals(name)).forEach(other -> add(secondNames, other));
        } else if (property instanceof Categories categories) {
            // Google puts every contact in this one.
            categories.getValues().stream()
                    .filter(group -> !group.equals("myContacts"))
                    .forEach(group -> add(groups, group));
        } else if (property instanceof Organization organisation) {
            return organisation.getValues().stream()
                    .map(VCardImport::clean)
                    .allMatch(part -> part.isEmpty() || part.equals(name));
        } else if (property instanceof Impp address) {
            return uri(String.valueOf(address.getUri()));
        } else if (property instanceof RawProperty raw) {
            return takeText(kind, raw, clean(VObjectPropertyValues.unescape(raw.getValue())));
        } else {
            return property instanceof FormattedName || property instanceof StructuredName;
        }
        return true;
    }

    private boolean takeText(String kind, RawProperty property, String value) {
        if (value.isEmpty()) {
            return true;
        }
        switch (kind) {
            case "TEL", "X-MS-TEL" -> {
                if (!value.matches("(?is)sips?:.*") || !uri(value)) {
                    number(property, value);
                }
                return true;
            }
            case "IMPP" -> {
                return uri(value);
            }
            case "X-SIP" -> {
                return uri(value) || uri("sip:" + value);
            }
            case "X-ANDROID-CUSTOM" -> {
                String[] fields = value.split(";", 3);
                boolean isNickname = fields.length > 1 && fields[0].endsWith("/nickname");
                if (isNickname) {
                    add(secondNames, fields[1]);
                }
                return isNickname;
            }
            default -> {
                return false;
            }
        }
    }

    private void number(RawProperty property, String value) {
        try {
            ContactNumber number = WrittenNumber.parse(value).withLabel(Labels.of(card, property));
            if (numbers.stream().noneMatch(other -> other.number().equals(number.number()))) {
                numbers.add(number);
            }
        } catch (IllegalArgumentException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
    }

    private boolean uri(String uri) {
        boolean isDialled = uri.matches("(?is)(sips?|tel):.+");
        if (isDialled) {
            add(uris, uri);
        }
        return isDialled;
    }

    private static void add(Set<String> values, @Nullable String value) {
        String text = clean(value);
        if (!text.isEmpty()) {
            values.add(text);
        }
    }

    /** The lowest comes first: PREF=1 in vCard 4.0, and the type PREF before that. */
    private static int preference(VCardProperty property) {
        String rank = Objects.requireNonNullElse(property.getParameter("PREF"), "");
        if (rank.matches("\\d{1,3}")) {
            return Integer.parseInt(rank);
        }
        return Labels.types(property).contains("pref") ? 1 : Integer.MAX_VALUE;
    }

    private @Nullable String raw(String name) {
        RawProperty property = card.getExtendedProperty(name);
        return property == null ? null : property.getValue();
    }

    /** Apple's programs may write a letter and its accent apart, and only the joined form is in the GSM alphabet. */
    static String clean(@Nullable String text) {
        return text == null
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFC).strip();
    }
}
