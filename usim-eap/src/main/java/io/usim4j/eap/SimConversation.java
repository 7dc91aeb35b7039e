package io.usim4j.eap;

import static io.usim4j.eap.Attributes.BLOCK;

import io.usim4j.Usim;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.GsmResult;
import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The Start and Challenge rounds of EAP-SIM (RFC 4186 9). */
final class SimConversation extends Conversation {
    private static final int START = 10;
    private static final int CHALLENGE = 11;
    private static final Bytes VERSION = Bytes.of(0, 1);

    private final Usim usim;
    private Bytes versions = Bytes.EMPTY;
    private Bytes nonce = Bytes.EMPTY;

    SimConversation(Usim usim, Identities identities, Supplier<Bytes> random) {
        super(EapMethod.SIM, identities, random);
        this.usim = usim;
    }

    @Override
    Bytes negotiate(Packet request, Attributes attributes) {
        if (request.subtype() == START) {
            return start(attributes.only(
                            Attribute.VERSION_LIST,
                            Attribute.ANY_ID_REQ,
                            Attribute.FULLAUTH_ID_REQ,
                            Attribute.PERMANENT_ID_REQ))
                    .to(request);
        }
        Rejection.unless(request.subtype() == CHALLENGE, "EAP-SIM has no request of subtype " + request.subtype());
        return challenge(request, attributes.only(Attribute.RAND, Attribute.MAC));
    }

    private Reply start(Attributes attributes) {
        versions = attributes.counted(Attribute.VERSION_LIST);
        if (!split(Attribute.VERSION_LIST, versions, VERSION.length()).contains(VERSION)) {
            throw new Rejection(Rejection.UNSUPPORTED_VERSION, "The server does not offer version 1 of EAP-SIM");
        }
        Reply reply = new Reply(START);
        if (identify(attributes, reply) && identities.isOffering()) {
            return reply;
        }
        nonce = random.get();
        return reply.data(Attribute.NONCE_MT, nonce).raw(Attribute.SELECTED_VERSION, VERSION);
    }

    private Bytes challenge(Packet request, Attributes attributes) {
        Rejection.unless(!nonce.isEmpty(), "The challenge came before a Start round");
        List<Bytes> rands = split(Attribute.RAND, attributes.data(Attribute.RAND), BLOCK);
        if (rands.size() < 2) {
            throw new Rejection(Rejection.TOO_FEW_CHALLENGES, "The challenge has fewer than two RANDs");
        }
        Rejection.unless(rands.size() <= 3, "The challenge has more than three RANDs");
        Rejection.unless(new HashSet<>(rands).size() == rands.size(), "The challenge repeats a RAND");
        attributes.block(Attribute.MAC);

        List<byte[]> parts = new ArrayList<>();
        parts.add(identities.lastSent(method).toArray());
        Bytes responses = Bytes.EMPTY;
        for (GsmResult result : onCard(() -> run(rands))) {
            parts.add(result.kc().reveal());
            result.kc().wipe();
            responses = Bytes.concat(responses, Bytes.of(result.sres().reveal()));
        }
        parts.add(Bytes.concat(nonce, versions, VERSION).toArray());
        SessionKeys keys = SessionKeys.hashed(parts.toArray(new byte[0][]));
        return challenged(request, attributes, keys, nonce, new Reply(CHALLENGE), responses);
    }

    private List<GsmResult> run(List<Bytes> rands) {
        return rands.stream()
                .map(rand -> usim.authenticate(GsmChallenge.of(rand)))
                .collect(Collectors.toList());
    }

    private static List<Bytes> split(Attribute attribute, Bytes list, int size) {
        Rejection.unless(list.length() % size == 0, attribute + " ends within an entry");
        List<Bytes> entries = new ArrayList<>();
        for (int at = 0; at < list.length(); at += size) {
            entries.add(list.slice(at, at + size));
        }
        return entries;
    }
}
