package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * EF_V2XP_Uu: the policies for V2X through the network (TS 31.102 4.6.5.5). Each field of bytes is as TS 24.588
 * 5.4.1 codes it.
 *
 * @param validUntil when the policies expire
 * @param sessionRulesIndicator the indicator that there are rules for PDU sessions
 * @param plmnInfosIndicator the indicator that there are PLMN infos
 * @param reserved the bits that have no meaning yet
 * @param sessionRules the PDU session parameters of each V2X service
 * @param plmnInfos the networks in which V2X is configured
 * @param otherObjects the objects that a later release may add
 */
public record V2xUuPolicy(
        Instant validUntil,
        boolean sessionRulesIndicator,
        boolean plmnInfosIndicator,
        int reserved,
        Optional<Bytes> sessionRules,
        Optional<Bytes> plmnInfos,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<V2xUuPolicy> CODING = tlv(
            0xA0,
            layout(f -> new V2xUuPolicy(
                    f.field("the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.flag(0x80, v -> v.sessionRulesIndicator),
                    f.flag(0x40, v -> v.plmnInfosIndicator),
                    f.otherBits(v -> v.reserved),
                    f.optional(0x80, "the session rules", v -> v.sessionRules, bytes()),
                    f.optional(0x81, "the PLMN infos", v -> v.plmnInfos, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public V2xUuPolicy {
        otherObjects = List.copyOf(otherObjects);
    }
}
