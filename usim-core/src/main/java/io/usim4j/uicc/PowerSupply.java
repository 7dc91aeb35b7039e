package io.usim4j.uicc;

import io.usim4j.codec.Bytes;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * What the terminal supplies to the card (TS 102 221 11.1.19.2.1).
 *
 * @param voltageClass the class in use
 * @param milliamperes the most that the terminal can supply, 10 to 60
 * @param clockKilohertz the clock in use, 1000 to 25400 in steps of 100
 */
public record PowerSupply(VoltageClass voltageClass, int milliamperes, OptionalInt clockKilohertz) {
    private static final int CLOCK_STEP = 100;
    private static final int NO_CLOCK = 0xFF;

    /** The supply voltage classes (TS 102 221 6.2.1). */
    public enum VoltageClass {
        /** 5 V. */
        A,
        /** 3 V. */
        B,
        /** 1.8 V. */
        C,
        /** 1.2 V. */
        D
    }

    /** Checks the ranges. */
    public PowerSupply {
        Objects.requireNonNull(voltageClass, "voltageClass");
        if (milliamperes < 10 || milliamperes > 60) {
            throw new IllegalArgumentException("A terminal supplies 10 to 60 mA, not " + milliamperes);
        }
        int clock = clockKilohertz.orElse(1000);
        if (clock < 1000 || clock > 25_400 || clock % CLOCK_STEP != 0) {
            throw new IllegalArgumentException("A card's clock is 1000 to 25400 kHz in steps of 100, not " + clock);
        }
    }

    /** A supply whose clock is not told. */
    public static PowerSupply of(VoltageClass voltageClass, int milliamperes) {
        return new PowerSupply(voltageClass, milliamperes, OptionalInt.empty());
    }

    /** 14.5.5: a card is told no more than its release knows of (table 6.3). */
    Bytes encode(boolean beforeRelease12) {
        int known = voltageClass == VoltageClass.B ? 50 : voltageClass == VoltageClass.C && beforeRelease12 ? 30 : 60;
        int clock = clockKilohertz.isPresent() ? clockKilohertz.getAsInt() / CLOCK_STEP : NO_CLOCK;
        int voltage = switch (voltageClass) {
            case A -> 0x01;
            case B -> 0x02;
            case C -> 0x04;
            case D -> 0x08;
        };
        return Bytes.of(voltage, Math.min(milliamperes, known), clock);
    }
}
