package io.usim4j.error;

import org.jspecify.annotations.Nullable;

/** Anything that went wrong with a card, its link or a server. No message holds a PIN or a key. */
public abstract class UsimException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsimException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
