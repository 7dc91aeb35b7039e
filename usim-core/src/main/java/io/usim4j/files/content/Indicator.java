package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;

/**
 * A file that says yes or no in its first bit, such as EF_eAKA or EF_FromPreferred.
 *
 * @param enabled the bit
 * @param reserved the bits that have no meaning yet
 * @param reservedBytes what follows, which has no meaning yet
 */
public record Indicator(boolean enabled, int reserved, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<Indicator> CODING = layout(f -> new Indicator(
            f.flag(0x01, v -> v.enabled),
            f.otherBits(v -> v.reserved),
            f.field("the reserved bytes", v -> v.reservedBytes, unpadded())));
}
