package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.Secrets;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.crypto.Aka;
import io.usim4j.testkit.internal.crypto.Credentials;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.crypto.SuciKeys;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Imsi;
import io.usim4j.testkit.internal.files.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The home network's side of one software card: it holds the same key, and its own sequence number. Get it from {@link
 * SoftwareCard#network()}. It is safe to share between threads.
 */
public final class AuthenticationCenter {
    /** SQN ends in a five-bit index, which stays as it is while the rest counts (TS 33.102 C.3.2). */
    private static final int SQN_STEP = 32;

    private final Credentials credentials;
    private final @Nullable Imsi imsi;

    /** The subscriber's private identities, the USIM's first, and whether each one's application does GBA_U. */
    private final Map<String, Boolean> identities = new LinkedHashMap<>();

    private final Deque<byte[]> fixedRands = new ArrayDeque<>();
    private final Map<Integer, byte[]> suciKeys = new LinkedHashMap<>();
    private byte[] amf = Bytes.of(0x80, 0x00);
    private long nextSqn;

    AuthenticationCenter(Secrets secrets, Node mf) {
        credentials = secrets.credentials;
        nextSqn = after(Math.max(secrets.sqn, 0));
        List<Application> applications = Application.all(mf);
        imsi = applications.isEmpty() ? null : applications.get(0).imsi();
        for (Application application : applications) {
            String impi = application.impi();
            if (!impi.isEmpty()) {
                identities.putIfAbsent(impi, application.hasGba());
            }
        }
    }

    /** A fresh challenge for the 3G context, or by its RAND alone for the GSM context. */
    public Challenge challenge() {
        return challenge(false);
    }

    /** A fresh challenge for a GBA_U bootstrap. */
    public Challenge gbaUChallenge() {
        return challenge(true);
    }

    synchronized Challenge challenge(boolean gbaU) {
        byte[] rand = fixedRands.isEmpty() ? Randomness.bytes(Aka.BLOCK) : fixedRands.remove();
        long sqn = nextSqn;
        nextSqn = after(sqn);
        return new Challenge(credentials.run(rand), rand, sqn, amf, gbaU);
    }

    /**
     * Takes over the card's sequence number after a synchronisation failure, so that the next challenge is fresh.
     *
     * @return the highest sequence number that the card has accepted
     * @throws IllegalArgumentException if AUTS is not this card's answer to that RAND
     */
    public synchronized long resynchronize(byte[] rand, byte[] auts) {
        Aka aka = credentials.run(Require.length("RAND", rand, Aka.BLOCK));
        long sqn = aka.sqnOfAuts(Require.length("AUTS", auts, Aka.AUTS_LENGTH));
        if (sqn < 0) {
            throw new IllegalArgumentException("The MAC in AUTS is wrong: it is not this card's answer to that RAND");
        }
        nextSqn = after(sqn);
        return sqn;
    }

    /** Fixes the RAND of the next challenge. Further calls fix those of the challenges after it. */
    public synchronized AuthenticationCenter nextRand(byte[] rand) {
        fixedRands.add(Require.length("RAND", rand, Aka.BLOCK));
        return this;
    }

    /** Sets the sequence number of the next challenge, from which later ones count on. */
    public synchronized AuthenticationCenter nextSqn(long sqn) {
        nextSqn = Require.range("SQN", sqn, 0, Aka.MAX_SQN);
        return this;
    }

    /** Sets the AMF of all further challenges. The default is {@code 0x8000}. */
    public synchronized AuthenticationCenter amf(int value) {
        amf = Bytes.number(Require.range("AMF", value, 0, 0xFFFF), 2);
        return this;
    }

    /**
     * The private identity that TS 23.003 derives from the card's IMSI, or failing that the ISIM's.
     *
     * @throws IllegalStateException if the card has neither
     */
    public String impi() {
        if (identities.isEmpty()) {
            throw new IllegalStateException("The card has neither an IMSI nor an ISIM with an IMPI");
        }
        return identities.keySet().iterator().next();
    }

    /**
     * Opens a SUCI, given as its 5GS mobile identity, and returns the IMSI's digits or the NAI. The network has the
     * private keys of TS 33.501 C.4: that of profile A as key 30, and that of profile B as key 27.
     *
     * @throws IllegalArgumentException if it is malformed, names an unknown key, or has a wrong MAC tag
     */
    public synchronized String openSuci(byte[] suci) {
        return new SuciKeys(suciKeys).open(suci, imsi == null ? 3 : imsi.mncLength());
    }

    /** Gives the network another private key for SUCIs, of 32 bytes. */
    public synchronized AuthenticationCenter suciKey(int identifier, byte[] privateKey) {
        suciKeys.put(identifier, Require.length("A private key", privateKey, 32));
        return this;
    }

    private static long after(long sqn) {
        return (sqn + SQN_STEP) & Aka.MAX_SQN;
    }

    /** The name of the subscriber's BSF (TS 23.003 16.2). */
    String bsfName() {
        return imsi != null ? imsi.bsfName() : "bsf." + impi().substring(impi().indexOf('@') + 1);
    }

    boolean knows(String impi) {
        return identities.containsKey(impi);
    }

    boolean usesGbaU(String impi) {
        return identities.getOrDefault(impi, false);
    }
}
