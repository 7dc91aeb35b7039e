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
 * EF_5G_PROSE_DD: the policies for direct discovery (TS 31.102 4.4.13.3). Each field of bytes is as TS 24.555
 * 5.3.2 codes it.
 *
 * @param validUntil when the policies expire
 * @param served what is authorised while NG-RAN serves the terminal
 * @param notServed what is authorised while it does not
 * @param ueId the terminal's identity in restricted discovery
 * @param proseIdentifiers the applications
 * @param destinationRules the default layer-2 destination of each
 * @param groupMemberDiscovery the groups
 * @param ddnmfAddress the home network's 5G DDNMF: the type of address, and then the address
 * @param otherObjects the objects that a later release may add
 */
public record DirectDiscoveryPolicy(
        Instant validUntil,
        Bytes served,
        Bytes notServed,
        Bytes ueId,
        Bytes proseIdentifiers,
        Bytes destinationRules,
        Optional<Bytes> groupMemberDiscovery,
        Optional<Bytes> ddnmfAddress,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<DirectDiscoveryPolicy> CODING = tlv(
            0xA0,
            layout(f -> new DirectDiscoveryPolicy(
                    f.tagged(0x85, "the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.tagged(0x80, "the policy when served", v -> v.served, bytes()),
                    f.tagged(0x81, "the policy when not served", v -> v.notServed, bytes()),
                    f.tagged(0x86, "the UE ID", v -> v.ueId, bytes(3)),
                    f.tagged(0x82, "the prose identifiers", v -> v.proseIdentifiers, bytes()),
                    f.tagged(0x83, "the destination rules", v -> v.destinationRules, bytes()),
                    f.optional(0x84, "the group member discovery", v -> v.groupMemberDiscovery, bytes()),
                    f.optional(0x98, "the DDNMF address", v -> v.ddnmfAddress, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public DirectDiscoveryPolicy {
        otherObjects = List.copyOf(otherObjects);
    }
}
