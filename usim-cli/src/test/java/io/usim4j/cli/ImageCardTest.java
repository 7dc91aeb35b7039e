package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.cli.link.SimulatedCard;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Shell;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands on {@code --card sim:FILE}: what is kept, what is not, and how files are named. */
class ImageCardTest {
    private static final String EXPORT = """
            # directory: MF/DF.GSM (3f00/7f20)
            # RAW FCP Template: 62088202782183027f20
            select MF/DF.GSM
            # directory: MF/DF.GSM/EF.IMSI (3f00/7f20/6f07)
            # RAW FCP Template: 620f8202412183026f078a010580020002
            select MF/DF.GSM/EF.IMSI
            update_binary 1234
            # directory: MF/ADF.USIM (3f00/a0000000871002)
            # RAW FCP Template: 6210820278218407a00000008710028a0105
            select MF/ADF.USIM
            # directory: MF/ADF.USIM/EF.IMSI (3f00/a0000000871002/6f07)
            # RAW FCP Template: 620f8202412183026f078a010580020009
            select MF/ADF.USIM/EF.IMSI
            update_binary 080910101032547698
            # Export summary
            """;

    @TempDir
    private Path directory;

    private String write(String text) throws IOException {
        return "sim:" + Files.writeString(directory.resolve("card.txt"), text);
    }

    @Test
    void commandsOnOneImageTakeTurns() throws Exception {
        String card = Run.image(directory, SoftwareCard.create());
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Callable<Run>> stores =
                Collections.nCopies(4, () -> Run.fed("text", "mms", "store", "-", "--json", "--card", card));
        List<String> ids = new ArrayList<>();
        for (Future<Run> store : threads.invokeAll(stores)) {
            ids.add(store.get().string("id"));
        }
        threads.shutdown();

        assertThat(ids).containsExactlyInAnyOrder("1", "2", "3", "4");
        assertThat(usim("mms", "read", 4, "-o", "-", "--card", card).out()).isEqualTo("text");
        assertThat(directory.toFile().list()).containsExactly("test.card");
    }

    @Test
    void anImageThatAnotherProgramReplacedIsNotOverwritten() throws IOException {
        String card = Run.image(directory, SoftwareCard.create());
        SimulatedCard first = SimulatedCard.named(
                        new Root(Shell.ofProcess()), card, SimulatedCard.Use.CHANGE, builder -> builder)
                .orElseThrow();
        first.card().files().write("USIM/6F05", "fr".getBytes(UTF_8));
        Run.image(directory, SoftwareCard.builder().imsi("262011234567890").build());

        assertThatThrownBy(first::save).hasMessageContainingAll("not kept", "another program has changed it");
        assertThat(usim("info", "--json", "--card", card).string("imsi")).isEqualTo("262011234567890");
    }

    @Test
    void aChangeThatIsNotKeptIsNotReportedAsMade() {
        String card = Run.image(directory, SoftwareCard.builder().pin("1234").build());
        Path image = Path.of(card.substring("sim:".length()));

        Run run = Run.prompting(
                        () -> {
                            assertThat(image.toFile().delete()).isTrue();
                            return "1234";
                        },
                        "update",
                        "fplmn",
                        "62F210",
                        "--offset",
                        0,
                        "--json",
                        "--card",
                        card)
                .failsWith(1, "The change was not kept");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aChangeToAPySimDumpIsSaidNotToBeKept() throws IOException {
        String card = write(EXPORT);
        Run update = usim("update", "ADF/6F07", "080910101032547699", "--card", card);

        assertThat(update.status()).isZero();
        assertThat(update.err()).contains("warning", "not kept", "dump -o");
        assertThat(directory.resolve("card.txt")).hasContent(EXPORT);
        assertThat(usim("read", "ADF/6F07", "--card", card).err()).isEmpty();
    }

    @Test
    void anExportThatIsCutBetweenFilesGetsAWarning() throws IOException {
        String card = write(EXPORT.substring(0, EXPORT.indexOf("# directory: MF/ADF.USIM/EF.IMSI")));
        usim("read", "ADF/6F07", "--card", card).failsWith(1, "may be cut short", "6A82");
    }

    @ParameterizedTest
    @CsvSource({
        "3f00/a0000000871002/6f07, 080910101032547698",
        "A0000000871002/6F07, 080910101032547698",
        "MF/ADF.USIM/EF.IMSI, 080910101032547698",
        "USIM/6F07, 080910101032547698",
        "MF/DF.GSM/EF.IMSI, 1234",
        "MF/DF.GSM/6F07, 1234",
        "DF_GSM/6f07, 1234"
    })
    void thePathsThatAnExportPrintsAreRead(String path, String bytes) throws IOException {
        assertThat(usim("read", path, "--json", "--card", write(EXPORT)).string("bytes"))
                .isEqualTo(bytes);
    }

    @Test
    void aPathChoosesItsApplication() {
        assertThat(usim("read", "A0000000871002FFFFFFFF8907090000/6F07", "--json", "--card", "sim")
                        .string("name"))
                .isEqualTo("EF_IMSI");
        assertThat(usim("read", "A0000000871004FFFFFFFF8907090000/6F07", "--json", "--card", "sim")
                        .string("name"))
                .isEqualTo("EF_IST");
        assertThat(usim("read", "MF/ADF.ISIM/EF.IMPI", "--json", "--card", "sim")
                        .string("name"))
                .isEqualTo("EF_IMPI");
        assertThat(usim("decode", "MF/ADF.ISIM/6F07", "01", "--json").string("name"))
                .isEqualTo("EF_IST");
        usim("read", "USIM/6F07", "--app", "isim", "--card", "sim").failsWith(2, "is of the USIM");
        usim("read", "USIM/6F07", "ISIM/6F07", "--card", "sim").failsWith(2, "is of the ISIM");
        usim("read", "MF/DF.GSM/EF.NONE", "--card", "sim").failsWith(2, "No file is called");
    }

    @Test
    void aCheckThatCannotReadTheServiceTableFails() throws IOException {
        String image = SoftwareCard.create().image().text().replaceFirst("(EF_UST\n.*\n)  data .*", "$1  refused 6900");
        usim("check", "--card", write(image)).failsWith(1, "incomplete", "EF_UST");
    }

    @Test
    void aCheckOfAPySimDumpLeavesOutWhatPySimNeverAsksFor() {
        Run check = usim("check", "--card", "sim:" + RealCards.sja5());
        assertThat(check.out()).doesNotContain("another file lists it");
        assertThat(check.err()).contains("EF_PBR", "not checked");
    }

    @Test
    void aNameThatFitsOtherFilesOfTheCardNamesThem() {
        Run read = usim("read", "ADN", "--record", 1, "--json", "--card", "sim:" + RealCards.sja5());
        assertThat(read.string("path")).isEqualTo("MF/7F10/6F3A");
        assertThat(read.err()).contains("warning", "MF/7F10/5F3A/4F3A");
    }

    @Test
    void whatIsWithinTheLimitsFitsIn64MiB() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName(),
                        directory.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("0", "0", "1 usim: Out of memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx512m");
    }

    static final class SmallHeap {
        public static void main(String[] arguments) throws IOException {
            Path directory = Path.of(arguments[0]);
            StringBuilder files = new StringBuilder();
            for (int id = 0x4000; id < 0x4000 + 240; id++) {
                files.append("file 3F00/7F10/%X\nfcp 620C820241218302%X80027D00\nblank 32000\n".formatted(id, id));
            }
            String image = SoftwareCard.create().image().text().replace("\nend\n", "\n" + files + "end\n");
            show(usim(
                    "update",
                    "li",
                    "6672",
                    "--offset",
                    0,
                    "--card",
                    "sim:" + Files.writeString(directory.resolve("big"), image)));

            String card = Run.image(
                    directory,
                    SoftwareCard.builder().mms(MmsLayout.published(20_000_000)).build());
            Path message = Files.write(directory.resolve("message"), new byte[8_000_000]);
            show(usim("mms", "store", message, "--card", card));

            byte[][] taken = new byte[200][];
            Arrays.setAll(taken, i -> new byte[250_000]);
            show(usim("mms", "store", message, "--card", card));
            Reference.reachabilityFence(taken);
        }

        private static void show(Run run) {
            System.out.println((run.status() + " " + run.err()).strip());
        }
    }
}
