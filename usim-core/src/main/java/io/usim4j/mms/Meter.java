package io.usim4j.mms;

import io.usim4j.uicc.Progress;

/** Adds up the parts of one transfer for a {@link Progress}. */
final class Meter {
    private final Progress progress;
    private final long total;
    private long done;

    Meter(Progress progress, long total) {
        this.progress = progress;
        this.total = total;
    }

    /** Leaves out bytes that will be transferred, but are no part of the total. */
    void skip(int bytes) {
        done -= bytes;
    }

    void add(int bytes) {
        done += bytes;
        progress.update(done, total);
    }
}
