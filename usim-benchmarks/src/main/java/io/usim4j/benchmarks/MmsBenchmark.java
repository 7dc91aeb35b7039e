package io.usim4j.benchmarks;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.StorageLayout;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Stores a message on the software card, reads it back and erases it. The small message is the baseline. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class MmsBenchmark {
    @Param
    StorageLayout layout;

    @Param({"30000", "300000"})
    int bytes;

    private MessageStore store;
    private Bytes message;

    /** A card with room for 300 KB. */
    static SoftwareCard card(StorageLayout layout) {
        int[] dataFiles = new int[10];
        Arrays.fill(dataFiles, 32_000);
        return SoftwareCard.builder()
                .mms(
                        layout == StorageLayout.INDEXED
                                ? MmsLayout.indexed().links(10).dataFiles(dataFiles)
                                : MmsLayout.published(320_000))
                .build();
    }

    /** Opens the card. */
    @Setup
    public void open() {
        SoftwareCard card = card(layout);
        card.setLogging(false);
        store = Usim.open(Transport.dedicated(card::transmit)).mms();
        message = Bytes.filled(bytes, 0x42);
    }

    /** The round trip. */
    @Benchmark
    public Bytes storeAndRead() {
        MessageId id = store.store(message, MessageStatus.received());
        Bytes read = store.read(id);
        store.erase(id);
        return read;
    }
}
