package io.usim4j.error;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A PIN is needed, wrong or blocked, or was held back to save a try. */
public final class PinException extends UsimException {
    private static final long serialVersionUID = 1;

    /** What is the matter with the PIN. Later releases may add values. */
    public enum Reason {
        /** The application's PIN must be verified first. */
        REQUIRED,
        /** The value was wrong, and a try is gone. */
        WRONG,
        /** No tries are left. */
        BLOCKED,
        /** Nothing was sent, because only one try is left, or the card does not say how many are. */
        LAST_TRY,
        /** Nothing was sent, because a disabled PIN cannot be changed. */
        DISABLED
    }

    private final Reason reason;
    private final @Nullable Integer triesLeft;

    /** A PIN failure, with the card's counter if it is known. */
    public PinException(Reason reason, OptionalInt triesLeft, String message) {
        super(message, null);
        this.reason = reason;
        this.triesLeft = triesLeft.isPresent() ? triesLeft.getAsInt() : null;
    }

    /** What is the matter with the PIN. */
    public Reason reason() {
        return reason;
    }

    /** The card's counter, if it gave one. */
    public OptionalInt triesLeft() {
        return triesLeft == null ? OptionalInt.empty() : OptionalInt.of(triesLeft);
    }
}
