package io.usim4j.calls;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.PricePerUnit;
import io.usim4j.uicc.Application;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;

/**
 * Advice of charge (TS 31.102 5.3.4). It fails as {@link Calls} does. All changes but {@link #increase} may need PIN2,
 * as the issuer chose.
 */
public final class Charges {
    private final Application application;
    private final CardFiles files;

    Charges(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** Whether the card has a call meter. */
    public boolean isAvailable() {
        return files.isAvailable(UsimFiles.ACM);
    }

    /** The meter, its limit and the price. */
    public CallMeter meter() {
        return application.procedure(() -> meterAt(files.read(UsimFiles.ACM, 1).orElse(0)));
    }

    private CallMeter meterAt(int units) {
        int maximum = files.read(UsimFiles.ACM_MAX);
        // The price is only shown, so a card that lacks it is still metered.
        Optional<PricePerUnit> price = files.tryRead(UsimFiles.PUCT)
                .value()
                .filter(known ->
                        known.elementaryPrice() != 0 || !known.currency().isEmpty());
        return new CallMeter(units, maximum == 0 ? OptionalInt.empty() : OptionalInt.of(maximum), price);
    }

    /**
     * Adds units to the meter, even past its limit. A call must end if this fails.
     *
     * @return the meter afterwards
     * @throws CardRefusedException with 9850 if the meter cannot count that far; it is unchanged then
     * @throws IllegalArgumentException unless the units are 0 to 16,777,215
     */
    public CallMeter increase(int units) {
        Bytes amount = UsimFiles.ACM.encode(units);
        return application.procedure(() -> {
            // Read first, so that nothing can fail once the units are counted.
            CallMeter limits = meterAt(0);
            Bytes sum = application.recordFile(UsimFiles.ACM.path()).increase(amount);
            return new CallMeter(UsimFiles.ACM.decode(sum), limits.maximum(), limits.price());
        });
    }

    /** Starts to meter a call. Its {@link MeteredCall#meter()} says whether the call may be made. */
    public MeteredCall startCall() {
        return startCall(System::nanoTime);
    }

    /** As {@link #startCall()}, with the nanoseconds of another clock. */
    public MeteredCall startCall(LongSupplier nanoTime) {
        return new MeteredCall(this, meter(), nanoTime);
    }

    /** Sets the meter to zero. */
    public void reset() {
        files.updateOldest(UsimFiles.ACM, 0);
    }

    /**
     * Sets the limit; 0 removes it.
     *
     * @throws IllegalArgumentException unless the units are 0 to 16,777,215
     */
    public void setMaximum(int units) {
        files.update(UsimFiles.ACM_MAX, units);
    }

    /**
     * Sets the price of a unit.
     *
     * @throws IllegalArgumentException if the currency does not fit in three bytes
     */
    public void setPrice(PricePerUnit price) {
        files.update(UsimFiles.PUCT, price);
    }
}
