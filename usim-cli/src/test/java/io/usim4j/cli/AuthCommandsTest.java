package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthCommandsTest {
    private static final Row SET = Vectors.rows("milenage").get(0);
    private static final String AUTN = Vectors.rows("gba-u").get(0).text("autn");

    @TempDir
    Path directory;

    @Test
    void akaGivesTheVectorOnceAndThenAuts() {
        Object[] aka = {
            "auth",
            "aka",
            "--json",
            "--card",
            Run.image(directory, SoftwareCard.create()),
            "--rand",
            HexFormat.ofDelimiter(":").formatHex(SET.bytes("rand")),
            "--autn",
            AUTN
        };
        Run first = usim(aka);

        assertThat(List.of(first.string("res"), first.string("ck"), first.string("ik")))
                .map(String::toLowerCase)
                .containsExactly(SET.text("f2"), SET.text("f3"), SET.text("f4"));
        assertThat(usim(aka).failsWith(4, "Synchronisation").out()).containsPattern("\"auts\": \"[0-9A-F]{28}\"");
    }

    @Test
    void aForeignChallengeIsRefused() {
        usim("auth", "aka", "--card", "sim", "--rand", AUTN, "--autn", AUTN).failsWith(1, "9862", "MAC");
    }

    @Test
    void gsm() {
        assertThat(usim("auth", "gsm", "--card", "sim", "--rand", SET.text("rand"))
                        .out())
                .isEqualToIgnoringWhitespace("SRES 46F8416A Kc EAE4BE823AF9A08B");
    }

    @ParameterizedTest
    @CsvSource({"vgcs, 299, 23553cbe9", "vbs, 12, 23 55 3C BE 90", "vbs, 12, 2355\u00A03CBE9"})
    void voiceGroups(String kind, String group, String rand) {
        assertThat(usim("auth", kind, "--json", "--card", "sim", "--group", group, "--key", 1, "--vstk-rand", rand)
                        .string("vstk"))
                .isEqualToIgnoringCase(Vectors.rows("a8v-milenage").get(0).text("vstk"));
    }

    @Test
    void mbms() throws IOException {
        Path mikey = Files.write(directory.resolve("mikey"), new byte[600]);
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .records("USIM/6FD8", "A0078001AA8202BBCC810400000001")
                        .build());

        usim("auth", "msk-update", "--card", card, "--mikey", mikey).failsWith(1, "6A88", "no such MUK");
        usim("auth", "mtk", "--card", card, "--mikey", mikey).failsWith(1, "no such MSK");
        usim("auth", "msk-delete", "--card", card, "--domain", "00F110", "--key-group", "0001")
                .failsWith(1, "no MSK");
        assertThat(usim("auth", "muk-delete", "--card", card, "--idr", "AA", "--idi", "BBCC", "--json")
                        .string("deleted"))
                .isEqualTo("true");
    }

    @Test
    void localKeys() {
        Row row = Vectors.rows("ks-local").get(0);
        SoftwareCard built =
                SoftwareCard.builder().content("3F00/2FE2", row.text("iccid")).build();
        String card = Run.image(directory, built);
        built.network().nextRand(SET.bytes("rand"));
        try (TestBsf bsf = TestBsf.start(built)) {
            usim(
                    "gba",
                    "bootstrap",
                    "--card",
                    card,
                    "--bsf",
                    bsf.uri(),
                    "--naf",
                    "kc.example.com",
                    "--ua",
                    "010001c02b");
        }
        String id = " --json --card " + card + " --naf-id " + row.text("naf_id") + " --terminal-id "
                + row.text("terminal_id")
                + " --terminal-app " + row.text("terminal_appli_id") + " --uicc-app " + row.text("uicc_appli_id")
                + " --randx " + row.text("randx");
        Object[] check = ("auth local-key-check" + id).split(" ", -1);
        Object[] derive = ("auth local-key-derive" + id + " --counter-limit " + row.text("counter_limit") + " --mac "
                        + row.text("request_mac"))
                .split(" ", -1);

        assertThat(usim(check).string("available")).isEqualTo("false");
        assertThat(usim(derive).string("mac")).isEqualToIgnoringCase(row.text("response_mac"));
        assertThat(usim(check).string("available")).isEqualTo("true");
    }

    @Test
    void suci() {
        assertThat(usim("suci", "--card", "sim", "--json").string("schemeOutput"))
                .isEqualTo("1032547698");
    }
}
