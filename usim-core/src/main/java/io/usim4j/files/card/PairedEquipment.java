package io.usim4j.files.card;

import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * A record of EF_IPD: a terminal that tried to pair with the USIM (TS 31.102 4.2.102).
 *
 * @param type the kind of identity
 * @param digits the identity
 */
public record PairedEquipment(EquipmentIdentityType type, String digits) {

    /** How the value is coded. */
    public static final Coding<PairedEquipment> CODING = layout(f -> {
        EquipmentIdentityType kind = f.field("the type", v -> v.type, EquipmentIdentityType.CODING);
        return new PairedEquipment(kind, f.field("the identity", v -> v.digits, berLv(kind.number())));
    });
}
