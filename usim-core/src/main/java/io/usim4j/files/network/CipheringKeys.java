package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_Keys and EF_KeysPS: the keys of the last UMTS AKA in a domain (TS 31.102 4.2.3, 4.2.4).
 *
 * @param keySetIdentifier the key set identifier, 0 to 6; 7 means that there is no key
 * @param ck the ciphering key, 16 bytes
 * @param ik the integrity key, 16 bytes
 */
public record CipheringKeys(int keySetIdentifier, Secret ck, Secret ik) {
    /** The coding of the file. */
    public static final Coding<CipheringKeys> CODING = Layouts.<CipheringKeys>layout(f -> new CipheringKeys(
                    f.field("the key set", CipheringKeys::keySetIdentifier, u8()),
                    f.field("CK", CipheringKeys::ck, secret(bytes(16))),
                    f.field("IK", CipheringKeys::ik, secret(bytes(16)))))
            .ignoringRest();

    /** What the file holds when there are no keys (Annex E). */
    public static CipheringKeys none() {
        return new CipheringKeys(7, Secret.of(Bytes.filled(16, 0xFF)), Secret.of(Bytes.filled(16, 0xFF)));
    }

    /** Whether the keys may be used. */
    public boolean isValid() {
        return keySetIdentifier < 7;
    }
}
