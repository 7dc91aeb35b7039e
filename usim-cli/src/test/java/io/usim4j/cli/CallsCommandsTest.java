package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallsCommandsTest {
    @TempDir
    Path directory;

    private String locked() {
        return Run.image(
                directory,
                SoftwareCard.builder()
                        .pin("1234")
                        .content("USIM/6F56", "01")
                        .records("USIM/6F3B", "04814286F0FFFFFFFFFFFFFFFFFF")
                        .build());
    }

    @ParameterizedTest
    @CsvSource({"24680 1, true, false, fixed", "2468, false, false, not-fixed", "112, true, true, emergency"})
    void checkGivesTheDecision(String number, boolean allowed, boolean emergency, String reason) {
        JsonObject decision = Run.with(
                        Map.of("USIM_PIN", "1234"), List.of(), "--card", locked(), "calls", "check", number, "--json")
                .object();
        assertThat(decision.get("allowed").getAsBoolean()).isEqualTo(allowed);
        assertThat(decision.get("emergency").getAsBoolean()).isEqualTo(emergency);
        assertThat(decision.get("reason").getAsString()).isEqualTo(reason);
    }

    @Test
    void onlyAnEmergencyNumberIsCheckedWithoutThePin() {
        String card = locked();
        assertThat(Run.usim("--card", card, "calls", "check", "112", "--json").string("allowed"))
                .isEqualTo("true");
        Run.usim("--card", card, "calls", "check", "24680").failsWith(1, "USIM_PIN");
        Run.usim("--card", card, "calls", "list").failsWith(1, "USIM_PIN");
        Run.usim("--card", card, "calls", "check", "12x").failsWith(2, "A number to dial");
    }

    @Test
    void listShowsWhatTheCardHas() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .withoutServices(8)
                        .file(
                                "USIM/6F80",
                                CardFile.cyclic(2, 30)
                                        .records("416C 038121F3FFFFFFFFFFFFFFFFFFFF 42305190140000 00012C 01"))
                        .build());
        JsonObject lists = Run.usim("--card", card, "calls", "list", "--json").object();
        assertThat(lists.get("incoming").toString())
                .isEqualTo(
                        "[{\"kind\":\"missed\",\"name\":\"Al\",\"number\":\"123\",\"time\":\"2024-03-15T09:41:00+00:00\",\"seconds\":300}]");
        assertThat(lists.get("outgoingSeconds").isJsonNull()).isTrue();
        assertThat(Run.usim("--card", card, "calls", "list").out()).contains("0:05:00", "Outgoing calls: service off");
    }

    @Test
    void meterShowsTheCost() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .file("USIM/6F39", CardFile.cyclic(2, 3).records("000050"))
                        .content("USIM/6F37", "00005E")
                        .content("USIM/6F41", "4555520159")
                        .build());
        assertThat(Run.usim("--card", card, "calls", "meter", "--json").json().toString())
                .isEqualTo(
                        "{\"units\":80,\"maximum\":94,\"exhausted\":false,\"currency\":\"EUR\",\"price\":\"0.25\",\"cost\":\"20.00\"}");
    }
}
