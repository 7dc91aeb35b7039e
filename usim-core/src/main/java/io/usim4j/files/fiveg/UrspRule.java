package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.lv2;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.OptionalInt;

/**
 * A rule of the UE route selection policy (TS 24.526 5.2).
 *
 * @param precedence 0 to 255; the lower, the earlier
 * @param traffic the traffic descriptor. Of its components of each type, one must match
 * @param routes the route selection descriptors
 * @param additionalIndications the byte of Release 18, whose lowest bit asks for a report of the rule's use
 */
public record UrspRule(
        int precedence, List<TrafficComponent> traffic, List<Route> routes, OptionalInt additionalIndications) {
    /** The coding of rules, on the card and in a UE policy part that the network sends. */
    public static final Coding<List<UrspRule>> LIST = list(lv2(layout(f -> new UrspRule(
            f.field("the precedence", UrspRule::precedence, u8()),
            f.field("the traffic descriptor", UrspRule::traffic, lv2(list(UrspCodings.TRAFFIC))),
            f.field("the routes", UrspRule::routes, lv2(list(lv2(UrspCodings.ROUTE)))),
            f.field("the indications", UrspRule::additionalIndications, optionalInt(optional(u8().neverBlank())))))));

    /** Copies the lists. */
    public UrspRule {
        traffic = List.copyOf(traffic);
        routes = List.copyOf(routes);
    }
}
