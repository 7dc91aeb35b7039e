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
 * EF_V2XP_PC5: the policies for V2X between terminals (TS 31.102 4.6.5.4). Each field of bytes is as TS 24.588
 * 5.3.1 codes it.
 *
 * @param validUntil when the policies expire
 * @param txProfileRulesIndicator the indicator that there are rules for Tx profiles
 * @param reserved the bits that have no meaning yet
 * @param served what is authorised while E-UTRA or NR serves the terminal
 * @param notServed what is authorised while neither does
 * @param txProfileRules the Tx profiles of each V2X service
 * @param privacy the privacy configuration
 * @param eutraCommunication the configuration for E-UTRA
 * @param nrCommunication the configuration for NR
 * @param otherObjects the objects that a later release may add
 */
public record V2xPc5Policy(
        Instant validUntil,
        boolean txProfileRulesIndicator,
        int reserved,
        Bytes served,
        Optional<Bytes> notServed,
        Optional<Bytes> txProfileRules,
        Optional<Bytes> privacy,
        Optional<Bytes> eutraCommunication,
        Optional<Bytes> nrCommunication,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<V2xPc5Policy> CODING = tlv(
            0xA0,
            layout(f -> new V2xPc5Policy(
                    f.field("the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.flag(0x80, v -> v.txProfileRulesIndicator),
                    f.otherBits(v -> v.reserved),
                    f.tagged(0x80, "the policy when served", v -> v.served, bytes()),
                    f.optional(0x81, "the policy when not served", v -> v.notServed, bytes()),
                    f.optional(0x82, "the tx profile rules", v -> v.txProfileRules, bytes()),
                    f.optional(0x83, "the privacy", v -> v.privacy, bytes()),
                    f.optional(0x84, "the eutra communication", v -> v.eutraCommunication, bytes()),
                    f.optional(0x85, "the NR communication", v -> v.nrCommunication, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public V2xPc5Policy {
        otherObjects = List.copyOf(otherObjects);
    }
}
