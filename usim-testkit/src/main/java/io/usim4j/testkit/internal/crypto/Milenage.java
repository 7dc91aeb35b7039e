package io.usim4j.testkit.internal.crypto;

import io.usim4j.testkit.internal.codec.Bytes;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** MILENAGE (TS 35.206 4.1). */
public final class Milenage implements AkaFunctions {
    private final Cipher aes;
    private final byte[] opc;
    private final byte[] temp;

    Milenage(byte[] k, byte[] opc, byte[] rand) {
        this.aes = aes(k);
        this.opc = opc;
        this.temp = encrypt(aes, Bytes.xor(rand, opc));
    }

    public static byte[] opc(byte[] k, byte[] op) {
        return Bytes.xor(encrypt(aes(k), op), op);
    }

    /** A8_V MILENAGE (TS 55.236), for a VSTK_RAND of 36 bits that is left-aligned in five bytes. */
    public static byte[] vstk(byte[] groupKey, byte[] op, byte[] vstkRand) {
        byte[] expanded = Bytes.number(0xFL << 36 | Bytes.number(vstkRand) >>> 4, 5);
        byte[] rand = Bytes.concat(expanded, expanded, expanded, Bytes.of(0xFF));
        return new Milenage(groupKey, opc(groupKey, op), rand).ck();
    }

    @Override
    public byte[] mac(byte[] sqn, byte[] amf) {
        return Bytes.slice(out1(sqn, amf), 0, 8);
    }

    @Override
    public byte[] resyncMac(byte[] sqn, byte[] amf) {
        return Bytes.slice(out1(sqn, amf), 8, 8);
    }

    @Override
    public byte[] res() {
        return Bytes.slice(out(0, 1), 8, 8);
    }

    @Override
    public byte[] ck() {
        return out(4, 2);
    }

    @Override
    public byte[] ik() {
        return out(8, 4);
    }

    @Override
    public byte[] ak() {
        return Bytes.slice(out(0, 1), 0, 6);
    }

    @Override
    public byte[] resyncAk() {
        return Bytes.slice(out(12, 8), 0, 6);
    }

    private byte[] out1(byte[] sqn, byte[] amf) {
        byte[] in = Bytes.rotate(Bytes.xor(Bytes.concat(sqn, amf, sqn, amf), opc), 8);
        return Bytes.xor(encrypt(aes, Bytes.xor(temp, in)), opc);
    }

    private byte[] out(int rotation, int constant) {
        byte[] in = Bytes.xor(Bytes.rotate(Bytes.xor(temp, opc), rotation), Bytes.number(constant, 16));
        return Bytes.xor(encrypt(aes, in), opc);
    }

    @SuppressWarnings("InsecureCryptoUsage") // MILENAGE is defined on the bare block cipher.
    private static Cipher aes(byte[] key) {
        try {
            Cipher cipher = Cipher.getInstance("AES/ECB/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"));
            return cipher;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has AES", e);
        }
    }

    private static byte[] encrypt(Cipher aes, byte[] block) {
        return aes.update(block);
    }
}
