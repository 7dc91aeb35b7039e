package io.usim4j.files.network;

/** EF_LRPLMNSI: which network the terminal tries first at switch-on (TS 31.102 4.2.86). */
public enum FirstNetwork {
    /** The one in which it last registered. */
    LAST_REGISTERED,
    /** A home network, or else the one in which it last registered. */
    HOME_OR_LAST_REGISTERED
}
