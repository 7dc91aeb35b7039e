package io.usim4j.files.content;

/**
 * A record of EF_OPL: the name to show in a range of areas (TS 31.102 4.2.59).
 *
 * @param plmn the network, in which D stands for any digit
 * @param firstArea the first LAC or TAC of the range
 * @param lastArea the last; 0000 to FFFE means every area
 * @param nameRecord the record of EF_PNN, or 0 if the name comes from elsewhere
 */
public record OperatorPlmnEntry(Plmn plmn, int firstArea, int lastArea, int nameRecord) {
    /** Checks the sizes. */
    public OperatorPlmnEntry {
        Require.twoBytes("An area code", firstArea);
        Require.twoBytes("An area code", lastArea);
        Require.oneByte("The record of EF_PNN", nameRecord);
    }

    /** Whether the entry applies in this area of this network. */
    public boolean matches(Plmn network, int areaCode) {
        boolean everywhere = firstArea == 0 && lastArea == 0xFFFE;
        return plmn.matches(network) && (everywhere || (firstArea <= areaCode && areaCode <= lastArea));
    }
}
