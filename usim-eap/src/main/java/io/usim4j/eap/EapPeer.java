package io.usim4j.eap;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An EAP peer (RFC 3748) that authenticates with a USIM. It does no I/O: give it each packet of the server, and do what
 * the {@link EapStep} says. Keep one peer for many exchanges, so that they can use pseudonyms and fast re-authentication.
 *
 * <p>It is safe to share between threads, but runs one exchange at a time. Do not call it inside a procedure of the card.
 */
public final class EapPeer implements AutoCloseable {
    private static final int IDENTITY = 1;
    private static final int NOTIFICATION = 2;
    private static final int NAK = 3;
    private static final int MAX_PACKET = 4096;
    private static final int MAX_ROUNDS = 20;

    /** The options of a peer. */
    public static final class Builder {
        private final Usim usim;
        private final List<EapMethod> methods;
        private Supplier<String> realms;
        private String networkName = "";
        private Supplier<Bytes> random = Builder::randomBlock;

        private Builder(Usim usim, List<EapMethod> methods) {
            this.usim = Objects.requireNonNull(usim, "usim");
            this.methods = methods;
            this.realms = () -> Identities.homeRealm(usim, "wlan.");
        }

        private static Bytes randomBlock() {
            byte[] block = new byte[Attributes.BLOCK];
            new SecureRandom().nextBytes(block);
            return Bytes.of(block);
        }

        /**
         * Uses the realm for access to the EPC, as through an ePDG: nai.epc.mnc001.mcc262.3gppnetwork.org (TS 23.003
         * 19.3.2). The default is that for Wi-Fi, wlan.mnc001.mcc262.3gppnetwork.org (14.2).
         */
        public Builder epcRealm() {
            realms = () -> Identities.homeRealm(usim, Identities.EPC_PREFIX);
            return this;
        }

        /**
         * Uses a realm of the operator's choice.
         *
         * @throws IllegalArgumentException unless it is a domain name
         */
        public Builder realm(String realm) {
            if (realm.length() > 200 || !realm.matches("[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*")) {
                throw new IllegalArgumentException("A realm is a domain name, such as wlan.example.org");
            }
            realms = () -> realm;
            return this;
        }

        /**
         * The access network that EAP-AKA' must be bound to, such as "WLAN" (RFC 9048 3.1). By default the server's name
         * is taken. With a name that begins with "5G:", the peer goes by the SUCI, and never gives its permanent
         * identity.
         */
        public Builder networkName(String name) {
            networkName = Objects.requireNonNull(name, "name");
            return this;
        }

        /** Published exchanges can be replayed only with their own nonces. */
        Builder random(Supplier<Bytes> blocks) {
            random = blocks;
            return this;
        }

        /** The peer. Nothing is sent to the card until it is used. */
        public EapPeer build() {
            return new EapPeer(this);
        }
    }

    private record Round(Packet request, EapStep response) {}

    private final Usim usim;
    private final List<EapMethod> methods;
    private final String networkName;
    private final Supplier<Bytes> random;
    private final Identities identities;
    private @Nullable Conversation conversation;
    private @Nullable Round last;
    private boolean begun;
    private int rounds;

    private EapPeer(Builder builder) {
        this.usim = builder.usim;
        this.methods = builder.methods;
        this.networkName = builder.networkName;
        this.random = builder.random;
        this.identities = new Identities(usim, builder.realms, networkName);
    }

    /**
     * For a peer that accepts these methods, the preferred one first. With both AKA methods, it refuses to be bid down
     * to EAP-AKA by anyone but the server (RFC 9048 4).
     *
     * @throws IllegalArgumentException if there is no method
     */
    public static Builder builder(Usim usim, EapMethod... methods) {
        if (methods.length == 0) {
            throw new IllegalArgumentException("A peer needs at least one method");
        }
        return new Builder(usim, List.of(methods));
    }

    /**
     * Begins an exchange whose identity goes outside EAP, as in IKEv2's IDi, and gives that identity.
     *
     * @throws UsimException if the card does not give its identity
     */
    public synchronized String begin() {
        end();
        return new String(identify().toArray(), StandardCharsets.UTF_8);
    }

    /**
     * Takes one packet of the server. Whatever the packet holds, the result is a step. A repeated request gets the
     * same response, and the card is not asked again.
     *
     * @throws PinException if the card wants its PIN; verify it, and give the packet again
     * @throws UsimException if the card or its link fails. After a challenge, that ends the exchange
     */
    public synchronized EapStep receive(Bytes bytes) {
        int length = bytes.length() < Packet.HEADER ? 0 : Packet.u16(bytes, 2);
        if (bytes.length() > MAX_PACKET) {
            return new EapStep.Discarded("The packet is past the limit of 4 KiB");
        }
        if (length < Packet.HEADER || length > bytes.length()) {
            return new EapStep.Discarded("The packet is shorter than an EAP header, or than its header says");
        }
        if (conversation != null) {
            conversation.endIfCardHasGone();
        }
        Packet packet = new Packet(bytes.slice(0, length));
        return switch (packet.code()) {
            case Packet.REQUEST -> request(packet);
            case Packet.SUCCESS -> success(packet);
            case Packet.FAILURE -> failure(ownFailure().orElse("The server sent EAP-Failure"));
            default -> new EapStep.Discarded("A peer takes no packet of code " + packet.code());
        };
    }

    private EapStep request(Packet request) {
        if (last != null && last.request().equals(request)) {
            return last.response();
        }
        if (request.bytes().length() == Packet.HEADER || request.type() == NAK) {
            return new EapStep.Discarded("The request has no type that a request can have");
        }
        // RFC 3748 2.1: once a method has begun, no other may.
        if (conversation != null && request.type() > NAK && request.type() != conversation.method.type) {
            return new EapStep.Discarded("The server changed to another method within " + conversation.method.title);
        }
        if (rounds == MAX_ROUNDS) {
            return failure("The server went past the limit of " + MAX_ROUNDS + " rounds");
        }
        EapStep response = new EapStep.Send(respond(request));
        last = new Round(request, response);
        rounds++;
        return response;
    }

    private Bytes respond(Packet request) {
        if (request.type() == IDENTITY) {
            return request.response(IDENTITY, identify());
        }
        if (request.type() == NOTIFICATION) {
            return request.response(NOTIFICATION, Bytes.EMPTY);
        }
        if (conversation == null) {
            conversation = methods.stream()
                    .filter(method -> method.type == request.type())
                    .findFirst()
                    .map(this::start)
                    .orElse(null);
        }
        return conversation != null
                ? conversation.answer(request)
                : request.response(
                        NAK,
                        Bytes.of(
                                methods.stream().mapToInt(method -> method.type).toArray()));
    }

    private Bytes identify() {
        dropConversation();
        identities.begin();
        begun = true;
        return identities.choose(methods.get(0), Identities.Kind.ANY);
    }

    private Conversation start(EapMethod method) {
        if (!begun) {
            identities.begin();
            begun = true;
        }
        return switch (method) {
            case SIM -> new SimConversation(usim, identities, random);
            case AKA -> new AkaConversation(method, usim, identities, random, methods.contains(EapMethod.AKA_PRIME));
            case AKA_PRIME -> new AkaPrimeConversation(usim, identities, random, networkName);
        };
    }

    private EapStep success(Packet packet) {
        if (ownFailure().isPresent()) {
            return failure(ownFailure().get());
        }
        // RFC 3748 4.2 repeats the last identifier. Some servers count on by one.
        boolean inTurn = last != null && ((packet.identifier() - last.request().identifier()) & 0xFF) <= 1;
        Optional<EapStep> success =
                conversation != null && inTurn && packet.bytes().length() == Packet.HEADER
                        ? conversation.succeed()
                        : Optional.empty();
        success.ifPresent(step -> end());
        return success.orElse(new EapStep.Discarded("The EAP-Success does not follow a completed authentication"));
    }

    private Optional<String> ownFailure() {
        return conversation == null ? Optional.empty() : conversation.failure();
    }

    private EapStep failure(String reason) {
        end();
        return new EapStep.Failure(reason);
    }

    private void end() {
        dropConversation();
        identities.end();
        begun = false;
        last = null;
        rounds = 0;
    }

    private void dropConversation() {
        if (conversation != null) {
            conversation.forgetKeys();
            conversation = null;
        }
    }

    /** Abandons any exchange, and wipes the keys that are kept in memory. The USIM stays open. */
    @Override
    public synchronized void close() {
        end();
        identities.release();
    }
}
