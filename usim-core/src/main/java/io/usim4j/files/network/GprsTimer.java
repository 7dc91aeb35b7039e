package io.usim4j.files.network;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The value of a NAS timer, as a count of units (TS 24.008 10.5.7.3, 10.5.7.4a).
 *
 * @param unit one that the timer's coding has; empty if the timer is deactivated
 * @param count 0 to 31
 */
public record GprsTimer(Optional<Duration> unit, int count) {
    private static final int DEACTIVATED = 7;

    /** The coding of a GPRS timer: 2 seconds, 1 minute or 6 minutes. The reserved units are read as 1 minute. */
    public static final Coding<GprsTimer> CODING = withUnits(2, 60, 360, 60, 60, 60, 60);

    /** The coding of a GPRS timer 3, whose units go from 2 seconds to 320 hours. */
    static final Coding<GprsTimer> TIMER_3 = withUnits(600, 3600, 36_000, 2, 30, 60, 1_152_000);

    private static Coding<GprsTimer> withUnits(int... seconds) {
        List<Optional<Duration>> units = new ArrayList<>();
        for (int unit : seconds) {
            units.add(Optional.of(Duration.ofSeconds(unit)));
        }
        units.add(DEACTIVATED, Optional.empty());
        return layout(f -> new GprsTimer(
                units.get(f.bits(0xE0, "the unit", timer -> timer.codeAmong(units))),
                f.bits(0x1F, "the count", GprsTimer::count)));
    }

    private int codeAmong(List<Optional<Duration>> units) {
        if (!units.contains(unit)) {
            throw new IllegalArgumentException("this timer cannot count in " + unit.orElse(Duration.ZERO));
        }
        return units.indexOf(unit);
    }

    /** The time; empty if the timer is deactivated. */
    public Optional<Duration> duration() {
        return unit.map(one -> one.multipliedBy(count));
    }
}
