package io.usim4j.keys;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.NetworkException;
import io.usim4j.files.content.Plmn;

/**
 * The outcome of 5G AKA (TS 33.501 6.1.3.2).
 *
 * @param resStar RES*, the response for the network, 16 bytes
 * @param kausf K_AUSF, 32 bytes
 * @param kseaf K_SEAF, 32 bytes
 */
public record FiveGKeys(Secret resStar, Secret kausf, Secret kseaf) {
    private static final int FC_KAUSF = 0x6A;
    private static final int FC_RES_STAR = 0x6B;
    private static final int FC_KSEAF = 0x6C;
    private static final int FC_KAMF = 0x6D;
    private static final int KEY_LENGTH = 32;
    private static final String SERVICE_CODE = "5G:";

    /** The serving network name of a PLMN, such as "5G:mnc001.mcc262.3gppnetwork.org" (6.1.1.4). */
    public static String servingNetworkName(Plmn network) {
        return SERVICE_CODE + network.domainLabels() + ".3gppnetwork.org";
    }

    /**
     * Derives the keys from an answer that the card has given, as through Android (A.2, A.4, A.6).
     *
     * @throws NetworkException if the separation bit of AUTN is 0
     * @throws IllegalArgumentException unless the name begins with "5G:"
     */
    public static FiveGKeys derive(AkaChallenge challenge, AkaResult.Success answer, String servingNetworkName) {
        Bytes name = checked(servingNetworkName);
        Secret kausf = Derivation.from(challenge, answer, FC_KAUSF, name, Derivation.concealedSqn(challenge));
        Secret response = Derivation.from(
                challenge,
                answer,
                FC_RES_STAR,
                name,
                challenge.rand(),
                Bytes.of(answer.res().reveal()));
        Secret resStar = Derivation.part(response, KEY_LENGTH / 2, KEY_LENGTH);
        response.wipe();
        return new FiveGKeys(resStar, kausf, deriveKseaf(kausf, servingNetworkName));
    }

    /**
     * K_SEAF from K_AUSF (A.6). After EAP-AKA', K_AUSF is the first 32 bytes of the EMSK.
     *
     * @throws IllegalArgumentException unless the key has 32 bytes and the name begins with "5G:"
     */
    public static Secret deriveKseaf(Secret kausf, String servingNetworkName) {
        return Hmac.derive(checked("K_AUSF", kausf), FC_KSEAF, checked(servingNetworkName));
    }

    /**
     * K_AMF from K_SEAF (A.7).
     *
     * @param supi the IMSI's digits or the NAI, as {@link Keys#supi()} gives them
     * @param abba the ABBA parameter that the network sent
     * @throws IllegalArgumentException unless the key has 32 bytes and ABBA at least 2
     */
    public static Secret deriveKamf(Secret kseaf, String supi, Bytes abba) {
        if (abba.length() < 2) {
            throw new IllegalArgumentException("ABBA has at least 2 bytes, not " + abba.length());
        }
        return Hmac.derive(checked("K_SEAF", kseaf), FC_KAMF, Derivation.name("A SUPI", supi), abba);
    }

    /** A name without its service code would give keys that no network shares. */
    static Bytes checked(String name) {
        if (!name.startsWith(SERVICE_CODE) || name.length() == SERVICE_CODE.length() || !name.matches("[!-~]+")) {
            throw new IllegalArgumentException(
                    "A serving network name is \"5G:\" and the network, such as 5G:mnc001.mcc262.3gppnetwork.org");
        }
        return Derivation.name("A serving network name", name);
    }

    private static Secret checked(String what, Secret key) {
        if (key.length() != KEY_LENGTH) {
            throw new IllegalArgumentException(what + " has " + KEY_LENGTH + " bytes, not " + key.length());
        }
        return key;
    }
}
