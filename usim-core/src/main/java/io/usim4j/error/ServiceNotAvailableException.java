package io.usim4j.error;

/** The card does not offer what was asked for: a service is off, or an application or its data is absent. */
public final class ServiceNotAvailableException extends UsimException {
    private static final long serialVersionUID = 1;

    /** Says what is not available, and how that is known. */
    public ServiceNotAvailableException(String message) {
        super(message, null);
    }
}
