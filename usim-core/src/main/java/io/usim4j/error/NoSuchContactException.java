package io.usim4j.error;

/** The phone book has no entry with the number that was asked for, or the entry is hidden. */
public final class NoSuchContactException extends UsimException {
    private static final long serialVersionUID = 1;

    /** Says which entry is not there. */
    public NoSuchContactException(String message) {
        super(message, null);
    }
}
