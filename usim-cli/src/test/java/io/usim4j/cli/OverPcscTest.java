package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command against a real pcscd. */
class OverPcscTest {
    private static final String AUTN = Vectors.rows("gba-u").get(0).text("autn");
    private static final Row SET = Vectors.rows("milenage").get(0);

    private final SoftwareCard card = SoftwareCard.create();

    @BeforeEach
    void startWithAnEmptyReader() throws InterruptedException {
        Pcsc.disableAutomaticGetResponse();
        Pcscd.start();
        assertThat(Pcsc.jdk().reader(0).awaitRemoval(Duration.ofSeconds(30))).isTrue();
    }

    private static void awaitCard() throws InterruptedException {
        assertThat(Pcsc.jdk().awaitCard(Duration.ofSeconds(60))).isPresent();
    }

    private int exchanges(Object... arguments) {
        card.clearExchanges();
        Run run = usim(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return card.exchanges().size();
    }

    @Test
    void noCardAndNoSuchReaderAreThree() {
        usim("info").failsWith(3, "card");
        usim("info", "--card", "pcsc:7").failsWith(3, "reader");
        assertThat(usim("readers").out()).contains("Virtual PCD", "empty");
    }

    @Test
    void theBudgetsHold(@TempDir Path directory) throws IOException, InterruptedException {
        try (VirtualReader reader = VirtualReader.insert(card);
                TestBsf bsf = TestBsf.start(card)) {
            awaitCard();

            assertThat(exchanges("auth", "aka", "--rand", SET.text("rand"), "--autn", AUTN))
                    .isEqualTo(3);
            assertThat(exchanges("services", "--card", "pcsc:0")).isEqualTo(4);
            assertThat(exchanges("read", "iccid", "imsi", "ust")).isEqualTo(8);
            // 20 blocks, the 10 records of EF_MML and the 3 of EF_MMIF. The budget is 18 more.
            Path message = Files.write(directory.resolve("message"), new byte[5000]);
            assertThat(exchanges("mms", "store", message)).isEqualTo(20 + 10 + 3 + 12);
            card.network().nextSqn(Long.parseLong(SET.text("sqn"), 16) + 32);
            assertThat(exchanges("gba", "bootstrap", "--bsf", bsf.uri())).isEqualTo(20);
            assertThat(exchanges("gba", "bootstrap", "--bsf", bsf.uri())).isEqualTo(21);
            assertThat(reader.isInserted()).isTrue();
        }
    }

    @Test
    void aTerminalThatWeDidNotWriteUsesTheServedCard() throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process serve = new ProcessBuilder(
                        java.toString(), "-cp", System.getProperty("java.class.path"), Main.class.getName(), "serve")
                .redirectErrorStream(true)
                .start();
        try {
            String bsf = serve.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("BSF"))
                    .findFirst()
                    .orElseThrow()
                    .split(" +", -1)[1];
            awaitCard();
            assertThat(usim("gba", "bootstrap", "--bsf", bsf, "--json").string("mode"))
                    .isEqualTo("GBA_U");

            String output = Prerequisites.run(
                    "opensc-tool",
                    "-c",
                    "default",
                    "-s",
                    "00A4040C07A0000000871002",
                    "-s",
                    "00A4000C026F07",
                    "-s",
                    "00B0000009",
                    "-s",
                    "008800812210" + SET.text("rand") + "10" + AUTN + "00");
            assertThat(output)
                    .contains("08 09 10 10 10 32 54 76 98", "DB 08 A5 42 11 D5 E3 BA 50 BF 10 B4 0B A9 A3 C5");
        } finally {
            serve.destroy();
            serve.waitFor();
        }
    }
}
