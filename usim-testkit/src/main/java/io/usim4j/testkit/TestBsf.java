package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.http.Digest;
import io.usim4j.testkit.internal.http.LoopbackServer;
import java.net.URI;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bootstrapping server (TS 33.220) for one software card. It has two faces: Ub over HTTP on loopback, and {@link
 * #challenge}, {@link #answer} and {@link #resynchronize} in the same process. It uses GBA_U if the card has that
 * service, and GBA_ME otherwise. It is safe to share between threads.
 */
public final class TestBsf implements AutoCloseable {
    /** Ways in which the BSF misbehaves, or differs from the examples in the specification. */
    public enum Fault {
        /** HTTP: signs the final response with a wrong password. */
        WRONG_RSPAUTH,
        /** HTTP: sends no Authentication-Info. */
        MISSING_RSPAUTH,
        /** HTTP: answers every response with a new challenge. */
        ENDLESS_CHALLENGES,
        /** HTTP: answers 503. */
        UNAVAILABLE,
        /** HTTP: leaves {@code 3gpp-gba-tmpi} out of the Server header. */
        NO_TMPI_SUPPORT,
        /** HTTP: has server data in the nonce, more in Authentication-Info, indented XML, and milliseconds. */
        UNUSUAL_FORMS,
        /** Knows no TMPI. Over HTTP that is a 403. */
        REJECTS_TMPI,
        /** Issues GBA_ME challenges to a GBA_U card, and the other way round. */
        WRONG_GBA_MODE,
        /** Gives every challenge sequence number 0, so a card that has accepted any never gets in step. */
        STALE_CHALLENGES,
        /** Issues a B-TID that does not spell out the RAND. */
        OPAQUE_BTID
    }

    private final AuthenticationCenter network;
    private final String name;
    private final Clock clock;
    private final Duration lifetime;
    private final Set<Fault> faults = ConcurrentHashMap.newKeySet();
    private final List<String> identities = new CopyOnWriteArrayList<>();
    private final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
    private final List<Bootstrap> bootstraps = new CopyOnWriteArrayList<>();

    /** The challenges that await an answer, by RAND in hex. */
    private final Map<String, Pending> pending = new ConcurrentHashMap<>();

    private volatile Runnable beforeChallenge = () -> {};
    private volatile Runnable beforeAnswer = () -> {};
    private @Nullable LoopbackServer server;

    record Pending(Challenge challenge, String identity, String impi, boolean gbaU) {}

    private TestBsf(Builder builder) {
        network = builder.network;
        name = builder.name == null ? network.bsfName() : builder.name;
        clock = builder.clock;
        lifetime = builder.lifetime;
        faults.addAll(builder.faults);
    }

    /** A BSF with the defaults and no socket. */
    public static TestBsf create(SoftwareCard card) {
        return builder(card).build();
    }

    /** A BSF with the defaults that also listens on a free port. Close it. */
    public static TestBsf start(SoftwareCard card) {
        return builder(card).start();
    }

    /** A BSF with options. */
    public static Builder builder(SoftwareCard card) {
        return new Builder(card.network());
    }

    /**
     * The address for Ub, on 127.0.0.1.
     *
     * @throws IllegalStateException if this BSF has no socket
     */
    public URI uri() {
        if (server == null) {
            throw new IllegalStateException("This BSF works only in process; make it with start() to have it listen");
        }
        return server.uri("127.0.0.1");
    }

    /** The name in the realm and in each B-TID. Nothing resolves it. */
    public String name() {
        return name;
    }

    /**
     * Begins a bootstrap. A terminal gets only RAND and AUTN of the result.
     *
     * @throws IllegalArgumentException if the identity is neither the card's IMPI nor a TMPI that this BSF knows
     */
    public Challenge challenge(String identity) {
        runBeforeChallenge();
        return issue(identity)
                .orElseThrow(() -> new IllegalArgumentException(
                        "The BSF does not know " + identity + "; its subscriber is " + network.impi()));
    }

    /**
     * Ends a bootstrap with the card's RES.
     *
     * @throws IllegalArgumentException if no challenge with that RAND awaits an answer, or RES is wrong
     */
    public Bootstrap answer(byte[] rand, byte[] res) {
        Pending asked = require(rand);
        if (!MessageDigest.isEqual(asked.challenge().res(), res)) {
            throw new IllegalArgumentException("RES is wrong. Pass on what the card returns, with no bit flipped");
        }
        return complete(asked);
    }

    /**
     * Answers the card's AUTS with a fresh challenge.
     *
     * @throws IllegalArgumentException if no challenge with that RAND awaits an answer, or AUTS is wrong
     */
    public Challenge resynchronize(byte[] rand, byte[] auts) {
        return resynchronize(require(rand), auts);
    }

    /** Runs an action before each first challenge, as if it happened while the terminal waited. */
    public void beforeChallenge(Runnable action) {
        beforeChallenge = Objects.requireNonNull(action);
    }

    /** Runs an action each time that RES or AUTS has come, before the reply: say, another program using the card. */
    public void beforeAnswer(Runnable action) {
        beforeAnswer = Objects.requireNonNull(action);
    }

    /** Turns a fault on or off from the next request on. */
    public void setFault(Fault fault, boolean on) {
        if (on) {
            faults.add(fault);
        } else {
            faults.remove(fault);
        }
    }

    /** The IMPI or TMPI with which each bootstrap began, on either face, oldest first. */
    public List<String> identities() {
        return List.copyOf(identities);
    }

    /** The HTTP requests so far, oldest first. */
    public List<RecordedRequest> requests() {
        return List.copyOf(requests);
    }

    /** The successful bootstraps so far, expired or not, oldest first. */
    public List<Bootstrap> bootstraps() {
        return List.copyOf(bootstraps);
    }

    /** The bootstrap with this B-TID unless it has expired, as a NAF would ask for it over Zn. */
    public Optional<Bootstrap> find(String btid) {
        Instant now = clock.instant();
        return bootstraps.stream()
                .filter(bootstrap -> bootstrap.btid().equals(btid) && now.isBefore(bootstrap.expiry()))
                .reduce((older, newer) -> newer);
    }

    /**
     * Stops listening.
     *
     * @throws IllegalStateException if an action of the test threw during an HTTP request
     */
    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }

    boolean has(Fault fault) {
        return faults.contains(fault);
    }

    void runBeforeChallenge() {
        beforeChallenge.run();
    }

    Optional<Challenge> issue(String identity) {
        identities.add(identity);
        if (network.knows(identity)) {
            return Optional.of(issue(identity, identity));
        }
        return bootstraps.stream()
                .filter(bootstrap ->
                        !has(Fault.REJECTS_TMPI) && bootstrap.tmpi().equals(identity))
                .findFirst()
                .map(bootstrap -> issue(identity, bootstrap.impi()));
    }

    Challenge issue(String identity, String impi) {
        boolean gbaU = network.usesGbaU(impi) != has(Fault.WRONG_GBA_MODE);
        if (has(Fault.STALE_CHALLENGES)) {
            network.nextSqn(0);
        }
        Challenge challenge = network.challenge(gbaU);
        pending.put(Bytes.hex(challenge.rand()), new Pending(challenge, identity, impi, gbaU));
        return challenge;
    }

    /** Takes a challenge out of those that await an answer, as each may be answered once. */
    Optional<Pending> take(byte[] rand) {
        Optional<Pending> asked = Optional.ofNullable(pending.remove(Bytes.hex(rand)));
        if (asked.isPresent()) {
            beforeAnswer.run();
        }
        return asked;
    }

    Challenge resynchronize(Pending asked, byte[] auts) {
        network.resynchronize(asked.challenge().rand(), auts);
        return issue(asked.identity(), asked.impi());
    }

    Bootstrap complete(Pending asked) {
        String label = has(Fault.OPAQUE_BTID)
                ? Bytes.hex(Randomness.bytes(4))
                : Base64.getEncoder().encodeToString(asked.challenge().rand());
        Instant expiry = clock.instant().plus(lifetime).truncatedTo(ChronoUnit.SECONDS);
        Bootstrap bootstrap = new Bootstrap(asked.challenge(), asked.impi(), label + "@" + name, expiry, asked.gbaU());
        bootstraps.add(bootstrap);
        return bootstrap;
    }

    private Pending require(byte[] rand) {
        return take(rand)
                .orElseThrow(() -> new IllegalArgumentException(
                        "No challenge with RAND " + Bytes.hex(rand) + " awaits an answer; each can be answered once"));
    }

    /** The options of a {@link TestBsf}. */
    public static final class Builder {
        private final AuthenticationCenter network;
        private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
        private @Nullable String name;
        private @Nullable Function<Bootstrap, String> body;
        private Clock clock = Clock.systemUTC();
        private Duration lifetime = Duration.ofDays(1);
        private int port;

        private Builder(AuthenticationCenter network) {
            this.network = network;
        }

        /** Sets the name in the realm and the B-TID. The default is the one that TS 23.003 derives from the IMSI. */
        public Builder name(String fqdn) {
            name = Digest.requireHeaderText("The name of a BSF", fqdn);
            return this;
        }

        /** Sets the clock from which keys get their expiry, and by which they expire. */
        public Builder clock(Clock value) {
            clock = Objects.requireNonNull(value);
            return this;
        }

        /** Sets how long keys live. The default is a day. */
        public Builder lifetime(Duration value) {
            lifetime = Objects.requireNonNull(value, "The lifetime is null");
            return this;
        }

        /** Sets the port for {@link #start()}. The default, 0, takes any free one. */
        public Builder port(int number) {
            port = Require.range("A port", number, 0, 0xFFFF);
            return this;
        }

        /** Writes the body of the final HTTP response in place of the usual XML. The BSF still signs it. */
        public Builder body(Function<Bootstrap, String> writer) {
            body = Objects.requireNonNull(writer);
            return this;
        }

        /** Adds faults. */
        public Builder faults(Fault... added) {
            faults.addAll(List.of(added));
            return this;
        }

        /** Makes a BSF with no socket. */
        public TestBsf build() {
            return new TestBsf(this);
        }

        /**
         * Makes a BSF that also listens on 127.0.0.1. Close it.
         *
         * @throws java.io.UncheckedIOException if the port is taken
         */
        public TestBsf start() {
            TestBsf bsf = build();
            UbHandler handler = new UbHandler(bsf, clock, body);
            bsf.server = new LoopbackServer("test BSF", port, null, request -> {
                bsf.requests.add(new RecordedRequest(request));
                return handler.handle(request);
            });
            return bsf;
        }
    }
}
