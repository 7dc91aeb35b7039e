package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.OptionalInt;

/**
 * A record of EF_NIA (TS 31.102 4.2.72).
 *
 * @param category the category's byte as stored; empty if the record gives none
 * @param text the kind of incoming traffic, for people
 */
public record AlertingCategory(OptionalInt category, String text) {
    /** How the value is coded. */
    public static final Coding<AlertingCategory> CODING = layout(f -> new AlertingCategory(
            f.field("the category", v -> v.category, u8OrNone()), f.field("the text", v -> v.text, alpha())));

    /** Checks the category. */
    public AlertingCategory {
        Require.belowUnused("An alerting category", category);
    }
}
