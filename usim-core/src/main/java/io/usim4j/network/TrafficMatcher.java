package io.usim4j.network;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.fiveg.Dnn;
import io.usim4j.files.fiveg.TrafficComponent;
import io.usim4j.files.fiveg.TrafficComponent.App;
import io.usim4j.files.fiveg.TrafficComponent.Capabilities;
import io.usim4j.files.fiveg.TrafficComponent.Fqdn;
import io.usim4j.files.fiveg.TrafficComponent.FqdnPattern;
import io.usim4j.files.fiveg.TrafficComponent.IpTuple;
import io.usim4j.files.fiveg.TrafficComponent.Ipv4;
import io.usim4j.files.fiveg.TrafficComponent.Ipv6;
import io.usim4j.files.fiveg.TrafficComponent.Kind;
import io.usim4j.files.fiveg.TrafficComponent.OsApp;
import io.usim4j.files.fiveg.TrafficComponent.Other;
import io.usim4j.files.fiveg.TrafficComponent.Port;
import io.usim4j.files.fiveg.TrafficComponent.PortRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds traffic descriptors against what is known of some traffic (TS 24.526 4.2.2.2 a, and the notes of table 5.2.1). */
final class TrafficMatcher {
    private static final int IPV6_BITS = 128;
    private static final int MAC_LENGTH = 6;

    private final List<TrafficComponent> traffic = new ArrayList<>();

    TrafficMatcher(List<TrafficComponent> known) {
        for (TrafficComponent component : known) {
            traffic.addAll(component instanceof IpTuple tuple ? parts(tuple) : List.of(component));
        }
    }

    /** Every type of component must match, and one component of each is enough. */
    boolean matches(List<TrafficComponent> descriptor) {
        Map<Object, List<TrafficComponent>> byType =
                descriptor.stream().collect(Collectors.groupingBy(TrafficMatcher::type));
        if (descriptor.isEmpty() || !descriptor.stream().allMatch(TrafficMatcher::isUnderstood)) {
            return false;
        } else if (byType.containsKey(Kind.PIN_ID)) {
            byType.keySet().retainAll(Set.of(Kind.PIN_ID));
        } else if (byType.containsKey(Kind.CONNECTIVITY_GROUP)) {
            byType.keySet()
                    .removeAll(Set.of(
                            OsApp.class, App.class, Dnn.class, Capabilities.class, Fqdn.class, FqdnPattern.class));
        }
        return !byType.keySet().containsAll(Set.of(Port.class, PortRange.class))
                && !byType.keySet().containsAll(Set.of(Kind.MAC_ADDRESS, Kind.MAC_ADDRESS_RANGE))
                && byType.values().stream().allMatch(any -> any.stream().anyMatch(this::matches));
    }

    private static Object type(TrafficComponent component) {
        return component instanceof Other other && other.kind().meaning().isPresent()
                ? other.kind().meaning().get()
                : component.getClass();
    }

    /** A rule with a component that is unknown, or that contradicts itself, is skipped. */
    private static boolean isUnderstood(TrafficComponent component) {
        if (component instanceof IpTuple tuple) {
            return !parts(tuple).isEmpty()
                    && !(tuple.ipv4().isPresent() && tuple.ipv6().isPresent())
                    && !(tuple.port().isPresent() && tuple.ports().isPresent());
        }
        return !(component instanceof TrafficComponent.MatchAll)
                && !type(component).equals(Other.class);
    }

    private static List<TrafficComponent> parts(IpTuple tuple) {
        List<TrafficComponent> parts = new ArrayList<>();
        Stream.of(tuple.ipv4(), tuple.ipv6(), tuple.protocol(), tuple.port(), tuple.ports())
                .forEach(part -> part.ifPresent(parts::add));
        return parts;
    }

    private boolean matches(TrafficComponent wanted) {
        if (wanted instanceof IpTuple tuple) {
            return parts(tuple).stream().allMatch(this::matches);
        } else if (wanted instanceof Dnn dnn) {
            return any(Dnn.class, actual -> actual.name().equalsIgnoreCase(dnn.name()));
        } else if (wanted instanceof Fqdn fqdn) {
            return any(Fqdn.class, actual -> host(actual).equals(host(fqdn)));
        } else if (wanted instanceof FqdnPattern pattern) {
            return any(Fqdn.class, actual -> PosixPattern.isFound(pattern.expression(), host(actual)));
        } else if (wanted instanceof App app) {
            return traffic.contains(app)
                    || any(OsApp.class, actual -> actual.appId().equals(app.appId()));
        } else if (wanted instanceof Capabilities some) {
            return any(Capabilities.class, actual -> !Collections.disjoint(actual.identifiers(), some.identifiers()));
        } else if (wanted instanceof PortRange range) {
            return any(Port.class, port -> range.first() <= port.number() && port.number() <= range.last());
        } else if (wanted instanceof Ipv4 network) {
            return any(
                    Ipv4.class, actual -> sameUnder(v4(network.mask()), v4(network.address()), v4(actual.address())));
        } else if (wanted instanceof Ipv6 network) {
            BigInteger mask = BigInteger.valueOf(-1).shiftLeft(Math.max(0, IPV6_BITS - network.prefixLength()));
            return any(Ipv6.class, actual -> sameUnder(mask, v6(network.address()), v6(actual.address())));
        }
        return wanted instanceof Other other
                ? any(Other.class, actual -> covers(other, actual))
                : traffic.contains(wanted);
    }

    private static boolean covers(Other wanted, Other actual) {
        Bytes value = wanted.value();
        if (wanted.kind().is(Kind.TRAFFIC_CLASS) && actual.kind().is(Kind.TRAFFIC_CLASS)) {
            return value.length() == 2
                    && !actual.value().isEmpty()
                    && ((value.get(0) ^ actual.value().get(0)) & value.get(1)) == 0;
        } else if (wanted.kind().is(Kind.MAC_ADDRESS_RANGE) && actual.kind().is(Kind.MAC_ADDRESS)) {
            return value.length() == 2 * MAC_LENGTH
                    && number(value.slice(0, MAC_LENGTH)).compareTo(number(actual.value())) <= 0
                    && number(actual.value()).compareTo(number(value.slice(MAC_LENGTH))) <= 0;
        }
        return wanted.equals(actual);
    }

    private <T> boolean any(Class<T> type, Predicate<T> test) {
        return traffic.stream().filter(type::isInstance).map(type::cast).anyMatch(test);
    }

    private static String host(Fqdn fqdn) {
        return fqdn.name().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    }

    private static boolean sameUnder(BigInteger mask, BigInteger one, BigInteger other) {
        return one.xor(other).and(mask).signum() == 0;
    }

    private static BigInteger v4(String address) {
        return number(Codings.ipv4().encode(address));
    }

    private static BigInteger v6(String address) {
        return number(Codings.ipv6().encode(address));
    }

    private static BigInteger number(Bytes bytes) {
        return new BigInteger(1, bytes.toArray());
    }
}
