package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;

/**
 * EF_PWS or EF_PWS_SNPN: where the terminal ignores public warnings (TS 31.102 4.2.96, 4.4.12.2).
 *
 * @param ignoreAtHome in the home network and its equivalents, or in the subscribed SNPN
 * @param ignoreElsewhere in all other networks
 * @param reserved the bits that have no meaning yet
 * @param reservedBytes what follows, which has no meaning yet
 */
public record WarningConfiguration(boolean ignoreAtHome, boolean ignoreElsewhere, int reserved, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<WarningConfiguration> CODING = layout(f -> new WarningConfiguration(
            f.flag(0x01, v -> v.ignoreAtHome),
            f.flag(0x02, v -> v.ignoreElsewhere),
            f.otherBits(v -> v.reserved),
            f.field("the reserved bytes", v -> v.reservedBytes, unpadded())));
}
