package io.usim4j.eap;

import static io.usim4j.eap.Attributes.BLOCK;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.keys.PrimeKeys;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.crypto.Cipher;

/**
 * The keys of one authentication (RFC 4186 7, RFC 4187 7, RFC 9048 3.3), and the attributes that they protect.
 *
 * @param prime whether the method is EAP-AKA', which has SHA-256 where the others have SHA-1
 * @param master what a fast re-authentication starts from: MK, or K_re in EAP-AKA'
 */
record SessionKeys(boolean prime, Secret master, Secret encryption, Secret authentication, Secret msk, Secret emsk) {
    static final int MK_LENGTH = 20;

    private static final int MSK_LENGTH = 64;

    /** EAP-SIM and EAP-AKA: MK is the hash of these parts, which are wiped. */
    static SessionKeys hashed(byte[]... parts) {
        byte[] mk = Crypto.hash("SHA-1", parts);
        SessionKeys keys = fromMasterKey(Secret.of(mk));
        Crypto.wipe(parts);
        Crypto.wipe(mk);
        return keys;
    }

    static SessionKeys fromMasterKey(Secret mk) {
        byte[] stream = Prf.fips186(mk.reveal(), 2 * BLOCK + 2 * MSK_LENGTH);
        return ending(false, mk, Crypto.part(stream, 0, BLOCK), Crypto.part(stream, BLOCK, BLOCK), stream, 2 * BLOCK);
    }

    static SessionKeys fromPrimeKeys(PrimeKeys keys, Bytes identity) {
        byte[] ik = keys.ik().reveal();
        byte[] ck = keys.ck().reveal();
        byte[] both = ByteBuffer.allocate(2 * BLOCK).put(ik).put(ck).array();
        Secret key = Secret.of(both);
        byte[] stream = Prf.prime(key, Bytes.concat(Bytes.ofUtf8("EAP-AKA'"), identity), 5 * BLOCK + 2 * MSK_LENGTH);
        Crypto.wipe(ik, ck, both);
        Stream.of(key, keys.ik(), keys.ck()).forEach(Secret::wipe);
        return ending(
                true,
                Crypto.part(stream, 3 * BLOCK, 2 * BLOCK),
                Crypto.part(stream, 0, BLOCK),
                Crypto.part(stream, BLOCK, 2 * BLOCK),
                stream,
                5 * BLOCK);
    }

    /** A fast re-authentication renews only the MSK and the EMSK. */
    SessionKeys renewed(Bytes identity, int counter, Bytes nonceS) {
        Bytes seed = Bytes.concat(identity, Bytes.ofNumber(counter, 2), nonceS);
        byte[] mk = master.reveal();
        byte[] stream = prime
                ? Prf.prime(master, Bytes.concat(Bytes.ofUtf8("EAP-AKA' re-auth"), seed), 2 * MSK_LENGTH)
                : Prf.fips186(Crypto.hash("SHA-1", seed.toArray(), mk), 2 * MSK_LENGTH);
        Crypto.wipe(mk);
        Stream.of(msk, emsk).forEach(Secret::wipe);
        return ending(prime, master, encryption, authentication, stream, 0);
    }

    /** Every derivation ends with the MSK and the EMSK. */
    private static SessionKeys ending(
            boolean prime, Secret master, Secret encryption, Secret authentication, byte[] stream, int at) {
        Secret msk = Crypto.part(stream, at, MSK_LENGTH);
        Secret emsk = Crypto.part(stream, at + MSK_LENGTH, MSK_LENGTH);
        Crypto.wipe(stream);
        return new SessionKeys(prime, master, encryption, authentication, msk, emsk);
    }

    Bytes mac(Bytes data) {
        return Bytes.of(Crypto.hmac(prime ? "HmacSHA256" : "HmacSHA1", authentication, data.toArray()))
                .slice(0, BLOCK);
    }

    /** Checks AT_MAC over the packet and the extra bytes, and only then opens any AT_ENCR_DATA. */
    Attributes open(Packet request, Attributes attributes, Bytes extra) {
        byte[] claimed = attributes.block(Attribute.MAC).toArray();
        byte[] covered = Bytes.concat(request.bytes(), extra).toArray();
        int at = Packet.ATTRIBUTES + attributes.offset(Attribute.MAC);
        Arrays.fill(covered, at, at + BLOCK, (byte) 0);
        Rejection.unless(
                MessageDigest.isEqual(claimed, mac(Bytes.of(covered)).toArray()), "The server's AT_MAC is wrong");
        if (!attributes.has(Attribute.ENCR_DATA) && !attributes.has(Attribute.IV)) {
            return Attributes.NONE;
        }
        Bytes encrypted = attributes.data(Attribute.ENCR_DATA);
        Rejection.unless(encrypted.length() % BLOCK == 0, "AT_ENCR_DATA is not a whole number of blocks");
        return new Attributes(
                Crypto.aesCbc(Cipher.DECRYPT_MODE, encryption, attributes.block(Attribute.IV), encrypted));
    }

    Bytes encrypt(Bytes iv, Bytes plain) {
        return Crypto.aesCbc(Cipher.ENCRYPT_MODE, encryption, iv, plain);
    }

    /** What is kept once the MSK and the EMSK are the caller's, so that nothing here can wipe those. */
    SessionKeys forReauthentication() {
        return new SessionKeys(
                prime, master, encryption, authentication, Secret.of(Bytes.EMPTY), Secret.of(Bytes.EMPTY));
    }

    void wipe() {
        Stream.of(master, encryption, authentication, msk, emsk).forEach(Secret::wipe);
    }
}
