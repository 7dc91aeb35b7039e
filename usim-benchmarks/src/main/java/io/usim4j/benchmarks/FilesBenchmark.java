package io.usim4j.benchmarks;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Reads every file that the USIM of a real card's dump gives, with nothing remembered from the last time. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class FilesBenchmark {
    private final List<ElementaryFile<?>> typed = new ArrayList<>();
    private final List<ElementaryFile<?>> raw = new ArrayList<>();
    private Usim usim;

    /** Finds the files that can be read. */
    @Setup
    public void open() {
        SoftwareCard card =
                SoftwareCard.builder(CardImage.read(RealCards.sja5())).build();
        card.setLogging(false);
        usim = Usim.open(Transport.dedicated(card::transmit));
        for (ElementaryFile<?> file : usim.files().catalogue().files()) {
            if ((file instanceof TransparentEf<?> || file instanceof RecordEf<?>)
                    && read(file).failure().isEmpty()) {
                String path = file.path().toString();
                typed.add(file);
                raw.add(
                        file instanceof RecordEf<?>
                                ? usim.files().catalogue().records(path)
                                : usim.files().catalogue().transparent(path));
            }
        }
        System.out.println("Files: " + typed.size());
    }

    private Reading<?> read(ElementaryFile<?> file) {
        return file instanceof RecordEf<?> records
                ? usim.files().tryRead(records)
                : usim.files().tryRead((TransparentEf<?>) file);
    }

    private void readAll(List<ElementaryFile<?>> files, Blackhole sink) {
        usim.refresh();
        files.forEach(file -> sink.consume(read(file)));
    }

    /** To typed values. */
    @Benchmark
    public void usim4j(Blackhole sink) {
        readAll(typed, sink);
    }

    /** As bytes. */
    @Benchmark
    public void baseline(Blackhole sink) {
        readAll(raw, sink);
    }
}
