package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_Kc and EF_KcGPRS (TS 31.102 4.4.3.1, 4.4.3.2).
 *
 * @param kc the ciphering key, 8 bytes
 * @param sequenceNumber 0 to 6; 7 means that there is no key
 */
public record GsmCipheringKey(Secret kc, int sequenceNumber) {
    /** The coding of the file. */
    public static final Coding<GsmCipheringKey> CODING = Layouts.<GsmCipheringKey>layout(f -> new GsmCipheringKey(
                    f.field("Kc", GsmCipheringKey::kc, secret(bytes(8))),
                    f.field("the sequence number", GsmCipheringKey::sequenceNumber, u8())))
            .ignoringRest();

    /** What the file holds when there is no key (Annex E). */
    public static GsmCipheringKey none() {
        return new GsmCipheringKey(Secret.of(Bytes.filled(8, 0xFF)), 7);
    }

    /** Whether the key may be used. */
    public boolean isValid() {
        return sequenceNumber < 7;
    }
}
