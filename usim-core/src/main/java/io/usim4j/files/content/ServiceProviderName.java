package io.usim4j.files.content;

/**
 * EF_SPN (TS 31.102 4.2.12).
 *
 * @param displayCondition the first byte, reserved bits included
 * @param name the name; empty in a blank file
 */
public record ServiceProviderName(int displayCondition, String name) {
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
