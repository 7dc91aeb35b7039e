package io.usim4j.http;

import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A server's answer. */
public final class NafResponse {
    private final int status;
    private final Map<String, List<String>> headers;
    private final Bytes body;
    private final boolean verified;

    /** Header names are in lower case. */
    NafResponse(int status, Map<String, List<String>> headers, Bytes body, boolean verified) {
        this.status = status;
        this.headers = headers;
        this.body = body;
        this.verified = verified;
    }

    /** The HTTP status code. */
    public int status() {
        return status;
    }

    /** Every value of a header, whose name may be in any case. */
    public List<String> headers(String name) {
        return List.copyOf(headers.getOrDefault(name.toLowerCase(Locale.ROOT), List.of()));
    }

    /** The first value of a header. */
    public Optional<String> header(String name) {
        return headers(name).stream().findFirst();
    }

    /** The body. */
    public Bytes body() {
        return body;
    }

    /** The body read as UTF-8, which XCAP documents are. */
    public String text() {
        return new String(body.toArray(), StandardCharsets.UTF_8);
    }

    /** Whether the NAF proved with rspauth that it holds the key. */
    public boolean isVerified() {
        return verified;
    }

    NafResponse asVerified() {
        return new NafResponse(status, headers, body, true);
    }

    @Override
    public String toString() {
        return "HTTP " + status + " with " + body.length() + " bytes";
    }
}
