package io.usim4j.http;

import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sends one request and reads its whole answer, within a time and a size. It never follows a redirect, and never
 * repeats a request that changes something.
 */
final class Http {
    private static final int BUFFER = 8192;

    /** An answer and the TLS cipher suite that carried it. There is no response if the suite was not the wanted one. */
    record Reply(@Nullable NafResponse response, @Nullable String cipherSuite) {}

    private final String server;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final int timeoutMillis;
    private final int maxBytes;
    private final @Nullable ConnectionOpener opener;
    private final @Nullable SSLSocketFactory tls;

    Http(String server, String productToken, ClientBuilder<?> options) {
        this.server = server;
        this.timeoutMillis = (int) options.timeout.toMillis();
        this.maxBytes = options.maxResponseBytes;
        this.opener = options.opener;
        this.tls = options.tls;
        headers.put("Accept", "*/*");
        // The digest covers the body as sent, and Android would otherwise unzip it unseen.
        headers.put("Accept-Encoding", "identity");
        headers.putAll(options.headers);
        headers.put(
                "User-Agent",
                hasToken(options.userAgent, productToken)
                        ? options.userAgent
                        : (options.userAgent + " " + productToken).trim());
    }

    static boolean hasToken(String products, String token) {
        return Stream.of(products.split("[\\s;,()/]+", -1)).anyMatch(token::equalsIgnoreCase);
    }

    NafResponse send(NafRequest request, String authorization) {
        return Objects.requireNonNull(send(request, authorization, null).response());
    }

    /** Runs on a thread of its own, as no socket time-out bounds a name look-up or a server that drips its answer. */
    Reply send(NafRequest request, @Nullable String authorization, @Nullable String wantedSuite) {
        AtomicBoolean sent = new AtomicBoolean();
        try {
            return await(request, new FutureTask<>(() -> pastProxy(request, authorization, wantedSuite, sent)));
        } catch (NetworkException e) {
            if (!sent.get()) {
                throw e;
            }
            throw new NetworkException(
                    e.reason(),
                    e.getMessage() + ". The " + request.method() + " may have been carried out, so it was not repeated",
                    e);
        }
    }

    private Reply await(NafRequest request, FutureTask<Reply> task) {
        Thread thread = new Thread(task, "usim4j-http");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(timeoutMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw unreachable(request, "no answer in " + timeoutMillis + " ms", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unreachable(request, "interrupted", e);
        } catch (ExecutionException e) {
            throw failure(request, Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            task.cancel(true);
        }
    }

    /**
     * The JDK answers no 407 to a streamed request, which the proxy has then not passed on. It answers one to a harmless
     * request, and gives the next the same credentials unasked.
     */
    private Reply pastProxy(
            NafRequest request, @Nullable String authorization, @Nullable String wantedSuite, AtomicBoolean sent)
            throws IOException {
        boolean changes = request.changes();
        Reply reply = exchange(request, prepare(request, authorization, changes), wantedSuite, sent);
        if (changes && asksForProxyCredentials(reply)) {
            sent.set(false);
            NafRequest harmless = request.options();
            if (!asksForProxyCredentials(exchange(harmless, prepare(harmless, null, true), null, sent))) {
                return exchange(request, prepare(request, authorization, true), wantedSuite, sent);
            }
        }
        return reply;
    }

    private static boolean asksForProxyCredentials(Reply reply) {
        return reply.response() != null && reply.response().status() == HttpURLConnection.HTTP_PROXY_AUTH;
    }

    private Reply exchange(
            NafRequest request, HttpURLConnection connection, @Nullable String wantedSuite, AtomicBoolean sent)
            throws IOException {
        boolean reusable = false;
        try {
            connection.connect();
            String suite = connection instanceof HttpsURLConnection https ? https.getCipherSuite() : null;
            if (wantedSuite != null && !wantedSuite.equals(suite)) {
                return new Reply(null, suite);
            }
            sent.set(request.changes());
            requireWanted();
            if (request.changes()) {
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(request.body().orElse(Bytes.EMPTY).toArray());
                }
            }
            NafResponse response = read(connection, request.changes());
            reusable = true;
            return new Reply(response, suite);
        } finally {
            if (!reusable) {
                connection.disconnect();
            }
        }
    }

    private HttpURLConnection prepare(NafRequest request, @Nullable String authorization, boolean once)
            throws IOException {
        URL url = Urls.bare(request.url()).toURL();
        if (!((opener == null ? url.openConnection() : opener.open(url)) instanceof HttpURLConnection connection)) {
            throw new IOException("the connection opener gave no HttpURLConnection");
        }
        if (tls != null && connection instanceof HttpsURLConnection https) {
            https.setSSLSocketFactory(tls);
        }
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestMethod(request.method());
        OwnCredentials.guard(connection, once, opener != null);
        if (request.changes()) {
            // The JDK sends any request again when its connection drops, unless it is streamed.
            connection.setDoOutput(true);
            connection.setFixedLengthStreamingMode(
                    request.body().orElse(Bytes.EMPTY).length());
        }
        if (once) {
            connection.setRequestProperty("Connection", "close");
        }
        headers.forEach(connection::setRequestProperty);
        request.headers().forEach(connection::setRequestProperty);
        if (authorization != null) {
            connection.setRequestProperty("Authorization", authorization);
        }
        return connection;
    }

    private NafResponse read(HttpURLConnection connection, boolean streamed) throws IOException {
        int status = statusOf(connection);
        if (status < 100) {
            throw new NetworkException(NetworkException.Reason.MALFORMED, "The " + server + "'s answer is not HTTP");
        }
        if (status < 200) {
            throw new NetworkException(
                    NetworkException.Reason.MALFORMED,
                    "The " + server + " sent the interim answer " + status + ", past which this Java cannot read");
        }
        Map<String, List<String>> fields = new HashMap<>();
        for (int i = 0; connection.getHeaderField(i) != null; i++) {
            String name = connection.getHeaderFieldKey(i);
            if (name != null) {
                fields.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(connection.getHeaderField(i));
            }
        }
        if (streamed
                && (status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_PROXY_AUTH)) {
            // The JDK has closed the connection, and kept the headers.
            connection.disconnect();
            return new NafResponse(status, fields, Bytes.EMPTY, false);
        }
        boolean mayHaveBody = status != 204 && status != 304;
        long declared = mayHaveBody ? connection.getContentLengthLong() : -1;
        requireWithinLimit(declared);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = status >= 400 ? connection.getErrorStream() : connection.getInputStream()) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in == null ? -1 : 0; in != null && count >= 0; count = in.read(buffer)) {
                requireWanted();
                requireWithinLimit((long) body.size() + count);
                body.write(buffer, 0, count);
            }
        }
        if (body.size() < declared && !fields.containsKey("transfer-encoding")) {
            throw new EOFException("the answer ended after " + body.size() + " of " + declared + " bytes");
        }
        return new NafResponse(status, fields, Bytes.of(body.toByteArray()), false);
    }

    private static int statusOf(HttpURLConnection connection) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (HttpRetryException e) {
            return e.responseCode();
        }
    }

    private static void requireWanted() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the caller has stopped waiting");
        }
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > maxBytes) {
            throw new NetworkException(
                    NetworkException.Reason.MALFORMED,
                    "The " + server + "'s answer is larger than the limit of " + maxBytes + " bytes");
        }
    }

    private NetworkException failure(NafRequest request, Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof NetworkException known) {
            return new NetworkException(known.reason(), known.getMessage(), known);
        }
        String detail = cause instanceof UnknownHostException
                ? "its name does not resolve"
                : HeaderText.shown(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        if (cause instanceof SSLException) {
            return new NetworkException(
                    NetworkException.Reason.NOT_AUTHENTIC,
                    "TLS with " + describe(request) + " failed: " + detail,
                    cause);
        }
        return unreachable(request, detail, cause);
    }

    private NetworkException unreachable(NafRequest request, String detail, Throwable cause) {
        return new NetworkException(
                NetworkException.Reason.UNREACHABLE, "Cannot reach " + describe(request) + ": " + detail, cause);
    }

    private String describe(NafRequest request) {
        return "the " + server + " at " + request.url().getHost() + ":" + Urls.port(request.url());
    }
}
