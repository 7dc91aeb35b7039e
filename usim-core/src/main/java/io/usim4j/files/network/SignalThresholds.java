package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.orBlank;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.internal.NetworkCodings;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * EF_OCST of Release 18: the signal below which a stationary IoT terminal prefers another network (TS 31.102 4.2.115).
 *
 * @param enabled whether the operator wants the thresholds used
 * @param reserved the other bits of the first byte
 * @param thresholds the first that names a technology applies to it
 */
public record SignalThresholds(boolean enabled, int reserved, List<Threshold> thresholds) {
    /** The coding of the file. */
    public static final Coding<SignalThresholds> CODING = layout(f -> new SignalThresholds(
            f.flag(0x01, SignalThresholds::enabled),
            f.otherBits(SignalThresholds::reserved),
            f.field("the thresholds", SignalThresholds::thresholds, NetworkCodings.listIn(0x80, Threshold.LIST))));

    /**
     * The threshold of a technology.
     *
     * @param technologies normally one
     * @param dbm 0 to -254; empty if the entry is to be ignored
     */
    public record Threshold(Set<AccessTechnology> technologies, OptionalInt dbm) {
        private static final Coding<OptionalInt> DBM = optionalInt(orBlank(1, u8().map(n -> -n, dbm -> -dbm)));
        private static final Coding<List<Threshold>> LIST = slots(
                3,
                layout(f -> new Threshold(
                        f.field("the technology", Threshold::technologies, NetworkCodings.TECHNOLOGIES),
                        f.field("the threshold, without its sign,", Threshold::dbm, DBM))));

        /** Copies the set. */
        public Threshold {
            technologies = Collections.unmodifiableSet(new TreeSet<>(technologies));
        }
    }

    /** Copies the list. */
    public SignalThresholds {
        thresholds = List.copyOf(thresholds);
    }

    /** The threshold in force for a technology; empty if it has none, or thresholds are not enabled. */
    public OptionalInt dbm(AccessTechnology technology) {
        return thresholds.stream()
                .filter(threshold -> enabled && threshold.technologies().contains(technology))
                .map(Threshold::dbm)
                .findFirst()
                .orElse(OptionalInt.empty());
    }
}
