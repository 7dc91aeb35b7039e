package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdentityCommandsTest {
    @TempDir
    Path directory;

    private static List<Integer> numbers(Run run, String key) {
        return run.object().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsInt)
                .toList();
    }

    /** The card's EF_UST is 01EA1FFC21360480010000. */
    @Test
    void theFairwavesCard() {
        String card = "sim:" + RealCards.fairwaves();

        assertThat(numbers(usim("services", "--json", "--card", card), "available"))
                .containsExactly(
                        1, 10, 12, 14, 15, 16, 17, 18, 19, 20, 21, 27, 28, 29, 30, 31, 32, 33, 38, 42, 43, 45, 46, 51,
                        64, 65);
        assertThat(usim("info", "--card", card).out())
                .contains("8988219000000117833", "001010000000111@ims.mnc001.mcc001.3gppnetwork.org");
        usim("key-centers", "--card", card).failsWith(1, "service 68");
    }

    /** The card's EF_UST is BEFF9F9DE73E04080000FF330000000600000000. */
    @Test
    void theSja5() {
        String card = "sim:" + RealCards.sja5();

        assertThat(numbers(usim("services", "--json", "--card", card), "available"))
                .containsExactly(
                        2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 27, 28, 29, 32, 33,
                        34, 35, 38, 39, 40, 42, 43, 44, 45, 46, 51, 60, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 93, 94,
                        122, 123);
        assertThat(usim("info", "--card", card).out())
                .contains("8949440000001155314", "001010000000102@ims.mnc001.mcc001.3gppnetwork.org");
    }

    @Test
    void enabledAppliesEfEst() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .withServices(2, 6, 34)
                        .content("USIM/6F56", "02")
                        .build());
        Run run = usim("services", "--enabled", "--json", "--card", card);

        assertThat(numbers(run, "available")).contains(2, 6);
        assertThat(numbers(run, "enabled")).contains(6).doesNotContain(2);
    }

    @Test
    void anUnknownMncLengthIsSaidAndCanBeGiven() {
        SoftwareCard vague = SoftwareCard.builder().imsi("262036000000001").build();
        vague.files().write("USIM/6FAD", new byte[4]);
        String card = Run.image(directory, vague);
        Run without = usim("info", "--json", "--card", card);

        assertThat(without.object().get("impi").isJsonNull()).isTrue();
        assertThat(without.err()).contains("--mnc-length");
        assertThat(usim("info", "--json", "--card", card, "--mnc-length", 2).string("impi"))
                .isEqualTo("262036000000001@ims.mnc003.mcc262.3gppnetwork.org");
    }

    @Test
    void keyCentersAreAnArray() {
        assertThat(usim("key-centers", "--json", "--card", "sim").json())
                .hasToString("[\"kc1.example.org\",\"kc2.example.org\"]");
    }

    @Test
    void aCardsTextSendsNoControlCodes() {
        String impi = "a\u001B[2J\u009B\u202E@example.org";
        String card = Run.image(directory, SoftwareCard.builder().impi(impi).build());
        Run json = usim("info", "--app", "isim", "--card", card, "--json");

        assertThat(usim("info", "--app", "isim", "--card", card).out() + json.out())
                .matches("[ -~\n]+");
        assertThat(json.string("impi")).isEqualTo(impi);
    }

    @Test
    void theDemoShowsEveryProcedure() {
        Run demo = usim("demo");

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out())
                .contains("EF_UST", "B-TID in EF_GBABP", "kc1.example.org", "EF_MML", "NAF request", "Local key");
    }
}
