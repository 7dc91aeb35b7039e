package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A range of cell broadcast message identifiers, as in EF_CBMIR (TS 31.102 4.2.22).
 *
 * @param lower the first identifier
 * @param upper the last identifier
 */
public record BroadcastRange(int lower, int upper) {
    /** The coding of EF_CBMIR. */
    public static final Coding<List<BroadcastRange>> LIST = slots(
            4,
            layout(f -> new BroadcastRange(
                    f.field("the lower identifier", BroadcastRange::lower, u16()),
                    f.field("the upper identifier", BroadcastRange::upper, u16()))));

    /** Checks the order. */
    public BroadcastRange {
        if (lower > upper) {
            throw new IllegalArgumentException("A range cannot run from " + lower + " down to " + upper);
        }
    }

    /** Whether the identifier is in the range. */
    public boolean contains(int identifier) {
        return lower <= identifier && identifier <= upper;
    }
}
