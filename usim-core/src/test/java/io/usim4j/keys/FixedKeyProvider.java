package io.usim4j.keys;

import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.Row;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyPairGeneratorSpi;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Security;
import java.security.interfaces.ECPublicKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.KeySpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.XECPrivateKeySpec;

/** The JDK's curves, but with the ephemeral key of a published vector, and only the names that Android 13 has. */
final class FixedKeyProvider extends Provider {
    private final transient Row row;

    FixedKeyProvider(Row row) {
        super("Fixed", "1", "");
        this.row = row;
    }

    @Override
    public Service getService(String type, String algorithm) {
        if (algorithm.equals("X25519")) {
            return null;
        }
        Service real = Security.getProvider("SunEC").getService(type, algorithm);
        return new Service(this, type, algorithm, "", null, null) {
            @Override
            public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
                return type.equals("KeyPairGenerator") ? new Generator(algorithm) : real.newInstance(parameter);
            }
        };
    }

    private final class Generator extends KeyPairGeneratorSpi {
        private final String algorithm;

        Generator(String algorithm) {
            this.algorithm = algorithm;
        }

        @Override
        public void initialize(int size, SecureRandom random) {}

        @Override
        public void initialize(AlgorithmParameterSpec curve, SecureRandom random) {}

        @Override
        public KeyPair generateKeyPair() {
            EciesProfile profile = algorithm.equals("EC") ? EciesProfile.B : EciesProfile.A;
            try {
                KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
                profile.prepare(generator);
                PublicKey any = generator.generateKeyPair().getPublic();
                KeySpec secret = any instanceof ECPublicKey point
                        ? new ECPrivateKeySpec(new BigInteger(1, row.bytes("eph_private")), point.getParams())
                        : new XECPrivateKeySpec(NamedParameterSpec.X25519, row.bytes("eph_private"));
                KeyFactory factory = KeyFactory.getInstance(algorithm);
                return new KeyPair(
                        factory.generatePublic(profile.decode(Bytes.of(row.bytes("eph_public")), any)),
                        factory.generatePrivate(secret));
            } catch (GeneralSecurityException e) {
                throw new AssertionError(e);
            }
        }
    }
}
