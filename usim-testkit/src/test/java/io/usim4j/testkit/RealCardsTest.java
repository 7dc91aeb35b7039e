package io.usim4j.testkit;

import static io.usim4j.testkit.Terminal.lv;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards loaded from pySim's dumps of two real cards. */
class RealCardsTest {
    private static Terminal load(Path dump) {
        return Terminal.on(SoftwareCard.builder(CardImage.read(dump)));
    }

    private static String select(Terminal terminal, String fidPath) {
        List<String> steps = new ArrayList<>(List.of(fidPath.split("/", -1)));
        if (steps.size() > 1 && steps.get(1).length() > 4) {
            steps.remove(0);
        }
        String response = "";
        for (String step : steps) {
            response = terminal.send((step.length() > 4 ? "00A40404" : "00A40004") + lv(step));
        }
        return response;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fairwaves", "SJA5"})
    void cardServesItsOwnFcpsAndSurvivesOurFormat(String model) throws IOException {
        CardImage image = CardImage.read(model.equals("SJA5") ? RealCards.sja5() : RealCards.fairwaves());
        Terminal terminal = Terminal.on(SoftwareCard.builder(image).habits(Habit.NO_DEACTIVATION_WARNING));
        String text = image.text();
        String dump = Files.readString(model.equals("SJA5") ? RealCards.sja5() : RealCards.fairwaves());
        List<Row> rows = RealCards.rows("fcp").stream()
                .filter(row -> row.text("source").contains(model) && dump.contains(row.text("fcp_hex")))
                .toList();

        assertThat(rows).hasSizeGreaterThan(90);
        for (Row row : rows) {
            assertThat(select(terminal, row.text("fid_path")))
                    .as(row.text("path"))
                    .isEqualToIgnoringCase(row.text("fcp_hex") + "9000");
        }
        assertThat(image.isOwnFormat()).isFalse();
        assertThat(CardImage.read(new ByteArrayInputStream(text.getBytes(UTF_8))))
                .isEqualTo(image);
    }

    /** The test reads the dump for itself, and the card is read with commands. */
    @Test
    void sja5ServesItsOwnContent() throws IOException {
        Terminal terminal = load(RealCards.sja5());
        terminal.ok("0020000A08 3838383838383838");
        Map<String, String> paths = new HashMap<>();
        int compared = 0;
        JsonObject dump =
                JsonParser.parseString(Files.readString(RealCards.sja5())).getAsJsonObject();
        for (Map.Entry<String, JsonElement> entry :
                dump.getAsJsonObject("files").entrySet()) {
            JsonObject file = entry.getValue().getAsJsonObject();
            Matcher id = Pattern.compile("^62..82(?:02.{4}|05.{10})(?:8302(.{4}))?(?:8410(.{32}))?")
                    .matcher(file.get("fcp_raw") instanceof JsonPrimitive fcp ? fcp.getAsString() : "");
            if (id.find()) {
                String parent = paths.getOrDefault(entry.getKey().replaceFirst("/?[^/]*$", ""), "");
                String path = parent + (id.group(2) != null ? id.group(2) : id.group(1));
                paths.put(entry.getKey(), path + "/");
                if (file.get("body") instanceof JsonPrimitive body) {
                    select(terminal, path);
                    compared += assertBinary(terminal, body.getAsString());
                } else if (file.get("body") instanceof JsonArray records) {
                    select(terminal, path);
                    for (int i = 0; i < records.size(); i++) {
                        compared += assertRecord(terminal, i + 1, records.get(i).getAsString());
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @Test
    void fairwavesCardServesItsOwnContent() throws IOException {
        Terminal terminal = load(RealCards.fairwaves());
        terminal.ok("0020000A08 3838383838383838"); // EF_SUME is read with ADM.
        int compared = 0;
        for (String line : Files.readAllLines(RealCards.fairwaves())) {
            String[] words = line.split("[ ()]+");
            if (line.startsWith("# directory:")) {
                select(terminal, words[3]);
            } else if (line.startsWith("update_binary")) {
                compared += assertBinary(terminal, words[1]);
            } else if (line.startsWith("update_record")) {
                compared += assertRecord(terminal, Integer.parseInt(words[1]), words[2]);
            }
        }
        assertThat(compared).isGreaterThan(300);
    }

    private static int assertBinary(Terminal terminal, String hex) {
        StringBuilder read = new StringBuilder();
        while (read.length() < hex.length()) {
            read.append(terminal.ok("00B0%04X00".formatted(read.length() / 2)));
        }
        assertThat(read.toString()).isEqualToIgnoringCase(hex);
        return 1;
    }

    private static int assertRecord(Terminal terminal, int number, String hex) {
        assertThat(terminal.ok("00B2%02X0400".formatted(number))).isEqualToIgnoringCase(hex);
        return 1;
    }

    @Test
    void fairwavesCardHasItsServicesAndItsGaps() {
        Terminal terminal = load(RealCards.fairwaves());
        terminal.select("7FFF6F38");
        assertThat(terminal.ok("00B000000B")).isEqualTo("01EA1FFC21360480010000");
        assertThat(terminal.send("00D6000001 00")).isEqualTo("6982");
        assertThat(terminal.send("00A4000C026FD4")).isEqualTo("6A82");
        terminal.select("7FFF6F41");
        assertThat(terminal.send("00B0000005")).isEqualTo("6982");
        assertThat(terminal.aka(terminal.card.network().challenge())).startsWith("DB");
    }

    @Test
    void sja5KeepsDeactivatedFilesAndTakesOptionsOnTop() {
        CardImage image = CardImage.read(RealCards.sja5());
        Terminal plain = Terminal.on(SoftwareCard.builder(image));
        assertThat(plain.send("00A40004026FD9")).contains("8A0104").endsWith("6283");
        assertThat(plain.send("00B000000C")).isEqualTo("6984");
        assertThat(plain.bootstrap(plain.card.network().gbaUChallenge())).isEqualTo("9864");
        assertThat(plain.card.image()).isEqualTo(image);

        Terminal changed = Terminal.on(SoftwareCard.builder(image)
                .withServices(68)
                .imsi("262030000000001")
                .pin("4711"));
        assertThat(changed.select("7FFF")).contains("C60F9001F0");
        changed.ok("0020000108 34373131FFFFFFFF");
        assertThat(changed.bootstrap(changed.card.network().gbaUChallenge())).startsWith("DB");
        assertThat(changed.card.network().impi()).isEqualTo("262030000000001@ims.mnc003.mcc262.3gppnetwork.org");
    }

    @Test
    void damagedDumpsNameTheLine() throws IOException {
        String export = Files.readString(RealCards.fairwaves()).replaceFirst("update_binary ", "update_binary zz");
        String fsdump = Files.readString(RealCards.sja5()).replaceFirst("\"body\": \"", "\"body\": \"zz");
        for (String text : List.of(export, fsdump)) {
            long line = text.substring(0, text.indexOf("zz")).lines().count();
            assertThatThrownBy(() -> CardImage.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_16))))
                    .hasMessageContaining("line " + line + ": Not hex");
        }
    }
}
