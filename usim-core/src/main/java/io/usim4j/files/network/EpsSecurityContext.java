package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * The record of EF_EPSNSC: the EPS NAS security context (TS 31.102 4.2.92).
 *
 * @param keySetIdentifier KSI_ASME; 7 if there is no key
 * @param kasme the key: 32 bytes, or none in a context that is marked invalid
 * @param uplinkCount the uplink NAS count
 * @param downlinkCount the downlink NAS count
 * @param algorithms the selected NAS algorithms
 * @param otherObjects the objects that a later release may add
 */
public record EpsSecurityContext(
        int keySetIdentifier,
        Secret kasme,
        long uplinkCount,
        long downlinkCount,
        NasAlgorithms algorithms,
        List<Tlv> otherObjects) {
    /** The coding of the record. */
    public static final Coding<EpsSecurityContext> CODING = tlv(
            0xA0,
            layout(f -> new EpsSecurityContext(
                    f.tagged(0x80, "the key set identifier", v -> v.keySetIdentifier, u8()),
                    f.tagged(0x81, "KASME", v -> v.kasme, secret(bytes())),
                    f.tagged(0x82, "the uplink count", v -> v.uplinkCount, u32()),
                    f.tagged(0x83, "the downlink count", v -> v.downlinkCount, u32()),
                    f.tagged(0x84, "the algorithms", v -> v.algorithms, NasAlgorithms.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    private static final int NO_KEY = 7;
    private static final int KEY_LENGTH = 32;

    /** Checks the key's length, and copies the list. */
    public EpsSecurityContext {
        if (kasme.length() != 0 && kasme.length() != KEY_LENGTH) {
            throw new IllegalArgumentException("KASME has 32 bytes or none, not " + kasme.length());
        }
        otherObjects = List.copyOf(otherObjects);
    }

    /** Whether the context may be used: it has a key, and its identifier does not deny that. */
    public boolean isValid() {
        return keySetIdentifier < NO_KEY && kasme.length() == KEY_LENGTH;
    }
}
