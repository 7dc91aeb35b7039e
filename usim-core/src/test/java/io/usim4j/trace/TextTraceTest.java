package io.usim4j.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.uicc.FilePath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class TextTraceTest {
    @Test
    void namesEachCommandFileAndStatusWord() {
        String trace = Recordings.dialogue(
                "00A4040C07A0000000871002", "9000",
                "00A4000C026F07", "9000",
                "00B0000009", "6982",
                "80E2000000", "6D00");

        assertThat(trace.lines().map(line -> line.replaceAll(" +#", " #")))
                .containsExactly(
                        "usim4j trace 1",
                        "link 0 UNKNOWN shared channel 0",
                        "> 00A4040C07 A0000000871002 # SELECT ADF_USIM",
                        "< 9000 # " + StatusWord.OK.meaning(),
                        "> 00A4000C02 6F07 # SELECT EF_IMSI",
                        "< 9000 # " + StatusWord.OK.meaning(),
                        "> 00B0000009 # READ BINARY EF_IMSI",
                        "< 6982 # " + new StatusWord(0x6982).meaning(),
                        "> 80E2000000 # INS E2",
                        "< 6D00 # " + new StatusWord(0x6D00).meaning());
    }

    @Test
    void namesAFileByTheApplicationThatHoldsIt() {
        assertThat(Recordings.dialogue("00A4040C07A0000000871004", "9000", "00A4000C026F07", "9000"))
                .contains("SELECT ADF_ISIM", "SELECT EF_IST");
    }

    @Test
    void learnsTheApplicationOfAnAttachedChannelFromStatus() {
        assertThat(Recordings.dialogue("81F2000109", "8407A0000000871004 9000", "01A4080C047FFF6F07", "9000"))
                .contains("SELECT EF_IST");
    }

    @Test
    void givesThePathOfAFileThatIsNotInTheCatalogue() {
        assertThat(Recordings.dialogue("00A4080C047F666F99", "9000"))
                .contains("SELECT " + FilePath.MF.child(0x7F66).child(0x6F99));
    }

    @Test
    void theMessageOfAFailureStaysOnItsLine() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Transport broken = command -> {
            throw new IOException("gone\n< 9000\u001B[2J");
        };

        assertThatThrownBy(() -> Trace.text().record(broken, out).transmit(Recordings.bytes("00B0000001")))
                .isInstanceOf(IOException.class);
        assertThat(out.toString(UTF_8).lines()).endsWith("! FAILED gone < 9000 [2J");
    }

    @Test
    void aFullDiskCostsNoAnswerAndIsReportedAtTheEnd() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        Transport transport = Trace.text().record(command -> Recordings.bytes("9000"), full);

        assertThat(transport.transmit(Recordings.bytes("00B0000001"))).isEqualTo(Recordings.bytes("9000"));
        assertThatThrownBy(transport::close)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("The trace is incomplete: No space left on device");
    }
}
