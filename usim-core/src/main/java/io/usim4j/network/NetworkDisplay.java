package io.usim4j.network;

import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.network.Icon;
import java.util.List;
import java.util.Optional;

/**
 * What to show in a network (TS 22.101 A.3 and A.4).
 *
 * @param name the one name for a display with room for one; empty if the terminal must use its own or the network's
 * @param networkNameRequired whether a name of the network must be shown, from the card or else from elsewhere
 * @param networkName the card's names for the network, from EF_PNN, which go before any other
 * @param providerName the service provider's name, from EF_SPN, if it must be shown here
 * @param networkIcons the icons of EF_PNNI that go with the network's name
 * @param providerIcons the icons of EF_SPNI, if the provider must be shown here
 */
public record NetworkDisplay(
        Optional<String> name,
        boolean networkNameRequired,
        Optional<PlmnNetworkName> networkName,
        Optional<String> providerName,
        List<Icon> networkIcons,
        List<Icon> providerIcons) {
    /** Copies the lists. */
    public NetworkDisplay {
        networkIcons = List.copyOf(networkIcons);
        providerIcons = List.copyOf(providerIcons);
    }
}
