package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * EF_SPN (TS 31.102 4.2.12).
 *
 * @param displayCondition the first byte, reserved bits included
 * @param name the name; empty in a blank file
 */
public record ServiceProviderName(int displayCondition, String name) {
    /** How the value is coded. */
    public static final Coding<ServiceProviderName> CODING = layout(f -> new ServiceProviderName(
            f.field("the display condition", v -> v.displayCondition, u8()),
            f.field("the name", v -> v.name, alpha())));

    /** Checks that the condition is one byte. */
    public ServiceProviderName {
        Require.oneByte("The display condition", displayCondition);
    }

    /** Whether the network's name must be shown too in the home network and in those of EF_SPDI. */
    public boolean plmnNameRequiredAtHome() {
        return (displayCondition & 1) != 0;
    }

    /** Whether this name must be shown in other networks. */
    public boolean nameRequiredElsewhere() {
        return (displayCondition & 2) == 0;
    }
}
