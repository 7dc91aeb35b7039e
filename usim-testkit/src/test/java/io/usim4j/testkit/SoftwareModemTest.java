package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testsupport.PseudoTerminal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dialogues in the forms of TS 27.007. An answer is shown as its lines, joined by a bar. */
class SoftwareModemTest {
    private static final String OPEN = "AT+CCHO=\"A0000000871002\"";
    private static final String READ_IMSI = "AT+CSIM=10,\"00B0870009\"";
    private static final String IMSI = "+CSIM: 22,\"0809101010325476989000\"|OK";

    private final SoftwareCard card = SoftwareCard.create();
    private final SoftwareModem modem = SoftwareModem.start(card);

    @BeforeEach
    void echoIsOnUntilTurnedOff() throws IOException {
        modem.output().write("ATE0+CMEE=1\r".getBytes(US_ASCII));
        assertThat(pending()).isEqualTo("ATE0+CMEE=1\r\r\nOK\r\n");
    }

    private String pending() throws IOException {
        return new String(modem.input().readNBytes(modem.input().available()), US_ASCII);
    }

    private String say(String... lines) throws IOException {
        for (String line : lines) {
            pending();
            modem.output().write((line + "\r").getBytes(US_ASCII));
        }
        return pending().strip().replaceAll("[\r\n]+", "|");
    }

    @Test
    void usimIsRunningOnChannelZero() throws IOException {
        assertThat(say(READ_IMSI)).isEqualTo(IMSI);
        assertThat(card.exchanges()).hasSize(1);
        assertThat(modem.lines()).containsExactly("ATE0+CMEE=1", READ_IMSI);
    }

    @Test
    void sessionsUseAChannelThatTheModemPutsInTheClass() throws IOException {
        assertThat(say(OPEN)).isEqualTo("+CCHO: 1|OK");
        assertThat(say("AT+CGLA=1,10,\"00B0870009\"")).isEqualTo(IMSI.replace("CSIM", "CGLA"));
        assertThat(say("AT+CGLA=1,44,\"008800801110" + "00".repeat(16) + "\"")).isEqualTo("+CME ERROR: 3");
        assertThat(modem.openSessions()).containsExactly(1);
        assertThat(say("AT+CCHC=1")).isEqualTo("OK");
        assertThat(say("AT+CGLA=1,10,\"00B0870009\"")).isEqualTo("+CME ERROR: 21");
        assertThat(card.exchanges())
                .extracting(RecordedExchange::commandHex)
                .containsExactly("0070000001", "01A4040C07A0000000871002", "01B0870009", "0070800100");
    }

    @Test
    void unknownApplicationLeavesNoChannelOpen() throws IOException {
        assertThat(say("AT+CCHO=\"A0000005590010\"")).isEqualTo("+CME ERROR: 22");
        assertThat(say(OPEN)).isEqualTo("+CCHO: 1|OK");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            AT                                ~ OK
            at+csim=? ~ OK
            AT+CSIM = 14, "00a4000c023f00"    ~ +CSIM: 4,"9000"|OK
            AT+CSIM=7,"00A4000C023F00"        ~ ERROR
            AT+CSIM=14,"00A4000C 023F00"      ~ ERROR
            AT+CSIM=99999999999,"00"          ~ ERROR
            AT+CGLA=                          ~ ERROR
            AT+CUAD                           ~ ERROR
            ATE2                              ~ ERROR
            AT+CMEE?;+CMEE=?                  ~ +CMEE: 1|+CMEE: (0-2)|OK
            AT+CMEE=2;+CCHC=9                 ~ +CME ERROR: invalid index
            AT+CMEE=0;+CCHC=9                 ~ ERROR
            """)
    void syntax(String line, String answer) throws IOException {
        assertThat(say(line)).isEqualTo(answer);
    }

    /** The answer to the last of the lines, with and without the habit. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ALWAYS_ECHOES            ~ AT                               ~ AT|OK
            UNQUOTED_VALUES          ~ AT+CSIM=14,"00A4000C023F00"      ~ +CSIM: 4,9000|OK
            BARE_SESSION_ID          ~ OPEN                             ~ 1|OK
            BARE_SESSION_ID          ~ OPEN AT+CCHC=1                   ~ +CCHC|OK
            LARGE_SESSION_IDS        ~ OPEN                             ~ +CCHO: 1000000007|OK
            CGLA_KEEPS_CLASS         ~ OPEN AT+CGLA=1,10,"02B0870009"   ~ +CGLA: 4,"6881"|OK
            REFUSES_LOWER_CASE       ~ AT+CSIM=14,"00a40004023F00"      ~ ERROR
            NEEDS_CSIM_LOCK          ~ AT+CSIM=14,"00A4000C023F00"      ~ ''
            REFUSES_CSIM_LOCK        ~ AT+CSIM=1                        ~ +CME ERROR: 4
            ONLY_CSIM                ~ OPEN                             ~ ERROR
            NO_CHANNELS              ~ OPEN                             ~ +CME ERROR: 4
            NO_CHANNELS              ~ AT+CSIM=10,"0070000001"          ~ +CME ERROR: 4
            CCHO_REFUSES_AID         ~ OPEN                             ~ +CME ERROR: 3
            CCHO_REFUSES_PARTIAL_AID ~ OPEN                             ~ +CME ERROR: 22
            CSIM_CHANNELS_FAIL       ~ AT+CSIM=10,"0070000001" AT+CSIM=14,"01A4000C023F00" ~ +CME ERROR: 0
            VERBOSE_ERRORS           ~ AT+CCHC=3                        ~ +CME ERROR: invalid index
            NO_CMEE                  ~ AT+CMEE=1                        ~ ERROR
            """)
    void habits(ModemHabit habit, String dialogue, String answer) throws IOException {
        String[] lines = dialogue.replace("OPEN", OPEN).split(" ", -1);
        assertThat(say(lines)).isNotEqualTo(answer);

        modem.restart();
        say("ATE0+CMEE=1");
        modem.setHabit(habit, true);
        assertThat(say(lines)).isEqualTo(answer);
    }

    @Test
    void wholeAidAndLockSatisfyThePickyModems() throws IOException {
        modem.setHabit(ModemHabit.CCHO_REFUSES_PARTIAL_AID, true);
        modem.setHabit(ModemHabit.NEEDS_CSIM_LOCK, true);
        String aid = Terminal.hex(card.files().record("MF/2F00", 1)).substring(8, 40);

        assertThat(say("AT+CCHO=\"" + aid + "\"")).isEqualTo("+CCHO: 1|OK");
        assertThat(say("AT+CSIM=1", READ_IMSI)).isEqualTo(IMSI);
        assertThat(modem.isLocked()).isTrue();
    }

    @Test
    void unsolicitedLinesSurroundTheAnswer() throws IOException {
        modem.setHabit(ModemHabit.UNSOLICITED_LINES, true);

        assertThat(say(READ_IMSI).split("\\|", -1))
                .containsSubsequence("RING", IMSI.replace("|OK", ""), "RING", "OK", "RING");
    }

    @Test
    void modemSelectsFilesUnlessLocked() throws IOException {
        String select = "AT+CSIM=14,\"00A4000C026F07\"";
        String read = "AT+CSIM=10,\"00B0000001\"";
        modem.selectFileBeforeNext("00B0", "MF/2FE2");
        assertThat(say(select, read)).isEqualTo("+CSIM: 6,\"989000\"|OK");

        modem.selectFile("USIM/EF_AD");
        modem.selectFileBeforeNext("00B0", "MF/2FE2");
        assertThat(say("AT+CSIM=1", select, read)).isEqualTo("+CSIM: 6,\"089000\"|OK");
        assertThatThrownBy(() -> modem.selectFile("USIM/1234")).hasMessageContaining("no file USIM/1234");
    }

    @Test
    void answersComeLateOrNever() throws IOException {
        modem.delayNextAnswer("+CSIM");
        assertThat(say(READ_IMSI)).isEmpty();
        assertThat(say("AT+CMEE?")).isEqualTo(IMSI + "|+CMEE: 1|OK");

        modem.dropNextAnswer("+CSIM");
        modem.answerNext("+CSIM", "+CME ERROR: 14");
        assertThat(say(READ_IMSI)).isEmpty();
        assertThat(say(READ_IMSI)).isEqualTo("+CME ERROR: 14");
        assertThat(card.exchanges()).hasSize(2);
    }

    @Test
    void deadCardAndUnpluggedModem() throws IOException {
        card.cutPowerBefore(1);
        assertThat(say(READ_IMSI)).isEqualTo("+CME ERROR: 13");
        assertThat(say("AT" + " ".repeat(5000))).isEqualTo("ERROR");

        modem.close();
        assertThat(modem.input().read()).isEqualTo(-1);
        assertThatThrownBy(() -> say("AT")).hasMessageContaining("unplugged");
    }

    @Test
    @Timeout(60)
    void attachesToAPseudoTerminal(@TempDir Path directory) throws Exception {
        Path device = directory.resolve("modem");
        try (PseudoTerminal port = PseudoTerminal.raw(device);
                SoftwareModem attached = SoftwareModem.attach(card, device)) {
            port.output().write("AT\r".getBytes(US_ASCII));
            port.output().flush();

            assertThat(port.input().readNBytes(9)).asString().isEqualTo("AT\r\r\nOK\r\n");
            assertThat(attached.lines()).containsExactly("AT");
        }
    }

    @Test
    void attachesToStreams() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, loopback);
                Socket terminal = new Socket(loopback, server.getLocalPort());
                Socket far = server.accept();
                SoftwareModem attached = SoftwareModem.attach(card, far.getInputStream(), far.getOutputStream())) {
            terminal.setSoTimeout(30_000);
            terminal.getOutputStream().write("AT\r".getBytes(US_ASCII));

            assertThat(terminal.getInputStream().readNBytes(9)).asString().isEqualTo("AT\r\r\nOK\r\n");
            assertThatThrownBy(attached::input).isInstanceOf(IllegalStateException.class);
        }
    }
}
