package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.http.CipherSuites;
import io.usim4j.testkit.internal.http.Digest;
import io.usim4j.testkit.internal.http.LoopbackServer;
import io.usim4j.testkit.internal.http.Request;
import io.usim4j.testkit.internal.http.Response;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * An application server on loopback that admits GBA clients by HTTP Digest (Ua, TS 24.109 clause 5), and gives every
 * authenticated request the same content. It takes its keys from a {@link TestBsf}.
 */
public final class TestNaf implements AutoCloseable {
    /** Ways in which the NAF misbehaves. */
    public enum Fault {
        /** Signs its response with a wrong password. */
        WRONG_RSPAUTH,
        /** Sends no Authentication-Info. */
        MISSING_RSPAUTH,
        /** Calls the nonce of the next right answer stale, once. */
        STALE_NONCE_ONCE,
        /** Asks for a new bootstrap whatever key is used. */
        ENDLESS_RENEGOTIATION
    }

    private static final byte[] HTTP_DIGEST = Bytes.hex("0100000002");
    private static final byte[] DIGEST_INSIDE_TLS = Bytes.hex("010001");

    private final TestBsf bsf;
    private final String fqdn;
    private final String realm;
    private final List<String> algorithms;
    private final List<String> qops;
    private final String contentType;
    private final byte[] content;
    private final String opaque = Bytes.hex(Randomness.bytes(16));
    private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
    private final List<RecordedRequest> requests = new ArrayList<>();
    private final List<RecordedRequest> admitted = new ArrayList<>();
    private final Set<String> refusedBtids = new HashSet<>();

    /** The highest nonce count used with each nonce. */
    private final Map<String, Long> nonces = new HashMap<>();

    private final LoopbackServer server;

    private TestNaf(Builder builder) {
        bsf = builder.bsf;
        fqdn = builder.fqdn;
        realm = builder.realm == null ? "3GPP-bootstrapping@" + fqdn : builder.realm;
        algorithms = builder.algorithms;
        qops = builder.qops;
        contentType = builder.contentType;
        content = builder.content;
        faults.addAll(builder.faults);
        server = new LoopbackServer("test NAF", builder.port, builder.tls, this::handle);
    }

    /** Starts a NAF called localhost on a free port, with MD5 and auth-int. Close it. */
    public static TestNaf start(TestBsf bsf) {
        return builder(bsf).start();
    }

    /** A NAF with options. */
    public static Builder builder(TestBsf bsf) {
        return new Builder(bsf);
    }

    /** The address of the NAF. Its host is localhost, or 127.0.0.1 if the NAF has another name. */
    public URI uri() {
        return server.uri(fqdn.equals("localhost") ? fqdn : "127.0.0.1");
    }

    /** The name in the realm and in NAF_ID. */
    public String fqdn() {
        return fqdn;
    }

    /** Refuses the keys of all bootstraps so far, which tells a client to bootstrap again (TS 24.109 5.2.5). */
    public synchronized void demandRenegotiation() {
        bsf.bootstraps().forEach(bootstrap -> refusedBtids.add(bootstrap.btid()));
    }

    /** Turns a fault on or off from the next request on. */
    public synchronized void setFault(Fault fault, boolean on) {
        if (on) {
            faults.add(fault);
        } else {
            faults.remove(fault);
        }
    }

    /** All requests so far, oldest first. */
    public synchronized List<RecordedRequest> requests() {
        return List.copyOf(requests);
    }

    /** The requests that were authenticated and got the content. */
    public synchronized List<RecordedRequest> admittedRequests() {
        return List.copyOf(admitted);
    }

    /** Stops listening. The BSF is left as it is. */
    @Override
    public void close() {
        server.close();
    }

    private synchronized Response handle(Request request) {
        RecordedRequest recorded = new RecordedRequest(request);
        requests.add(recorded);
        Digest digest = new Digest(request);
        if (digest.get("response").isEmpty()) {
            return challenge(false);
        }
        // A realm may list several, between semicolons, of which the client names one or all.
        String named = List.of(realm.split(";", -1)).contains(digest.get("realm")) ? digest.get("realm") : realm;
        Optional<String> problem = digest.problem(named, opaque, algorithms, qops);
        if (problem.isPresent()) {
            return Response.refusal(Response.BAD_REQUEST, problem.get());
        }
        Optional<byte[]> password = password(digest.get("username"), request).filter(digest::isSignedWith);
        if (password.isEmpty() || faults.contains(Fault.ENDLESS_RENEGOTIATION)) {
            return challenge(false);
        }
        long count = Long.parseLong(digest.get("nc"), 16);
        if (faults.remove(Fault.STALE_NONCE_ONCE)
                || count <= nonces.getOrDefault(digest.get("nonce"), Long.MAX_VALUE)) {
            return challenge(true);
        }
        nonces.put(digest.get("nonce"), count);
        admitted.add(recorded);
        Response response = new Response(Response.OK).body(contentType, content);
        if (faults.contains(Fault.MISSING_RSPAUTH)) {
            return response;
        }
        byte[] key = faults.contains(Fault.WRONG_RSPAUTH) ? Bytes.of() : password.get();
        byte[] sent = request.method.equals("HEAD") ? Bytes.of() : content;
        return response.header("Authentication-Info", digest.authenticationInfo(key, sent));
    }

    private Optional<byte[]> password(String btid, Request request) {
        byte[] protocol = request.cipherSuite.isEmpty()
                ? HTTP_DIGEST
                : Bytes.concat(DIGEST_INSIDE_TLS, CipherSuites.number(request.cipherSuite));
        byte[] nafId = Bytes.concat(fqdn.getBytes(UTF_8), protocol);
        return bsf.find(btid)
                .filter(bootstrap -> !refusedBtids.contains(btid))
                .map(bootstrap -> Base64.getEncoder().encode(bootstrap.nafKey(nafId)));
    }

    private Response challenge(boolean stale) {
        String nonce = Bytes.hex(Randomness.bytes(16));
        nonces.put(nonce, 0L);
        Response response = new Response(Response.UNAUTHORIZED);
        for (String algorithm : algorithms) {
            response.header(
                    "WWW-Authenticate",
                    "Digest realm=" + Digest.quote(realm) + ", qop=" + Digest.quote(String.join(",", qops)) + ", nonce="
                            + Digest.quote(nonce) + ", opaque=" + Digest.quote(opaque) + ", algorithm="
                            + (algorithm.contains("/") ? Digest.quote(algorithm) : algorithm)
                            + (stale ? ", stale=true" : ""));
        }
        return response;
    }

    /** The options of a {@link TestNaf}. */
    public static final class Builder {
        private final TestBsf bsf;
        private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
        private String fqdn = "localhost";
        private @Nullable String realm;
        private @Nullable SSLContext tls;
        private List<String> algorithms = List.of("MD5");
        private List<String> qops = List.of(Digest.AUTH_INT);
        private String contentType = "text/plain; charset=utf-8";
        private byte[] content = "Hello from the test NAF\n".getBytes(UTF_8);
        private int port;

        private Builder(TestBsf bsf) {
            this.bsf = Objects.requireNonNull(bsf);
        }

        /**
         * Sets the name in the realm and in NAF_ID. Whatever it is, the NAF listens on 127.0.0.1, and a client that
         * checks the realm refuses {@link TestNaf#uri()}: give it a URL with this name, and send its connections to
         * that address.
         */
        public Builder fqdn(String name) {
            fqdn = Digest.requireHeaderText("The name of a NAF", name);
            return this;
        }

        /** Sets the whole realm, in place of {@code 3GPP-bootstrapping@} and the name. */
        public Builder realm(String value) {
            realm = Digest.requireHeaderText("A realm", value);
            return this;
        }

        /** Sets the algorithms on offer, best first: MD5, SHA-256 or SHA-512-256, as 3GPP spells them too, or -sess. */
        public Builder algorithms(String first, String... others) {
            List<String> names =
                    Stream.concat(Stream.of(first), Stream.of(others)).toList();
            names.forEach(Digest::hashName);
            algorithms = names;
            return this;
        }

        /** Sets the qualities of protection on offer: {@code auth}, {@code auth-int} or both. */
        public Builder qop(String first, String... others) {
            List<String> names =
                    Stream.concat(Stream.of(first), Stream.of(others)).toList();
            if (!List.of(Digest.AUTH, Digest.AUTH_INT).containsAll(names)) {
                throw new IllegalArgumentException("A qop is auth or auth-int, unlike one of " + names);
            }
            qops = names;
            return this;
        }

        /** Serves HTTPS with this context's certificate. NAF_ID then ends in each connection's cipher suite. */
        public Builder tls(SSLContext context) {
            tls = Objects.requireNonNull(context);
            return this;
        }

        /** Sets what an authenticated request gets. */
        public Builder content(String type, byte[] body) {
            contentType = Digest.requireHeaderText("A content type", type);
            content = body.clone();
            return this;
        }

        /** Sets the port. The default, 0, takes any free one. */
        public Builder port(int number) {
            port = Require.range("A port", number, 0, 0xFFFF);
            return this;
        }

        /** Adds faults. */
        public Builder faults(Fault... added) {
            faults.addAll(List.of(added));
            return this;
        }

        /**
         * Starts the NAF. Close it.
         *
         * @throws java.io.UncheckedIOException if the port is taken
         */
        public TestNaf start() {
            return new TestNaf(this);
        }
    }
}
