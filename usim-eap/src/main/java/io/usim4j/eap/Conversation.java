package io.usim4j.eap;

import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a method. This is what the three share: identity requests, fast re-authentication, notifications and the
 * right to a Success. Clauses are those of RFC 4187.
 */
abstract class Conversation {
    private static final int NOTIFICATION = 12;
    private static final int REAUTHENTICATION = 13;
    private static final int SUCCESS_BIT = 0x8000;
    private static final int BEFORE_CHALLENGE_BIT = 0x4000;
    private static final int MAX_IDENTITY_ROUNDS = 3;

    final EapMethod method;
    final Identities identities;
    final Supplier<Bytes> random;

    private int identityRounds;
    private Identities.@Nullable Kind lastAsked;
    private @Nullable SessionKeys keys;
    private Attributes secretAttributes = Attributes.NONE;
    private int counter;
    private boolean awaitsResult;
    private boolean notified;
    private @Nullable String failure;

    /** Each call of {@code random} gives 16 bytes. */
    Conversation(EapMethod method, Identities identities, Supplier<Bytes> random) {
        this.method = method;
        this.identities = identities;
        this.random = random;
    }

    /** Answers a request of the method's own, which comes before the server is authenticated. */
    abstract Bytes negotiate(Packet request, Attributes attributes);

    /** Checks and adds what the method puts in the answer to a challenge or a re-authentication. */
    void confirm(Attributes attributes, Reply reply) {}

    final Bytes answer(Packet request) {
        try {
            int subtype = request.subtype();
            if (subtype == NOTIFICATION) {
                return notification(request, request.attributes().only(Attribute.NOTIFICATION, Attribute.MAC));
            }
            Rejection.unless(failure == null && keys == null, "The server sent a request after the last round");
            return subtype == REAUTHENTICATION
                    ? reauthenticate(request, request.attributes().only(Attribute.MAC))
                    : negotiate(request, request.attributes());
        } catch (Rejection e) {
            fail(e.reason());
            return e.reply().to(request);
        }
    }

    /** Runs AUTHENTICATE. Unless the card only wanted its PIN, a failure ends the run, as the command may have run. */
    final <T> T onCard(Supplier<T> authenticate) {
        try {
            return identities.withCard(authenticate);
        } catch (UsimException e) {
            if (!(e instanceof PinException)) {
                fail(e.getMessage());
            }
            throw e;
        }
    }

    /** Adds the identity that this round asks for, if any (4.1.5). */
    final boolean identify(Attributes attributes, Reply reply) {
        List<Identities.Kind> asked = Stream.of(Identities.Kind.values())
                .filter(kind -> attributes.has(kind.request))
                .collect(Collectors.toList());
        Rejection.unless(identityRounds < MAX_IDENTITY_ROUNDS, "The server went past the limit of 3 identity rounds");
        Rejection.unless(asked.size() <= 1, "The server asked for two kinds of identity at once");
        for (Identities.Kind kind : asked) {
            Rejection.unless(
                    kind == Identities.Kind.ANY
                            ? identityRounds == 0
                            : lastAsked == null || lastAsked.compareTo(kind) <= 0,
                    kind.request + " is out of order");
            Bytes identity = identities.choose(method, kind);
            Rejection.unless(identity.length() <= Reply.MAX_DATA, "The card's identity is too long for AT_IDENTITY");
            reply.counted(Attribute.IDENTITY, identity.length(), identity);
            lastAsked = kind;
        }
        identityRounds++;
        return !asked.isEmpty();
    }

    /** Ends a full authentication, if the server proves that it has these keys too. */
    final Bytes challenged(
            Packet request, Attributes attributes, SessionKeys fresh, Bytes proved, Reply reply, Bytes proof) {
        keys = fresh;
        secretAttributes = fresh.open(request, attributes, proved).only(Attribute.PADDING);
        return accept(attributes, reply).signed(request, fresh, proof);
    }

    /** 5.4, 5.5. */
    private Bytes reauthenticate(Packet request, Attributes attributes) {
        Identities.Reauthentication last = identities
                .takeOffered(method)
                .orElseThrow(() -> new Rejection("The server asked for a fast re-authentication that was not offered"));
        keys = last.keys();
        Attributes inner = last.keys()
                .open(request, attributes, Bytes.EMPTY)
                .only(Attribute.COUNTER, Attribute.NONCE_S, Attribute.PADDING);
        int received = inner.number(Attribute.COUNTER);
        Bytes nonce = inner.block(Attribute.NONCE_S);
        Reply reply = new Reply(REAUTHENTICATION);
        if (received <= last.counter()) {
            reply.number(Attribute.COUNTER_TOO_SMALL, 0)
                    .number(Attribute.COUNTER, received)
                    .encrypt(last.keys(), random.get());
            confirm(attributes, reply);
            Bytes response = reply.signed(request, last.keys(), nonce);
            forgetKeys();
            return response;
        }
        SessionKeys renewed = last.keys().renewed(identities.lastSent(method), received, nonce);
        keys = renewed;
        counter = received;
        secretAttributes = inner;
        reply.number(Attribute.COUNTER, received).encrypt(renewed, random.get());
        return accept(attributes, reply).signed(request, renewed, nonce);
    }

    private Reply accept(Attributes attributes, Reply reply) {
        // Read now, so that a wrong length is refused before the server is told that all is well.
        next(Attribute.NEXT_PSEUDONYM);
        next(Attribute.NEXT_REAUTH_ID);
        confirm(attributes, reply);
        awaitsResult = attributes.has(Attribute.RESULT_IND);
        return awaitsResult ? reply.number(Attribute.RESULT_IND, 0) : reply;
    }

    private Bytes next(Attribute identity) {
        return secretAttributes.has(identity) ? secretAttributes.counted(identity) : Bytes.EMPTY;
    }

    /** 6.1, 6.2. */
    private Bytes notification(Packet request, Attributes attributes) {
        int code = attributes.number(Attribute.NOTIFICATION);
        Rejection.unless(!notified, "The server sent a second notification");
        notified = true;
        Bytes response;
        if ((code & BEFORE_CHALLENGE_BIT) == 0) {
            response = protectedNotification(request, attributes);
        } else {
            Rejection.unless((code & SUCCESS_BIT) == 0, "The server's notification of success is not protected");
            response = new Reply(NOTIFICATION).to(request);
        }
        if ((code & SUCCESS_BIT) == 0) {
            fail("The server refused the subscriber: " + meaning(code));
        } else if (code == SUCCESS_BIT) {
            awaitsResult = false;
        }
        return response;
    }

    private Bytes protectedNotification(Packet request, Attributes attributes) {
        SessionKeys current = keys;
        if (current == null) {
            throw new Rejection("The server's notification belongs after a successful challenge");
        }
        Attributes inner = current.open(request, attributes, Bytes.EMPTY).only(Attribute.COUNTER, Attribute.PADDING);
        Reply reply = new Reply(NOTIFICATION);
        if (counter > 0) {
            Rejection.unless(
                    inner.number(Attribute.COUNTER) == counter, "The notification is from another re-authentication");
            reply.number(Attribute.COUNTER, counter).encrypt(current, random.get());
        }
        return reply.signed(request, current, Bytes.EMPTY);
    }

    /** 10.19. */
    private static String meaning(int code) {
        return switch (code) {
            case 0 -> "general failure after authentication";
            case 1026 -> "temporarily denied access";
            case 1031 -> "not subscribed to the requested service";
            case BEFORE_CHALLENGE_BIT -> "general failure";
            default -> "notification " + code;
        };
    }

    /** The outcome of an EAP-Success, or empty if the server has not earned it (6.3.4). */
    final Optional<EapStep> succeed() {
        SessionKeys agreed = keys;
        if (agreed == null || awaitsResult) {
            return Optional.empty();
        }
        // 4.1.1.8: only a full authentication renews the pseudonym.
        Bytes pseudonym = counter == 0 ? next(Attribute.NEXT_PSEUDONYM) : Bytes.EMPTY;
        identities.keep(
                method,
                pseudonym,
                new Identities.Reauthentication(next(Attribute.NEXT_REAUTH_ID), agreed.forReauthentication(), counter));
        endIfCardHasGone();
        if (failure != null) {
            return Optional.of(new EapStep.Failure(failure));
        }
        keys = null;
        return Optional.of(new EapStep.Success(agreed.msk(), agreed.emsk()));
    }

    /** The first reason that this run has failed. */
    final Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** Keys end with their card, even between the last round and the Success. */
    final void endIfCardHasGone() {
        if (keys != null && identities.cardHasGone()) {
            fail("The card's session ended during the exchange");
        }
    }

    private void fail(String reason) {
        failure = failure == null ? reason : failure;
        forgetKeys();
    }

    final void forgetKeys() {
        if (keys != null) {
            keys.wipe();
            keys = null;
        }
    }
}
