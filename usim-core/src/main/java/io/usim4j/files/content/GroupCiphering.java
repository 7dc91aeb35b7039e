package io.usim4j.files.content;

/**
 * A slot of EF_VGCSCA or EF_VBSCA (TS 31.102 4.2.77). 0 is no ciphering, 1 to 7 are A5/1 to A5/7, and the rest are
 * reserved.
 *
 * @param firstKey the algorithm for the group's first key
 * @param secondKey the algorithm for its second key
 */
public record GroupCiphering(int firstKey, int secondKey) {
    /** Checks that each is one byte. */
    public GroupCiphering {
        Require.oneByte("An algorithm identifier", firstKey);
        Require.oneByte("An algorithm identifier", secondKey);
    }
}
