package io.usim4j.testkit;

import io.usim4j.testkit.internal.http.Digest;
import io.usim4j.testkit.internal.http.Request;
import java.util.Optional;

/** An HTTP request that a {@link TestBsf} or a {@link TestNaf} received. */
public final class RecordedRequest {
    private final Request request;

    RecordedRequest(Request request) {
        this.request = request;
    }

    /** The method, such as GET. */
    public String method() {
        return request.method;
    }

    /** The path and query. */
    public String target() {
        return request.target;
    }

    /** A header, by its name in any case. Repeated headers are joined with commas. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(request.headers.get(name));
    }

    /** A parameter of the Digest credentials, such as {@code username}, without quotes; empty text if there is none. */
    public String digestParameter(String name) {
        return new Digest(request).get(name);
    }

    /** The body. */
    public byte[] body() {
        return request.body.clone();
    }

    @Override
    public String toString() {
        return request.method + " " + request.target + " " + request.headers;
    }
}
