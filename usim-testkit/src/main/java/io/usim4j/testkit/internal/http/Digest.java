package io.usim4j.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.KeyDerivation;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Digest credentials in a request's Authorization header, and their arithmetic (RFC 7616, RFC 3310). */
public final class Digest {
    public static final String AUTH = "auth";
    public static final String AUTH_INT = "auth-int";

    private static final String SCHEME = "Digest ";
    private static final Pattern PARAMETER =
            Pattern.compile("\\G[\\s,]*+([\\w-]++)\\s*=\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,\"]*+))\\s*(?:,|$)");

    private final Request request;
    private final Map<String, String> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Digest(Request request) {
        this.request = request;
        String header = request.headers.getOrDefault("Authorization", "");
        if (header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            Matcher matcher = PARAMETER.matcher(header.substring(SCHEME.length()));
            while (matcher.find()) {
                String quoted = matcher.group(2);
                parameters.put(
                        matcher.group(1), quoted == null ? matcher.group(3) : quoted.replaceAll("\\\\(.)", "$1"));
            }
        }
    }

    /** A parameter, unquoted; empty if it is missing. */
    public String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    public String algorithm() {
        return parameters.getOrDefault("algorithm", "MD5");
    }

    /** What is wrong with the credentials as an answer to this challenge, the digest itself aside. */
    public Optional<String> problem(String realm, String opaque, List<String> algorithms, List<String> qops) {
        Map<String, Boolean> checks = new LinkedHashMap<>();
        checks.put("realm", get("realm").equals(realm));
        checks.put("opaque", get("opaque").equals(opaque));
        checks.put("algorithm", algorithms.stream().anyMatch(algorithm()::equalsIgnoreCase));
        checks.put("qop", qops.contains(get("qop")));
        checks.put("nc", get("nc").matches("\\p{XDigit}{8}"));
        checks.put("cnonce", !get("cnonce").isEmpty());
        checks.put("uri", get("uri").replaceFirst("^https?://[^/]*", "").equals(request.target));
        return checks.entrySet().stream()
                .filter(check -> !check.getValue())
                .map(check ->
                        "The Authorization header's " + check.getKey() + " does not fit the challenge or the request")
                .findFirst();
    }

    public boolean isSignedWith(byte[] password) {
        return get("response").equals(digest(password, request.method, request.body));
    }

    /** The Authentication-Info header for a response with this body. */
    public String authenticationInfo(byte[] password, byte[] body) {
        return "qop=" + get("qop") + ", rspauth=" + quote(digest(password, "", body)) + ", cnonce="
                + quote(get("cnonce")) + ", nc=" + get("nc");
    }

    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The JDK's name for the hash in a Digest algorithm. */
    public static String hashName(String algorithm) {
        return switch (algorithm.toUpperCase(Locale.ROOT).replaceFirst("-SESS$", "")) {
            case "MD5", "AKAV1-MD5" -> "MD5";
            case "SHA-256", "SHA2-256" -> "SHA-256";
            case "SHA-512-256", "SHA2-512/256" -> "SHA-512/256";
            default ->
                throw new IllegalArgumentException(algorithm + " is not a Digest algorithm such as MD5 or SHA-256");
        };
    }

    /** Returns the text, unless it would break out of a header. */
    public static String requireHeaderText(String what, String text) {
        if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(what + " must not be empty or hold control characters");
        }
        return text;
    }

    private String digest(byte[] password, String method, byte[] body) {
        String ha1 = hash(Bytes.concat((get("username") + ":" + get("realm") + ":").getBytes(UTF_8), password));
        if (algorithm().toLowerCase(Locale.ROOT).endsWith("-sess")) {
            ha1 = hash(ha1, get("nonce"), get("cnonce"));
        }
        String ha2 = get("qop").equals(AUTH_INT) ? hash(method, get("uri"), hash(body)) : hash(method, get("uri"));
        return hash(ha1, get("nonce"), get("nc"), get("cnonce"), get("qop"), ha2);
    }

    private String hash(String... parts) {
        return hash(String.join(":", parts).getBytes(UTF_8));
    }

    private String hash(byte[] input) {
        return HexFormat.of().formatHex(KeyDerivation.hash(hashName(algorithm()), input));
    }
}
