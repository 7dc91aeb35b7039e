package io.usim4j.files.wlan;

/** EF_WEHPLMNPI: which equivalent home networks to show in I-WLAN selection (TS 31.102 4.4.5.8). */
public enum WlanPresentation {
    NO_PREFERENCE,
    HIGHEST_PRIORITY_ONLY,
    ALL
}
