package io.usim4j.cli.vcard;

import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import ezvcard.VCard;
import ezvcard.property.RawProperty;
import ezvcard.property.VCardProperty;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number's label on a card, and its types in a vCard. */
final class Labels {
    /** The property in which Apple and Google keep a label that is free text. */
    static final String FREE_TEXT = "X-ABLabel";

    /** Samsung's label, which stands in quoted-printable among the parameters and may go on in the next line. */
    private static final Pattern CUSTOM =
            Pattern.compile("(?i);X-CUSTOM\\(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,([=\\p{XDigit}\\r\\n]*)\\)");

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

    /** A property with Samsung's label as a well-formed parameter, in hex. */
    static String withPlainParameters(String property) {
        return CUSTOM.matcher(property)
                .replaceFirst(label -> ";X-CUSTOM=" + label.group(1).replaceAll("[=\\s]", ""));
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
        String custom = number.getParameter("X-CUSTOM");
        if (custom != null && custom.length() % 2 == 0 && custom.matches("\\p{XDigit}+")) {
            return VCardImport.clean(new String(HexFormat.of().parseHex(custom), StandardCharsets.UTF_8));
        }
        List<String> types = types(number);
        return Stream.concat(
                        KNOWN.stream()
                                .filter(known -> types.contains(known.getKey()))
                                .map(Map.Entry::getValue),
                        // Android's own labels.
                        number.getParameters("TYPE").stream()
                                .filter(type -> type.matches("[Xx]-[\\w -]+"))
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
