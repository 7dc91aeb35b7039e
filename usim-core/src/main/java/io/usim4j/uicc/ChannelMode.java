package io.usim4j.uicc;

/** How an application is reached when the transport leaves that to the library (TS 102 221 8.7). */
public enum ChannelMode {
    /** Selected on the transport's own channel. */
    BASIC,
    /** Selected on a new logical channel, 1 to 3, or on the basic channel if the card has none that works. */
    LOGICAL,
    /** As {@link #LOGICAL}, after a TERMINAL CAPABILITY that lets the card grant channels up to 19. */
    EXTENDED_LOGICAL,
    /** Already selected by the platform. No SELECT by AID and no MANAGE CHANNEL is ever sent. */
    ATTACHED
}
