package io.usim4j.network;

import io.usim4j.files.content.HostAddress;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.wlan.EpdgSelection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The home network's gateways for access over Wi-Fi, as a terminal in its home country finds them (TS 24.302 7.2.1.3).
 * Nothing is resolved. Abroad, the choice also depends on DNS records of the visited country.
 *
 * @param epdg the ePDGs' names or IP addresses, to be tried in this order
 * @param emergencyEpdg the same for emergency sessions
 * @param n3iwf the N3IWF's name, for which a USIM has no file (TS 23.003 28.3.2.2.2)
 */
public record Gateways(List<String> epdg, List<String> emergencyEpdg, String n3iwf) {
    /** Copies the lists. */
    public Gateways {
        epdg = List.copyOf(epdg);
        emergencyEpdg = List.copyOf(emergencyEpdg);
    }

    static String name(String prefix, Plmn home) {
        return prefix + home.domainLabels() + ".pub.3gppnetwork.org";
    }

    /** An entry for the home network goes before the identifiers. A name by location needs the radio, so it is not built. */
    static List<String> epdgs(String prefix, Plmn home, List<HostAddress> identifiers, List<EpdgSelection> selection) {
        boolean listed = selection.stream()
                .map(EpdgSelection::plmn)
                .anyMatch(plmn -> plmn.matches(home) && !plmn.mcc().equals("DDD"));
        List<String> configured = identifiers.stream()
                .filter(host -> host.type().meaning().isPresent())
                .sorted(Comparator.comparing(host -> host.type().is(HostAddress.Type.FQDN)))
                .map(HostAddress::address)
                .collect(Collectors.toList());
        return listed || configured.isEmpty() ? List.of(name(prefix, home)) : configured;
    }
}
