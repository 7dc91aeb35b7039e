package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cards with no USIM, with two, or with one that has no IMSI. */
class OddCardsTest {
    private static final String A = "A0000000871002FFFFFFFF8907090000";
    private static final String B = "A0000000871002FF49FF0589";
    private static final String NO_IMSI = "A000000087100BFF49FF0589";

    @TempDir
    Path directory;

    private static CardBuilder with(String aid, String... listed) {
        return SoftwareCard.builder()
                .withoutIsim()
                .file(aid, CardFile.directory())
                .file(aid + "/6F38", CardFile.transparent("00".repeat(16) + "02"))
                .file(aid + "/6F7B", CardFile.transparent(12).access(Access.PIN, Access.PIN))
                .file("MF/2F00", CardFile.linearFixed(2, 32).records(listed).access(Access.ALWAYS, Access.ADM));
    }

    private static String entry(String aid) {
        return String.format("61%02X4F%02X%s", aid.length() / 2 + 2, aid.length() / 2, aid);
    }

    private String twoUsims() {
        return Run.image(
                directory,
                with(B, entry(A), entry(B))
                        .file(B + "/6F07", CardFile.transparent("082926108967452301"))
                        .file(B + "/6FAD", CardFile.transparent("00000002"))
                        .build());
    }

    @Test
    void theFilesOfTheMfNeedNoApplication() {
        String iccid = usim("info", "--card", "sim", "--json").string("iccid");
        String card = Run.image(directory, SoftwareCard.builder().remove("USIM").build());

        assertThat(usim("read", "EF_ICCID", "--card", card, "--json").string("value"))
                .isEqualTo(iccid);
        assertThat(usim("read", "iccid", "imsi", "--card", card)
                        .failsWith(1, "USIM")
                        .out())
                .contains(iccid);
        usim("update", "fplmn", "62F220", "--card", card).failsWith(1, "USIM");
        usim("services", "--card", card).failsWith(1, "USIM");

        JsonObject info = JsonParser.parseString(usim("info", "--card", card, "--json")
                        .failsWith(1, "USIM")
                        .out())
                .getAsJsonObject();
        assertThat(info.get("iccid").getAsString()).isEqualTo(iccid);
        assertThat(info.get("applications").toString()).contains("A0000000871004");
        assertThat(info.get("aid").isJsonNull()).isTrue();
    }

    @Test
    void oneOfTwoUsimsIsChosenAndNamed() {
        String card = twoUsims();

        assertThat(usim("info", "--card", card, "--json").string("aid")).isEqualTo(A);
        Run second = usim("info", "--card", card, "--json", "--aid", "a0:00:00:00:87:10:02:ff:49");
        assertThat(List.of(second.string("aid"), second.string("imsi"))).containsExactly(B, "262019876543210");
        assertThat(usim("--aid", B, "info", "--card", card).out().lines().filter(line -> line.contains("in use")))
                .singleElement()
                .asString()
                .contains(B);
        assertThat(usim("info", "--card", card, "--json", "--last-selected").string("aid"))
                .isEqualTo(B);
    }

    @Test
    void aPathThatBeginsWithAnAidReachesThatApplication() {
        String card = twoUsims();
        usim("update", B + "/6F7B", "62F220", "--card", card, "--json").json();

        assertThat(usim("read", "fplmn", "--aid", B, "--card", card, "--json").string("bytes"))
                .startsWith("62F220");
        assertThat(usim("read", "fplmn", "--card", card, "--json").string("bytes"))
                .doesNotContain("62F220");
        usim("read", B + "/6F7B", "--aid", A, "--card", card).failsWith(2, A, B);
        usim("read", A + "/6F7B", B + "/6F7B", "--card", card).failsWith(2, A, B);
    }

    @Test
    void anAidThatCannotBeMeantIsRefused() {
        usim("info", "--card", "sim", "--aid", "A0000003431002").failsWith(2, "neither a USIM nor an ISIM");
        usim("info", "--card", "sim", "--aid", A + "00").failsWith(2, "16 bytes");
        usim("info", "--card", "sim", "--aid", A, "--app", "isim").failsWith(2, "--app");
        usim("services", "--card", "sim", "--aid", B).failsWith(1, "no USIM " + B);
        assertThat(usim("info", "--card", "sim", "--aid", "A0000000871004", "--json")
                        .string("aid"))
                .startsWith("A0000000871004");
    }

    @Test
    void aUsimWithoutAnImsiDoesAllThatNeedsNone() {
        SoftwareCard made = with(NO_IMSI, entry(NO_IMSI)).remove(A).build();
        Challenge challenge = made.network().challenge();
        String card = Run.image(directory, made);
        HexFormat hex = HexFormat.of().withUpperCase();

        Run info = usim("info", "--card", card, "--json");
        assertThat(info.string("aid")).isEqualTo(NO_IMSI);
        assertThat(info.err()).isEmpty();
        assertThat(usim("services", "--card", card, "--json").object().get("available"))
                .hasToString("[130]");
        assertThat(usim("check", "--card", card).out()).doesNotContain("EF_IMSI");
        assertThat(usim(
                                "auth",
                                "aka",
                                "--card",
                                card,
                                "--json",
                                "--rand",
                                hex.formatHex(challenge.rand()),
                                "--autn",
                                hex.formatHex(challenge.autn()))
                        .string("res"))
                .isEqualTo(hex.formatHex(challenge.res()));
    }

    @Test
    void verifyingThePinTakesSevenExchanges() throws IOException {
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());
        Path trace = directory.resolve("pin.trace");

        Run.with(Map.of("USIM_PIN", "4711"), List.of(), "pin", "verify", "--card", card, "--trace", trace, "--json")
                .json();
        assertThat(Files.readAllLines(trace))
                .filteredOn(line -> line.startsWith(">"))
                .hasSize(7);
    }

    @Test
    void theLastTryNamesItsOption() {
        SoftwareCard made = SoftwareCard.builder().pin("4711").build();
        made.setPinTries(PinId.PIN1, 1);

        assertThat(Run.with(
                                Map.of("USIM_PIN", "0000"),
                                List.of(),
                                "pin",
                                "verify",
                                "--card",
                                Run.image(directory, made))
                        .failsWith(1, "must be allowed with --last-try")
                        .err())
                .doesNotContain("allowingLastTry");
    }
}
