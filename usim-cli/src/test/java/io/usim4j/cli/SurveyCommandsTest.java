package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyCommandsTest {
    @TempDir
    Path directory;

    @Test
    void switchesAGroup() {
        String card = Run.image(directory, SoftwareCard.create());

        Run.usim("groups", "activate", "vgcs", "299", "--card", card, "--json").json();
        Run.usim("--card", card, "groups", "deactivate", "VGCS", "12345", "--json")
                .json();
        Run.usim("groups", "activate", "vbs", "299", "--card", card).failsWith(1, "no group 299");

        assertThat(Run.usim("read", "vgcss", "--card", card, "--json").string("bytes"))
                .isEqualTo("020000000000FC");
        assertThat(Run.usim("groups", "--card", card, "--json")
                        .object()
                        .getAsJsonArray("vgcs")
                        .get(1))
                .isEqualTo(JsonParser.parseString(
                        "{slot: 2, id: '299', active: true, ciphering: {firstKey: 0, secondKey: 0}}"));
    }

    @Test
    void showsAnAreaAndNamesItsLoop() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .records("USIM/5F70/4F31", "486F6D65" + "FF".repeat(8) + "00FFFF0500F1104F3201")
                        .records("USIM/5F70/4F32", "0512340001" + "FF".repeat(8) + "01")
                        .build());

        Run run = Run.usim("lsa", "--card", card);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Home", "001-01", "LAC+CI", "12340001", "loop");
        assertThat(Run.usim("lsa", "--json", "--card", card)
                        .object()
                        .getAsJsonObject("access")
                        .keySet())
                .containsExactly("indicator", "text", "lsaOnly");
    }

    @ParameterizedTest
    @CsvSource({
        "groups, USIM/6FD4, EF_VGCSCA, 12345678",
        "groups, USIM/6FB1, EF_VGCS, 12345",
        "lsa, USIM/5F70/4F30, EF_SAI, EF_SLL",
        "alerting, USIM/6FD3, EF_NIA, Alerting",
        "mmss, MF/7F10/5F3C/4F20, EF_MLPL, EF_MMSSMODE",
        "mmss, MF/7F10/5F3C, DF_MMSS, Multimode"
    })
    void namesAMissingFileWithoutFailing(String command, String path, String name, String stillShown) {
        String card = Run.image(directory, SoftwareCard.builder().remove(path).build());

        assertThat(Run.usim(command, "--card", card, "--json").object().getAsJsonArray("problems"))
                .singleElement()
                .asString()
                .contains(name);
        assertThat(Run.usim(command, "--card", card).out()).contains(name, stillShown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups", "lsa", "alerting", "mmss"})
    void realCardsLackTheseSystems(String command) {
        for (Path dump : List.of(RealCards.fairwaves(), RealCards.sja5())) {
            assertThat(Run.usim(command, "--card", "sim:" + dump, "--json")
                            .object()
                            .getAsJsonArray("problems"))
                    .isNotEmpty();
        }
    }
}
