package io.usim4j.uicc;

/**
 * Follows a long transfer. It is called while the card is held, so it must be quick and must not use the card. An
 * exception that it throws stops the transfer and reaches the caller.
 */
@FunctionalInterface
public interface Progress {
    /** Does nothing. */
    Progress NONE = (done, total) -> {};

    /** Says how many bytes have been transferred so far, and how many there are in all. */
    void update(long done, long total);
}
