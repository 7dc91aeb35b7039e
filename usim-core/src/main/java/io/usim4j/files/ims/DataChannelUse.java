package io.usim4j.files.ims;

/** EF_IMSDCI: whether and when the terminal may set up an IMS data channel. */
public enum DataChannelUse {
    NOT_ALLOWED,
    /** Once the IMS session is established. */
    AFTER_SESSION,
    /** Together with the IMS session. */
    WITH_SESSION
}
