package io.usim4j.auth;

/** The answer to an {@link MskDeletion} or an {@link MukDeletion}, which carries nothing. */
public enum Deletion {
    /** The key is gone. */
    DONE
}
