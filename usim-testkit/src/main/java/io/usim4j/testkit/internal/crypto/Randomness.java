package io.usim4j.testkit.internal.crypto;

import java.security.SecureRandom;

/** Random bytes. It is a class of its own so that no provider is loaded until they are needed. */
public final class Randomness {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Randomness() {}

    public static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
