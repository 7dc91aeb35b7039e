package io.usim4j.http;

import io.usim4j.codec.Bytes;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request to a NAF. Immutable. */
public final class NafRequest {
    private final String method;
    private final URI url;
    private final Map<String, String> headers;
    private final @Nullable Bytes body;

    private NafRequest(String method, URI url, Map<String, String> headers, @Nullable Bytes body) {
        this.method = method;
        this.url = url;
        this.headers = headers;
        this.body = body;
    }

    /**
     * A GET.
     *
     * @throws IllegalArgumentException unless the URL is http or https, with a host
     */
    public static NafRequest get(URI url) {
        return new NafRequest("GET", Urls.checked(url), Map.of(), null);
    }

    /** A DELETE. */
    public static NafRequest delete(URI url) {
        return new NafRequest("DELETE", Urls.checked(url), Map.of(), null);
    }

    /** A PUT. */
    public static NafRequest put(URI url, String contentType, Bytes body) {
        return new NafRequest("PUT", Urls.checked(url), Map.of(), body).withHeader("Content-Type", contentType);
    }

    /** A POST. */
    public static NafRequest post(URI url, String contentType, Bytes body) {
        return new NafRequest("POST", Urls.checked(url), Map.of(), body).withHeader("Content-Type", contentType);
    }

    /**
     * This request with one more header.
     *
     * @throws IllegalArgumentException if the value is not printable ASCII, or the header is one that the client writes
     *     itself or that the JDK would drop, such as Host, Via or Origin
     */
    public NafRequest withHeader(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(HeaderText.checkedName(name, value), HeaderText.checked("The header " + name, value));
        return new NafRequest(method, url, more, body);
    }

    /** This request on behalf of a public identity, as XCAP servers expect: X-3GPP-Intended-Identity. */
    public NafRequest withIntendedIdentity(String identity) {
        return withHeader("X-3GPP-Intended-Identity", HeaderText.quote(identity));
    }

    /** Asks the same resource for nothing, with no header of this request's. */
    NafRequest options() {
        return new NafRequest("OPTIONS", url, Map.of(), null);
    }

    /** Whether the server may act on it (RFC 9110 9.2.1). */
    boolean changes() {
        return !method.equals("GET") && !method.equals("OPTIONS");
    }

    String method() {
        return method;
    }

    URI url() {
        return url;
    }

    Map<String, String> headers() {
        return headers;
    }

    Optional<Bytes> body() {
        return Optional.ofNullable(body);
    }

    @Override
    public String toString() {
        return method + " " + url;
    }
}
