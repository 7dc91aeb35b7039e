package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;

/**
 * A record of EF_PROSE_RELAY: a network in which relaying is authorised (TS 31.102 4.4.8.13).
 *
 * @param plmn the network
 * @param roles what the terminal may do there
 * @param otherObjects the objects that a later release may add
 */
public record RelayNetwork(Plmn plmn, Roles roles, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<RelayNetwork> CODING = tlv(
            0xA0,
            layout(f -> new RelayNetwork(
                    f.tagged(0x80, "the PLMN", v -> v.plmn, Plmn.CODING),
                    f.tagged(0x81, "the roles", v -> v.roles, Roles.CODING),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public RelayNetwork {
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * The relay type.
     *
     * @param relay whether the terminal may act as a relay
     * @param remote whether it may use one
     * @param reserved the bits that have no meaning yet
     */
    public record Roles(boolean relay, boolean remote, int reserved) {
        static final Coding<Roles> CODING = layout(
                f -> new Roles(f.flag(0x01, v -> v.relay), f.flag(0x02, v -> v.remote), f.otherBits(v -> v.reserved)));
    }
}
