package io.usim4j.calls;

import io.usim4j.files.calls.PricePerUnit;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the calls have cost so far.
 *
 * @param units the accumulated call meter
 * @param maximum the limit, if one is set
 * @param price the price of a unit, if one is set
 */
public record CallMeter(int units, OptionalInt maximum, Optional<PricePerUnit> price) {
    private static final int FULL = 0xFFFFFF;

    /** Whether the limit is reached or the meter is full, so that chargeable calls must end and no more be made. */
    public boolean isExhausted() {
        return units >= maximum.orElse(FULL);
    }

    /** The units at their price, in its currency. */
    public Optional<BigDecimal> cost() {
        return price.map(known -> known.price().multiply(BigDecimal.valueOf(units)));
    }
}
