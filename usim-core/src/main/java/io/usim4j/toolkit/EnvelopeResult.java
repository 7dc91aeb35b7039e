package io.usim4j.toolkit;

import io.usim4j.codec.Bytes;

/**
 * The card's answer to an envelope (TS 102 221 7.4.2.2).
 *
 * @param data what the card sent with it. After an SMS-PP download, this goes back to the network as user data
 */
public record EnvelopeResult(Status status, Bytes data) {
    /** How the card took the envelope. */
    public enum Status {
        /** A positive acknowledgement. */
        ACCEPTED,
        /** A negative acknowledgement: 62xx, 63xx or 6Fxx. */
        REJECTED,
        /** 9300: the toolkit is busy and has not taken the envelope, which may be sent again later. */
        BUSY
    }
}
