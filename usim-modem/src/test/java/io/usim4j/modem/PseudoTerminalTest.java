package io.usim4j.modem;

import static io.usim4j.modem.Links.assertAuthenticates;
import static io.usim4j.modem.Links.fails;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.PseudoTerminal;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.RecordFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class PseudoTerminalTest {
    private final SoftwareCard card = SoftwareCard.create();

    @TempDir
    Path directory;

    /** A software modem behind a pseudo-terminal. */
    private final class Device implements AutoCloseable {
        private final PseudoTerminal port = new PseudoTerminal(Path.of(name()));
        private final SoftwareModem modem;

        Device(ModemHabit... habits) {
            modem = SoftwareModem.attach(card, port.input(), port.output(), habits);
        }

        @Override
        public void close() {
            port.close();
        }
    }

    private String name() {
        return directory.resolve("modem").toString();
    }

    @ParameterizedTest
    @EnumSource(names = {"ALWAYS_ECHOES", "UNSOLICITED_LINES", "ONLY_CSIM", "NO_CHANNELS"})
    void readsWritesAndAuthenticates(ModemHabit habit) throws Exception {
        try (Device device = new Device(habit)) {
            try (Usim usim = Usim.open(Modem.open(name()))) {
                Bytes record = Bytes.filled(176, 0x0D);
                RecordFile sms = usim.application().recordFile(FilePath.ADF.child(0x6F3C));
                sms.update(1, record);

                assertThat(sms.read(1)).isEqualTo(record);
                assertAuthenticates(usim, card);
            }
            assertThat(device.modem.openSessions()).isEmpty();
        }
    }

    @Test
    void thePortIsFreeAgainAfterClosing() throws Exception {
        try (Device device = new Device()) {
            Modem.open(name()).close();
            Modem.open(name()).close();

            assertThat(device.modem.lines()).filteredOn("ATE0"::equals).hasSize(2);
        }
    }

    @Test
    void reconnectsAfterTheModemIsPluggedInAgain() throws Exception {
        Usim usim;
        try (Device device = new Device()) {
            usim = Usim.open(Modem.open(name()));
        }
        try (usim) {
            fails(Reason.NO_READER, () -> usim.read(UsimFiles.IMSI));
            assertThat(fails(Reason.NO_READER, usim::reconnect)).hasMessageContaining("There is no serial port");

            card.reset();
            try (Device device = new Device()) {
                usim.reconnect();
                assertAuthenticates(usim, card);
            }
        }
    }

    /** A program that is stopped inside a procedure: while it waits for its user, or for the modem. */
    public static void main(String[] arguments) {
        Usim usim = Usim.open(Modem.open(arguments[0]));
        usim.application().procedure(() -> {
            usim.read(UsimFiles.IMSI);
            new CompletableFuture<>().orTimeout(1, TimeUnit.MINUTES).join();
        });
    }

    @ParameterizedTest
    @CsvSource({"NO_CRSM, INT, false", "ONLY_CSIM, TERM, false", "ONLY_CSIM, TERM, true"})
    void aSignalGivesBackTheChannelAndTheLock(ModemHabit habit, String signal, boolean unanswered) throws Exception {
        try (Device device = new Device(habit, ModemHabit.NEEDS_CSIM_LOCK)) {
            if (unanswered) {
                device.modem.dropNextAnswer("01B0");
            }
            // A shell's background job inherits an ignored SIGINT, and so would this.
            Process program = new ProcessBuilder(
                            Prerequisites.tool("env").toString(),
                            "--default-signal=INT",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            PseudoTerminalTest.class.getName(),
                            name())
                    .start();
            try {
                while (device.modem.lines().stream().noneMatch(line -> line.contains("01B0"))) {
                    assertThat(program.isAlive()).isTrue();
                    Thread.sleep(20);
                }
                Prerequisites.run("sh", "-c", "kill -s " + signal + " " + program.pid());

                assertThat(program.waitFor()).isEqualTo(signal.equals("INT") ? 130 : 143);
            } finally {
                program.destroyForcibly().waitFor();
            }
            assertThat(device.modem.openSessions()).isEmpty();
            assertThat(device.modem.isLocked()).isFalse();
            assertThat(card.transmitHex("0070000001")).isEqualTo("019000");
        }
    }

    @Test
    void aWrongNameIsExplained() throws IOException {
        Path file = Files.writeString(directory.resolve("notes"), "kept");

        assertThat(fails(Reason.NO_READER, () -> Modem.open(name()))).hasMessageContaining("There is no serial port");
        assertThat(fails(Reason.NO_READER, () -> Modem.open(""))).hasMessageContaining("There is no serial port");
        assertThat(fails(Reason.NO_READER, () -> Modem.open(file.toString())))
                .hasMessageContaining("is not a serial port");
        assertThat(file).hasContent("kept");
    }
}
