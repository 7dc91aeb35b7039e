package io.usim4j.files.wlan;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;

/**
 * An entry of EF_ePDGSelection or EF_ePDGSelectionEm: how to find a gateway in one network (TS 31.102 4.2.104).
 *
 * @param plmn the network, in which D stands for any digit
 * @param priority the preference for its gateways
 * @param fqdnFormat what the gateway's name is built from
 */
public record EpdgSelection(Plmn plmn, int priority, Coded<FqdnFormat> fqdnFormat) {
    /** How the value is coded. */
    public static final Coding<EpdgSelection> CODING = layout(f -> new EpdgSelection(
            f.field("the PLMN", v -> v.plmn, Plmn.CODING),
            f.field("the priority", v -> v.priority, u16()),
            f.field("the FQDN format", v -> v.fqdnFormat, coded(FqdnFormat.class))));

    /** The ways to build a gateway's name (TS 23.003 19.4.2.9). */
    public enum FqdnFormat {
        /** From the network alone. */
        OPERATOR_IDENTIFIER,
        /** From the tracking or location area. */
        LOCATION_BASED
    }
}
