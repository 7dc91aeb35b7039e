package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;
import java.util.Optional;

/**
 * EF_PROSE_RELAY_DISCOVERY: how relays and their users find each other (TS 31.102 4.4.8.14).
 *
 * @param userInfoId what the terminal sends of itself
 * @param remotes the services that it may seek
 * @param relays the services that it may offer
 * @param otherObjects the objects that a later release may add
 */
public record RelayDiscovery(Bytes userInfoId, List<Remote> remotes, List<Relay> relays, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<RelayDiscovery> CODING = layout(f -> new RelayDiscovery(
            f.field("the user info ID", v -> v.userInfoId, bytes(6)),
            f.repeated(0xA0, "the remotes", v -> v.remotes, Remote.CODING),
            f.repeated(0xA1, "the relays", v -> v.relays, Relay.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collections. */
    public RelayDiscovery {
        remotes = List.copyOf(remotes);
        relays = List.copyOf(relays);
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * The parameters for using a relay.
     *
     * @param serviceCode the relay service code
     * @param relayUserInfoId the relay to seek
     * @param ipVersions the versions of IP that may be used
     * @param security the key for discovery
     * @param otherObjects the objects that a later release may add
     */
    public record Remote(
            Bytes serviceCode,
            Optional<Bytes> relayUserInfoId,
            Coded<IpVersion> ipVersions,
            Security security,
            List<Tlv> otherObjects) {
        static final Coding<Remote> CODING = layout(f -> new Remote(
                f.tagged(0x80, "the service code", v -> v.serviceCode, bytes(3)),
                f.optional(0x81, "the relay user info ID", v -> v.relayUserInfoId, bytes(6)),
                f.tagged(0x82, "the IP versions", v -> v.ipVersions, coded(IpVersion.class)),
                f.tagged(0x83, "the security", v -> v.security, Security.CODING),
                f.otherObjects(v -> v.otherObjects)));

        /** Copies the collection. */
        public Remote {
            otherObjects = List.copyOf(otherObjects);
        }
    }

    /**
     * The parameters for acting as a relay.
     *
     * @param serviceCode the relay service code
     * @param pdnType the version of IP for relayed traffic
     * @param apn the access point for it; if absent, the default one
     * @param relayUeId the relay's link layer identifier
     * @param security the key for discovery
     * @param otherObjects the objects that a later release may add
     */
    public record Relay(
            Bytes serviceCode,
            Optional<Coded<IpVersion>> pdnType,
            Optional<String> apn,
            Bytes relayUeId,
            Security security,
            List<Tlv> otherObjects) {
        static final Coding<Relay> CODING = layout(f -> new Relay(
                f.tagged(0x80, "the service code", v -> v.serviceCode, bytes(3)),
                f.optional(0x81, "the pdn type", v -> v.pdnType, coded(IpVersion.class)),
                f.optional(0x82, "the APN", v -> v.apn, SharedCodings.APN),
                f.tagged(0x83, "the relay UE ID", v -> v.relayUeId, bytes(3)),
                f.tagged(0x84, "the security", v -> v.security, Security.CODING),
                f.otherObjects(v -> v.otherObjects)));

        /** Copies the collection. */
        public Relay {
            otherObjects = List.copyOf(otherObjects);
        }
    }

    /**
     * The security of relay discovery (TS 33.303).
     *
     * @param key the PSDK
     * @param keyId the PSDK ID
     * @param dusk whether the scrambling key is used
     * @param duck whether the confidentiality key is used
     * @param duik whether the integrity key is used
     * @param reserved the bits that have no meaning yet
     * @param encryptionMask the bits that the confidentiality key covers
     * @param reservedBytes what follows, which has no meaning yet
     */
    public record Security(
            Secret key,
            int keyId,
            boolean dusk,
            boolean duck,
            boolean duik,
            int reserved,
            Bytes encryptionMask,
            Bytes reservedBytes) {
        static final Coding<Security> CODING = layout(f -> new Security(
                f.field("the key", v -> v.key, secret(bytes(32))),
                f.field("the key ID", v -> v.keyId, u8()),
                f.flag(0x01, v -> v.dusk),
                f.flag(0x02, v -> v.duck),
                f.flag(0x04, v -> v.duik),
                f.otherBits(v -> v.reserved),
                f.field("the encryption mask", v -> v.encryptionMask, bytes(23)),
                f.field("the reserved bytes", v -> v.reservedBytes, bytes())));
    }
}
