package io.usim4j.pcsc;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Waits by asking again and again, because a provider's own wait blocks every card on the same PC/SC context. */
final class Polling {
    private static final Duration INTERVAL = Duration.ofMillis(50);

    private Polling() {}

    static <T> Optional<T> until(Duration timeout, Supplier<Optional<T>> question) throws InterruptedException {
        long start = System.nanoTime();
        Optional<T> answer = question.get();
        while (answer.isEmpty() && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) < 0) {
            Thread.sleep(INTERVAL.toMillis());
            answer = question.get();
        }
        return answer;
    }
}
