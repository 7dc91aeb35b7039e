package io.usim4j.toolkit;

/**
 * Hears of each REFRESH. Its methods run on the thread that serves the toolkit, while the card is not held, so they may
 * use the card. What they throw is logged. If {@link #refreshed} throws, the card is told that it may try again.
 */
@FunctionalInterface
public interface RefreshListener {
    /**
     * The library has dropped what it remembered, and has started a new session if the mode ends one. Read again what
     * you keep of the card. The card gets its response afterwards.
     */
    void refreshed(Refresh refresh);

    /** Whether the REFRESH would upset a call. If so the card is told to try later, and nothing else happens. */
    default boolean isBusy(Refresh refresh) {
        return false;
    }

    /** The session is about to end. Store now what the card is to keep, such as location information. */
    default void sessionEnding(Refresh refresh) {}
}
