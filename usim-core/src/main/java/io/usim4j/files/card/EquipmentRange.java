package io.usim4j.files.card;

import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.times;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A record of EF_IAL: the terminals that the USIM may be paired with (TS 31.102 4.2.100).
 *
 * @param type the kind of identity
 * @param first the lowest identity
 * @param last the highest
 */
public record EquipmentRange(EquipmentIdentityType type, String first, String last) {

    /** How the value is coded. */
    public static final Coding<EquipmentRange> CODING = layout(f -> {
        EquipmentIdentityType kind = f.field("the type", v -> v.type, EquipmentIdentityType.CODING);
        List<String> ends = f.field("the range", v -> List.of(v.first, v.last), berLv(times(2, kind.number())));
        return new EquipmentRange(kind, ends.get(0), ends.get(1));
    });
}
