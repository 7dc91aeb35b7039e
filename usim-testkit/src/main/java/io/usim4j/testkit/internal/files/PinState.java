package io.usim4j.testkit.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.testkit.internal.codec.Bytes;

/** One PIN with its unblock key and counters (TS 102 221 9.4). */
public final class PinState {
    public static final int TRIES = 3;
    public static final int UNBLOCK_TRIES = 10;
    public static final int LENGTH = 8;

    public int reference;
    public String value;
    public String unblockKey;
    public int tries = TRIES;
    public int unblockTries = UNBLOCK_TRIES;
    public boolean enabled;
    public boolean verified;

    /** What recorded FCPs say about {@link #enabled}. */
    boolean recordedAsEnabled;

    PinState(int reference, String value, String unblockKey, boolean enabled) {
        this.reference = reference;
        this.value = value;
        this.unblockKey = unblockKey;
        this.enabled = enabled;
        this.recordedAsEnabled = enabled;
    }

    /** The digits as a command carries them. */
    public static byte[] encode(String digits) {
        return Bytes.padded(digits.getBytes(US_ASCII), LENGTH);
    }
}
