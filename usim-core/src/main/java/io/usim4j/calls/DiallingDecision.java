package io.usim4j.calls;

import io.usim4j.files.content.EmergencyCallCode;
import java.util.Optional;

/**
 * Whether a number may be dialled.
 *
 * @param reason why, or why not
 * @param emergencyCode the number's record of EF_ECC, which has the category to send to the network
 */
public record DiallingDecision(Reason reason, Optional<EmergencyCallCode> emergencyCode) {
    /** The grounds for a decision. Later releases may add values. */
    public enum Reason {
        /** It is an emergency number, which nothing bars. */
        EMERGENCY,
        /** Fixed dialling is off, and the number is not barred. */
        UNRESTRICTED,
        /** It is a fixed dialling number, and is not barred. */
        FIXED,
        /** Fixed dialling is on, and the number is not on the list. */
        NOT_FIXED,
        /** It matches a barred dialling number. */
        BARRED,
        /** What could not be read from the card may forbid it. */
        UNREADABLE
    }

    /** Whether the call may be made. */
    public boolean allowed() {
        return reason == Reason.EMERGENCY || reason == Reason.UNRESTRICTED || reason == Reason.FIXED;
    }

    /** Whether it must be set up as an emergency call. */
    public boolean emergency() {
        return reason == Reason.EMERGENCY;
    }
}
