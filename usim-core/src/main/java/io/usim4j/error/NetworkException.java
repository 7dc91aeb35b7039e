package io.usim4j.error;

import org.jspecify.annotations.Nullable;

/** A BSF, NAF or NAF Key Center could not be reached, said no, or could not be believed. */
public final class NetworkException extends UsimException {
    private static final long serialVersionUID = 1;

    /** What went wrong with the server. Later releases may add values. */
    public enum Reason {
        /** There was no connection, or no answer in time. */
        UNREACHABLE,
        /** The server turned the request down. */
        REFUSED,
        /** The server did not prove who it is. */
        NOT_AUTHENTIC,
        /** The answer does not follow the protocol. */
        MALFORMED
    }

    private final Reason reason;

    /** For network clients to throw. */
    public NetworkException(Reason reason, String message) {
        this(reason, message, null);
    }

    /** For network clients to throw. */
    public NetworkException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** What went wrong with the server. */
    public Reason reason() {
        return reason;
    }
}
