package io.usim4j.benchmarks;

import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import io.usim4j.uicc.Application;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.smartcardio.Card;
import javax.smartcardio.CardChannel;
import javax.smartcardio.CardException;
import javax.smartcardio.CommandAPDU;
import javax.smartcardio.ResponseAPDU;
import javax.smartcardio.TerminalFactory;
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

/** One fresh AKA through pcscd on T=0: AUTHENTICATE and GET RESPONSE. Both sides pay for the software card. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(AkaBenchmark.FORKS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
public class AkaBenchmark {
    static final int FORKS = 5;

    /** The software card in pcscd's reader. */
    @State(Scope.Benchmark)
    public static class Inserted {
        final SoftwareCard card = SoftwareCard.create();
        CardReader reader;

        /** The card stays until the forked JVM ends, which stops pcscd too. */
        @Setup
        public void insert() throws InterruptedException {
            Pcscd.start();
            card.setLogging(false);
            VirtualReader.insert(card);
            reader = Pcsc.jdk().awaitCard(Duration.ofSeconds(10)).orElseThrow();
        }
    }

    /** The library, with the card to itself. */
    @State(Scope.Benchmark)
    public static class Dedicated {
        Usim usim;

        /** Selects the USIM. */
        @Setup
        public void open(Inserted inserted) {
            usim = Usim.open(inserted.reader.connectDedicated());
        }
    }

    /** The library, sharing the card. */
    @State(Scope.Benchmark)
    public static class Shared {
        Usim usim;

        /** Selects the USIM. */
        @Setup
        public void open(Inserted inserted) {
            usim = Usim.open(inserted.reader.connect());
        }
    }

    /** The JDK's API alone, which fetches the response itself. */
    @State(Scope.Benchmark)
    public static class Bare {
        Card card;
        CardChannel channel;
        int fcpLength;

        /** Selects the USIM. */
        @Setup
        public void open(Inserted inserted) throws CardException, NoSuchAlgorithmException {
            card = TerminalFactory.getInstance("PC/SC", null)
                    .terminals()
                    .getTerminal(inserted.reader.name())
                    .connect("*");
            channel = card.getBasicChannel();
            fcpLength = send(new CommandAPDU(0x00, 0xA4, 0x04, 0x04, Application.USIM.toArray()))
                    .getNr();
        }

        ResponseAPDU send(CommandAPDU command) throws CardException {
            ResponseAPDU response = channel.transmit(command);
            if (response.getSW() != 0x9000) {
                throw new IllegalStateException("The card refused");
            }
            return response;
        }
    }

    /** The typed call, which hands each command to the thread that owns the transaction. */
    @Benchmark
    public AkaResult.Success dedicated(Inserted inserted, Dedicated library) {
        return authenticate(library.usim, inserted.card.network().challenge());
    }

    /** The typed call where the provider's package is open, so that no other thread is needed. */
    @Benchmark
    @Fork(value = FORKS, jvmArgsAppend = "--add-opens=java.smartcardio/sun.security.smartcardio=ALL-UNNAMED")
    public AkaResult.Success dedicatedWithAddOpens(Inserted inserted, Dedicated library) {
        return authenticate(library.usim, inserted.card.network().challenge());
    }

    /** The same APDUs, with the answer left unparsed. */
    @Benchmark
    public ResponseAPDU dedicatedBaseline(Inserted inserted, Bare bare) throws CardException {
        return bare.send(command(inserted.card.network().challenge()));
    }

    /** The typed call, which begins a transaction and asks whether the USIM's ADF is still current. */
    @Benchmark
    public AkaResult.Success shared(Inserted inserted, Shared library) {
        return authenticate(library.usim, inserted.card.network().challenge());
    }

    /** The same APDUs in the same transaction. */
    @Benchmark
    public ResponseAPDU sharedBaseline(Inserted inserted, Bare bare) throws CardException {
        CommandAPDU command = command(inserted.card.network().challenge());
        bare.card.beginExclusive();
        try {
            bare.send(new CommandAPDU(0x80, 0xF2, 0x00, 0x00, bare.fcpLength));
            return bare.send(command);
        } finally {
            bare.card.endExclusive();
        }
    }

    private static AkaResult.Success authenticate(Usim usim, Challenge challenge) {
        return (AkaResult.Success) usim.authenticate(AkaChallenge.of(challenge.rand(), challenge.autn()));
    }

    private static CommandAPDU command(Challenge challenge) {
        byte[] data = new byte[34];
        data[0] = 16;
        data[17] = 16;
        System.arraycopy(challenge.rand(), 0, data, 1, 16);
        System.arraycopy(challenge.autn(), 0, data, 18, 16);
        return new CommandAPDU(0x00, 0x88, 0x00, 0x81, data);
    }
}
