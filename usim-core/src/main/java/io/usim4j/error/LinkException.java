package io.usim4j.error;

import org.jspecify.annotations.Nullable;

/** The card could not be reached, or its answer did not arrive. A command that was under way may have run. */
public final class LinkException extends UsimException {
    private static final long serialVersionUID = 1;

    /** What happened to the link. Later releases may add values. */
    public enum Reason {
        /** The platform's smart card service, such as pcscd, is not running or was restarted. */
        NO_SERVICE,
        /** The reader or modem is not there. */
        NO_READER,
        /** The reader or modem holds no card. */
        NO_CARD,
        /** The card was taken out. */
        CARD_REMOVED,
        /** Something else reset the card. */
        CARD_RESET,
        /** No answer came in time. */
        TIMEOUT,
        /** The card accepted the command, but its response could not be fetched. */
        RESPONSE_LOST,
        /** The link was used after it was closed. */
        CLOSED,
        /** Any other failure of the transport. */
        FAILED
    }

    private final Reason reason;

    /** For transports to throw. */
    public LinkException(Reason reason, String message) {
        this(reason, message, null);
    }

    /** For transports to throw. */
    public LinkException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** What happened to the link. */
    public Reason reason() {
        return reason;
    }
}
