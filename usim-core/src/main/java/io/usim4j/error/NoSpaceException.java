package io.usim4j.error;

/** The data does not fit on the card. What was stored before is unchanged. */
public class NoSpaceException extends UsimException {
    private static final long serialVersionUID = 1;

    /** Says what was needed and what is free. */
    public NoSpaceException(String message) {
        super(message, null);
    }
}
