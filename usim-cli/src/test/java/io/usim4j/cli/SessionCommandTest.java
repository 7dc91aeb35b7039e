package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import io.usim4j.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionCommandTest {
    @TempDir
    Path directory;

    /** Records what the command will send, as an image holds no proactive commands. */
    private String replayOf(SoftwareCard card) throws IOException {
        Path file = directory.resolve("session.trace");
        Transport link = new ForwardingTransport(Transport.dedicated(card::transmit)) {
            @Override
            public boolean resetCard() {
                card.reset();
                card.files()
                        .write("USIM/6F07", new byte[] {6, 0x21, 0x64, (byte) 0x80, 0x31, 0x75, (byte) 0xF9, -1, -1});
                return true;
            }
        };
        try (Usim usim = Usim.open(Trace.text().withSecrets().record(link, Files.newOutputStream(file)))) {
            var session = usim.session()
                    .verifyUser(prompt -> {})
                    .toolkit(usim.toolkit().build())
                    .build();
            session.initialize();
            session.terminate();
        } catch (MalformedDataException e) {
            assertThat(e).hasMessageContaining("256");
        }
        return "replay:" + file;
    }

    @Test
    void showsWhatWasReadAndServed() throws IOException {
        SoftwareCard card = SoftwareCard.builder()
                .content("USIM/6F05", "6465")
                .remove("USIM/6F60")
                .build();
        card.toolkit().queue("D0118103012180820281028D060448656C6C6F").queueRefresh(4);
        String replay = replayOf(card);

        assertThat(usim("session", "--card", replay, "--json").json())
                .hasToString("{\"language\":\"de\",\"emergencyCodes\":[\"112\"],\"imsi\":\"2460813579\",\"proactive\":["
                        + "{\"type\":\"DISPLAY TEXT\",\"qualifier\":\"80\",\"result\":\"30\","
                        + "\"bytes\":\"D0118103012180820281028D060448656C6C6F\"},"
                        + "{\"type\":\"REFRESH\",\"qualifier\":\"04\",\"result\":null,"
                        + "\"bytes\":\"D009810301010482028182\"}],\"leftOut\":[\"EF_PLMNwAcT\"]}");
        assertThat(usim("session", "--card", replay).out())
                .contains("DISPLAY TEXT: declined (30)", "REFRESH: the card was reset", "EF_PLMNwAcT: missing");
    }

    @Test
    void cardThatNeverStopsIsRefused() throws IOException {
        usim(
                        "session",
                        "--card",
                        replayOf(SoftwareCard.builder()
                                .habits(Habit.PROACTIVE_PENDING)
                                .build()))
                .failsWith(1, "256 proactive commands");
    }

    @Test
    void pinIsVerifiedOnce() {
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());

        usim("session", "--card", card).failsWith(1, "USIM_PIN");
        Run.with(Map.of("USIM_PIN", "1111"), List.of(), "session", "--card", card)
                .failsWith(1, "2 tries left");
        assertThat(Run.with(Map.of(), List.of("4711"), "session", "--card", card)
                        .out())
                .contains("001010123456789");
    }

    @Test
    void realCardIsInitializedPolledAndTerminated() throws IOException {
        Path trace = directory.resolve("sja5.trace");

        Run run = usim("session", "--card", "sim:" + RealCards.sja5(), "--seconds", 1, "--trace", trace);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(trace).replace(" ", ""))
                .containsSubsequence("80100000", "80F2010C", "80F20000", "80F2020C", "00A4044C");
    }

    @Test
    void wrongUsageIsNamed() {
        usim("session", "--card", "sim", "--seconds", -1).failsWith(2, "--seconds");
        usim("session", "--card", "sim", "--app", "isim").failsWith(2, "USIM");
        usim("serve", "--habit", "sloppy").failsWith(2, "WARNING_AFTER_DATA");
    }
}
