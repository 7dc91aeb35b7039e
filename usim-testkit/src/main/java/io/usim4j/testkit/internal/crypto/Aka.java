package io.usim4j.testkit.internal.crypto;

import io.usim4j.testkit.GbaHash;
import io.usim4j.testkit.internal.codec.Bytes;
import java.security.MessageDigest;
import java.util.Arrays;

/** The values of one authentication (TS 33.102 6.3), with the changes that GBA_U makes (TS 33.220 5.3.2). */
public final class Aka {
    /** The length of K, RAND, AUTN, CK and IK. */
    public static final int BLOCK = 16;

    /** The largest sequence number. */
    public static final long MAX_SQN = (1L << 48) - 1;

    /** The length of AUTS. */
    public static final int AUTS_LENGTH = 14;

    private static final int SQN_LENGTH = 6;
    private static final byte[] RESYNC_AMF = new byte[2];

    private final AkaFunctions functions;
    private final int resLength;
    private final GbaHash gbaHash;

    Aka(AkaFunctions functions, int resLength, GbaHash gbaHash) {
        this.functions = functions;
        this.resLength = resLength;
        this.gbaHash = gbaHash;
    }

    public byte[] autn(long sqn, byte[] amf, boolean gbaU) {
        byte[] number = Bytes.number(sqn, SQN_LENGTH);
        byte[] mac = functions.mac(number, amf);
        if (gbaU) {
            mac = Bytes.xor(mac, KeyDerivation.hash(gbaHash == GbaHash.SHA_1 ? "SHA-1" : "SHA-256", ik()));
        }
        return Bytes.concat(Bytes.xor(number, functions.ak()), amf, mac);
    }

    /** The sequence number in an AUTN, or -1 if its MAC is wrong. */
    public long sqnOfAutn(byte[] autn, boolean gbaU) {
        long sqn = Bytes.number(Bytes.xor(functions.ak(), autn));
        return MessageDigest.isEqual(autn, autn(sqn, Bytes.slice(autn, SQN_LENGTH, 2), gbaU)) ? sqn : -1;
    }

    public byte[] auts(long sqn) {
        byte[] number = Bytes.number(sqn, SQN_LENGTH);
        return Bytes.concat(Bytes.xor(number, functions.resyncAk()), functions.resyncMac(number, RESYNC_AMF));
    }

    /** The sequence number in an AUTS, or -1 if its MAC is wrong. */
    public long sqnOfAuts(byte[] auts) {
        long sqn = Bytes.number(Bytes.xor(functions.resyncAk(), auts));
        return MessageDigest.isEqual(auts, auts(sqn)) ? sqn : -1;
    }

    public byte[] res(boolean gbaU) {
        byte[] res = Arrays.copyOf(functions.res(), resLength);
        if (gbaU) {
            res[resLength - 1] ^= 1;
        }
        return res;
    }

    public byte[] ck() {
        return functions.ck();
    }

    public byte[] ik() {
        return functions.ik();
    }

    /** The GBA master key. */
    public byte[] ks() {
        return Bytes.concat(ck(), ik());
    }

    /** Conversion function c2 (TS 33.102 6.8.1.2). */
    public byte[] sres() {
        return fold(res(false), 4);
    }

    /** Conversion function c3. */
    public byte[] kc() {
        return fold(ks(), 8);
    }

    private static byte[] fold(byte[] bytes, int width) {
        byte[] folded = new byte[width];
        for (int i = 0; i < bytes.length; i++) {
            folded[i % width] ^= bytes[i];
        }
        return folded;
    }
}
