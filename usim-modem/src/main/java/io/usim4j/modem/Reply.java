package io.usim4j.modem;

import io.usim4j.error.LinkException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the modem said to one command line. No message quotes a value, which may hold keys. */
final class Reply {
    private static final Pattern RESPONSE = Pattern.compile("\\+[A-Z]{4} *: *([0-9]{1,5}) *, *(\"?)(\\p{XDigit}*+)\\2");
    private static final Pattern SESSION = Pattern.compile("(?:\\+CCHO *: *)?(\"?)(-?[0-9]{1,10})\\1");
    private static final int STATUS_DIGITS = 4;

    private final String name;
    private final List<String> values;
    private final Line result;

    Reply(String name, List<String> values, Line result) {
        this.name = name;
        this.values = values;
        this.result = result;
    }

    static LinkException garbled(String name, String problem) {
        return new LinkException(
                LinkException.Reason.FAILED,
                "The modem's answer to " + name + " is garbled: " + problem
                        + ". Check that no other program uses the port");
    }

    boolean hasValues() {
        return !values.isEmpty();
    }

    /** Empty after OK. */
    Optional<Refusal> refusal() {
        return result.kind() == Line.Kind.OK ? Optional.empty() : Optional.of(Refusal.parse(result.text()));
    }

    /** TS 27.007 8.17 and 8.43: the card's response, after a prefix such as +CSIM. */
    byte[] response(String prefix) {
        Matcher response = only(startingWith(prefix), RESPONSE);
        String hex = response.group(3);
        int length = Integer.parseInt(response.group(1));
        // The length counts digits. A count of bytes proves as well that nothing was lost.
        if (hex.length() % 2 != 0 || (length != hex.length() && 2 * length != hex.length())) {
            throw garbled(name, "it announces " + length + " hex digits and has " + hex.length());
        }
        if (hex.length() < STATUS_DIGITS) {
            throw garbled(name, "it has no status word");
        }
        return HexFormat.of().parseHex(hex);
    }

    /** TS 27.007 8.45. */
    long sessionId() {
        List<String> prefixed = startingWith("+CCHO");
        return Long.parseLong(
                only(prefixed.isEmpty() ? values : prefixed, SESSION).group(2));
    }

    private List<String> startingWith(String prefix) {
        return values.stream().filter(value -> value.startsWith(prefix)).toList();
    }

    private Matcher only(List<String> candidates, Pattern form) {
        if (candidates.size() != 1) {
            throw garbled(name, candidates.isEmpty() ? "it is OK with no value" : "it has several values");
        }
        Matcher matcher = form.matcher(candidates.get(0));
        if (!matcher.matches()) {
            throw garbled(name, "its value cannot be read");
        }
        return matcher;
    }
}
