package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.optional;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.coding.Layouts;
import java.util.Optional;

/**
 * EF_Routing_Indicator: what leads a SUCI to the right part of the home network (TS 31.102 4.4.11.11).
 *
 * @param digits 1 to 4 digits. It is "0" if the operator sets none
 * @param reserved bytes 3 and 4, which have no meaning yet; 0 if the file lacks them
 */
public record RoutingIndicator(String digits, int reserved) {
    /** How the value is coded. */
    public static final Coding<RoutingIndicator> CODING = Layouts.<RoutingIndicator>layout(f -> new RoutingIndicator(
                    f.field("the digits", v -> v.digits, sized(2, Codings.digits())),
                    f.field(
                            "the reserved bytes",
                            v -> v.reserved,
                            optional(u16().neverBlank()).map(bits -> bits.orElse(0), Optional::of))))
            .blankWhen(bytes -> bytes.slice(0, Math.min(2, bytes.length())).isBlank());

    /** Checks the fields. */
    public RoutingIndicator {
        if (!Bcd.isDecimal(digits, 1, 4)) {
            throw new IllegalArgumentException("A routing indicator has 1 to 4 digits");
        }
    }
}
