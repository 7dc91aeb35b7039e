package io.usim4j.cli.vcard;

import io.usim4j.phonebook.ContactNumber;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Telephone numbers as address books and people write them. */
public final class WrittenNumber {
    private static final Pattern CONTEXT = Pattern.compile(";phone-context=(\\+[^;]*)");

    private WrittenNumber() {}

    /**
     * Reads a number with any punctuation, or a tel URI (RFC 3966). An extension, a pause and a wait all become the
     * card's one kind of pause.
     *
     * @throws IllegalArgumentException if it has no digits, or letters that stand for none of these
     */
    public static ContactNumber parse(String written) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(written, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .forEach(c -> plain.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        // Phones wrap a pasted number in invisible marks of writing direction.
        String text = plain.toString().replaceAll("[\\p{Cf}\\p{Z}\\p{Pd}\\u2212\\s\\[\\]]", "");
        if (text.startsWith("tel:")) {
            text = ofUri(text.substring("tel:".length()));
        }
        // As in +44 (0)20, where the 0 is for callers inside the country only.
        text = text.replaceFirst("^(\\(?(?:\\+|00)\\d{1,3}\\)?\\.?)\\(0\\)", "$1")
                .replaceAll("(?<=[\\d)#*]),?(;ext=|extension|ext\\.?|x)(?=\\d)", ",")
                .replaceAll("[()./]", "");
        if (!text.matches("\\+?[\\d*#?][\\d*#?,;pw]*") && !text.matches("[,\\d*#?]+")) {
            throw new IllegalArgumentException("\"" + written + "\" is not a telephone number");
        }
        return ContactNumber.of(text.replaceAll("[;pw]", ","));
    }

    private static String ofUri(String escaped) {
        String uri = escaped.replace("%20", "")
                .replace("%23", "#")
                .replace("%2a", "*")
                .replace("%2b", "+")
                .replace("%2c", ",");
        Matcher context = CONTEXT.matcher(uri.replace("phonecontext", "phone-context"));
        String prefix = !uri.startsWith("+") && context.find() ? context.group(1) : "";
        return prefix + uri.replaceAll(";(?!ext=)[a-z]+=[^;]*", "");
    }
}
