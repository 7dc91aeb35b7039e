package io.usim4j.keys;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.spec.InvalidKeySpecException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Conceals an identifier under the home network's public key (TS 33.501 C.3.2). */
final class Ecies {
    private static final int BLOCK = 16;
    private static final int KEYS_LENGTH = 64;
    private static final int TAG_LENGTH = 8;

    private final @Nullable Provider provider;

    /** The provider, if any, does the curve's part. Every platform has the rest. */
    Ecies(@Nullable Provider provider) {
        this.provider = provider;
    }

    /** The ephemeral public key, the ciphertext and the MAC tag. Each call takes a fresh ephemeral key. */
    Bytes conceal(EciesProfile profile, Bytes homeNetworkKey, Bytes plain) {
        try {
            KeyPairGenerator generator = provider == null
                    ? KeyPairGenerator.getInstance(profile.keyAlgorithm)
                    : KeyPairGenerator.getInstance(profile.keyAlgorithm, provider);
            profile.prepare(generator);
            KeyPair ephemeral = generator.generateKeyPair();
            return seal(agree(profile, ephemeral, homeNetworkKey), profile.encode(ephemeral.getPublic()), plain);
        } catch (GeneralSecurityException e) {
            throw new ServiceNotAvailableException("The card asks for SUCI profile " + profile + ", but "
                    + (provider == null ? "this platform" : "the provider " + provider.getName()) + " cannot do "
                    + profile.curveName + " (" + e.getMessage() + "); give a provider that can with cryptoProvider");
        }
    }

    private byte[] agree(EciesProfile profile, KeyPair ours, Bytes theirs) throws GeneralSecurityException {
        KeyFactory factory = provider == null
                ? KeyFactory.getInstance(profile.keyAlgorithm)
                : KeyFactory.getInstance(profile.keyAlgorithm, provider);
        KeyAgreement agreement = provider == null
                ? KeyAgreement.getInstance(profile.agreement)
                : KeyAgreement.getInstance(profile.agreement, provider);
        agreement.init(ours.getPrivate());
        try {
            agreement.doPhase(factory.generatePublic(profile.decode(theirs, ours.getPublic())), true);
            byte[] shared = agreement.generateSecret();
            // RFC 7748 6.1. Not every provider checks, and anyone could open such a SUCI.
            if (MessageDigest.isEqual(shared, new byte[shared.length])) {
                throw new InvalidKeyException("it is a point of small order");
            }
            return shared;
        } catch (InvalidKeyException | InvalidKeySpecException | IllegalStateException e) {
            throw new MalformedDataException(
                    "home network public key for SUCI profile " + profile, 0, String.valueOf(e.getMessage()));
        }
    }

    private static Bytes seal(byte[] shared, Bytes ephemeralKey, Bytes plain) throws GeneralSecurityException {
        // The KDF of ANSI X9.63 gives the AES key, the initial counter block and the MAC key.
        ByteBuffer derived = ByteBuffer.allocate(KEYS_LENGTH);
        MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
        for (int round = 1; derived.hasRemaining(); round++) {
            sha256.update(shared);
            derived.put(sha256.digest(
                    Bytes.concat(Bytes.ofNumber(round, 4), ephemeralKey).toArray()));
        }
        byte[] keys = derived.array();
        byte[] rawMacKey = Arrays.copyOfRange(keys, 2 * BLOCK, KEYS_LENGTH);
        Secret macKey = Secret.of(rawMacKey);
        try {
            Bytes ciphertext = encrypt(
                    new SecretKeySpec(keys, 0, BLOCK, "AES"), Arrays.copyOfRange(keys, BLOCK, 2 * BLOCK), plain);
            return Bytes.concat(
                    ephemeralKey,
                    ciphertext,
                    Bytes.of(Hmac.sha256(macKey, ciphertext)).slice(0, TAG_LENGTH));
        } finally {
            macKey.wipe();
            Arrays.fill(rawMacKey, (byte) 0);
            Arrays.fill(keys, (byte) 0);
            Arrays.fill(shared, (byte) 0);
        }
    }

    /** Block by block, because C.3.4.0 counts in the last 32 bits and the platforms carry beyond them. */
    static Bytes encrypt(SecretKeySpec key, byte[] counterBlock, Bytes plain) throws GeneralSecurityException {
        Cipher aes = Cipher.getInstance("AES/CTR/NoPadding");
        ByteBuffer counter = ByteBuffer.wrap(counterBlock);
        byte[] text = plain.toArray();
        for (int at = 0; at < text.length; at += BLOCK) {
            aes.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(counterBlock));
            aes.doFinal(text, at, Math.min(BLOCK, text.length - at), text, at);
            counter.putInt(BLOCK - Integer.BYTES, counter.getInt(BLOCK - Integer.BYTES) + 1);
        }
        return Bytes.of(text);
    }
}
