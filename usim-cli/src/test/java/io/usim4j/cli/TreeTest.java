package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeTest {
    @TempDir
    private Path directory;

    /** Each file's JSON by its application and path. */
    private static Map<String, String> files(Run tree) {
        Map<String, String> files = new LinkedHashMap<>();
        for (JsonElement file : tree.json().getAsJsonArray()) {
            JsonObject keys = file.getAsJsonObject();
            files.put(
                    (keys.get("application") + " " + keys.get("path")).replace("\"", ""),
                    file.toString().replace("\"", ""));
        }
        return files;
    }

    @Test
    void listsWhatTheCardHasWithSizesAndConditions() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .remove("USIM/6F46")
                        .deactivate("USIM/6F7B")
                        .file("MF/2F99", CardFile.linearFixed(3, 7))
                        .access("MF/2F99", Access.PIN2, Access.NEVER)
                        .build());
        Map<String, String> files = files(usim("tree", "--json", "--card", card));

        assertThat(files).doesNotContainKey("usim ADF/6F46");
        assertThat(files.keySet())
                .containsSubsequence(
                        "null MF", "null MF/2FE2", "null MF/7F10", "usim ADF", "usim ADF/6F07", "isim ADF");
        assertThat(files.get("usim ADF/6F07")).contains("name:EF_IMSI", "size:9", "read:PIN,update:ADM1");
        assertThat(files.get("isim ADF/6F07")).contains("name:EF_IST");
        assertThat(files.get("usim ADF/6F7B")).contains("deactivated:true");
        assertThat(files.get("null MF/2F99"))
                .contains("name:null", "size:21,records:3,recordLength:7", "read:PIN2,update:never");
        assertThat(usim("tree", "--card", card).out())
                .containsPattern("\n  EF_IMSI +USIM/6F07 +transparent +9 +PIN +ADM1\n");
    }

    @Test
    void needsNoPinAndNoUsim() {
        Run locked = usim(
                "tree",
                "--json",
                "--card",
                Run.image(directory, SoftwareCard.builder().pin("4711").build()));
        assertThat(files(locked)).containsKey("usim ADF/6F07");
        assertThat(locked.err()).contains("USIM_PIN");

        String bare = Run.image(
                directory, SoftwareCard.builder().withoutIsim().remove("USIM").build());
        assertThat(files(usim("tree", "--json", "--card", bare)))
                .containsKey("null MF/2FE2")
                .doesNotContainKey("usim ADF");
        Run dump = usim("dump", "-o", "-", "--card", bare);
        assertThat(dump.out()).contains("file 3F00/2FE2 EF_ICCID");
        assertThat(dump.err()).contains("warning", "USIM");
    }

    @Test
    void itsTraceReplays() {
        Path trace = directory.resolve("trace");
        Run recorded = usim("tree", "--card", "sim", "--trace", trace);
        assertThat(usim("tree", "--card", "replay:" + trace)).isEqualTo(recorded);
    }

    /** One card refers to EF_ARR, and the other spells its rules out in each FCP. */
    @Test
    void readsTheRulesOfRealCards() {
        for (Path dump : List.of(RealCards.sja5(), RealCards.fairwaves())) {
            Map<String, String> files = files(usim("tree", "--json", "--card", "sim:" + dump));
            assertThat(files.get("usim ADF/6F07")).contains("size:9", "read:PIN,update:ADM1");
            assertThat(files.get("null MF/2FE2")).contains("size:10", "read:always");
        }
    }
}
