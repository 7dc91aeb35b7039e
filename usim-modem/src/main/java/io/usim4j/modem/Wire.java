package io.usim4j.modem;

import io.usim4j.error.LinkException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The turn to speak to the modem, which the program's end takes for good. */
final class Wire {
    /** How long a command that is under way may still take when the program ends. */
    private static final long GRACE_MILLIS = 1500;

    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Thread speaker;
    private volatile boolean ending;

    <T> T get(Supplier<T> step) {
        turn.lock();
        Thread outer = speaker;
        try {
            if (ending) {
                throw new LinkException(LinkException.Reason.CLOSED, "Stopped, as the program is ending");
            }
            speaker = Thread.currentThread();
            return step.get();
        } finally {
            speaker = outer;
            turn.unlock();
        }
    }

    void run(Runnable step) {
        get(() -> {
            step.run();
            return true;
        });
    }

    /** Gives something back, even from a thread that was interrupted. Once the program is ending, {@link #end} does. */
    void tidy(Runnable step) {
        boolean interrupted = Thread.interrupted();
        try {
            run(step);
        } catch (LinkException e) {
            if (!ending) {
                throw e;
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Runs the last step as soon as the command under way has been answered, or has been given up. */
    void end(Runnable last) {
        ending = true;
        try {
            while (!turn.tryLock(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                Thread waiting = speaker;
                if (waiting != null) {
                    waiting.interrupt();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        try {
            last.run();
        } finally {
            turn.unlock();
        }
    }
}
