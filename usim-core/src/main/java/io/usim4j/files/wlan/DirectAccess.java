package io.usim4j.files.wlan;

/** EF_HPLMNDAI: the HPLMN direct access indicator (TS 31.102 4.4.5.11). */
public enum DirectAccess {
    DISABLED,
    ENABLED
}
