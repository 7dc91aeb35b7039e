package io.usim4j.files.content;

import java.util.OptionalInt;

/**
 * A record of EF_NIA (TS 31.102 4.2.72).
 *
 * @param category the category's byte as stored; empty if the record gives none
 * @param text the kind of incoming traffic, for people
 */
public record AlertingCategory(OptionalInt category, String text) {
    /** Checks the category. */
    public AlertingCategory {
        Require.belowUnused("An alerting category", category);
    }
}
