package io.usim4j.modem;

import static io.usim4j.modem.Links.fails;
import static io.usim4j.modem.Links.send;
import static io.usim4j.modem.ScriptedModem.OK;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.uicc.Application;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bytes of named modules are those that their users reported. */
class AtDialogueTest {
    private static final String SELECT = "00A40004023F00";
    private static final String SELECT_LINE = "AT+CSIM=14,\"00A40004023F00\"";
    private static final String READ = "00B0000001";
    private static final String READ_LINE = "AT+CSIM=10,\"00B0000001\"";
    private static final String CCHO = "AT+CCHO=\"A0000000871002\"";

    private final ScriptedModem script = new ScriptedModem();

    @Test
    void sendsUpperCaseAsTheSierraEm7565Needs() throws IOException {
        try (Transport modem =
                script.gives(SELECT_LINE, "+CSIM: 4,\"612F\"").modem().open()) {
            assertThat(send(modem, "00a40004023f00")).isEqualTo("612F");
        }
        assertThat(script.lines).containsExactly("AT", "ATE0", "AT+CMEE=1", SELECT_LINE);
    }

    static Stream<String> answers() {
        return Stream.of(
                "\r\n+CSIM: 4,612F\r\n" + OK,
                "\r\n+CSIM:4,\"612f\"\r\n" + OK,
                "\r\n+CSIM: 4, \"612F\" \r\n" + OK,
                "\r\n+CSIM: 2,\"612F\"\r\n" + OK,
                "+CSIM: 4,\"612F\"\nOK\n",
                "\0\r\n\0+CSIM: 4,\"612F\"\rOK\r",
                SELECT_LINE + "\r\r\n+CSIM: 4,\"612F\"\r\n" + OK,
                "\r\nRING\r\n\r\nNO CARRIER\r\n\r\n+CSIM: 4,\"612F\"\r\n\r\n^RSSI: 17\r\n\r\n42\r\n" + OK,
                "\r\n+CMT: \"+15550100\",,\"26/12/21,10:00:00+00\"\r\nOK\r\n\r\n+CSIM: 4,\"612F\"\r\n" + OK,
                "\r\n+CMT: \"+15550100\",,\"\"\r\n+CSIM: 4,\"9000\"\r\n\r\n+CSIM: 4,\"612F\"\r\n" + OK,
                "\r\n+CMT: \"+15550100\",,\"\"\r\n\r\n+CSIM: 4,\"612F\"\r\n" + OK,
                "\r\n" + "x".repeat(4096) + "\r\n+CSIM: 4,\"612F\"\r\n" + OK);
    }

    @ParameterizedTest
    @MethodSource("answers")
    void readsEveryFormOfAnswer(String answer) throws IOException {
        try (Transport modem = script.on(SELECT_LINE, answer).modem().open()) {
            assertThat(send(modem, SELECT)).isEqualTo("612F");
        }
    }

    static Stream<Arguments> garbled() {
        return Stream.of(
                Arguments.of("", "OK with no value"),
                Arguments.of("+CSIM: 8,\"AB9000\"", "announces 8 hex digits and has 6"),
                Arguments.of("+CSIM: 5,\"B9000\"", "announces 5"),
                Arguments.of("+CSIM: 2,\"90\"", "no status word"),
                Arguments.of("+CSIM: 4,\"90G0\"", "cannot be read"),
                Arguments.of("+CSIM: 4,\"9000", "cannot be read"),
                Arguments.of("+CSIM: 99999999999,\"9000\"", "cannot be read"),
                Arguments.of("+CGLA: 4,\"9000\"", "OK with no value"),
                Arguments.of("+CSIM: 4,\"9000\"\r\n+CSIM: 4,\"6A82\"", "several values"),
                Arguments.of("+CSIM: 4,\"9000\"\r\n".repeat(200), "does not end"),
                Arguments.of("x".repeat(4097), "longer than the limit of 4 KiB"));
    }

    @ParameterizedTest
    @MethodSource("garbled")
    void refusesAGarbledAnswerAndRecovers(String value, String problem) throws IOException {
        script.gives(SELECT_LINE, value).gives(READ_LINE, "+CSIM: 6,\"019000\"");
        try (Transport modem = script.modem().open()) {
            assertThat(fails(Reason.FAILED, () -> send(modem, SELECT))).hasMessageContaining(problem);
            assertThat(send(modem, READ)).isEqualTo("019000");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ERROR | FAILED | The modem refused SELECT through +CSIM (ERROR)",
                "COMMAND NOT SUPPORT | FAILED | (COMMAND NOT SUPPORT)",
                "+CME ERROR: 0 | FAILED | (+CME ERROR: 0, phone failure)",
                "+CME ERROR: 10 | NO_CARD | There is no card in the modem",
                "+CME ERROR: sim not inserted | NO_CARD | There is no card in the modem",
                "+CME ERROR:11 | FAILED | AT+CPIN",
                "+CME ERROR: SIM busy | FAILED | 14, SIM busy",
                "+CME ERROR: 9000 | FAILED | (+CME ERROR: 9000)",
                "+CME ERROR: a\u001B[2Jb | FAILED | a?[2Jb"
            })
    void anErrorIsAFailureOfTheLink(String line, Reason reason, String message) {
        try (Transport modem =
                script.on(SELECT_LINE, "\r\n" + line + "\r\n").modem().open()) {
            assertThat(fails(reason, () -> send(modem, SELECT))).hasMessageContaining(message);
        }
    }

    /** The Fibocom FM350 gives a bare number, and the Sierra MC7455 and EM7590 a handle. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 1",
                "+CCHO: \"1\" | 1",
                "+CCHO: -2147483647 | -2147483647",
                "+CCHO: 0000000003b72d4f | 0000000003b72d4f",
                "+CCHO:0000000000000002 | 0000000000000002",
                "0000000003B72D4F | 0000000003B72D4F"
            })
    void givesASessionsIdBackAsItCame(String answer, String id) throws IOException {
        script.gives(CCHO, answer)
                .gives("AT+CGLA=" + id + ",10,\"81F2000112\"", "+CGLA: 22,\"8407A00000008710029000\"")
                .gives("AT+CGLA=" + id + ",10,\"01B0000001\"", "+CGLA: 6,\"AB9000\"")
                .gives("AT+CCHC=" + id, "+CCHC");
        try (Transport modem = script.modem().open();
                Transport usim = modem.openApplication(Application.USIM).orElseThrow()) {
            assertThat(usim.channel()).isEqualTo(1);
            assertThat(send(usim, "01B0000001")).isEqualTo("AB9000");
        }
        assertThat(script.isPlayedOut()).isTrue();
    }

    @Test
    void givesBackTheChannelThatAQuectelEg95OpensAndCannotUse() {
        String status = "AT+CSIM=10,\"80F2000112\"";
        String running = "+CSIM: 40,\"8410A0000000871002FFFFFFFF89070900009000\"";
        script.gives(status, running)
                .gives("AT+CSIM=10,\"0070000001\"", "+CSIM: 6,\"019000\"")
                .on("AT+CSIM=24,\"01A4040C07A0000000871002\"", "\r\n+CME ERROR: 0\r\n")
                .gives("AT+CSIM=10,\"0070800100\"", "+CSIM: 4,\"9000\"")
                .gives(status, running);

        try (Transport modem = script.modem().open()) {
            assertThat(modem.openApplication(Application.USIM).orElseThrow().channel())
                    .isZero();
        }
        assertThat(script.isPlayedOut()).isTrue();
    }

    @Test
    void aBusyCardIsNotTakenForAModemWithoutChannels() {
        try (Transport modem = script.on(CCHO, "\r\n+CME ERROR: 14\r\n").modem().open()) {
            assertThat(fails(Reason.FAILED, () -> modem.openApplication(Application.USIM)))
                    .hasMessageContaining("SIM busy");
        }
        assertThat(script.lines).endsWith(CCHO);
    }

    /** What the modem says at first, between the commands, and to each AT that follows. */
    static Stream<Arguments> lateAnswers() {
        String late = "\r\n+CSIM: 4,\"6A82\"\r\n";
        return Stream.of(
                Arguments.of("", late + OK, List.of()),
                Arguments.of("", "", List.of(late + OK + OK)),
                Arguments.of("", "", List.of("\r\nERROR\r\n" + OK)),
                Arguments.of(late, "", List.of(OK + OK)),
                Arguments.of("\r\n+CSIM: 4,\"6A", "", List.of("82\"\r\n" + OK + OK)),
                Arguments.of("", "", List.of("", late + OK + OK + OK)),
                Arguments.of("", "", List.of(late + OK)),
                Arguments.of("", "", List.of()));
    }

    @ParameterizedTest
    @MethodSource("lateAnswers")
    void aLateAnswerIsNeverTakenForTheNext(String atFirst, String between, List<String> toAt) throws IOException {
        try (Transport modem = script.modem().timeout(Links.SHORT).open()) {
            script.on(SELECT_LINE, atFirst);
            toAt.forEach(answer -> script.on("AT", answer));
            script.gives(READ_LINE, "+CSIM: 6,\"019000\"");

            assertThat(fails(Reason.TIMEOUT, () -> send(modem, SELECT))).hasMessageContaining("SELECT", "800 ms");
            script.say(between);
            assertThat(send(modem, READ)).isEqualTo("019000");
        }
        assertThat(script.lines).containsOnlyOnce(SELECT_LINE);
    }

    @Test
    void skipsWhatAnEarlierProgramLeftBehind() throws IOException {
        script.say("00\"\r\n" + OK + "\r\n+CSIM: 4,\"6A82\"\r\n" + OK);
        script.on("AT", "\r\nERROR\r\n").gives(READ_LINE, "+CSIM: 6,\"019000\"");

        try (Transport modem = script.modem().open()) {
            assertThat(send(modem, READ)).isEqualTo("019000");
        }
    }

    @Test
    void skipsItEvenIfItComesAfterOurFirstCommand() throws IOException {
        script.on("AT", OK + "\r\n+CSIM: 4,\"6A82\"\r\n" + OK + "\r\n+CSIM: 4,\"6A83\"\r\n" + OK + OK)
                .gives(READ_LINE, "+CSIM: 6,\"019000\"");

        try (Transport modem = script.modem().open()) {
            assertThat(send(modem, READ)).isEqualTo("019000");
        }
    }

    @Test
    void turnsVerboseResultCodesBackOn() {
        script.on("AT", "0\r")
                .on("AT", "0\r")
                .modem()
                .timeout(Duration.ofSeconds(4))
                .open()
                .close();

        assertThat(script.lines).startsWith("AT", "AT", "ATQ0V1");
    }

    @Test
    void aPortThatIsNotForAtIsNamed() {
        InputStream nmea = new InputStream() {
            private int position;

            @Override
            public int read() {
                return "$GPGSV,1,1,00*79\r\n7\r\n".charAt(position++ % 21);
            }
        };

        assertThat(fails(
                        Reason.TIMEOUT,
                        Modem.streams(nmea, OutputStream.nullOutputStream()).timeout(Links.SHORT)::open))
                .hasMessageContaining("check that this is its AT port");
    }

    @Test
    void aPortThatTakesNoInputDoesNotHang() throws IOException {
        PipedInputStream unread = new PipedInputStream(1);
        Modem.Builder modem =
                Modem.streams(new PipedInputStream(new PipedOutputStream()), new PipedOutputStream(unread));

        assertThat(fails(Reason.TIMEOUT, modem.timeout(Links.SHORT)::open)).hasMessageContaining("takes no input");
    }

    @Test
    void streamsThatHaveEndedCannotBeReconnected() {
        try (Transport modem = script.on(SELECT_LINE, "").modem().open()) {
            script.hangUp();

            fails(Reason.NO_READER, () -> send(modem, SELECT));
            assertThat(fails(Reason.NO_READER, modem::reconnect)).hasMessageContaining("streams have ended");
        }
    }

    @Test
    void anInterruptEndsTheWaitAndIsKept() {
        try (Transport modem = script.on(SELECT_LINE, "").modem().open()) {
            Thread.currentThread().interrupt();
            LinkException failure = fails(Reason.FAILED, () -> send(modem, SELECT));

            assertThat(Thread.interrupted()).isTrue();
            assertThat(failure).hasMessageContaining("Interrupted");
        }
    }

    @Test
    void noMessageHoldsAPin() {
        String line = "AT+CSIM=26,\"002000010834373131FFFFFFFF\"";
        try (Transport modem = script.on(line, line + "\r\r\nERROR\r\n").modem().open()) {
            assertThat(fails(Reason.FAILED, () -> send(modem, "002000010834373131FFFFFFFF")))
                    .hasMessageContaining("VERIFY PIN")
                    .hasMessageNotContaining("3437");
        }
    }
}
