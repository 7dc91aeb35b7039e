package io.usim4j.http;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One challenge, or an Authentication-Info header: a scheme and its parameters (RFC 9110 11.3). */
final class AuthParameters {
    private final String scheme;
    private final Map<String, String> values = new HashMap<>();

    private AuthParameters(String scheme) {
        this.scheme = scheme;
    }

    /** The Digest challenges among these WWW-Authenticate values, in order. */
    static List<AuthParameters> digestChallenges(List<String> headers) {
        return headers.stream()
                .flatMap(header -> new Scanner(header).read().stream())
                .filter(challenge -> challenge.scheme.equalsIgnoreCase("Digest"))
                .collect(Collectors.toList());
    }

    /** The parameters of Authentication-Info, which has no scheme, although some servers give it one. */
    static AuthParameters info(List<String> headers) {
        AuthParameters info = new AuthParameters("");
        new Scanner(String.join(",", headers)).read().forEach(part -> part.values.forEach(info.values::putIfAbsent));
        return info;
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Whether a parameter that is a list, such as qop, has this member. */
    boolean lists(String name, String member) {
        return Stream.of(get(name).orElse("").split(",", -1))
                .anyMatch(listed -> listed.trim().equalsIgnoreCase(member));
    }

    /** Takes values quoted or bare, as servers send both, and bare base64 with its "=" and "/". */
    private static final class Scanner {
        private final String text;
        private int at;

        Scanner(String text) {
            this.text = text;
        }

        List<AuthParameters> read() {
            List<AuthParameters> found = new ArrayList<>(List.of(new AuthParameters("")));
            for (skip(" \t\r\n,"); at < text.length(); skip(" \t\r\n,")) {
                String word = until(" \t\r\n,=");
                skip(" \t\r\n");
                if (at < text.length() && text.charAt(at) == '=') {
                    at++;
                    skip(" \t\r\n");
                    found.get(found.size() - 1).values.putIfAbsent(word.toLowerCase(Locale.ROOT), value());
                } else {
                    found.add(new AuthParameters(word));
                }
            }
            return found;
        }

        private String value() {
            if (at == text.length() || text.charAt(at) != '"') {
                return until(" \t\r\n,");
            }
            StringBuilder value = new StringBuilder();
            for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
                if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                    at++;
                }
                value.append(text.charAt(at));
            }
            at = Math.min(at + 1, text.length());
            return value.toString();
        }

        private String until(String ends) {
            int start = at;
            while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(start, at);
        }

        private void skip(String these) {
            while (at < text.length() && these.indexOf(text.charAt(at)) >= 0) {
                at++;
            }
        }
    }
}
