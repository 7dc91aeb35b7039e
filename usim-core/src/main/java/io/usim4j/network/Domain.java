package io.usim4j.network;

/** Where a terminal registers. Each has its own temporary identity, area and keys. */
public enum Domain {
    /** Circuit switched service: EF_LOCI, EF_Keys and EF_Kc. */
    CS,
    /** Packet switched service of GPRS and UMTS: EF_PSLOCI, EF_KeysPS and EF_KcGPRS. */
    PS,
    /** EPS: EF_EPSLOCI and EF_EPSNSC. */
    EPS,
    /** 5GS over 3GPP access: EF_5GS3GPPLOCI and EF_5GS3GPPNSC. */
    FIVE_GS,
    /** 5GS over non-3GPP access: EF_5GSN3GPPLOCI and EF_5GSN3GPPNSC. */
    FIVE_GS_NON_3GPP
}
