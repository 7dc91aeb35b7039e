package io.usim4j.keys;

import io.usim4j.codec.Bytes;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.KeySpec;
import java.security.spec.X509EncodedKeySpec;

/** The curves of TS 33.501 C.3.4, and how their public keys are written. */
enum EciesProfile {
    /**
     * X25519, which Android 13 knows only as XDH. It is chosen by its size, and its keys pass as X.509, because Android 8
     * lacks the classes that name the curve.
     */
    A(1, "X25519", "XDH", "XDH") {
        @Override
        void prepare(KeyPairGenerator generator) {
            generator.initialize(255);
        }

        @Override
        KeySpec decode(Bytes key, PublicKey ours) throws InvalidKeyException {
            if (key.length() != COORDINATE) {
                throw new InvalidKeyException("it has " + key.length() + " bytes, not 32");
            }
            // RFC 8410 4: SubjectPublicKeyInfo with the identifier 1.3.101.110.
            return new X509EncodedKeySpec(
                    Bytes.concat(Bytes.fromHex("302A300506032B656E032100"), key).toArray());
        }

        @Override
        Bytes encode(PublicKey key) {
            Bytes encoded = Bytes.of(key.getEncoded());
            return encoded.slice(encoded.length() - COORDINATE);
        }
    },
    /** secp256r1. A home network's key may be compressed or not (RFC 5480 2.2); ours always is. */
    B(2, "secp256r1", "EC", "ECDH") {
        @Override
        void prepare(KeyPairGenerator generator) throws GeneralSecurityException {
            generator.initialize(new ECGenParameterSpec(curveName));
        }

        @Override
        KeySpec decode(Bytes key, PublicKey ours) throws InvalidKeyException {
            boolean compressed = key.length() == 1 + COORDINATE && (key.get(0) & ~1) == EVEN_Y;
            if (!compressed && (key.length() != 1 + 2 * COORDINATE || key.get(0) != UNCOMPRESSED)) {
                throw new InvalidKeyException("it is neither 33 bytes from 02 or 03, nor 65 bytes from 04");
            }
            ECParameterSpec curve = ((ECPublicKey) ours).getParams();
            BigInteger x = new BigInteger(1, key.slice(1, 1 + COORDINATE).toArray());
            BigInteger y = decompress(curve, x, (key.get(compressed ? 0 : 2 * COORDINATE) & 1) == 1);
            if (!compressed
                    && !y.equals(new BigInteger(1, key.slice(1 + COORDINATE).toArray()))) {
                throw new InvalidKeyException(OFF_CURVE);
            }
            return new ECPublicKeySpec(new ECPoint(x, y), curve);
        }

        @Override
        Bytes encode(PublicKey key) {
            ECPoint point = ((ECPublicKey) key).getW();
            Bytes x = Bytes.concat(
                    Bytes.filled(COORDINATE, 0), Bytes.of(point.getAffineX().toByteArray()));
            return Bytes.concat(
                    Bytes.of(EVEN_Y + (point.getAffineY().testBit(0) ? 1 : 0)), x.slice(x.length() - COORDINATE));
        }
    };

    private static final int COORDINATE = 32;
    private static final int EVEN_Y = 0x02;
    private static final int UNCOMPRESSED = 0x04;
    private static final String OFF_CURVE = "it is not a point on secp256r1";

    final int identifier;
    final String curveName;
    final String keyAlgorithm;
    final String agreement;

    EciesProfile(int identifier, String curveName, String keyAlgorithm, String agreement) {
        this.identifier = identifier;
        this.curveName = curveName;
        this.keyAlgorithm = keyAlgorithm;
        this.agreement = agreement;
    }

    abstract void prepare(KeyPairGenerator generator) throws GeneralSecurityException;

    /** The home network's key, on the curve of our own. */
    abstract KeySpec decode(Bytes key, PublicKey ours) throws InvalidKeyException;

    abstract Bytes encode(PublicKey key);

    /** SEC 1 2.3.4. As p is 3 modulo 4, a square's root is its power (p + 1) / 4. */
    private static BigInteger decompress(ECParameterSpec curve, BigInteger x, boolean odd) throws InvalidKeyException {
        BigInteger p = ((ECFieldFp) curve.getCurve().getField()).getP();
        BigInteger square = x.pow(3)
                .add(curve.getCurve().getA().multiply(x))
                .add(curve.getCurve().getB())
                .mod(p);
        BigInteger y = square.modPow(p.add(BigInteger.ONE).shiftRight(2), p);
        if (x.compareTo(p) >= 0 || !y.pow(2).mod(p).equals(square)) {
            throw new InvalidKeyException(OFF_CURVE);
        }
        return y.testBit(0) == odd ? y : p.subtract(y);
    }
}
