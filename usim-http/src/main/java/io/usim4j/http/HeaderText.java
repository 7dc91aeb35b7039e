package io.usim4j.http;

import io.usim4j.error.MalformedDataException;
import java.util.regex.Pattern;

/** Keeps text from cards, servers and callers inside the header or message that it was put in. */
final class HeaderText {
    private static final int SHOWN = 100;

    /** What the JDK's HttpURLConnection drops without a word. */
    private static final Pattern RESTRICTED = Pattern.compile(
            "(?i)Access-Control-Request-(Headers|Method)|Connection"
                    + "|Content-(Length|Transfer-Encoding)|Host|Keep-Alive|Origin|Sec-.*|Trailer|Transfer-Encoding|Upgrade|Via");

    private HeaderText() {}

    /** Printable ASCII, the only text that every platform sends as it is. */
    static boolean isSafe(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    /** RFC 9110 5.6.2. */
    static boolean isToken(String text) {
        return text.matches("[0-9A-Za-z!#$%&'*+.^_`|~-]+");
    }

    /** A caller's header value. */
    static String checked(String what, String text) {
        if (!isSafe(text)) {
            throw new IllegalArgumentException(what + " may hold only printable ASCII characters");
        }
        return text;
    }

    /** A caller's header name, for this value. */
    static String checkedName(String name, String value) {
        if (!isToken(name)) {
            throw new IllegalArgumentException(shown(name) + " is not a header name");
        }
        if (name.equalsIgnoreCase("Authorization") || name.equalsIgnoreCase("User-Agent")) {
            throw new IllegalArgumentException("The client writes the " + name + " header itself");
        }
        boolean closes = name.equalsIgnoreCase("Connection") && value.equalsIgnoreCase("close");
        if (RESTRICTED.matcher(name).matches() && !closes && dropsRestrictedHeaders()) {
            throw new IllegalArgumentException(
                    "The " + name + " header cannot be set: HttpURLConnection would drop it");
        }
        return name;
    }

    private static boolean dropsRestrictedHeaders() {
        return !Boolean.getBoolean("sun.net.http.allowRestrictedHeaders")
                && !"Dalvik".equals(System.getProperty("java.vm.name"));
    }

    /** {@code name="value"} (RFC 9110 5.6.4), for text that a card or a server gave. */
    static String quoted(String name, String value) {
        if (!isSafe(value)) {
            throw new MalformedDataException(
                    "digest " + name, 0, shown(value) + " has characters that cannot go in a header");
        }
        return name + "=" + quote(value);
    }

    static String quote(String value) {
        return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    /** For an error message. */
    static String shown(String text) {
        String start = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return "\"" + start.replaceAll("[^ -~]", "?") + "\"";
    }
}
