package io.usim4j.error;

/** The card holds no short message, multimedia message or notification with the identity that was asked for. */
public final class NoSuchMessageException extends UsimException {
    private static final long serialVersionUID = 1;

    /** Says which message is not there. */
    public NoSuchMessageException(String message) {
        super(message, null);
    }
}
