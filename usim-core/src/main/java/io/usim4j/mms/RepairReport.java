package io.usim4j.mms;

import java.util.ArrayList;
import java.util.List;

/** What a repair mended, and what it could not. */
public final class RepairReport {
    private final List<Problem> mended;
    private final List<Problem> remaining;

    RepairReport(List<Problem> before, List<Problem> after) {
        List<Problem> gone = new ArrayList<>(before);
        gone.removeIf(problem -> after.stream().anyMatch(problem::isStill));
        this.mended = List.copyOf(gone);
        this.remaining = List.copyOf(after);
    }

    /** The problems that are gone. */
    public List<Problem> mended() {
        return mended;
    }

    /** The problems that a check would still find. */
    public List<Problem> remaining() {
        return remaining;
    }

    @Override
    public String toString() {
        return mended.size() + " mended, " + remaining.size() + " remaining";
    }
}
