package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * The models of restricted discovery that a terminal may use (TS 31.102 4.4.8.2, 4.4.8.3).
 *
 * @param modelA monitoring or announcing
 * @param modelB acting as discoveree or discoverer
 * @param reserved the bits that have no meaning yet
 */
public record DiscoveryModels(boolean modelA, boolean modelB, int reserved) {
    static final Coding<DiscoveryModels> CODING = layout(f -> new DiscoveryModels(
            f.flag(0x01, v -> v.modelA), f.flag(0x02, v -> v.modelB), f.otherBits(v -> v.reserved)));
}
