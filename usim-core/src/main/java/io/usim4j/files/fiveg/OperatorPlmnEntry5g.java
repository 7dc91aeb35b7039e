package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.Plmn;

/**
 * A record of EF_OPL5G: the name to show in a range of tracking areas of 5GS (TS 31.102 4.4.11.9).
 *
 * @param plmn the network, in which D stands for any digit
 * @param firstArea the first TAC of the range
 * @param lastArea the last; 000000 to FFFFFE means every area
 * @param nameRecord the record of EF_PNN, or 0 if the name comes from elsewhere
 */
public record OperatorPlmnEntry5g(Plmn plmn, int firstArea, int lastArea, int nameRecord) {
    /** The coding of a record. */
    public static final Coding<OperatorPlmnEntry5g> CODING = Layouts.<OperatorPlmnEntry5g>layout(
                    f -> new OperatorPlmnEntry5g(
                            f.field("the PLMN", OperatorPlmnEntry5g::plmn, Plmn.CODING),
                            f.field("the first area", OperatorPlmnEntry5g::firstArea, u24()),
                            f.field("the last area", OperatorPlmnEntry5g::lastArea, u24()),
                            f.field("the record of EF_PNN", OperatorPlmnEntry5g::nameRecord, u8())))
            .ignoringRest()
            .blankWhen(Plmn.CODING::isBlank);

    /** Whether the entry applies in this tracking area of this network. */
    public boolean matches(Plmn network, int areaCode) {
        boolean everywhere = firstArea == 0 && lastArea == 0xFFFFFE;
        return plmn.matches(network) && (everywhere || (firstArea <= areaCode && areaCode <= lastArea));
    }
}
