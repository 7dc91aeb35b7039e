package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.OptionalInt;

/**
 * A record of EF_CMI (TS 31.102 4.2.46).
 *
 * @param name what the issuer calls the method
 * @param identifier the method, whose meaning the issuer defines
 */
public record ComparisonMethod(String name, OptionalInt identifier) {
    /** The coding of a record. */
    public static final Coding<ComparisonMethod> CODING = layout(f -> new ComparisonMethod(
            f.field("the name", ComparisonMethod::name, allBut(1, alpha())),
            f.field("the identifier", ComparisonMethod::identifier, u8OrNone())));
}
