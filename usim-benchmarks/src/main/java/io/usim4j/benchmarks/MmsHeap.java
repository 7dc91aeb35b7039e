package io.usim4j.benchmarks;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.StorageLayout;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Locale;

/**
 * The most heap that storing and reading a message holds, the message and the result included. It is sampled after a
 * full collection, which JMH cannot do inside an operation. The card's answers are recorded beforehand, so that the
 * software card's own memory does not count.
 */
public final class MmsHeap {
    private static final int EXCHANGES_PER_SAMPLE = 16;

    private final List<byte[]> answers;
    private int next;
    private long peak;

    private MmsHeap(List<byte[]> answers) {
        this.answers = answers;
    }

    /** Prints one line for each layout and size. */
    public static void main(String[] arguments) {
        for (StorageLayout layout : StorageLayout.values()) {
            for (int bytes : new int[] {30_000, 300_000}) {
                SoftwareCard card = MmsBenchmark.card(layout);
                roundTrip(card::transmit, bytes, () -> {});
                List<byte[]> answers = card.exchanges().stream()
                        .map(RecordedExchange::response)
                        .toList();
                // The first pass loads classes.
                new MmsHeap(answers).measure(bytes);
                long held = new MmsHeap(answers).measure(bytes);
                System.out.printf(
                        Locale.ROOT,
                        "%-9s %6d bytes: holds %.2f times the message%n",
                        layout,
                        bytes,
                        (double) held / bytes);
            }
        }
    }

    private static void roundTrip(Transport card, int bytes, Runnable atTheEnd) {
        MessageStore store = Usim.open(Transport.dedicated(card)).mms();
        Bytes message = Bytes.filled(bytes, 0x42);
        Bytes read = store.read(store.store(message, MessageStatus.received()));
        atTheEnd.run();
        if (!read.equals(message)) {
            throw new IllegalStateException("The message came back changed");
        }
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private long measure(int bytes) {
        long before = liveHeap();
        roundTrip(this::answer, bytes, this::sample);
        return peak - before;
    }

    private byte[] answer(byte[] command) {
        if (next % EXCHANGES_PER_SAMPLE == 0 || next == answers.size() - 1) {
            sample();
        }
        return answers.get(next++).clone();
    }

    private void sample() {
        peak = Math.max(peak, liveHeap());
    }
}
