package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.coding.Layouts;
import java.util.Set;

/**
 * A record of EF_ECC (TS 31.102 4.2.21).
 *
 * @param digits the number, 1 to 6 digits
 * @param name its name for people; may be empty
 * @param category bits from the lowest: police, ambulance, fire brigade, marine guard, mountain rescue, manual eCall,
 *     automatic eCall (TS 24.008 10.5.4.33)
 */
public record EmergencyCallCode(String digits, String name, int category) {
    /** The emergency services, from b1 of the category (TS 24.008 10.5.4.33). */
    public enum Category {
        POLICE,
        AMBULANCE,
        FIRE_BRIGADE,
        MARINE_GUARD,
        MOUNTAIN_RESCUE,
        MANUAL_ECALL,
        AUTOMATIC_ECALL
    }

    /** How the value is coded. Unused records often end in category 00. */
    public static final Coding<EmergencyCallCode> CODING = Layouts.<EmergencyCallCode>layout(f -> new EmergencyCallCode(
                    f.field("the code", v -> v.digits, sized(3, Codings.digits())),
                    f.field("the name", v -> v.name, allBut(1, alpha())),
                    f.field("the category", v -> v.category, u8())))
            .blankWhen(bytes -> bytes.slice(0, Math.min(3, bytes.length())).isBlank());

    /** Checks the digits and the category. */
    public EmergencyCallCode {
        if (!Bcd.isDecimal(digits, 1, 6)) {
            throw new IllegalArgumentException("An emergency call code has 1 to 6 digits");
        }
        Require.oneByte("The emergency service category", category);
    }

    /** The services that the category names. With none, the call goes to the operator's default centre. */
    public Set<Category> categories() {
        return Flags.of(Category.class, category);
    }
}
