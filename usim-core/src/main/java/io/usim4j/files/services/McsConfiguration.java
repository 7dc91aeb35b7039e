package io.usim4j.files.services;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;
import java.util.Optional;

/**
 * EF_MCS_CONFIG: the documents of TS 24.483, in the format that EF_MST gives (TS 31.102 4.6.4.2).
 *
 * @param mcpttUeConfiguration MCPTT UE configuration data
 * @param mcpttUserProfile MCPTT user profile data
 * @param groupConfiguration MCS group configuration data
 * @param mcpttServiceConfiguration MCPTT service configuration data
 * @param ueInitialConfiguration MCS UE initial configuration data
 * @param mcdataUeConfiguration MCData UE configuration data
 * @param mcdataUserProfile MCData user profile data
 * @param mcdataServiceConfiguration MCData service configuration data
 * @param mcvideoUeConfiguration MCVideo UE configuration data
 * @param mcvideoUserProfile MCVideo user profile data
 * @param mcvideoServiceConfiguration MCVideo service configuration data
 * @param otherObjects the objects that a later release may add
 */
public record McsConfiguration(
        Optional<OctetString> mcpttUeConfiguration,
        Optional<OctetString> mcpttUserProfile,
        Optional<OctetString> groupConfiguration,
        Optional<OctetString> mcpttServiceConfiguration,
        Optional<OctetString> ueInitialConfiguration,
        Optional<OctetString> mcdataUeConfiguration,
        Optional<OctetString> mcdataUserProfile,
        Optional<OctetString> mcdataServiceConfiguration,
        Optional<OctetString> mcvideoUeConfiguration,
        Optional<OctetString> mcvideoUserProfile,
        Optional<OctetString> mcvideoServiceConfiguration,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<McsConfiguration> CODING = layout(f -> new McsConfiguration(
            f.optional(0x80, "the mcptt UE configuration", v -> v.mcpttUeConfiguration, OctetString.CODING),
            f.optional(0x81, "the mcptt user profile", v -> v.mcpttUserProfile, OctetString.CODING),
            f.optional(0x82, "the group configuration", v -> v.groupConfiguration, OctetString.CODING),
            f.optional(0x83, "the mcptt service configuration", v -> v.mcpttServiceConfiguration, OctetString.CODING),
            f.optional(0x84, "the UE initial configuration", v -> v.ueInitialConfiguration, OctetString.CODING),
            f.optional(0x85, "the mcdata UE configuration", v -> v.mcdataUeConfiguration, OctetString.CODING),
            f.optional(0x86, "the mcdata user profile", v -> v.mcdataUserProfile, OctetString.CODING),
            f.optional(0x87, "the mcdata service configuration", v -> v.mcdataServiceConfiguration, OctetString.CODING),
            f.optional(0x88, "the mcvideo UE configuration", v -> v.mcvideoUeConfiguration, OctetString.CODING),
            f.optional(0x89, "the mcvideo user profile", v -> v.mcvideoUserProfile, OctetString.CODING),
            f.optional(
                    0x8A, "the mcvideo service configuration", v -> v.mcvideoServiceConfiguration, OctetString.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public McsConfiguration {
        otherObjects = List.copyOf(otherObjects);
    }
}
