package io.usim4j.cli.vcard;

import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import ezvcard.VCard;
import ezvcard.property.RawProperty;
import ezvcard.property.VCardProperty;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A number's label on a card, and its types in a vCard. */
final class Labels {
    /** The property in which Apple and Google keep a label that is free text. */
    static final String FREE_TEXT = "X-ABLabel";

    /** Types with their labels, the one that says most first. */
    private static final List<Map.Entry<String, String>> KNOWN = List.of(
            Map.entry("fax", "Fax"),
            Map.entry("pager", "Pager"),
            Map.entry("cell", "Mobile"),
            Map.entry("car", "Car"),
            Map.entry("work", "Work"),
            Map.entry("home", "Home"));

    private Labels() {}

    /** The type that means the same as a label. */
    static Optional<String> typeOf(String label) {
        return KNOWN.stream()
                .filter(known -> known.getValue().equals(label))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The label of a TEL property; empty if it has none. */
    static String of(VCard card, VCardProperty number) {
        for (RawProperty label : card.getExtendedProperties(FREE_TEXT)) {
            if (number.getGroup() != null && number.getGroup().equalsIgnoreCase(label.getGroup())) {
                // Apple marks the labels that it translates.
                return VCardImport.clean(VObjectPropertyValues.unescape(label.getValue()))
                        .replaceFirst("^_\\$!<(.*)>!\\$_$", "$1");
            }
        }
        List<String> types = types(number);
        return Stream.concat(
                        KNOWN.stream()
                                .filter(known -> types.contains(known.getKey()))
                                .map(Map.Entry::getValue),
                        // Android's own labels.
                        number.getParameters("TYPE").stream()
                                .filter(type -> type.matches("[Xx]-[\\w ]+"))
                                .map(type -> type.substring(2)))
                .findFirst()
                .orElse("");
    }

    static List<String> types(VCardProperty property) {
        return property.getParameters("TYPE").stream()
                .flatMap(types -> Stream.of(types.toLowerCase(Locale.ROOT).split(",", -1)))
                .toList();
    }
}
