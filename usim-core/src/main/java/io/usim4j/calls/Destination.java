package io.usim4j.calls;

import io.usim4j.files.content.PhoneNumber;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the user dialled.
 *
 * @param digits as in a {@link PhoneNumber}; empty for a URI that holds no number
 * @param plusAt the digit that a + stood before, or -1
 * @param uri the URI, if it is one
 */
record Destination(String digits, int plusAt, Optional<String> uri) {
    private static final Pattern TEL = Pattern.compile("(?is)tel:(?://)?([^;]*).*");
    private static final Pattern NUMBER_IN_SIP =
            Pattern.compile("(?is)sips?:((?:[+0-9*#().,-]|%2[389A-E]|%3[0-9])++)(?:;|(?::[^@]*+)?@).*");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** A call's own setting for showing the caller's number (TS 22.030 Annex B). */
    private static final Pattern CALLER_ID = Pattern.compile("^[*#]31#");

    /** The prefix for international calls that ITU-T E.164 recommends. */
    private static final String INTERNATIONAL = "00";

    static Destination parse(String dialled) {
        String text = dialled.replaceAll("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$", "");
        if (text.indexOf(':') < 0 && text.indexOf('@') < 0) {
            return number(text, Optional.empty());
        }
        String uri = text.indexOf(':') < 0 ? "sip:" + text : text;
        if (!uri.matches("(?i)(sips?|tel|urn):.+")) {
            throw new IllegalArgumentException("A URI to dial begins with sip:, sips:, tel: or urn:");
        }
        // A tel URI whose number could not be read would get round every barred number, so that is refused.
        Matcher inside = (uri.regionMatches(true, 0, "tel:", 0, 4) ? TEL : NUMBER_IN_SIP).matcher(uri);
        return inside.matches()
                ? number(unescape(inside.group(1)), Optional.of(uri))
                : new Destination("", -1, Optional.of(uri));
    }

    /** RFC 3986 2.1. A URI has to write # as %23, and Android writes + as %2B. */
    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        int done = 0;
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); done = escape.end()) {
            plain.append(text, done, escape.start()).append((char) Integer.parseInt(escape.group(1), 16));
        }
        return plain + text.substring(done);
    }

    private static Destination number(String text, Optional<String> uri) {
        StringBuilder digits = new StringBuilder();
        int plusAt = -1;
        for (char typed : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isDigit(typed)) {
                digits.append(Character.digit(typed, 10));
            } else if (typed == '*' || typed == '#') {
                digits.append(typed);
            } else if (",;pPwW".indexOf(typed) >= 0) {
                digits.append(',');
            } else if (typed == '+' && plusAt < 0 && digits.toString().matches("(.*[*#])?")) {
                plusAt = digits.length();
            } else if (!String.valueOf(typed).matches("[\\s\\p{Z}\\p{Cf}\\p{Pd}()./\\u2212]")) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "A number to dial has digits, *, # and pauses, and a + only in front, not U+%04X here",
                        (int) typed));
            }
        }
        Destination number = new Destination(digits.toString(), plusAt, uri);
        if (number.address().isEmpty()) {
            throw new IllegalArgumentException("There is no number to dial");
        }
        return number;
    }

    /** The digits that go to the network: those before the first pause. */
    String address() {
        int pause = digits.indexOf(',');
        return pause < 0 ? digits : digits.substring(0, pause);
    }

    boolean is(String emergencyNumber) {
        return plusAt < 0 && address().equals(emergencyNumber);
    }

    /** RFC 5031. */
    boolean isEmergencyService() {
        return uri.filter(name -> name.matches("(?i)urn:service:sos(\\..*)?")).isPresent();
    }

    /** Whether this is a fixed number, with any digits after it. +24680 is another number than 24680. */
    boolean extendsNumber(PhoneNumber fixed) {
        boolean international = plusAt >= 0 && plusAt < fixed.digits().length();
        return international == fixed.isInternational() && matchesAt(digits, 0, fixed.digits());
    }

    /** Whether this is that URI, with any parameters after it. */
    boolean hasUri(String listed) {
        return uri.filter(own -> own.regionMatches(true, 0, listed, 0, listed.length())
                        && (own.length() == listed.length() || ";?".indexOf(own.charAt(listed.length())) >= 0))
                .isPresent();
    }

    /** Whether any way to read this number matches, so that 00 for + or a hidden caller gets round no bar. */
    boolean isBarredBy(PhoneNumber barred, Comparison comparison) {
        List<String> forms = new ArrayList<>();
        for (String whole : List.of(digits, address())) {
            String bare = CALLER_ID.matcher(whole).replaceFirst("");
            forms.add(whole);
            forms.add(bare);
            if (plusAt >= 0) {
                forms.add(INTERNATIONAL + bare);
            } else if (barred.isInternational() && bare.startsWith(INTERNATIONAL)) {
                forms.add(bare.substring(INTERNATIONAL.length()));
            }
        }
        return forms.stream().anyMatch(form -> matches(form, barred.digits(), comparison));
    }

    private static boolean matches(String number, String pattern, Comparison comparison) {
        int last = number.length() - pattern.length();
        return switch (comparison) {
            case START -> matchesAt(number, 0, pattern);
            case END -> matchesAt(number, last, pattern);
            case ANYWHERE -> IntStream.rangeClosed(0, last).anyMatch(at -> matchesAt(number, at, pattern));
        };
    }

    private static boolean matchesAt(String number, int start, String pattern) {
        if (start < 0 || start + pattern.length() > number.length()) {
            return false;
        }
        for (int i = 0; i < pattern.length(); i++) {
            char digit = number.charAt(start + i);
            if (pattern.charAt(i) == '?' ? !Character.isDigit(digit) : pattern.charAt(i) != digit) {
                return false;
            }
        }
        return true;
    }
}
