package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.Set;

/** The bits of an MMS implementation byte (TS 31.102 4.2.67). */
public enum MmsImplementation {
    /** WAP, the only one that a 3GPP terminal needs. */
    WAP,
    /** M-IMAP, of 3GPP2. */
    M_IMAP,
    /** SIP, of 3GPP2. */
    SIP,
    /** Bit 4, which is reserved. */
    RESERVED_4,
    /** Bit 5, which is reserved. */
    RESERVED_5,
    /** Bit 6, which is reserved. */
    RESERVED_6,
    /** Bit 7, which is reserved. */
    RESERVED_7,
    /** Bit 8, which is reserved. */
    RESERVED_8;

    static final Coding<Set<MmsImplementation>> SET = layout(f -> f.flags(all -> all, MmsImplementation.class));
}
