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
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One fresh AKA through pcscd on T=0: AUTHENTICATE and GET RESPONSE. Both sides pay for the software card. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(5)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
public class AkaBenchmark {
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

    /** The library, with the card to itself or sharing it. */
    @State(Scope.Benchmark)
    public static class Library {
        @Param({"true", "false"})
        boolean dedicated;

        Usim usim;

        /** Selects the USIM. */
        @Setup
        public void open(Inserted inserted) {
            usim = Usim.open(dedicated ? inserted.reader.connectDedicated() : inserted.reader.connect());
        }
    }

    /** The JDK's API alone, which fetches the response itself. */
    @State(Scope.Benchmark)
    public static class Bare {
        CardChannel channel;

        /** Selects the USIM. */
        @Setup
        public void open(Inserted inserted) throws CardException, NoSuchAlgorithmException {
            Card card = TerminalFactory.getInstance("PC/SC", null)
                    .terminals()
                    .getTerminal(inserted.reader.name())
                    .connect("*");
            channel = card.getBasicChannel();
            channel.transmit(new CommandAPDU(0x00, 0xA4, 0x04, 0x0C, Application.USIM.toArray()));
        }
    }

    /** The typed call. */
    @Benchmark
    public AkaResult.Success usim4j(Inserted inserted, Library library) {
        Challenge challenge = inserted.card.network().challenge();
        return (AkaResult.Success) library.usim.authenticate(AkaChallenge.of(challenge.rand(), challenge.autn()));
    }

    /** The same APDUs, with the answer left unparsed. */
    @Benchmark
    public ResponseAPDU baseline(Inserted inserted, Bare bare) throws CardException {
        Challenge challenge = inserted.card.network().challenge();
        byte[] data = new byte[34];
        data[0] = 16;
        data[17] = 16;
        System.arraycopy(challenge.rand(), 0, data, 1, 16);
        System.arraycopy(challenge.autn(), 0, data, 18, 16);
        ResponseAPDU response = bare.channel.transmit(new CommandAPDU(0x00, 0x88, 0x00, 0x81, data));
        if (response.getSW() != 0x9000) {
            throw new IllegalStateException("The card refused");
        }
        return response;
    }
}
