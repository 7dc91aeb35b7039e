package io.usim4j.files.calls;

/** The kinds of message that wait in a mailbox of the network (TS 31.102 4.2.63). */
public enum MessageKind {
    /** Voicemail. */
    VOICEMAIL,
    /** Fax. */
    FAX,
    /** Electronic mail. */
    EMAIL,
    /** Any other. */
    OTHER,
    /** Videomail, for which older cards have no field. */
    VIDEOMAIL
}
