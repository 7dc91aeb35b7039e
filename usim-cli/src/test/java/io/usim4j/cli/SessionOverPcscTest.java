package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.files.UsimFiles;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.session.Presence;
import io.usim4j.session.UsimSession;
import io.usim4j.testkit.RecordedResponse;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The session against a real pcscd, which alone shows that a REFRESH can reset the card. */
class SessionOverPcscTest {
    private static final String EVERY_SECOND = "D00D81030103008202818284020101";

    @BeforeEach
    void startWithAnEmptyReader() throws InterruptedException {
        Pcsc.disableAutomaticGetResponse();
        Pcscd.start();
        assertThat(Pcsc.jdk().reader(0).awaitRemoval(Duration.ofSeconds(30))).isTrue();
    }

    /** Does this once, when the first poll comes. */
    private static void atFirstPoll(SoftwareCard card, Runnable action) {
        card.intercept((command, real) -> {
            if (command[1] == (byte) 0xF2 && command[2] == 0 && command[3] == 0 && isInitialized(card)) {
                card.intercept(null);
                action.run();
            }
            return real.apply(command);
        });
    }

    private static boolean isInitialized(SoftwareCard card) {
        return card.exchanges().stream()
                .anyMatch(exchange -> exchange.commandHex().startsWith("80F201"));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6})
    void imsiIsThatAfterTheRefresh(int mode) throws InterruptedException {
        SoftwareCard card = SoftwareCard.builder().pin("4711").build();
        card.toolkit().queue(EVERY_SECOND);
        atFirstPoll(card, () -> {
            card.files().write("USIM/6F07", HexFormat.of().parseHex("062164803175F9FFFF"));
            card.toolkit().queueRefresh(mode, "3F007FFF6F07");
        });
        try (VirtualReader reader = VirtualReader.insert(card)) {
            assertThat(Pcsc.jdk().awaitCard(Duration.ofSeconds(60))).isPresent();

            Run run = Run.with(Map.of("USIM_PIN", "4711"), List.of(), "session", "--seconds", 1, "--json");

            assertThat(run.err()).isEmpty();
            assertThat(run.string("imsi")).isEqualTo("2460813579");
            assertThat(card.toolkit().responses())
                    .extracting(RecordedResponse::commandType)
                    .isEqualTo(mode == 4 ? List.of(3) : List.of(3, 1));
            assertThat(reader.isInserted()).isTrue();
        }
    }

    @Test
    void suspendedCardResumesWithItsPinVerified() throws InterruptedException {
        SoftwareCard card = SoftwareCard.builder().pin("4711").build();
        try (VirtualReader reader = VirtualReader.insert(card);
                Usim usim = Usim.open(Pcsc.jdk()
                        .awaitCard(Duration.ofSeconds(60))
                        .orElseThrow()
                        .connect())) {
            usim.pin().verify(Secret.of("4711"));
            UsimSession session = usim.session().toolkit(usim.toolkit().build()).build();
            session.initialize();
            session.suspend(Duration.ofMinutes(1), Duration.ofHours(1));
            assertThat(card.isSuspended()).isTrue();

            assertThat(session.resume()).isEqualTo(Presence.PRESENT);

            assertThat(usim.read(UsimFiles.IMSI)).hasToString("001010123456789");
            card.toolkit().queue(EVERY_SECOND);
            assertThat(session.poll()).isEqualTo(Presence.PRESENT);
            assertThat(session.pollInterval()).hasSeconds(1);
            assertThat(reader.isInserted()).isTrue();
        }
    }

    @Test
    void servedCardHasItsHabitsAndItsImageDoesNotGainThem(@TempDir Path directory)
            throws IOException, InterruptedException {
        String image = Run.image(directory, SoftwareCard.create());
        Path file = Path.of(image.substring("sim:".length()));
        byte[] before = Files.readAllBytes(file);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process serve = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--card",
                        image,
                        "--habit",
                        "vendor-fcp",
                        "--habit",
                        "PROACTIVE_PENDING")
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(Pcsc.jdk().awaitCard(Duration.ofSeconds(60))).isPresent();

            usim("session").failsWith(1, "256 proactive commands");
        } finally {
            serve.destroy();
            serve.waitFor();
        }
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void cardThatIsTakenOutIsThree() throws InterruptedException {
        SoftwareCard card = SoftwareCard.create();
        try (VirtualReader reader = VirtualReader.insert(card)) {
            atFirstPoll(card, reader::close);
            assertThat(Pcsc.jdk().awaitCard(Duration.ofSeconds(60))).isPresent();

            Run run = usim("session", "--seconds", 1);

            assertThat(run.status()).as(run.err()).isEqualTo(3);
            assertThat(run.err()).contains("taken out");
        }
    }
}
