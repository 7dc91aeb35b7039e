package io.usim4j.testkit.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.KeySpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.XECPrivateKeySpec;
import java.security.spec.XECPublicKeySpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The home network's private keys, and the opening of a SUCI with them (TS 33.501 C.3.3). */
public final class SuciKeys {
    // The key pairs of TS 33.501 C.4.3 and C.4.4, under the identifiers that TS 31.121 gives them.
    private static final int ID_A = 30;
    private static final int ID_B = 27;
    private static final String PRIVATE_A = "c53c22208b61860b06c62e5406a7b330c2b577aa5558981510d128247d38bd1d";
    private static final String PRIVATE_B = "f1ab1074477ebcc7f554ea1c5fc368b1616730155e0041ac447d6301975fecda";
    private static final String PUBLIC_A = "5a8d38864820197c3394b92613b20b91633cbd897119273bf8e4a6f4eec0a650";
    private static final String PUBLIC_B = "0272da71976234ce833a6907425867b82e074d44ef907dfb4b3e21c1c2256ebcd1";

    private static final int PROFILE_A = 1;
    private static final int PROFILE_B = 2;
    private static final int TAG_LENGTH = 8;
    private static final int OUTPUT = 8;

    /** TS 23.003 28.7.3. */
    private static final Pattern NAI = Pattern.compile(
            "type(?<type>\\d)\\.rid\\d{1,4}\\.schid(?:0\\.userid(?<clear>.*)"
                    + "|(?<scheme>[12])\\.hnkey(?<key>\\d{1,3})\\.ecckey(?<ecc>\\w+)\\.cip(?<cip>\\w*)\\.mac(?<mac>\\w+))@(?<realm>[^@]+)");

    private final Map<Integer, byte[]> keys =
            new HashMap<>(Map.of(ID_A, Bytes.hex(PRIVATE_A), ID_B, Bytes.hex(PRIVATE_B)));

    /** With further private keys by their identifiers, which go before the built-in ones. */
    public SuciKeys(Map<Integer, byte[]> added) {
        keys.putAll(added);
    }

    /** EF_SUCI_Calc_Info with these schemes, best first, and the two built-in public keys (TS 31.102 4.4.11.8). */
    public static byte[] calculationInfo(int... schemes) {
        byte[] list = {};
        for (int scheme : schemes) {
            list = Bytes.concat(list, Bytes.of(scheme, scheme == PROFILE_A || scheme == PROFILE_B ? scheme : 0));
        }
        return Bytes.concat(
                Tlv.encode(0xA0, list),
                Tlv.encode(
                        0xA1,
                        Tlv.encode(0x80, Bytes.of(ID_A)),
                        Tlv.encode(0x81, Bytes.hex(PUBLIC_A)),
                        Tlv.encode(0x80, Bytes.of(ID_B)),
                        Tlv.encode(0x81, Bytes.hex(PUBLIC_B))));
    }

    /** The SUPI in a 5GS mobile identity. An IMSI in the NAI form takes the length of its MNC from the caller. */
    public String open(byte[] suci, int mncLength) {
        if (suci.length > OUTPUT && suci[0] == 0x01 && suci[1] != 't') {
            String plmn = Bytes.hex(Bytes.slice(suci, 1, 3)).replaceAll("(.)(.)", "$2$1");
            byte[] output = Arrays.copyOfRange(suci, OUTPUT, suci.length);
            String msin = Bytes.bcd(suci[6] == 0 ? output : decrypt(suci[6], suci[7] & 0xFF, output));
            return plmn.substring(0, 3)
                    + plmn.substring(4)
                    + plmn.substring(3, 4).replaceAll("\\D", "")
                    + msin;
        }
        Matcher nai = NAI.matcher(suci.length == 0 ? "" : new String(suci, 1, suci.length - 1, UTF_8));
        if (!nai.matches()) {
            throw new IllegalArgumentException("This is not a SUCI of the null scheme or of profile A or B");
        }
        boolean isImsi = nai.group("type").equals("0");
        String user = nai.group("clear");
        if (user == null) {
            byte[] output = Bytes.hex(nai.group("ecc") + nai.group("cip") + nai.group("mac"));
            byte[] plain = decrypt(Integer.parseInt(nai.group("scheme")), Integer.parseInt(nai.group("key")), output);
            user = isImsi ? Bytes.bcd(plain) : new String(plain, UTF_8);
        }
        return isImsi
                ? nai.group("realm").replaceFirst(".*\\.mnc\\d?(\\d{" + mncLength + "})\\.mcc(\\d{3})\\..*", "$2$1")
                        + user
                : user + "@" + nai.group("realm");
    }

    private byte[] decrypt(int scheme, int identifier, byte[] output) {
        byte[] privateKey = keys.get(identifier);
        int keyLength = scheme == PROFILE_A ? 32 : 33;
        if (privateKey == null
                || (scheme != PROFILE_A && scheme != PROFILE_B)
                || output.length < keyLength + TAG_LENGTH) {
            throw new IllegalArgumentException("The network cannot open " + output.length + " bytes of scheme " + scheme
                    + " under key " + identifier);
        }
        byte[] ephemeral = Bytes.slice(output, 0, keyLength);
        byte[] ciphertext = Arrays.copyOfRange(output, keyLength, output.length - TAG_LENGTH);
        try {
            byte[] shared = scheme == PROFILE_A ? x25519(privateKey, ephemeral) : p256(privateKey, ephemeral);
            byte[] cipherKeys = KeyDerivation.hash("SHA-256", Bytes.concat(shared, Bytes.number(1, 4), ephemeral));
            byte[] macKey = KeyDerivation.hash("SHA-256", Bytes.concat(shared, Bytes.number(2, 4), ephemeral));
            byte[] tag = Arrays.copyOf(KeyDerivation.hmac(macKey, ciphertext), TAG_LENGTH);
            if (!MessageDigest.isEqual(tag, Bytes.slice(output, output.length - TAG_LENGTH, TAG_LENGTH))) {
                throw new IllegalArgumentException("The SUCI's MAC tag is wrong");
            }
            Cipher aes = Cipher.getInstance("AES/CTR/NoPadding");
            aes.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(cipherKeys, 0, 16, "AES"),
                    new IvParameterSpec(cipherKeys, 16, 16));
            return aes.doFinal(ciphertext);
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("The SUCI's ephemeral key cannot be used: " + e.getMessage(), e);
        }
    }

    private static byte[] x25519(byte[] privateKey, byte[] publicKey) throws GeneralSecurityException {
        BigInteger u = BigInteger.ZERO;
        for (int i = publicKey.length - 1; i >= 0; i--) {
            u = u.shiftLeft(Byte.SIZE).or(BigInteger.valueOf(publicKey[i] & 0xFF));
        }
        NamedParameterSpec curve = NamedParameterSpec.X25519;
        return agree(
                "XDH", "XDH", new XECPrivateKeySpec(curve, privateKey), new XECPublicKeySpec(curve, u.clearBit(255)));
    }

    /** Either root will do for y, as the shared secret is an x coordinate. */
    private static byte[] p256(byte[] privateKey, byte[] publicKey) throws GeneralSecurityException {
        AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
        parameters.init(new ECGenParameterSpec("secp256r1"));
        ECParameterSpec curve = parameters.getParameterSpec(ECParameterSpec.class);
        BigInteger p = ((ECFieldFp) curve.getCurve().getField()).getP();
        BigInteger x = new BigInteger(1, publicKey, 1, 32);
        BigInteger y = x.multiply(x)
                .add(curve.getCurve().getA())
                .multiply(x)
                .add(curve.getCurve().getB())
                .modPow(p.shiftRight(2).add(BigInteger.ONE), p);
        return agree(
                "EC",
                "ECDH",
                new ECPrivateKeySpec(new BigInteger(1, privateKey), curve),
                new ECPublicKeySpec(new ECPoint(x, y), curve));
    }

    private static byte[] agree(String keyAlgorithm, String algorithm, KeySpec ours, KeySpec theirs)
            throws GeneralSecurityException {
        KeyFactory factory = KeyFactory.getInstance(keyAlgorithm);
        KeyAgreement agreement = KeyAgreement.getInstance(algorithm);
        agreement.init(factory.generatePrivate(ours));
        agreement.doPhase(factory.generatePublic(theirs), true);
        return agreement.generateSecret();
    }
}
