package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_PROSE_MON or EF_PROSE_ANN: a network in which direct discovery is authorised (TS 31.102
 * 4.4.8.2, 4.4.8.3).
 *
 * @param plmn the network
 * @param range the range for announcing, whose coding TS 31.102 does not give
 * @param models the models; if absent, model A alone
 * @param otherObjects the objects that a later release may add
 */
public record DiscoveryNetwork(
        Plmn plmn, Optional<Bytes> range, Optional<DiscoveryModels> models, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<DiscoveryNetwork> CODING = tlv(
            0xA0,
            layout(f -> new DiscoveryNetwork(
                    f.tagged(0x80, "the PLMN", v -> v.plmn, Plmn.CODING),
                    f.optional(0x81, "the range", v -> v.range, bytes()),
                    f.optional(0x82, "the models", v -> v.models, DiscoveryModels.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public DiscoveryNetwork {
        otherObjects = List.copyOf(otherObjects);
    }
}
