package io.usim4j.testkit.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.Map;
import java.util.TreeMap;

/** An HTTP/1.1 request as it came off the wire. */
public final class Request {
    private static final int MAX_LINE = 16 * 1024;
    private static final int MAX_HEADERS = 200;
    private static final int MAX_BODY = 16 * 1024 * 1024;

    public final String method;
    public final String target;
    public final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    public final byte[] body;

    /** The name of the TLS cipher suite; empty without TLS. */
    public final String cipherSuite;

    public Request(InputStream in, String cipherSuite) throws IOException {
        this.cipherSuite = cipherSuite;
        String[] start = line(in).split(" ", -1);
        require(start.length == 3 && start[2].startsWith("HTTP/1."), "The request line is malformed");
        method = start[0];
        target = start[1];
        int count = 0;
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            int colon = line.indexOf(':');
            require(colon > 0 && ++count <= MAX_HEADERS, "A header is malformed, or there are too many");
            headers.merge(line.substring(0, colon), line.substring(colon + 1).strip(), (a, b) -> a + ", " + b);
        }
        body = "chunked".equalsIgnoreCase(headers.get("Transfer-Encoding"))
                ? chunks(in)
                : content(in, headers.getOrDefault("Content-Length", "0"), 10, MAX_BODY);
    }

    private static byte[] chunks(InputStream in) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk;
        do {
            chunk = content(in, line(in).split(";", -1)[0], 16, MAX_BODY - body.size());
            body.writeBytes(chunk);
            require(line(in).isEmpty(), "A chunk is longer than it says, or there are trailers");
        } while (chunk.length > 0);
        return body.toByteArray();
    }

    private static byte[] content(InputStream in, String length, int radix, int limit) throws IOException {
        require(length.matches(radix == 16 ? "\\p{XDigit}{1,15}" : "\\d{1,15}"), "A length is not a number");
        long count = Long.parseLong(length, radix);
        require(count <= limit, "The body is larger than 16 MiB");
        byte[] content = in.readNBytes((int) count);
        if (content.length < count) {
            throw new EOFException();
        }
        return content;
    }

    private static String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = in.read(); b != '\n'; b = in.read()) {
            if (b < 0) {
                throw new EOFException();
            }
            require(line.size() < MAX_LINE, "A line is longer than 16 KiB");
            line.write(b);
        }
        return line.toString(UTF_8).stripTrailing();
    }

    private static void require(boolean condition, String problem) throws ProtocolException {
        if (!condition) {
            throw new ProtocolException(problem);
        }
    }
}
