package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;

/**
 * A record of EF_PROSE_GM_DISCOVERY: how the members of a group find each other (TS 31.102 4.4.8.12).
 *
 * @param userInfoId what the terminal sends of itself
 * @param discoveryGroupId the discovery group
 * @param applicationGroupId the application layer group ID
 * @param otherObjects the objects that a later release may add
 */
public record GroupMemberDiscovery(
        Bytes userInfoId, Bytes discoveryGroupId, OctetString applicationGroupId, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<GroupMemberDiscovery> CODING = tlv(
            0xA0,
            layout(f -> new GroupMemberDiscovery(
                    f.tagged(0x80, "the user info ID", v -> v.userInfoId, bytes(6)),
                    f.tagged(0x81, "the discovery group ID", v -> v.discoveryGroupId, bytes(3)),
                    f.tagged(0x82, "the application group ID", v -> v.applicationGroupId, OctetString.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public GroupMemberDiscovery {
        otherObjects = List.copyOf(otherObjects);
    }
}
