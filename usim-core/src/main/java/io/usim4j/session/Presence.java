package io.usim4j.session;

/** Whether a session's card is still there (TS 31.102 5.1.9). After anything but {@link #PRESENT}, end any call. */
public enum Presence {
    /** The card is there, and the session goes on. */
    PRESENT,
    /** The same card is there, but its session has ended, as after a reset. Initialise again. */
    RESET,
    /** Another card is there, or one that cannot be shown to be the same. Initialise again. */
    CHANGED,
    /** No card answers. Poll on to learn when one does. */
    MISSING
}
