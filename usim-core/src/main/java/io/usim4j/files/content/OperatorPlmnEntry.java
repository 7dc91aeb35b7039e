package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * A record of EF_OPL: the name to show in a range of areas (TS 31.102 4.2.59).
 *
 * @param plmn the network, in which D stands for any digit
 * @param firstArea the first LAC or TAC of the range
 * @param lastArea the last; 0000 to FFFE means every area
 * @param nameRecord the record of EF_PNN, or 0 if the name comes from elsewhere
 */
public record OperatorPlmnEntry(Plmn plmn, int firstArea, int lastArea, int nameRecord) {
    /** How the value is coded. */
    public static final Coding<OperatorPlmnEntry> CODING = Layouts.<OperatorPlmnEntry>layout(f -> new OperatorPlmnEntry(
                    f.field("the PLMN", v -> v.plmn, Plmn.CODING),
                    f.field("the first area", v -> v.firstArea, u16()),
                    f.field("the last area", v -> v.lastArea, u16()),
                    f.field("the record of EF_PNN", v -> v.nameRecord, u8())))
            .ignoringRest()
            .blankWhen(Plmn.CODING::isBlank);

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
