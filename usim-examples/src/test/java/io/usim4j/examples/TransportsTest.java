package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.modem.Modem;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import io.usim4j.trace.Replay;
import io.usim4j.trace.Trace;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;

/** The contract, against every transport. */
class TransportsTest {
    @Nested
    class Lambda extends TransportContract {
        @Override
        protected Transport connect(SoftwareCard card) {
            return card::transmit;
        }

        @Override
        protected boolean closes() {
            return false;
        }
    }

    abstract static class InReader extends TransportContract {
        /** The readers take turns, so that pcscd has time to miss the last card. */
        private static int turn;

        private final Supplier<Pcsc> provider;
        private final Function<CardReader, Transport> connection;

        InReader(Supplier<Pcsc> provider, Function<CardReader, Transport> connection) {
            this.provider = provider;
            this.connection = connection;
        }

        @Override
        protected Transport connect(SoftwareCard card) throws InterruptedException {
            Pcscd.start();
            int slot = turn++ % 2;
            CardReader reader = provider.get().reader(slot);
            assertThat(reader.awaitRemoval(Duration.ofSeconds(20))).isTrue();
            closedAfterwards(VirtualReader.insert(card, Pcscd.PORT + slot));
            assertThat(reader.awaitCard(Duration.ofSeconds(20))).isTrue();
            return closedAfterwards(connection.apply(reader));
        }

        /** Other tests take whichever card they find. */
        @AfterAll
        static void awaitEmptyReaders() throws InterruptedException {
            if (turn > 0) {
                for (CardReader reader : Pcsc.jdk().readers()) {
                    assertThat(reader.awaitRemoval(Duration.ofSeconds(20))).isTrue();
                }
            }
        }
    }

    @Nested
    class JdkShared extends InReader {
        JdkShared() {
            super(Pcsc::jdk, CardReader::connect);
        }
    }

    @Nested
    class JdkDedicated extends InReader {
        JdkDedicated() {
            super(Pcsc::jdk, CardReader::connectDedicated);
        }
    }

    @Nested
    class JnaShared extends InReader {
        JnaShared() {
            super(Pcsc::jnasmartcardio, CardReader::connect);
        }
    }

    @Nested
    class JnaDedicated extends InReader {
        JnaDedicated() {
            super(Pcsc::jnasmartcardio, CardReader::connectDedicated);
        }
    }

    abstract static class InModem extends TransportContract {
        private final Modem.Access access;

        InModem(Modem.Access access) {
            this.access = access;
        }

        @Override
        protected Transport connect(SoftwareCard card) {
            SoftwareModem modem = closedAfterwards(SoftwareModem.start(card, ModemHabit.UNSOLICITED_LINES));
            return Modem.streams(modem.input(), modem.output()).access(access).open();
        }
    }

    @Nested
    class ModemCgla extends InModem {
        ModemCgla() {
            super(Modem.Access.CGLA);
        }
    }

    @Nested
    class ModemCsimLogical extends InModem {
        ModemCsimLogical() {
            super(Modem.Access.CSIM_LOGICAL);
        }
    }

    @Nested
    class ModemCsimBasic extends InModem {
        ModemCsimBasic() {
            super(Modem.Access.CSIM_BASIC);
        }
    }

    /** Over a modem, whose applications have links of their own. */
    @Nested
    class Recording extends InModem {
        Recording() {
            super(Modem.Access.AUTOMATIC);
        }

        @Override
        protected Transport connect(SoftwareCard card) {
            Transport text = Trace.text().record(super.connect(card), OutputStream.nullOutputStream());
            return Trace.gsmtap().record(text, OutputStream.nullOutputStream());
        }
    }

    @Nested
    class Replaying extends InModem {
        Replaying() {
            super(Modem.Access.AUTOMATIC);
        }

        @Override
        protected void run(SoftwareCard card, Scenario scenario) throws Exception {
            ByteArrayOutputStream trace = new ByteArrayOutputStream();
            scenario.run(Trace.text().withSecrets().record(connect(card), trace));
            scenario.run(Replay.of(trace.toString(UTF_8)));
        }
    }
}
