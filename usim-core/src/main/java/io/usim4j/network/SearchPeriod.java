package io.usim4j.network;

import io.usim4j.files.content.AccessTechnology;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Timer T: the time between two searches for a network of higher priority (TS 31.102 4.2.6, TS 23.122 4.4.3.3.1.1).
 *
 * @param interval the byte of EF_HPPLMN, whose unit depends on the technology in use; empty for the default period
 * @param satelliteMultiplier the coefficient of EF_MCHPPLMN, or 1
 * @param minimum the shortest period that EF_NASCONFIG allows, or zero
 */
public record SearchPeriod(OptionalInt interval, int satelliteMultiplier, Duration minimum) {
    private static final int LAST_INTERVAL = 0x50;
    private static final int LAST_TWO_HOUR_STEP = 0x28;

    /** Checks the multiplier. */
    public SearchPeriod {
        if (satelliteMultiplier < 1) {
            throw new IllegalArgumentException("A multiplier is at least 1, not " + satelliteMultiplier);
        }
    }

    /** The period while this technology is in use; empty if the card says never to search. */
    public Optional<Duration> on(AccessTechnology technology) {
        return switch (technology) {
            case E_UTRAN_NB_S1, SATELLITE_E_UTRAN_NB_S1, EC_GSM_IOT -> forIot();
            default ->
                atLeastMinimum(Duration.ofMinutes(isDefault() ? 60 : 6L * interval.getAsInt())
                        .multipliedBy(isSatellite(technology) ? satelliteMultiplier : 1));
        };
    }

    /** The period on NB-IoT, EC-GSM-IoT and category M1; empty if the card says never to search. */
    public Optional<Duration> forIot() {
        if (isDefault()) {
            return atLeastMinimum(Duration.ofDays(3));
        }
        long steps = interval.getAsInt();
        return atLeastMinimum(Duration.ofHours(steps <= LAST_TWO_HOUR_STEP ? 2 * steps : 4 * steps - 80));
    }

    private boolean isDefault() {
        return !interval.isPresent() || interval.getAsInt() < 0 || interval.getAsInt() > LAST_INTERVAL;
    }

    private Optional<Duration> atLeastMinimum(Duration period) {
        return period.isZero() ? Optional.empty() : Optional.of(period.compareTo(minimum) < 0 ? minimum : period);
    }

    static boolean isSatellite(AccessTechnology technology) {
        return technology == AccessTechnology.SATELLITE_NG_RAN
                || technology == AccessTechnology.SATELLITE_E_UTRAN_WB_S1
                || technology == AccessTechnology.SATELLITE_E_UTRAN_NB_S1;
    }
}
