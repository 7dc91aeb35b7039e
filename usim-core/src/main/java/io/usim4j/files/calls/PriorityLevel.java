package io.usim4j.files.calls;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.Set;

/** The priority levels of eMLPP, from the highest, as EF_eMLPP and EF_AAeM list them (TS 31.102 4.2.39, 4.2.40). */
public enum PriorityLevel {
    /** Level A, for the network's own use. */
    A,
    /** Level B, for the network's own use. */
    B,
    /** Level 0. */
    LEVEL_0,
    /** Level 1. */
    LEVEL_1,
    /** Level 2. */
    LEVEL_2,
    /** Level 3. */
    LEVEL_3,
    /** Level 4. */
    LEVEL_4,
    /** The eighth bit, which is no level and should be 0. */
    RESERVED;

    /** The coding of a set of levels, and so of EF_AAeM. */
    public static final Coding<Set<PriorityLevel>> SET = layout(f -> f.flags(levels -> levels, PriorityLevel.class));
}
