package io.usim4j.uicc.internal;

import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;

/** Tells a response that carries a command's result from a refusal. */
public final class Outcome {
    private static final int NO_INFORMATION = 0x6200;

    private Outcome() {}

    /**
     * Success, or data that comes with a warning which casts no doubt on it: 6200, or 63Cx for the card's own retries
     * (TS 102 221 10.2.1.3).
     */
    public static boolean isResult(Response response) {
        StatusWord status = response.status();
        boolean harmless = status.value() == NO_INFORMATION || status.counter().isPresent();
        return status.isSuccess() || (harmless && !response.data().isEmpty());
    }
}
