package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.internal.NetworkCodings;
import io.usim4j.files.network.NasAlgorithms;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_5GS3GPPNSC or EF_5GSN3GPPNSC: a native NAS security context of 5GS (TS 31.102 4.4.11.4).
 *
 * @param keySetIdentifier ngKSI, 0 to 6; 7 means that there is no key
 * @param kamf KAMF, 32 bytes; or none
 * @param uplinkCount the uplink NAS COUNT
 * @param downlinkCount the downlink NAS COUNT
 * @param algorithms the selected NAS algorithms
 * @param epsAlgorithms those to use after a move to EPS
 * @param plmn the network of a context in record 2. That of record 1 is the one in the 5G-GUTI
 * @param otherObjects the objects that a later release may add
 */
public record FiveGSecurityContext(
        int keySetIdentifier,
        Secret kamf,
        long uplinkCount,
        long downlinkCount,
        NasAlgorithms algorithms,
        NasAlgorithms epsAlgorithms,
        Optional<Plmn> plmn,
        List<Tlv> otherObjects) {
    private static final int KEY_LENGTH = 32;

    /** The coding of a record. */
    public static final Coding<FiveGSecurityContext> CODING = tlv(
            0xA0,
            layout(f -> new FiveGSecurityContext(
                    f.tagged(0x80, "ngKSI", FiveGSecurityContext::keySetIdentifier, u8()),
                    f.tagged(0x81, "KAMF", FiveGSecurityContext::kamf, secret(bytes())),
                    f.tagged(0x82, "the uplink count", FiveGSecurityContext::uplinkCount, u32()),
                    f.tagged(0x83, "the downlink count", FiveGSecurityContext::downlinkCount, u32()),
                    f.tagged(0x84, "the algorithms", FiveGSecurityContext::algorithms, NasAlgorithms.CODING),
                    f.tagged(0x85, "the EPS algorithms", FiveGSecurityContext::epsAlgorithms, NasAlgorithms.CODING),
                    f.optional(
                                    0x86,
                                    "the PLMN",
                                    v -> Optional.of(v.plmn).filter(Optional::isPresent),
                                    NetworkCodings.DELETABLE_PLMN)
                            .flatMap(plmn -> plmn),
                    f.otherObjects(FiveGSecurityContext::otherObjects))));

    /** Checks the length of the key, and copies the list. */
    public FiveGSecurityContext {
        if (kamf.length() != 0 && kamf.length() != KEY_LENGTH) {
            throw new IllegalArgumentException("KAMF has 32 bytes or none, not " + kamf.length());
        }
        otherObjects = List.copyOf(otherObjects);
    }

    /** Whether the context may be used: it has a key, and an ngKSI other than 7. */
    public boolean isValid() {
        return keySetIdentifier < 7 && kamf.length() > 0;
    }
}
