package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * EF_SUME: the title of the toolkit's menu, as COMPREHENSION-TLV objects of TS 102 223 (TS 51.011 10.3.34).
 *
 * @param comprehensionRequired whether the title's tag has that flag
 * @param title the title
 * @param otherObjects the title's icon identifier and text attribute
 */
public record MenuElements(boolean comprehensionRequired, String title, List<Tlv> otherObjects) {
    private static final int ALPHA_IDENTIFIER = 0x05;

    /** Copies the collection. */
    public MenuElements {
        otherObjects = List.copyOf(otherObjects);
    }

    /** How the value is coded. */
    public static final Coding<MenuElements> CODING = layout(f -> {
        boolean required = f.flag(0x80, v -> v.comprehensionRequired);
        if (f.bits(0x7F, "the title's tag", v -> ALPHA_IDENTIFIER) != ALPHA_IDENTIFIER) {
            throw new IllegalArgumentException("The first object is not an alpha identifier");
        }
        return new MenuElements(
                required, f.field("the title", v -> v.title, berLv(alpha())), f.otherObjects(v -> v.otherObjects));
    });
}
