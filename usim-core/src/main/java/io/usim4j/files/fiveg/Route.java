package io.usim4j.files.fiveg;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A route selection descriptor: one way for the traffic that a rule matches (TS 24.526 5.2).
 *
 * @param precedence 0 to 255; the lower, the earlier
 * @param components what the PDU session must be like, or which offload to use
 */
public record Route(int precedence, List<RouteComponent> components) {
    /** Copies the list. */
    public Route {
        components = List.copyOf(components);
    }

    /** The components of one type, such as {@code Slice.class} or {@code Dnn.class}, in order. */
    public <T extends RouteComponent> List<T> all(Class<T> type) {
        return List.copyOf(
                components.stream().filter(type::isInstance).map(type::cast).collect(Collectors.toList()));
    }
}
