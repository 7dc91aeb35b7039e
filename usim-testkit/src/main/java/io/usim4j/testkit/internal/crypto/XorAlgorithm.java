package io.usim4j.testkit.internal.crypto;

import io.usim4j.testkit.internal.codec.Bytes;

/** The test algorithm of TS 34.108 8.1.2. */
final class XorAlgorithm implements AkaFunctions {
    private final byte[] xdout;

    XorAlgorithm(byte[] k, byte[] rand) {
        xdout = Bytes.xor(k, rand);
    }

    @Override
    public byte[] mac(byte[] sqn, byte[] amf) {
        return Bytes.xor(Bytes.concat(sqn, amf), xdout);
    }

    @Override
    public byte[] resyncMac(byte[] sqn, byte[] amf) {
        return mac(sqn, amf);
    }

    @Override
    public byte[] res() {
        return xdout.clone();
    }

    @Override
    public byte[] ck() {
        return Bytes.rotate(xdout, 1);
    }

    @Override
    public byte[] ik() {
        return Bytes.rotate(xdout, 2);
    }

    @Override
    public byte[] ak() {
        return Bytes.slice(xdout, 3, 6);
    }

    @Override
    public byte[] resyncAk() {
        return ak();
    }
}
