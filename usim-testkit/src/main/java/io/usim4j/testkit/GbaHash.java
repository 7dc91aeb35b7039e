package io.usim4j.testkit;

/** The hash of IK that hides the MAC in a GBA_U challenge (TS 33.220 5.3.2). */
public enum GbaHash {
    /** As on cards from before Release 17. */
    SHA_1,
    /** The default. */
    SHA_256
}
