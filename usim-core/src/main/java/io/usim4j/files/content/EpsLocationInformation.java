package io.usim4j.files.content;

import io.usim4j.codec.Bytes;

/**
 * EF_EPSLOCI: where the terminal last registered in EPS (TS 31.102 4.2.91).
 *
 * @param guti the 12 bytes of the EPS mobile identity, from its length byte on
 * @param area the last visited tracking area
 * @param updateStatus in its low three bits: 0 updated, 1 not updated, 2 roaming not allowed
 */
public record EpsLocationInformation(Bytes guti, AreaIdentity area, int updateStatus) {
    /** Checks the sizes. */
    public EpsLocationInformation {
        Require.length("A GUTI", guti, 12);
        Require.oneByte("The update status", updateStatus);
    }
}
