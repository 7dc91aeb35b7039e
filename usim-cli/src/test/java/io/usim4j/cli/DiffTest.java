package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private static final String KEY = "00112233445566778899AABBCCDDEE01";

    @TempDir
    private Path directory;

    private String image(String name, CardBuilder card) {
        card.build().image().write(directory.resolve(name));
        return "sim:" + directory.resolve(name);
    }

    private static JsonArray differences(String before, String after) {
        return JsonParser.parseString(usim("diff", before, after, "--json")
                        .failsWith(1, "difference")
                        .out())
                .getAsJsonArray();
    }

    @Test
    void aCardIsTheSameAsItsDumpEvenBehindAPin() {
        String card = image("a", SoftwareCard.builder().pin("4711"));
        Run.with(Map.of("USIM_PIN", "4711"), List.of(), "dump", "-o", directory.resolve("b"), "--card", card);
        assertThat(usim("diff", card, "sim:" + directory.resolve("b"), "--json")
                        .json()
                        .getAsJsonArray())
                .isEmpty();
    }

    @Test
    void soAreTheRealCards() {
        for (Path dump : List.of(RealCards.sja5(), RealCards.fairwaves())) {
            usim("dump", "-o", directory.resolve("b"), "--card", "sim:" + dump);
            assertThat(usim("diff", "sim:" + dump, "sim:" + directory.resolve("b"), "--json")
                            .json()
                            .getAsJsonArray())
                    .isEmpty();
        }
    }

    @Test
    void valuesCountAndPaddingDoesNot() {
        String before = image(
                "a",
                SoftwareCard.builder().content("USIM/6F7B", "62F210").records("USIM/6FB7", "11F2FF00", "19F1FF00"));
        String after = image(
                "b",
                SoftwareCard.builder()
                        .content("USIM/6F7B", "62F210FFFFFF")
                        .records("USIM/6FB7", "11F2FFFF00", "99F9FFFF00", "FFFFFFFFFF")
                        .remove("USIM/6F46"));

        assertThat(differences(before, after))
                .satisfiesExactly(
                        spn -> assertThat(spn.toString())
                                .contains(
                                        "\"EF_SPN\"", "\"ADF/6F46\"", "\"after\":null", "\"statusAfter\":\"missing\""),
                        ecc -> assertThat(ecc.toString())
                                .contains(
                                        "\"record\":2",
                                        "\"before\":{\"digits\":\"911\"",
                                        "\"after\":{\"digits\":\"999\""));
        assertThat(usim("diff", before, after).out())
                .contains("EF_ECC (USIM/6FB7) record 2\n  before  digits 911\n  after   digits 999\n");
    }

    @Test
    void keysAreComparedAndNeverShown() {
        CardBuilder keyed = SoftwareCard.builder()
                .content("USIM/6F08", "01" + KEY + KEY)
                .file("MF/2F99", CardFile.transparent(Bytes.fromHex(KEY).toArray()));
        String before = image("a", SoftwareCard.builder().file("MF/2F99", CardFile.transparent(new byte[16])));
        String after = image("b", keyed);

        assertThat(differences(before, after).toString())
                .contains("EF_Keys", "MF/2F99", "not shown")
                .doesNotContain(KEY);
        assertThat(usim("diff", before, after).out()).contains("EF_Keys").doesNotContain(KEY);
    }

    @Test
    void aCardThatIsNoImageIsReadWithoutItsKeys() throws IOException {
        String card = image("a", SoftwareCard.builder().content("USIM/6F08", "01" + KEY + KEY));
        Path trace = directory.resolve("trace");
        usim("dump", "-o", directory.resolve("b"), "--trace", trace, "--card", card);

        assertThat(Files.readString(trace)).doesNotContain("READ BINARY EF_Keys");
        assertThat(usim("diff", card, "replay:" + trace, "--json").json().getAsJsonArray())
                .isEmpty();
    }

    @Test
    void itsCardsAreNamedAsForTheOption() {
        String card = image("a", SoftwareCard.builder());
        usim("diff", "sim", directory.resolve("a")).failsWith(2, "give " + card);
        usim("diff", "sim", card, "--card", "sim").failsWith(2, "leave out --card");
        usim("diff", "sim", card, "--trace", directory.resolve("a")).failsWith(2, "overwrite");
    }
}
