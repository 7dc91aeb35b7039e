package io.usim4j.testkit;

/** The algorithms with which a card and its network authenticate each other. */
public enum Algorithm {
    /** MILENAGE (TS 35.206). RES has 8 bytes unless it is cut shorter. */
    MILENAGE,
    /** The test algorithm of TS 34.108 8.1.2, which needs no OPc. RES has 16 bytes unless it is cut shorter. */
    XOR
}
