package io.usim4j.files.fiveg;

/** EF_5GNSWO_CONF: whether non-seamless WLAN offload must authenticate through 5GS (TS 31.102 4.4.11.19). */
public enum NswoUsage {
    /** It need not. */
    DISABLED,
    /** It must, and never through EPS. */
    ENABLED
}
