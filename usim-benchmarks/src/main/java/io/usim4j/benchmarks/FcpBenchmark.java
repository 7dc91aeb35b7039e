package io.usim4j.benchmarks;

import com.payneteasy.tlv.BerTlvParser;
import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.RealCards;
import io.usim4j.uicc.Fcp;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Parses every FCP that was recorded from real cards, starting from a byte array each time. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class FcpBenchmark {
    private final BerTlvParser parser = new BerTlvParser();
    private final List<byte[]> fcps =
            RealCards.rows("fcp").stream().map(row -> row.bytes("fcp_hex")).toList();

    /** To typed fields: structure, size, records, identifiers and life cycle. */
    @Benchmark
    public void usim4j(Blackhole sink) {
        for (byte[] fcp : fcps) {
            sink.consume(Fcp.parse(Bytes.of(fcp)));
        }
    }

    /** To a tree of TLVs, with no field decoded. */
    @Benchmark
    public void baseline(Blackhole sink) {
        for (byte[] fcp : fcps) {
            sink.consume(parser.parse(fcp));
        }
    }
}
