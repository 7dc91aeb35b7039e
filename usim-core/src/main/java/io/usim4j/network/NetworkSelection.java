package io.usim4j.network;

import io.usim4j.error.UsimException;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.network.SignalThresholds;
import io.usim4j.network.NetworkChoice.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts networks in the order of TS 23.122 4.4.3. It is immutable and needs no card: take it from {@link
 * Networks#selection()}, or build it from your own lists.
 */
public final class NetworkSelection {
    /** A network's place: the lower, the earlier. */
    private record Rank(int step, int entry, int technology, Reason reason) {
        static final Comparator<Rank> ORDER = Comparator.comparingInt(Rank::step)
                .thenComparingInt(Rank::entry)
                .thenComparingInt(Rank::technology);
    }

    private record Ranked(FoundNetwork network, Rank rank) {
        NetworkChoice choice() {
            return new NetworkChoice(network.plmn(), network.technology(), rank.reason());
        }

        int signal() {
            return network.signalDbm().orElse(Integer.MIN_VALUE);
        }
    }

    private static final int HOME_BEFORE_REGISTERED = 0;
    private static final int REGISTERED = 1;
    private static final int HOME = 2;
    private static final int USER = 3;
    private static final int OPERATOR = 4;
    private static final int OTHER = 5;

    private final Builder lists;

    private NetworkSelection(Builder lists) {
        this.lists = lists;
    }

    /** Starts with this home network and empty lists. */
    public static Builder builder(HomeNetwork home) {
        return new Builder(home);
    }

    /** A builder with these lists, to add what the terminal knows and the card does not. */
    public Builder toBuilder() {
        return lists.copy();
    }

    /** The home networks. */
    public HomeNetwork home() {
        return lists.home;
    }

    /** Each file or entry that the card announces but that could not be read, and was left out. */
    public List<UsimException> problems() {
        return lists.problems;
    }

    /** Whether automatic selection must pass the network over. A home network never is, even if the card lists it. */
    public boolean isForbidden(Plmn network) {
        return lists.forbidden.contains(network) && !lists.home.includes(network);
    }

    /** Every network that the lists name and that is not forbidden, best first, each once for a technology. */
    public List<NetworkChoice> order() {
        List<FoundNetwork> listed = new ArrayList<>();
        registered().forEach(plmn -> listed.add(FoundNetwork.of(plmn)));
        lists.home.networks().forEach(plmn -> listed.add(FoundNetwork.of(plmn)));
        List<NetworkChoice> order = new ArrayList<>(order(listed));
        Set<FoundNetwork> seen = new HashSet<>(listed);
        append(lists.user, Reason.USER, seen, order);
        append(lists.operator, Reason.OPERATOR, seen, order);
        return List.copyOf(order);
    }

    private void append(List<PlmnWithAccess> list, Reason reason, Set<FoundNetwork> seen, List<NetworkChoice> order) {
        for (PlmnWithAccess entry : list) {
            FoundNetwork any = FoundNetwork.of(entry.plmn());
            if (isForbidden(entry.plmn()) || seen.contains(any)) {
                continue;
            }
            List<FoundNetwork> combinations = entry.technologies().stream()
                    .map(technology -> FoundNetwork.of(entry.plmn(), technology))
                    .collect(Collectors.toList());
            for (FoundNetwork network : combinations.isEmpty() ? List.of(any) : combinations) {
                if (seen.add(network)) {
                    order.add(new NetworkChoice(network.plmn(), network.technology(), reason));
                }
            }
        }
    }

    /**
     * The order in which automatic selection tries these networks at switch-on (4.4.3.1), without the forbidden ones.
     * Each is the one to select if those before it were not there. Networks of equal priority are ordered by signal,
     * and otherwise stay in the order given.
     */
    public List<NetworkChoice> order(List<FoundNetwork> found) {
        return choices(sorted(usable(found), true));
    }

    /**
     * The order in which manual selection shows these networks (4.4.3.1.2), the forbidden ones included. Of the
     * equivalent home networks only the best is shown as such, unless the card asks for all.
     */
    public List<NetworkChoice> manualOrder(List<FoundNetwork> found) {
        int best = found.stream()
                .mapToInt(network -> lists.home.indexOf(network.plmn()))
                .filter(index -> index >= 0)
                .min()
                .orElse(0);
        return choices(sorted(found, false)
                .filter(ranked -> lists.showAllEquivalents
                        || ranked.rank().step() != HOME
                        || ranked.rank().entry() == best));
    }

    /**
     * The networks that the periodic search would move to from the serving one (4.4.3.3.1.1), best first; none means
     * stay. They are home or listed networks of a higher priority than the serving one and its equivalents, and of the
     * same country, unless one of the two is a satellite network with a shared MCC.
     */
    public List<NetworkChoice> higherPriority(FoundNetwork serving, List<FoundNetwork> found) {
        if (lists.home.includes(serving.plmn())) {
            return List.of();
        }
        Predicate<FoundNetwork> reachable = network -> HomeNetwork.sameCountry(network.plmn(), serving.plmn())
                || isSharedSatellite(network)
                || isSharedSatellite(serving);
        Rank bar = lists.equivalents.stream()
                .filter(plmn -> !plmn.equals(serving.plmn()))
                .map(FoundNetwork::of)
                .filter(reachable)
                .map(network -> rank(network, false))
                .reduce(rank(serving, false), (one, other) -> Rank.ORDER.compare(one, other) <= 0 ? one : other);
        List<FoundNetwork> all = new ArrayList<>(found);
        all.add(serving);
        List<NetworkChoice> better = choices(sorted(usable(all), false)
                .filter(ranked -> reachable.test(ranked.network()) && Rank.ORDER.compare(ranked.rank(), bar) < 0));
        // Rule h: the terminal stays if the best there is is its own network on another technology.
        return !better.isEmpty() && better.get(0).plmn().equals(serving.plmn()) ? List.of() : better;
    }

    /** ITU-T E.212 gives its shared codes from 900 up, and TS 23.122 1.2 excepts 999. */
    private static boolean isSharedSatellite(FoundNetwork network) {
        String mcc = network.plmn().mcc();
        return mcc.startsWith("9")
                && !mcc.equals("999")
                && network.technology().filter(SearchPeriod::isSatellite).isPresent();
    }

    /** Those not forbidden; and of these, the ones above their threshold, if there are any (4.4.3.1.1 v). */
    private List<FoundNetwork> usable(List<FoundNetwork> found) {
        List<FoundNetwork> allowed =
                found.stream().filter(network -> !isForbidden(network.plmn())).collect(Collectors.toList());
        List<FoundNetwork> strong =
                allowed.stream().filter(this::isStrongEnough).collect(Collectors.toList());
        return strong.isEmpty() ? allowed : strong;
    }

    private boolean isStrongEnough(FoundNetwork network) {
        if (!lists.heedThresholds || !network.technology().isPresent()) {
            return true;
        }
        int threshold = lists.thresholds.dbm(network.technology().get()).orElse(Integer.MIN_VALUE);
        return network.signalDbm().orElse(Integer.MAX_VALUE) >= threshold;
    }

    private Stream<Ranked> sorted(List<FoundNetwork> found, boolean atSwitchOn) {
        return found.stream()
                .map(network -> new Ranked(network, rank(network, atSwitchOn)))
                .sorted(Comparator.comparing(Ranked::rank, Rank.ORDER)
                        .thenComparing(Comparator.comparingInt(Ranked::signal).reversed()));
    }

    private static List<NetworkChoice> choices(Stream<Ranked> ranked) {
        return List.copyOf(ranked.map(Ranked::choice).distinct().collect(Collectors.toList()));
    }

    private List<Plmn> registered() {
        List<Plmn> networks = new ArrayList<>();
        lists.registered.ifPresent(plmn -> {
            networks.add(plmn);
            networks.addAll(lists.equivalents);
        });
        return networks;
    }

    private Rank rank(FoundNetwork network, boolean atSwitchOn) {
        int home = lists.home.indexOf(network.plmn());
        int registered = atSwitchOn ? registered().indexOf(network.plmn()) : -1;
        // EF_HPLMNwAcT gives only technologies: its PLMN codes are not to be used (4.4.3).
        int homeTechnology = home < 0 ? 0 : indexOf(lists.homeTechnologies, entry -> selects(entry, network));
        if (registered >= 0 && !(home >= 0 && lists.homeFirst)) {
            return new Rank(REGISTERED, registered, homeTechnology, Reason.REGISTERED);
        } else if (home >= 0) {
            return new Rank(
                    atSwitchOn && lists.homeFirst ? HOME_BEFORE_REGISTERED : HOME,
                    home,
                    homeTechnology,
                    lists.home.isHplmn(network.plmn()) ? Reason.HOME : Reason.EQUIVALENT);
        }
        Predicate<PlmnWithAccess> names = entry -> entry.plmn().equals(network.plmn()) && selects(entry, network);
        int user = indexOf(lists.user, names);
        if (user < lists.user.size()) {
            return new Rank(USER, user, 0, Reason.USER);
        }
        int operator = indexOf(lists.operator, names);
        return operator < lists.operator.size()
                ? new Rank(OPERATOR, operator, 0, Reason.OPERATOR)
                : new Rank(OTHER, 0, 0, Reason.OTHER);
    }

    /** The first that matches, or the size of the list. */
    private static int indexOf(List<PlmnWithAccess> list, Predicate<PlmnWithAccess> wanted) {
        int index = 0;
        while (index < list.size() && !wanted.test(list.get(index))) {
            index++;
        }
        return index;
    }

    /** An entry that names no technology applies to all (4.4.3). */
    private static boolean selects(PlmnWithAccess entry, FoundNetwork network) {
        Set<AccessTechnology> technologies = entry.technologies();
        return technologies.isEmpty()
                || network.technology().map(technologies::contains).orElse(true);
    }

    /** Gathers the lists. Each is empty until it is set. */
    public static final class Builder {
        private final HomeNetwork home;
        private Optional<Plmn> registered = Optional.empty();
        private List<Plmn> equivalents = List.of();
        private List<PlmnWithAccess> homeTechnologies = List.of();
        private List<PlmnWithAccess> user = List.of();
        private List<PlmnWithAccess> operator = List.of();
        private List<Plmn> forbidden = List.of();
        private SignalThresholds thresholds = new SignalThresholds(false, 0, List.of());
        private List<UsimException> problems = List.of();
        private boolean homeFirst;
        private boolean showAllEquivalents;
        private boolean heedThresholds;

        private Builder(HomeNetwork home) {
            this.home = home;
        }

        /** Sets the network in which the terminal last registered, or none. */
        public Builder registered(Optional<Plmn> network) {
            registered = network;
            return this;
        }

        /** Sets the networks that the registered one declared equivalent. The terminal keeps these, not the card. */
        public Builder equivalentsOfRegistered(List<Plmn> networks) {
            equivalents = List.copyOf(networks);
            return this;
        }

        /** Sets whether a home network goes before the registered one, as EF_LRPLMNSI may allow. */
        public Builder homeBeforeRegistered(boolean on) {
            homeFirst = on;
            return this;
        }

        /** Sets whether manual selection shows every equivalent home network, as EF_EHPLMNPI may ask. */
        public Builder showAllEquivalents(boolean on) {
            showAllEquivalents = on;
            return this;
        }

        /** Sets the entries of EF_HPLMNwAcT, whose technologies are tried first in a home network. */
        public Builder homeTechnologies(List<PlmnWithAccess> entries) {
            homeTechnologies = List.copyOf(entries);
            return this;
        }

        /** Sets the user's list, best first. */
        public Builder user(List<PlmnWithAccess> entries) {
            user = List.copyOf(entries);
            return this;
        }

        /** Sets the operator's list, best first; for example to one that steering of roaming has sent. */
        public Builder operator(List<PlmnWithAccess> entries) {
            operator = List.copyOf(entries);
            return this;
        }

        /** Sets the forbidden networks. */
        public Builder forbidden(List<Plmn> networks) {
            forbidden = List.copyOf(networks);
            return this;
        }

        /** Sets the operator's signal thresholds, from EF_OCST. */
        public Builder signalThresholds(SignalThresholds value) {
            thresholds = value;
            return this;
        }

        /**
         * Sets whether networks below the operator's signal threshold are passed over while there is one above it. That
         * is for stationary IoT terminals only (TS 23.122 3.11), so it is off until asked for.
         */
        public Builder heedSignalThresholds(boolean on) {
            heedThresholds = on;
            return this;
        }

        Builder problems(List<UsimException> found) {
            problems = List.copyOf(found);
            return this;
        }

        /** The selection. Later changes to this builder do not reach it. */
        public NetworkSelection build() {
            return new NetworkSelection(copy());
        }

        private Builder copy() {
            return new Builder(home)
                    .registered(registered)
                    .equivalentsOfRegistered(equivalents)
                    .homeBeforeRegistered(homeFirst)
                    .showAllEquivalents(showAllEquivalents)
                    .homeTechnologies(homeTechnologies)
                    .user(user)
                    .operator(operator)
                    .forbidden(forbidden)
                    .signalThresholds(thresholds)
                    .heedSignalThresholds(heedThresholds)
                    .problems(problems);
        }
    }
}
