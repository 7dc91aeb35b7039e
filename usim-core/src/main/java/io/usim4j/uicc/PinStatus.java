package io.usim4j.uicc;

import java.util.OptionalInt;

/** The state of a PIN. */
public final class PinStatus {
    private final PinKey key;
    private final OptionalInt triesLeft;
    private final OptionalInt unblockTriesLeft;

    PinStatus(PinKey key, OptionalInt triesLeft, OptionalInt unblockTriesLeft) {
        this.key = key;
        this.triesLeft = triesLeft;
        this.unblockTriesLeft = unblockTriesLeft;
    }

    /** The card's reference for this key, such as {@code 0x01}, or {@code 0x11} for the universal PIN. */
    public int keyReference() {
        return key.reference();
    }

    /** Whether the card asks for this PIN at all. */
    public boolean isEnabled() {
        return key.enabled();
    }

    /** Whether no tries are left. */
    public boolean isBlocked() {
        return triesLeft.equals(OptionalInt.of(0));
    }

    /** The tries left. Some cards do not say once the PIN is verified. */
    public OptionalInt triesLeft() {
        return triesLeft;
    }

    /** The tries left for the unblock key (PUK). */
    public OptionalInt unblockTriesLeft() {
        return unblockTriesLeft;
    }

    @Override
    public String toString() {
        return (isEnabled() ? "enabled" : "disabled")
                + (triesLeft.isPresent() ? ", " + Pin.tries(triesLeft.getAsInt()) : "");
    }
}
