package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that end in a network's keys. The default card has the key of MILENAGE set 1. */
class LoginCommandsTest {
    private static final Row AKA = Vectors.row("eap-aka", "origin", "hostap full");

    @TempDir
    Path directory;

    private static Run auth(String generation, String card, String... more) {
        return usim(Stream.concat(
                        Stream.of(
                                "auth",
                                generation,
                                "--rand",
                                AKA.text("rand"),
                                "--autn",
                                AKA.text("autn"),
                                "--card",
                                card,
                                "--json"),
                        Stream.of(more))
                .toArray());
    }

    /** The packets of one side: 0 is the server. */
    private static List<String> packets(Row row, int side) {
        return Stream.of(row.text("exchange").split(" "))
                .filter(packet -> packet.startsWith("02") == (side == 1))
                .toList();
    }

    private static Run eap(String method, String input) {
        return Run.fed(input, "eap", "--method", method, "--card", "sim");
    }

    private static void assertLogsIn(Run run, Row row) {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().toLowerCase(Locale.ROOT).lines())
                .containsExactlyElementsOf(Stream.concat(packets(row, 1).stream(), Stream.of("msk " + row.text("msk")))
                        .toList());
    }

    @Test
    void fiveG() {
        Run run = auth("5g", "sim", "--plmn", "001-01");

        assertThat(run.string("resStar")).isEqualToIgnoringCase("f236a7417272bfb2d66d4d670733b527");
        assertThat(run.string("kseaf"))
                .isEqualToIgnoringCase("8dff166c02edd5b177950d50cdd3fe93756cc53951856a95cb5ee9aabd35e220");
        assertThat(auth("5g", "sim", "--serving-network", "5G:mnc001.mcc001.3gppnetwork.org"))
                .isEqualTo(run);
        auth("5g", "sim").failsWith(2, "either");
        auth("5g", "sim", "--serving-network", "001-01").failsWith(2, "5G:");
        auth("5g", "sim", "--plmn", "001-0D").failsWith(2, "digits");
    }

    @Test
    void epsAnswersOnce() {
        String card = Run.image(directory, SoftwareCard.create());

        assertThat(auth("eps", card, "--plmn", "001-01").object().keySet()).containsExactly("res", "kasme");
        assertThat(auth("eps", card, "--plmn", "001-01").failsWith(4, "AUTS").out())
                .contains("auts");
    }

    @Test
    void suciInTheTerminal() {
        SoftwareCard card = SoftwareCard.builder().suciInTerminal(2).build();
        String suci =
                usim("suci", "--card", Run.image(directory, card), "--json").string("suci");

        assertThat(suci).startsWith("0100F110F0FF021B");
        assertThat(card.network().openSuci(Bytes.fromHex(suci).toArray())).isEqualTo("001010123456789");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aka", "aka-prime"})
    void eapAnswersLineByLine(String method) {
        Row row = Vectors.row("eap-" + method, "origin", "hostap full");

        assertLogsIn(eap(method, String.join("\n", packets(row, 0))), row);
    }

    @Test
    void eapTakesHexAsPeopleSaveIt() {
        String spaced = packets(AKA, 0).stream()
                .map(packet -> packet.replaceAll("(..)(?!$)", "$1:"))
                .collect(Collectors.joining("\r\n\r\n"));

        assertLogsIn(eap("AKA", "\uFEFF" + spaced + "\r\n"), AKA);
        assertLogsIn(Run.fed(Map.of(), spaced.getBytes(UTF_16), "eap", "--method", "aka", "--card", "sim"), AKA);
    }

    @Test
    void eapGoesOnAfterThePin() {
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());
        byte[] input = String.join("\n", packets(AKA, 0)).getBytes(UTF_8);

        assertLogsIn(Run.fed(Map.of("USIM_PIN", "4711"), input, "eap", "--method", "aka", "--card", card), AKA);
    }

    @Test
    void eapGivesNoKeyWithoutAnEarnedSuccess() {
        String identity = packets(AKA, 0).get(0) + "\n";

        assertThat(List.of(
                        eap("aka", identity + "03BB0004").failsWith(1, "EAP-Success"),
                        eap("aka", identity + "04BB0004").failsWith(1, "EAP-Failure"),
                        eap("aka", identity + "01BC").failsWith(1, "shorter"),
                        eap("aka", identity + "hello").failsWith(1, "Line 2"),
                        eap("aka", identity + "00".repeat(40_000)).failsWith(1, "4 KiB"),
                        eap("aka", identity).failsWith(1, "input ended")))
                .allSatisfy(run -> assertThat(run.out().lines()).hasSize(1));
        eap("md5", "").failsWith(2, "sim, aka or aka-prime");
    }
}
