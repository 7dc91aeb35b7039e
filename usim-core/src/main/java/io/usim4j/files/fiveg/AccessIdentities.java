package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.files.coding.Coding;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * EF_UAC_AIC: the priority services that the subscriber is configured for (TS 31.102 4.4.11.7).
 *
 * @param services those services
 * @param reserved the other bits of the first byte
 * @param reservedBytes bytes 2 to 4, as a number
 * @param firstByteOnly whether the file lacks those bytes, as some tools write it
 */
public record AccessIdentities(Set<PriorityService> services, int reserved, int reservedBytes, boolean firstByteOnly) {
    /** The coding of the file. */
    public static final Coding<AccessIdentities> CODING = layout(f -> {
        Set<PriorityService> services = f.flags(AccessIdentities::services, PriorityService.class);
        int reserved = f.otherBits(AccessIdentities::reserved);
        Optional<Integer> tail = f.field(
                "the reserved field",
                v -> Optional.of(v.reservedBytes).filter(all -> !v.firstByteOnly),
                optional(u24().neverBlank()));
        return new AccessIdentities(services, reserved, tail.orElse(0), !tail.isPresent());
    });

    /** Copies the set. */
    public AccessIdentities {
        services = Collections.unmodifiableSet(new TreeSet<>(services));
    }
}
