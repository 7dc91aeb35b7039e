package io.usim4j.files.wlan;

/** EF_WHPI: where to try to register first over I-WLAN (TS 31.102 4.4.5.9). */
public enum WlanFirstNetwork {
    LAST_REGISTERED,
    HOME
}
