package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceCommandTest {
    @TempDir
    Path directory;

    private static List<JsonObject> entries(Path trace) {
        return usim("trace", trace, "--json").json().getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.trace", "t.pcap"})
    void showsValuesAndNoPin(String name) {
        Path trace = directory.resolve(name);
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());
        Run.with(
                Map.of("USIM_PIN", "4711"),
                List.of(),
                "update",
                "li",
                "6465" + "FF".repeat(8),
                "--card",
                card,
                "--trace",
                trace);

        assertThat(entries(trace))
                .noneMatch(entry -> entry.get("command").getAsString().equals("GET RESPONSE"))
                .filteredOn(entry -> entry.get("command").getAsString().equals("UPDATE BINARY"))
                .last()
                .satisfies(entry -> assertThat(entry.toString()).contains("\"file\":\"EF_LI\"", "\"value\":[\"de\"]"));
        assertThat(usim("trace", trace).out())
                .contains("VERIFY PIN", "**".repeat(8))
                .doesNotContain("34373131", "DEAD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"info", "read IMSI ADN", "contacts list", "mms list", "pin status", "--app isim info", "sms list"
            })
    void ourOwnCaptureReplays(String command) {
        Path capture = directory.resolve("t.pcap");
        for (Habit[] habits : List.of(new Habit[0], new Habit[] {Habit.T1})) {
            String card =
                    Run.image(directory, SoftwareCard.builder().habits(habits).build());
            Run recorded = usim((Object[]) (command + " --card " + card + " --trace " + capture).split(" "));
            Run replayed = usim((Object[]) (command + " --card replay:" + capture).split(" "));

            assertThat(replayed.out())
                    .as(replayed.err())
                    .isEqualTo(recorded.out())
                    .isNotEmpty();
            assertThat(replayed.status()).isEqualTo(recorded.status());
        }
    }

    @Test
    void aCutCaptureGivesAWholeArrayAndSaysSo() throws IOException {
        Path capture = directory.resolve("t.pcap");
        usim("info", "--card", "sim", "--trace", capture);
        byte[] whole = Files.readAllBytes(capture);
        Run run = Run.fed(Map.of(), Arrays.copyOf(whole, whole.length - 1), "trace", "-", "--json")
                .failsWith(1, "cut short");

        assertThat(JsonParser.parseString(run.out()).getAsJsonArray())
                .hasSize(entries(capture).size() - 1);
    }

    @Test
    void saysWhichPinAndWhichPartOfAFile() throws IOException {
        Path trace = Files.writeString(directory.resolve("t.trace"), """
                usim4j trace 1
                link 0 T0 dedicated channel 0
                > 0020008100
                < 63C3
                > 00A4080C04 7FFF6F60
                < 9000
                > 00B0010001
                < 00 9000
                """);

        assertThat(usim("trace", trace).out()).contains("VERIFY PIN (P1 00, P2 81) ", "EF_PLMNwAcT at 256 ");
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        Path capture = directory.resolve("t.pcap");
        usim("read", "IMSI", "--card", "sim", "--trace", capture);
        try (RandomAccessFile sparse = new RandomAccessFile(capture.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }

        assertThat(usim("trace", capture).failsWith(1, "limit of 1 GiB").out()).isEmpty();
    }

    @Test
    void namesAFileOfAnotherKind() {
        String image = Run.image(directory, SoftwareCard.create()).substring("sim:".length());

        assertThat(usim("trace", image).failsWith(1, "card image").out()).isEmpty();
    }
}
