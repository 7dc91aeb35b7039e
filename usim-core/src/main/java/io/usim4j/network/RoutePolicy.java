package io.usim4j.network;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.fiveg.Route;
import io.usim4j.files.fiveg.RouteComponent;
import io.usim4j.files.fiveg.RouteComponent.Access;
import io.usim4j.files.fiveg.RouteComponent.Kind;
import io.usim4j.files.fiveg.TrafficComponent;
import io.usim4j.files.fiveg.UrspRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The UE route selection policy: by which slice, DNN or access an application's traffic goes (TS 24.526 4.2.2.2). Rules
 * that the network has signalled replace the card's.
 *
 * @param rules the rules, in any order
 */
public record RoutePolicy(List<UrspRule> rules) {
    /** Copies the list. */
    public RoutePolicy {
        rules = List.copyOf(rules);
    }

    /**
     * The routes to try for some traffic, best first: those of each rule that matches, by the precedence of the rule and
     * then of the route. If no rule with a usable route matches, they are those of the match-all rule, if there is one.
     * Rules and routes with a component that is not known are skipped. Whether a route's slice is allowed, and whether
     * its time window and location hold, is for the caller to check.
     *
     * @param traffic all that is known of it, such as its DNN, application, address and port
     * @throws IllegalArgumentException if an address that a rule is held against is not one
     */
    public List<Route> routesFor(TrafficComponent... traffic) {
        TrafficMatcher matcher = new TrafficMatcher(List.of(traffic));
        List<Route> routes = new ArrayList<>();
        List<Route> fallback = new ArrayList<>();
        for (UrspRule rule : sorted(rules, Comparator.comparingInt(UrspRule::precedence))) {
            if (rule.traffic().equals(List.of(new TrafficComponent.MatchAll()))) {
                fallback.addAll(usable(rule));
            } else if (matcher.matches(rule.traffic())) {
                routes.addAll(usable(rule));
            }
        }
        return List.copyOf(routes.isEmpty() ? fallback : routes);
    }

    private static List<Route> usable(UrspRule rule) {
        List<Route> routes = sorted(rule.routes(), Comparator.comparingInt(Route::precedence));
        routes.removeIf(RoutePolicy::isSkipped);
        return routes;
    }

    /** By 4.2.3, and by note 5 of table 5.2.1: a redundant PDU session cannot go over non-3GPP access. */
    private static boolean isSkipped(Route route) {
        Set<Optional<Kind>> kinds = route.all(RouteComponent.Other.class).stream()
                .map(other -> other.kind().meaning())
                .collect(Collectors.toSet());
        boolean redundant = kinds.contains(Optional.of(Kind.SESSION_PAIR_ID)) || kinds.contains(Optional.of(Kind.RSN));
        boolean non3gpp = kinds.contains(Optional.of(Kind.MULTI_ACCESS))
                || route.components().contains(new RouteComponent.PreferredAccess(Coded.of(Access.NON_3GPP)));
        return route.components().isEmpty() || kinds.contains(Optional.empty()) || (redundant && non3gpp);
    }

    private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
        return items.stream().sorted(order).collect(Collectors.toCollection(ArrayList::new));
    }
}
