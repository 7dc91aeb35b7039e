package io.usim4j.error;

/** There is no usable GBA bootstrap: none was made, it has expired, or another has replaced it. Bootstrap again. */
public final class NotBootstrappedException extends UsimException {
    private static final long serialVersionUID = 1;

    /** Says why the bootstrap cannot be used. */
    public NotBootstrappedException(String message) {
        super(message, null);
    }
}
