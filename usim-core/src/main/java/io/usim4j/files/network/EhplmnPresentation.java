package io.usim4j.files.network;

/** EF_EHPLMNPI: which equivalent home networks manual selection shows (TS 31.102 4.2.85). */
public enum EhplmnPresentation {
    /** The terminal chooses. */
    NO_PREFERENCE,
    /** Only the available one of the highest priority. */
    HIGHEST_PRIORITY_ONLY,
    /** Each one that is available. */
    ALL
}
