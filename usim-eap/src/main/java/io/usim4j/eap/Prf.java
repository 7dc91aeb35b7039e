package io.usim4j.eap;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The functions that stretch a master key. Each gives whole blocks, so at least as many bytes as were asked for. */
final class Prf {
    private static final int SHA1_LENGTH = 20;
    private static final int SHA256_LENGTH = 32;
    private static final int ROUNDS = 80;

    private Prf() {}

    /** PRF' of RFC 9048 3.4.1. */
    static byte[] prime(Secret key, Bytes seed, int length) {
        ByteBuffer output = ByteBuffer.allocate(roundUp(length, SHA256_LENGTH));
        byte[] block = {};
        for (byte round = 1; output.hasRemaining(); round++) {
            byte[] next = Crypto.hmac("HmacSHA256", key, block, seed.toArray(), new byte[] {round});
            Crypto.wipe(block);
            block = next;
            output.put(block);
        }
        Crypto.wipe(block);
        return output.array();
    }

    /** The generator of FIPS 186-2, as RFC 4186 appendix B gives it. It wipes the seed. */
    static byte[] fips186(byte[] xkey, int length) {
        ByteBuffer output = ByteBuffer.allocate(roundUp(length, SHA1_LENGTH));
        while (output.hasRemaining()) {
            int start = output.position();
            compress(xkey, output);
            // XKEY = 1 + XKEY + w, modulo 2^160.
            int carry = 1;
            for (int i = SHA1_LENGTH - 1; i >= 0; i--) {
                carry += (xkey[i] & 0xFF) + (output.get(start + i) & 0xFF);
                xkey[i] = (byte) carry;
                carry >>= Byte.SIZE;
            }
        }
        Crypto.wipe(xkey);
        return output.array();
    }

    /** SHA-1 of one block filled with zeros (FIPS 180-4 6.1.2). No platform offers it without the padding. */
    private static void compress(byte[] xkey, ByteBuffer output) {
        int[] schedule = new int[ROUNDS];
        ByteBuffer.wrap(xkey).asIntBuffer().get(schedule, 0, SHA1_LENGTH / Integer.BYTES);
        int[] initial = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
        int[] state = initial.clone();
        for (int t = 0; t < ROUNDS; t++) {
            if (t >= 16) {
                schedule[t] =
                        Integer.rotateLeft(schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16], 1);
            }
            int next = Integer.rotateLeft(state[0], 5) + mix(t, state[1], state[2], state[3]) + state[4] + schedule[t];
            System.arraycopy(state, 0, state, 1, state.length - 1);
            state[0] = next;
            state[2] = Integer.rotateLeft(state[2], 30);
        }
        for (int i = 0; i < state.length; i++) {
            output.putInt(initial[i] + state[i]);
        }
        Arrays.fill(schedule, 0);
    }

    /** The round's function and constant. */
    private static int mix(int round, int b, int c, int d) {
        return switch (round / 20) {
            case 0 -> ((b & c) | (~b & d)) + 0x5A827999;
            case 1 -> (b ^ c ^ d) + 0x6ED9EBA1;
            case 2 -> ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC;
            default -> (b ^ c ^ d) + 0xCA62C1D6;
        };
    }

    private static int roundUp(int length, int block) {
        return (length + block - 1) / block * block;
    }
}
