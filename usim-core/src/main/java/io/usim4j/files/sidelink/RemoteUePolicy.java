package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * EF_5G_PROSE_RU: the policies for using a relay to the network (TS 31.102 4.4.13.6). Each field of bytes is as
 * TS 24.555 5.6.2 codes it.
 *
 * @param validUntil when the policies expire
 * @param served what is authorised while NG-RAN serves the terminal
 * @param notServed what is authorised while it does not
 * @param defaultDestinations the layer-2 IDs for discovery
 * @param userInfoId what the terminal sends of itself
 * @param relayServices the RSC info list, which holds the keys for discovery
 * @param n3iwfSelection how to choose an N3IWF
 * @param privacyTimer the time after which the terminal changes its layer-2 ID
 * @param pkmfAddress the addresses of the 5G PKMF
 * @param otherObjects the objects that a later release may add
 */
public record RemoteUePolicy(
        Instant validUntil,
        Bytes served,
        Bytes notServed,
        Bytes defaultDestinations,
        Bytes userInfoId,
        Secret relayServices,
        Optional<Bytes> n3iwfSelection,
        Optional<Duration> privacyTimer,
        Optional<Bytes> pkmfAddress,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<RemoteUePolicy> CODING = tlv(
            0xA0,
            layout(f -> new RemoteUePolicy(
                    f.tagged(0x85, "the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.tagged(0x80, "the policy when served", v -> v.served, bytes()),
                    f.tagged(0x81, "the policy when not served", v -> v.notServed, bytes()),
                    f.tagged(0x8F, "the default destinations", v -> v.defaultDestinations, bytes()),
                    f.tagged(0x8E, "the user info ID", v -> v.userInfoId, bytes(6)),
                    f.tagged(0x8B, "the relay services", v -> v.relayServices, secret(bytes())),
                    f.optional(0x90, "the n3iwf selection", v -> v.n3iwfSelection, bytes()),
                    f.optional(0x92, "the privacy timer", v -> v.privacyTimer, SharedCodings.SECONDS),
                    f.optional(0x93, "the PKMF address", v -> v.pkmfAddress, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public RemoteUePolicy {
        otherObjects = List.copyOf(otherObjects);
    }
}
