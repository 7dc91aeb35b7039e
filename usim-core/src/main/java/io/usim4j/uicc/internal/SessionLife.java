package io.usim4j.uicc.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * One application session, from its activation to its end (TS 102 221 8.5). Keys that the terminal holds are tied to
 * it, so that they end with their card (TS 33.220 4.4.11).
 *
 * <p>It ends when the application is closed, reconnected, selected again or found inactive, when another application
 * takes its channel, and when the link fails in a way that a reset or a change of card could hide behind.
 */
public final class SessionLife {
    private final List<Runnable> endings = new ArrayList<>();
    private boolean ended;

    public synchronized boolean hasEnded() {
        return ended;
    }

    /** Runs an action once at the end, or now if that has passed. It must neither use the card nor block. */
    public void onEnd(Runnable action) {
        synchronized (this) {
            if (!ended) {
                endings.add(action);
                return;
            }
        }
        action.run();
    }

    /** Withdraws an action that has become needless. */
    public synchronized void cancel(Runnable action) {
        endings.remove(action);
    }

    /** For the package {@code uicc}; procedures call {@link Internals#endSession()}. */
    public void end() {
        List<Runnable> due;
        synchronized (this) {
            ended = true;
            due = List.copyOf(endings);
            endings.clear();
        }
        due.forEach(Runnable::run);
    }
}
