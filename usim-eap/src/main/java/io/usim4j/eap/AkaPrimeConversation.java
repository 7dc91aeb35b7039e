package io.usim4j.eap;

import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.codec.Bytes;
import io.usim4j.keys.PrimeKeys;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;

/** What EAP-AKA' adds to the challenge: the choice of a key derivation function, and the network's name (RFC 9048 3). */
final class AkaPrimeConversation extends AkaConversation {
    private static final int DEFAULT_KDF = 1;
    private static final int AMF = 6;
    private static final int SEPARATION_BIT = 0x80;

    private final String expectedName;

    /** The list that any further challenge must have. */
    private final List<Integer> agreedKdfs = new ArrayList<>();

    AkaPrimeConversation(Usim usim, Identities identities, Supplier<Bytes> random, String expectedName) {
        super(EapMethod.AKA_PRIME, usim, identities, random, true);
        this.expectedName = expectedName;
    }

    @Override
    Bytes challenge(Packet request, Attributes attributes) {
        attributes.only(Attribute.RAND, Attribute.AUTN, Attribute.MAC, Attribute.KDF, Attribute.KDF_INPUT);
        if (!agreeOnKdf(attributes.kdfs())) {
            return new Reply(CHALLENGE).number(Attribute.KDF, DEFAULT_KDF).to(request);
        }
        String name = networkName(attributes);
        AkaChallenge challenge = challengeIn(attributes);
        if ((challenge.autn().get(AMF) & SEPARATION_BIT) == 0) {
            throw Rejection.ofNetwork("The separation bit in AUTN's AMF is 0, so this challenge is not for EAP-AKA'");
        }
        // 5.3.1: in 5G the keys are bound to the SUPI, whichever identity was sent.
        Bytes identity = Identities.isFiveG(name) ? identities.supi() : identities.lastSent(method);
        return authenticate(
                request,
                attributes,
                answer -> SessionKeys.fromPrimeKeys(PrimeKeys.derive(challenge, answer, name), identity));
    }

    /** 3.2. False if the server must first be asked to put ours in front. */
    private boolean agreeOnKdf(List<Integer> offered) {
        if (!agreedKdfs.isEmpty()) {
            Rejection.unless(offered.equals(agreedKdfs), "The server changed its list of key derivation functions");
            return true;
        }
        if (!offered.contains(DEFAULT_KDF) || new HashSet<>(offered).size() < offered.size()) {
            throw Rejection.ofNetwork("The server must offer key derivation function 1, and none twice");
        }
        boolean first = offered.get(0) == DEFAULT_KDF;
        if (!first) {
            agreedKdfs.add(DEFAULT_KDF);
        }
        agreedKdfs.addAll(offered);
        return first;
    }

    /** 3.1: names are compared field by field, as far as the shorter goes. */
    private String networkName(Attributes attributes) {
        Bytes bytes = attributes.has(Attribute.KDF_INPUT) ? attributes.counted(Attribute.KDF_INPUT) : Bytes.EMPTY;
        String name = new String(bytes.toArray(), StandardCharsets.UTF_8);
        if (name.isEmpty() || !Bytes.ofUtf8(name).equals(bytes)) {
            throw Rejection.ofNetwork("The server gives no network name in AT_KDF_INPUT");
        }
        if (!expectedName.isEmpty()
                && !(name + ":").startsWith(expectedName + ":")
                && !expectedName.startsWith(name + ":")) {
            throw Rejection.ofNetwork("The server names the network \"" + name.replaceAll("[^ -~]", "?") + "\", not \""
                    + expectedName + "\"");
        }
        return name;
    }
}
