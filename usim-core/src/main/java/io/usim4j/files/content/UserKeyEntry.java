package io.usim4j.files.content;

import io.usim4j.codec.Bytes;

/**
 * A record of EF_MUK: an MBMS user key that the card holds (TS 31.102 4.2.81).
 *
 * @param idr the responder's part of the MUK ID
 * @param idi the initiator's part
 * @param timeStamp the counter that guards MSK messages against replay
 */
public record UserKeyEntry(Bytes idr, Bytes idi, Bytes timeStamp) {}
