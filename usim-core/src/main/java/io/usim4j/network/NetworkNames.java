package io.usim4j.network;

import io.usim4j.error.UsimException;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.fiveg.OperatorPlmnEntry5g;
import io.usim4j.files.network.Icon;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the names to show in a network (TS 31.102 4.2.12, 4.2.58, 4.2.59, 4.4.11.9). It is immutable and needs no
 * card: take it from {@link Networks#names()}, or build it from your own values.
 */
public final class NetworkNames {
    /** Only an entry for every area matches this code. */
    private static final int ANY_AREA = -1;

    private final HomeNetwork home;
    private final Optional<ServiceProviderName> provider;
    private final List<Plmn> providerNetworks;
    private final List<Icon> providerIcons;
    private final Map<Integer, PlmnNetworkName> names;
    private final Map<Integer, List<Icon>> icons;
    private final List<OperatorPlmnEntry> areas;
    private final List<OperatorPlmnEntry5g> areas5g;
    private final List<UsimException> problems;

    private NetworkNames(Builder builder) {
        home = builder.home;
        provider = builder.provider;
        providerNetworks = builder.providerNetworks;
        providerIcons = builder.providerIcons;
        names = builder.names;
        icons = builder.icons;
        areas = builder.areas;
        areas5g = builder.areas5g;
        problems = builder.problems;
    }

    /** Starts with this home network and no names. */
    public static Builder builder(HomeNetwork home) {
        return new Builder(home);
    }

    /** Each file or record that the card announces but that could not be read, and was left out. */
    public List<UsimException> problems() {
        return problems;
    }

    /** What to show where the area is not known, as in a list of networks. Only entries for every area apply. */
    public NetworkDisplay in(Plmn network) {
        Stream<Integer> records = Stream.concat(records(network, ANY_AREA), records5g(network, ANY_AREA));
        return display(network, records, areas.isEmpty());
    }

    /** What to show in a location area, or in a tracking area of EPS. */
    public NetworkDisplay in(Plmn network, int areaCode) {
        return display(network, records(network, areaCode), areas.isEmpty());
    }

    /** What to show in a tracking area of 5GS. */
    public NetworkDisplay in5gs(Plmn network, int trackingAreaCode) {
        return display(network, records5g(network, trackingAreaCode), areas5g.isEmpty());
    }

    private Stream<Integer> records(Plmn network, int area) {
        return areas.stream().filter(entry -> entry.matches(network, area)).map(OperatorPlmnEntry::nameRecord);
    }

    private Stream<Integer> records5g(Plmn network, int area) {
        return areas5g.stream().filter(entry -> entry.matches(network, area)).map(OperatorPlmnEntry5g::nameRecord);
    }

    /** The first entry decides, even if it says record 0. With no list of areas, record 1 names the home network. */
    private NetworkDisplay display(Plmn network, Stream<Integer> records, boolean noList) {
        int record = records.findFirst().orElse(noList && home.includes(network) ? 1 : 0);
        Optional<PlmnNetworkName> networkName = Optional.ofNullable(names.get(record));
        boolean providers = home.includes(network) || home.isHplmn(network) || providerNetworks.contains(network);
        Optional<ServiceProviderName> shown = provider.filter(spn ->
                (!spn.name().isEmpty() || !providerIcons.isEmpty()) && (providers || spn.nameRequiredElsewhere()));
        Optional<String> providerName = shown.map(ServiceProviderName::name).filter(text -> !text.isEmpty());
        boolean required = !providers
                || shown.map(ServiceProviderName::plmnNameRequiredAtHome).orElse(true);
        Optional<String> fullName =
                networkName.map(name -> name.fullName().text()).filter(text -> !text.isEmpty());
        boolean providerLeads = providers && providerName.isPresent() && !(required && fullName.isPresent());
        return new NetworkDisplay(
                providerLeads ? providerName : fullName,
                required,
                networkName,
                providerName,
                icons.getOrDefault(record, List.of()),
                shown.isPresent() ? providerIcons : List.of());
    }

    /** Gathers the files' values. Each is empty until it is set. */
    public static final class Builder {
        private final HomeNetwork home;
        private Optional<ServiceProviderName> provider = Optional.empty();
        private List<Plmn> providerNetworks = List.of();
        private List<Icon> providerIcons = List.of();
        private Map<Integer, PlmnNetworkName> names = Map.of();
        private Map<Integer, List<Icon>> icons = Map.of();
        private List<OperatorPlmnEntry> areas = List.of();
        private List<OperatorPlmnEntry5g> areas5g = List.of();
        private List<UsimException> problems = List.of();

        private Builder(HomeNetwork home) {
            this.home = home;
        }

        /** Sets EF_SPN. */
        public Builder provider(ServiceProviderName name) {
            provider = Optional.of(name);
            return this;
        }

        /** Sets EF_SPDI: the networks that count as the provider's own. */
        public Builder providerNetworks(List<Plmn> networks) {
            providerNetworks = List.copyOf(networks);
            return this;
        }

        /** Sets EF_SPNI. */
        public Builder providerIcons(List<Icon> value) {
            providerIcons = List.copyOf(value);
            return this;
        }

        /** Sets the records of EF_PNN, by their numbers from 1. */
        public Builder names(Map<Integer, PlmnNetworkName> records) {
            names = Map.copyOf(records);
            return this;
        }

        /** Sets the records of EF_PNNI, by their numbers from 1. */
        public Builder icons(Map<Integer, List<Icon>> records) {
            icons = Map.copyOf(records);
            return this;
        }

        /** Sets the entries of EF_OPL, best first. */
        public Builder areas(List<OperatorPlmnEntry> entries) {
            areas = List.copyOf(entries);
            return this;
        }

        /** Sets the entries of EF_OPL5G, best first. */
        public Builder areas5g(List<OperatorPlmnEntry5g> entries) {
            areas5g = List.copyOf(entries);
            return this;
        }

        Builder problems(List<UsimException> found) {
            problems = List.copyOf(found);
            return this;
        }

        /** The names. */
        public NetworkNames build() {
            return new NetworkNames(this);
        }
    }
}
