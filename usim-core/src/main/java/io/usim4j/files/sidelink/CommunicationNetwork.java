package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_PROSE_PLMN: a network in which direct communication is authorised (TS 31.102 4.4.8.9).
 *
 * @param plmn the network
 * @param modes the kinds; if absent, one to many alone
 * @param otherObjects the objects that a later release may add
 */
public record CommunicationNetwork(Plmn plmn, Optional<CommunicationModes> modes, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<CommunicationNetwork> CODING = tlv(
            0xA0,
            layout(f -> new CommunicationNetwork(
                    f.tagged(0x80, "the PLMN", v -> v.plmn, Plmn.CODING),
                    f.optional(0x81, "the modes", v -> v.modes, CommunicationModes.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public CommunicationNetwork {
        otherObjects = List.copyOf(otherObjects);
    }
}
