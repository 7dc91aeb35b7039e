package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.ipv4;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_PROSE_POLICY: a group for direct communication (TS 31.102 4.4.8.8).
 *
 * @param groupId the layer-2 group ID
 * @param ueId the terminal's layer-2 source address
 * @param multicastAddress the group's IP address
 * @param addressType its version
 * @param sourceAddress the IPv4 address to send from
 * @param security the group's key
 * @param applicationGroupId the application layer group ID
 * @param otherObjects the objects that a later release may add
 */
public record GroupPolicy(
        Bytes groupId,
        Bytes ueId,
        String multicastAddress,
        Coded<IpVersion> addressType,
        Optional<String> sourceAddress,
        Security security,
        Optional<OctetString> applicationGroupId,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<GroupPolicy> CODING = tlv(
            0xA0,
            layout(f -> new GroupPolicy(
                    f.tagged(0x80, "the group ID", v -> v.groupId, bytes(3)),
                    f.tagged(0x81, "the UE ID", v -> v.ueId, bytes(3)),
                    f.tagged(0x82, "the multicast address", v -> v.multicastAddress, SharedCodings.IP_ADDRESS),
                    f.tagged(0x83, "the address type", v -> v.addressType, coded(IpVersion.class)),
                    f.optional(0x84, "the source address", v -> v.sourceAddress, ipv4()),
                    f.tagged(0x85, "the security", v -> v.security, Security.CODING),
                    f.optional(0x86, "the application group ID", v -> v.applicationGroupId, OctetString.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    /** Checks the fields. */
    public GroupPolicy {
        if (addressType.is(multicastAddress.contains(":") ? IpVersion.IPV4 : IpVersion.IPV6)) {
            throw new IllegalArgumentException("The multicast address is not of the type " + addressType);
        }
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * The security of a group (TS 33.303).
     *
     * @param key the PGK
     * @param keyId the PGK ID
     * @param algorithm the algorithm info
     * @param reservedBytes what follows, which has no meaning yet
     */
    public record Security(Secret key, int keyId, int algorithm, Bytes reservedBytes) {
        static final Coding<Security> CODING = layout(f -> new Security(
                f.field("the key", v -> v.key, secret(bytes(32))),
                f.field("the key ID", v -> v.keyId, u8()),
                f.field("the algorithm", v -> v.algorithm, u8()),
                f.field("the reserved bytes", v -> v.reservedBytes, bytes())));
    }
}
