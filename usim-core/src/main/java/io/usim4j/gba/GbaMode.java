package io.usim4j.gba;

/** Where the bootstrapped key Ks lives. */
public enum GbaMode {
    /** In the card, which derives each NAF key (TS 33.220 clause 5). */
    GBA_U,
    /** In this process, for a card without the GBA service (TS 33.220 clause 4). */
    GBA_ME
}
