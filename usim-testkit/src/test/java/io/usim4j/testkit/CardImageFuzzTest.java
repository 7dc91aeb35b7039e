package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs its seeds as a regression test. With JAZZER_FUZZ=1 in the environment it fuzzes. */
class CardImageFuzzTest {
    private static final String SAMPLE = CardImageTest.resource("version-1.card");
    private static final Pattern FCP = Pattern.compile("(?<=fcp )\\w+");

    static Stream<byte[]> seeds() {
        return Stream.of("version-1.card", "small.export.txt", "small.fsdump.json")
                .map(name -> CardImageTest.resource(name).getBytes(UTF_8));
    }

    static Stream<byte[]> fcps() {
        return FCP.matcher(SAMPLE).results().map(fcp -> Terminal.bytes(fcp.group()));
    }

    /** Changes to hex text seldom make a well-formed FCP, so this puts raw bytes in place of one. */
    @MethodSource("fcps")
    @FuzzTest(maxDuration = "2m")
    void anyFcpGivesAWorkingCardOrTheOneException(byte[] fcp) {
        String hex = fcp == null ? "" : Terminal.hex(fcp);
        FCP.matcher(SAMPLE)
                .results()
                .forEach(old -> anyBytesGiveAWorkingCardOrTheOneException(
                        SAMPLE.replace(old.group(), hex).getBytes(UTF_8)));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "2m")
    void anyBytesGiveAWorkingCardOrTheOneException(byte[] bytes) {
        CardImage image;
        try {
            image = CardImage.read(new ByteArrayInputStream(bytes == null ? new byte[0] : bytes));
        } catch (CardImageException e) {
            assertThat(e.getMessage()).matches("[ -~]+");
            return;
        }
        Terminal terminal = new Terminal(SoftwareCard.builder(image).build());
        visit(terminal, "MF", "");
        CardImage saved = terminal.card.image();

        assertThat(CardImageTest.parse(image.text())).isEqualTo(image);
        assertThat(CardImageTest.parse(saved.text())).isEqualTo(saved);
        assertThat(SoftwareCard.builder(saved).build().image()).isEqualTo(saved);
    }

    /** Selects each file and tries every way of reading it, and in each directory, of authenticating. */
    private static void visit(Terminal terminal, String directory, String prefix) {
        terminal.authenticate("84", "DE 016E 0169");
        terminal.authenticate("82", "04 00060730 0101 05 0000000000");
        terminal.send("8078000100");
        for (String path : terminal.card.files().list(directory)) {
            String step = path.substring(path.lastIndexOf('/') + 1);
            boolean application = step.length() > 4;
            terminal.send(application ? "00A40404" + Terminal.lv(step) : "00A40804" + Terminal.lv(prefix + step));
            List.of("00B0000000", "00B2010400", "80CB0080015C", "80F2000000").forEach(terminal::send);
            if (isDirectory(terminal, path)) {
                visit(terminal, path, application ? "7FFF" : prefix + step);
            }
        }
    }

    private static boolean isDirectory(Terminal terminal, String path) {
        try {
            return !terminal.card.files().list(path).isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
