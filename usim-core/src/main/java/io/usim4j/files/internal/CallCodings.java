package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.u24;

import io.usim4j.files.coding.Coding;
import java.time.Duration;

/** The files about calls and messages whose value needs no type of its own. */
public final class CallCodings {
    /** EF_ACM and EF_ACMmax. FFFFFF is the largest count. */
    public static final Coding<Integer> UNITS = u24().neverBlank();

    /** EF_ICT and EF_OCT. */
    public static final Coding<Duration> TIMER = duration(UNITS, Duration.ofSeconds(1));

    private CallCodings() {}
}
