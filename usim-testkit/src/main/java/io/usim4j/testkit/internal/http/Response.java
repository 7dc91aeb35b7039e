package io.usim4j.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;

/** An HTTP response under construction. */
public final class Response {
    public static final int OK = 200;
    public static final int BAD_REQUEST = 400;
    public static final int UNAUTHORIZED = 401;
    public static final int FORBIDDEN = 403;
    public static final int SERVER_ERROR = 500;
    public static final int UNAVAILABLE = 503;

    private final int status;
    private final StringBuilder headers = new StringBuilder();
    private byte[] body = new byte[0];

    public Response(int status) {
        this.status = status;
    }

    /** A refusal that says why in its body. */
    public static Response refusal(int status, String reason) {
        return new Response(status).body("text/plain; charset=utf-8", (reason + "\n").getBytes(UTF_8));
    }

    public Response header(String name, String value) {
        headers.append(name).append(": ").append(value).append("\r\n");
        return this;
    }

    public Response body(String contentType, byte[] content) {
        body = content;
        return header("Content-Type", contentType);
    }

    byte[] encode(boolean withBody) {
        String reason = switch (status) {
            case OK -> "OK";
            case BAD_REQUEST -> "Bad Request";
            case UNAUTHORIZED -> "Unauthorized";
            case FORBIDDEN -> "Forbidden";
            case UNAVAILABLE -> "Service Unavailable";
            default -> "Internal Server Error";
        };
        String head =
                "HTTP/1.1 " + status + " " + reason + "\r\n" + headers + "Content-Length: " + body.length + "\r\n\r\n";
        return Bytes.concat(head.getBytes(UTF_8), withBody ? body : new byte[0]);
    }
}
