package io.usim4j.modem;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** What is still to be given back to modems when the JVM ends, as at Ctrl-C. It never delays the end for long. */
final class Exit implements Runnable {
    private static final long LIMIT_SECONDS = 4;

    private final Set<Runnable> steps = ConcurrentHashMap.newKeySet();

    void set(Runnable step, boolean wanted) {
        if (wanted) {
            steps.add(step);
        } else {
            steps.remove(step);
        }
    }

    @Override
    public void run() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
        List<Thread> threads = steps.stream()
                .map(step -> new Thread(step, "usim4j-modem-exit"))
                .toList();
        threads.forEach(Thread::start);
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
