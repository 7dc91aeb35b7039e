package io.usim4j.files.calls;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * EF_eMLPP: the priorities that the subscriber may give a call (TS 31.102 4.2.39).
 *
 * @param levels the levels subscribed to
 * @param fastCallSetUp the levels that may use the fast call set-up
 */
public record PrioritySubscription(Set<PriorityLevel> levels, Set<PriorityLevel> fastCallSetUp) {
    /** The coding of the file. */
    public static final Coding<PrioritySubscription> CODING = layout(f -> new PrioritySubscription(
            f.field("the levels", PrioritySubscription::levels, PriorityLevel.SET),
            f.field("the fast call set-up", PrioritySubscription::fastCallSetUp, PriorityLevel.SET)));

    /** Copies the sets. */
    public PrioritySubscription {
        levels = Collections.unmodifiableSet(new TreeSet<>(levels));
        fastCallSetUp = Collections.unmodifiableSet(new TreeSet<>(fastCallSetUp));
    }
}
