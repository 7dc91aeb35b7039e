package io.usim4j.network;

import io.usim4j.files.content.Plmn;
import java.util.List;
import java.util.Optional;

/**
 * The networks in which the subscriber is at home (TS 23.122 4.4.3).
 *
 * @param plmn the HPLMN, from the IMSI; empty if the SUPI is no IMSI
 * @param equivalents the EHPLMNs, best first. If there are any they replace the HPLMN, which is then a visited network
 *     unless it is among them
 */
public record HomeNetwork(Optional<Plmn> plmn, List<Plmn> equivalents) {
    /** The countries that have several MCCs, each with its first and last (TS 23.122 1.2). */
    private static final String[][] COUNTRIES = {
        {"234", "235"}, {"310", "316"}, {"404", "406"}, {"440", "441"}, {"460", "461"}
    };

    private static final String NORTH_AMERICA = "310";

    /** Copies the list. */
    public HomeNetwork {
        equivalents = List.copyOf(equivalents);
    }

    /** An HPLMN with any EHPLMNs. */
    public static HomeNetwork of(Plmn plmn, Plmn... equivalents) {
        return new HomeNetwork(Optional.of(plmn), List.of(equivalents));
    }

    /** Whether a network that broadcasts this identity is home, by the matching rules of TS 23.122 Annex A. */
    public boolean includes(Plmn network) {
        return indexOf(network) >= 0;
    }

    /** Whether the network is in the country of the IMSI's MCC. */
    public boolean isInHomeCountry(Plmn network) {
        return plmn.filter(home -> sameCountry(home, network)).isPresent();
    }

    List<Plmn> networks() {
        return equivalents.isEmpty() ? plmn.map(List::of).orElse(List.of()) : equivalents;
    }

    int indexOf(Plmn network) {
        List<Plmn> networks = networks();
        for (int i = 0; i < networks.size(); i++) {
            if (matches(networks.get(i), network)) {
                return i;
            }
        }
        return -1;
    }

    boolean isHplmn(Plmn network) {
        return plmn.filter(home -> matches(home, network)).isPresent();
    }

    /** A broadcast MNC of two digits is compared with the card's first two. In North America the third must be 0. */
    private static boolean matches(Plmn home, Plmn broadcast) {
        if (!home.mcc().equals(broadcast.mcc()) || !home.mnc().startsWith(broadcast.mnc())) {
            return false;
        }
        return home.equals(broadcast)
                || !country(home).equals(NORTH_AMERICA)
                || home.mnc().endsWith("0");
    }

    static boolean sameCountry(Plmn one, Plmn other) {
        return country(one).equals(country(other));
    }

    private static String country(Plmn network) {
        for (String[] range : COUNTRIES) {
            if (range[0].compareTo(network.mcc()) <= 0 && network.mcc().compareTo(range[1]) <= 0) {
                return range[0];
            }
        }
        return network.mcc();
    }
}
