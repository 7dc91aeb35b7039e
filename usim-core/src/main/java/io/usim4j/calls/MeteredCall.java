package io.usim4j.calls;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * The charge of a call in progress. It spares the card by writing at most once in 5 seconds (TS 31.121 6.4.2), and has no
 * timer: units that were held back go with the next {@link #add}, or with {@link #close()}. One thread uses it at a time.
 */
public final class MeteredCall implements AutoCloseable {
    private static final long INTERVAL = Duration.ofSeconds(5).toNanos();

    private final Charges charges;
    private final LongSupplier nanoTime;
    private CallMeter stored;
    private int pending;
    private long lastWrite;

    MeteredCall(Charges charges, CallMeter start, LongSupplier nanoTime) {
        this.charges = charges;
        this.nanoTime = nanoTime;
        this.stored = start;
        this.lastWrite = nanoTime.getAsLong() - INTERVAL;
    }

    /**
     * Counts units. It fails as {@link Charges#increase} does, and the call must then end. Units whose write failed may
     * have been counted, so they are not sent again.
     *
     * @return the {@link #meter()}; the call must end if it is exhausted
     */
    public CallMeter add(int units) {
        if (units < 0 || units > 0xFFFFFF - pending) {
            throw new IllegalArgumentException("A meter cannot count " + units + " more units");
        }
        pending += units;
        if (nanoTime.getAsLong() - lastWrite >= INTERVAL) {
            write();
        }
        return meter();
    }

    /** The meter, with the units that are not on the card yet. */
    public CallMeter meter() {
        return new CallMeter(stored.units() + pending, stored.maximum(), stored.price());
    }

    /** Writes the units that are left, at once. It fails as {@link #add} does. */
    @Override
    public void close() {
        write();
    }

    private void write() {
        int units = pending;
        if (units > 0) {
            pending = 0;
            lastWrite = nanoTime.getAsLong();
            stored = charges.increase(units);
        }
    }
}
