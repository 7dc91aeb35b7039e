package io.usim4j.testkit;

import static io.usim4j.testkit.Terminal.lv;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards loaded from pySim's dumps of two real cards, and the exchanges of a real terminal. */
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
    void cardServesItsOwnFcpsAndSurvivesOurFormat(String model) {
        CardImage image = CardImage.read(model.equals("SJA5") ? RealCards.sja5() : RealCards.fairwaves());
        Terminal terminal = Terminal.on(SoftwareCard.builder(image).habits(Habit.NO_DEACTIVATION_WARNING));
        String text = image.text();
        List<Row> rows = RealCards.rows("fcp").stream()
                .filter(row -> row.text("source").contains(model) && text.contains(Terminal.hex(row.bytes("fcp_hex"))))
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
