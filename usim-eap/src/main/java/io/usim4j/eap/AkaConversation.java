package io.usim4j.eap;

import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import java.util.function.Function;
import java.util.function.Supplier;

/** The Identity and Challenge rounds of EAP-AKA (RFC 4187 9), on which EAP-AKA' builds. */
class AkaConversation extends Conversation {
    static final int CHALLENGE = 1;

    private static final int SYNCHRONIZATION_FAILURE = 4;
    private static final int IDENTITY = 5;
    private static final int SERVER_HAS_PRIME = 0x8000;

    private final Usim usim;
    private final boolean peerHasPrime;
    private Bytes identityRounds = Bytes.EMPTY;

    AkaConversation(EapMethod method, Usim usim, Identities identities, Supplier<Bytes> random, boolean peerHasPrime) {
        super(method, identities, random);
        this.usim = usim;
        this.peerHasPrime = peerHasPrime;
    }

    @Override
    final Bytes negotiate(Packet request, Attributes attributes) {
        if (request.subtype() == CHALLENGE) {
            return challenge(request, attributes);
        }
        Rejection.unless(
                request.subtype() == IDENTITY, method.title + " has no request of subtype " + request.subtype());
        Reply reply = new Reply(IDENTITY);
        attributes.only(Attribute.ANY_ID_REQ, Attribute.FULLAUTH_ID_REQ, Attribute.PERMANENT_ID_REQ);
        Rejection.unless(identify(attributes, reply), "The identity request asks for no identity");
        Bytes response = reply.to(request);
        identityRounds = Bytes.concat(identityRounds, request.bytes(), response);
        return response;
    }

    Bytes challenge(Packet request, Attributes attributes) {
        attributes.only(Attribute.RAND, Attribute.AUTN, Attribute.MAC);
        // RFC 9048 4: both sides could have run the stronger method, so someone between them has changed the offer.
        if (peerHasPrime
                && attributes.has(Attribute.BIDDING)
                && (attributes.number(Attribute.BIDDING) & SERVER_HAS_PRIME) != 0) {
            throw Rejection.ofNetwork("The server also has EAP-AKA', so this offer of EAP-AKA was bid down");
        }
        byte[] identity = identities.lastSent(method).toArray();
        return authenticate(
                request,
                attributes,
                answer -> SessionKeys.hashed(
                        identity, answer.ik().reveal(), answer.ck().reveal()));
    }

    static AkaChallenge challengeIn(Attributes attributes) {
        return AkaChallenge.of(attributes.block(Attribute.RAND), attributes.block(Attribute.AUTN));
    }

    /** Asks the card, once all that can be checked without it has been. */
    final Bytes authenticate(
            Packet request, Attributes attributes, Function<AkaResult.Success, SessionKeys> derivation) {
        AkaChallenge challenge = challengeIn(attributes);
        attributes.block(Attribute.MAC);
        AkaResult result = onCard(() -> run(challenge));
        if (result instanceof AkaResult.Success answer) {
            SessionKeys keys = derivation.apply(answer);
            Bytes res = Bytes.of(answer.res().reveal());
            answer.ck().wipe();
            answer.ik().wipe();
            answer.kc().ifPresent(Secret::wipe);
            Reply reply = new Reply(CHALLENGE).counted(Attribute.RES, Byte.SIZE * res.length(), res);
            return challenged(request, attributes, keys, Bytes.EMPTY, reply, Bytes.EMPTY);
        }
        Reply reply = new Reply(SYNCHRONIZATION_FAILURE).raw(Attribute.AUTS, ((SyncFailure) result).auts());
        // RFC 9048 3.2.
        attributes.kdfs().forEach(kdf -> reply.number(Attribute.KDF, kdf));
        return reply.to(request);
    }

    private AkaResult run(AkaChallenge challenge) {
        try {
            return usim.authenticate(challenge);
        } catch (CardRefusedException e) {
            if (e.reason() == CardRefusedException.Reason.INCORRECT_MAC) {
                throw Rejection.ofNetwork("The card found the MAC in AUTN wrong: the server does not have its key");
            }
            throw e;
        }
    }

    /** AT_CHECKCODE protects the identity rounds after the fact (RFC 4187 10.13). */
    @Override
    final void confirm(Attributes attributes, Reply reply) {
        if (attributes.has(Attribute.CHECKCODE)) {
            String hash = method == EapMethod.AKA_PRIME ? "SHA-256" : "SHA-1";
            Bytes ours = identityRounds.isEmpty() ? Bytes.EMPTY : Bytes.of(Crypto.hash(hash, identityRounds.toArray()));
            Rejection.unless(
                    ours.equals(attributes.data(Attribute.CHECKCODE)),
                    "AT_CHECKCODE is wrong: the identity rounds were changed");
            reply.data(Attribute.CHECKCODE, ours);
        }
    }
}
