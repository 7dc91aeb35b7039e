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
 * EF_5G_PROSE_DC: the policies for direct communication (TS 31.102 4.4.13.4). Each field of bytes is as TS
 * 24.555 5.4.2 codes it.
 *
 * @param validUntil when the policies expire
 * @param served what is authorised while NG-RAN serves the terminal
 * @param notServed what is authorised while it does not
 * @param privacy the privacy configuration
 * @param nrCommunication the configuration for NR
 * @param pathPreferenceRules the path that each application prefers
 * @param txProfileRules the Tx profile of each
 * @param otherObjects the objects that a later release may add
 */
public record DirectCommunicationPolicy(
        Instant validUntil,
        Bytes served,
        Optional<Bytes> notServed,
        Optional<Bytes> privacy,
        Optional<Bytes> nrCommunication,
        Optional<Bytes> pathPreferenceRules,
        Optional<Bytes> txProfileRules,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<DirectCommunicationPolicy> CODING = tlv(
            0xA0,
            layout(f -> new DirectCommunicationPolicy(
                    f.tagged(0x85, "the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.tagged(0x80, "the policy when served", v -> v.served, bytes()),
                    f.optional(0x81, "the policy when not served", v -> v.notServed, bytes()),
                    f.optional(0x87, "the privacy", v -> v.privacy, bytes()),
                    f.optional(0x88, "the NR communication", v -> v.nrCommunication, bytes()),
                    f.optional(0x89, "the path preference rules", v -> v.pathPreferenceRules, bytes()),
                    f.optional(0x91, "the tx profile rules", v -> v.txProfileRules, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public DirectCommunicationPolicy {
        otherObjects = List.copyOf(otherObjects);
    }
}
