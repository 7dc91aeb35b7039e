package io.usim4j.cli.vcard;

import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.io.text.VCardWriter;
import ezvcard.parameter.EmailType;
import ezvcard.parameter.TelephoneType;
import ezvcard.property.StructuredName;
import ezvcard.property.Telephone;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactNumber;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;

/** Writes vCard 3.0 (RFC 2426). */
public final class VCardExport {
    /** Marks a hidden entry, so that importing it does not show it. */
    static final String HIDDEN = "X-USIM-HIDDEN";

    private final Contact contact;
    private final Consumer<String> warnings;

    private VCardExport(Contact contact, Consumer<String> warnings) {
        this.contact = contact;
        this.warnings = warnings;
    }

    /** The contacts as the text of a file, with a warning for each thing that a vCard cannot hold. */
    public static String write(List<Contact> contacts, Consumer<String> warnings) throws IOException {
        StringWriter text = new StringWriter();
        try (VCardWriter writer = new VCardWriter(text, VCardVersion.V3_0)) {
            writer.setAddProdId(false);
            writer.setIncludeTrailingSemicolons(true);
            for (Contact contact : contacts) {
                writer.write(new VCardExport(contact, warnings).card());
            }
        }
        return text.toString();
    }

    private VCard card() {
        VCard card = new VCard();
        // A card does not say which part of a name is the family's.
        StructuredName name = new StructuredName();
        name.setGiven(text(contact.name()));
        card.setStructuredName(name);
        card.setFormattedName(name.getGiven());
        if (!contact.secondNames().isEmpty()) {
            card.setNickname(texts(contact.secondNames()));
        }
        for (int i = 0; i < contact.numbers().size(); i++) {
            addNumber(card, i);
        }
        contact.emails().forEach(email -> card.addEmail(text(email), EmailType.INTERNET));
        contact.uris().forEach(uri -> card.addExtendedProperty("IMPP", text(uri).replace("\\", "\\\\")));
        if (!contact.groups().isEmpty()) {
            card.setCategories(texts(contact.groups()));
        }
        if (contact.hidden()) {
            card.addExtendedProperty(HIDDEN, "TRUE");
        }
        return card;
    }

    private void addNumber(VCard card, int index) {
        ContactNumber number = contact.numbers().get(index);
        Telephone property = card.addTelephoneNumber(number.number().toString());
        if (index == 0 && contact.numbers().size() > 1) {
            property.getTypes().add(TelephoneType.PREF);
        }
        Labels.typeOf(number.label()).ifPresent(type -> property.getTypes().add(TelephoneType.get(type)));
        if (!number.label().isEmpty() && Labels.typeOf(number.label()).isEmpty()) {
            property.setGroup("item" + index);
            card.addExtendedProperty(Labels.FREE_TEXT, VObjectPropertyValues.escape(text(number.label())))
                    .setGroup(property.getGroup());
        }
        if (number.number().isInternational() && !number.number().toString().startsWith("+")) {
            warnings.accept(contact.name() + ": " + number.number()
                    + " is international, but the card does not say where its + goes");
        }
        if (!number.subaddress().isEmpty()) {
            warnings.accept(contact.name() + ": a vCard has no place for the subaddress " + number.subaddress());
        }
    }

    private String[] texts(List<String> texts) {
        return texts.stream().map(this::text).toArray(String[]::new);
    }

    /** A vCard has an escape for a line break, and none for other control characters. */
    private String text(String text) {
        String allowed = text.replaceAll("[\\p{Cc}\\u2028\\u2029&&[^\\r\\n\\t]]", "\uFFFD");
        if (!allowed.equals(text)) {
            warnings.accept("A vCard cannot hold the control characters in \"" + text + "\"");
        }
        return allowed;
    }
}
