package io.usim4j.modem;

import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the modem said to one command line. No message quotes a value, which may hold keys. */
final class Reply {
    private static final Pattern RESPONSE = Pattern.compile("\\+[A-Z]{4} *: *([0-9]{1,5}) *, *(\"?)(\\p{XDigit}*+)\\2");
    private static final Pattern SESSION =
            Pattern.compile("(?:\\+CCHO *: *)?((\"?)(-?(?:0[xX])?\\p{XDigit}{1,32})\\2)");
    private static final Pattern RESTRICTED =
            Pattern.compile("\\+CRSM *: *([0-9]{1,5}) *, *([0-9]{1,5})(?: *, *(\"?)(\\p{XDigit}*+)\\3)?");
    private static final Pattern FACILITY = Pattern.compile("\\+CLCK *: *([01])(?: *,.*)?");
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

    /** TS 27.007 8.18: the status bytes in decimal, and any data. */
    Response restrictedResponse() {
        Matcher response = only(startingWith("+CRSM"), RESTRICTED);
        int sw1 = Integer.parseInt(response.group(1));
        int sw2 = Integer.parseInt(response.group(2));
        String hex = Objects.requireNonNullElse(response.group(4), "");
        if (sw1 > 0xFF || sw2 > 0xFF || hex.length() % 2 != 0) {
            throw garbled(name, "its value cannot be read");
        }
        return new Response(Bytes.fromHex(hex), new StatusWord(sw1 << 8 | sw2));
    }

    /**
     * TS 27.007 8.45 makes it an integer, which is given back without quotes. Sierra Wireless modules give a handle of
     * 16 hex digits, which is given back as it came.
     */
    String sessionId() {
        List<String> prefixed = startingWith("+CCHO");
        Matcher session = only(prefixed.isEmpty() ? values : prefixed, SESSION);
        return session.group(session.group(3).matches("-?[0-9]{1,10}") ? 3 : 1);
    }

    /** TS 27.007 7.4: whether the lock is active; empty if the modem does not say. */
    Optional<Boolean> facilityLock() {
        return values.stream()
                .map(FACILITY::matcher)
                .filter(Matcher::matches)
                .map(status -> status.group(1).equals("1"))
                .findFirst();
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
