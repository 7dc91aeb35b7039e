package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.LocalKeyFormulas;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A NAF Key Center (TS 33.110) in the same process, with no wire format. One instance serves every name in EF_NAFKCA.
 * Its formulas for Ks_local and the MACs are the software card's, and were not checked against TS 33.110.
 */
public final class TestKeyCenter {
    private static final int UA_PROTOCOL_LENGTH = 5;

    private final TestBsf bsf;
    private final Set<String> unreachable = new HashSet<>();
    private final List<KeyIdentifier> requests = new ArrayList<>();
    private byte[] counterLimit = Bytes.number(0x100, 16);

    private TestKeyCenter(TestBsf bsf) {
        this.bsf = bsf;
    }

    /** A Key Center that takes Ks_int_NAF from this BSF. */
    public static TestKeyCenter create(TestBsf bsf) {
        return new TestKeyCenter(Objects.requireNonNull(bsf));
    }

    /**
     * Derives the local key that a terminal asks for.
     *
     * @param iccid the ten bytes of EF_ICCID as they are
     * @throws UncheckedIOException if the name in the NAF_ID was made unreachable
     * @throws IllegalArgumentException if the B-TID is not that of a live GBA_U bootstrap
     */
    public synchronized Grant request(String btid, byte[] iccid, KeyIdentifier id) {
        requests.add(id);
        byte[] nafId = id.nafId();
        String name = new String(nafId, 0, Math.max(0, nafId.length - UA_PROTOCOL_LENGTH), UTF_8);
        if (unreachable.contains(name)) {
            throw new UncheckedIOException(new ConnectException("The Key Center " + name + " is unreachable"));
        }
        Bootstrap bootstrap = bsf.find(btid)
                .filter(Bootstrap::isGbaU)
                .orElseThrow(
                        () -> new IllegalArgumentException("The BSF has no live GBA_U bootstrap with B-TID " + btid));
        byte[] key =
                LocalKeyFormulas.key(bootstrap.internalNafKey(nafId), btid.getBytes(UTF_8), iccid, id, counterLimit);
        return new Grant(
                key, counterLimit, LocalKeyFormulas.requestMac(key, iccid, id, counterLimit), bootstrap.expiry());
    }

    /** Makes requests to one name fail as a network would, or work again. */
    public synchronized void setReachable(String name, boolean reachable) {
        if (reachable) {
            unreachable.remove(name);
        } else {
            unreachable.add(name);
        }
    }

    /** Sets the Counter Limit of further keys. The default is 256 in 16 bytes. */
    public synchronized void setCounterLimit(byte[] limit) {
        counterLimit = limit.clone();
    }

    /** What has been asked for so far, granted or not, oldest first. */
    public synchronized List<KeyIdentifier> requests() {
        return List.copyOf(requests);
    }

    /** The Key Center's answer. */
    public static final class Grant {
        private final byte[] key;
        private final byte[] counterLimit;
        private final byte[] requestMac;
        private final Instant expiry;

        private Grant(byte[] key, byte[] counterLimit, byte[] requestMac, Instant expiry) {
            this.key = key;
            this.counterLimit = counterLimit;
            this.requestMac = requestMac;
            this.expiry = expiry;
        }

        /** Ks_local. */
        public byte[] key() {
            return key.clone();
        }

        /** The Counter Limit to send to the card. */
        public byte[] counterLimit() {
            return counterLimit.clone();
        }

        /** When the key expires, which is when its bootstrap does. */
        public Instant expiry() {
            return expiry;
        }

        /** The MAC that the terminal should compute and send to the card. */
        public byte[] requestMac() {
            return requestMac.clone();
        }

        /** The MAC with which the card should answer. */
        public byte[] responseMac() {
            return LocalKeyFormulas.responseMac(key);
        }
    }
}
