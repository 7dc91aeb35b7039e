package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinCommandsTest {
    @TempDir
    Path directory;

    private String card;

    @BeforeEach
    void lockTheCard() {
        card = Run.image(directory, SoftwareCard.builder().pin("4711").build());
    }

    private Run withPin(String pin, Object... arguments) {
        return Run.with(Map.of("USIM_PIN", pin), List.of(), arguments);
    }

    private int triesLeft() {
        return usim("pin", "status", "--json", "--card", card)
                .object()
                .get("triesLeft")
                .getAsInt();
    }

    @Test
    void thePinComesFromTheEnvironmentOrAPrompt() {
        assertThat(withPin("\uFEFF4711\r\n", "services", "--card", card).status())
                .isZero();
        assertThat(Run.with(Map.of(), List.of("4711"), "gba", "bootstrap", "--card", card)
                        .status())
                .isZero();
        usim("services", "--card", card).failsWith(1, "3 tries left", "USIM_PIN");
    }

    @Test
    void infoShowsWhatALockedCardAllows() {
        assertThat(usim("info", "--card", card).failsWith(1, "USIM_PIN").out())
                .contains("ICCID", "enabled, 3 tries left")
                .doesNotContain("IMSI");
        assertThat(withPin("4711", "info", "--card", card, "--json").string("imsi"))
                .isEqualTo("001010123456789");
    }

    @Test
    void aWrongPinCostsOneTryAndTheLastIsKept() {
        withPin("12", "services", "--card", card).failsWith(2, "4 to 8 digits");
        withPin("0000", "info", "--card", card).failsWith(1, "2 tries left");
        withPin("0000", "pin", "verify", "--card", card).failsWith(1, "1 try left");
        withPin("4711", "services", "--card", card).failsWith(1, "--last-try");
        assertThat(triesLeft()).isEqualTo(1);

        withPin("0000", "services", "--card", card, "--last-try").failsWith(1, "blocked");
        Run.with(Map.of("USIM_PUK", "12345678", "USIM_NEW_PIN", "2222"), List.of(), "pin", "unblock", "--card", card);
        assertThat(withPin("2222", "services", "--card", card).status()).isZero();
    }

    @Test
    void changeDisableEnable() {
        Run.with(Map.of(), List.of("4711", "1111", "1112"), "pin", "change", "--card", card)
                .failsWith(1, "differ");
        Run.with(Map.of(), List.of("4711", "1111", "1111"), "pin", "change", "--card", card);
        assertThat(withPin("1111", "pin", "disable", "--card", card, "--json").string("enabled"))
                .isEqualTo("false");

        assertThat(withPin("0000", "pin", "verify", "--card", card).out()).contains("none was sent");
        assertThat(triesLeft()).isEqualTo(3);
        assertThat(withPin("1111", "pin", "enable", "--card", card, "--json").string("enabled"))
                .isEqualTo("true");
    }

    @Test
    void aTraceHoldsNoPin() throws IOException {
        Path trace = directory.resolve("trace");
        withPin("4711", "services", "--card", card, "--trace", trace);

        assertThat(Files.readString(trace)).contains("VERIFY PIN").doesNotContain("34373131");
    }
}
