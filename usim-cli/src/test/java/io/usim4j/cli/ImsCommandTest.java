package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImsCommandTest {
    private static final Row NAMES = Vectors.row("ims-aka", "algorithm", "AKAv1-MD5");

    /** RAND and AUTN of MILENAGE set 1, whose keys the software card has. */
    private static final String CHALLENGE = "WWW-Authenticate: Digest realm=\"" + NAMES.text("realm")
            + "\", nonce=\"I1U8vpY3qJ0hiuZNrke/NVXzKLQ1d7m5Sp/6w1Tfr7M=\", algorithm=AKAv1-MD5";

    private static Run answer(String challenge, String card, String app) {
        String words =
                "auth ims --json --method REGISTER --uri " + NAMES.text("uri") + (app.isEmpty() ? "" : " --app " + app);
        return usim(Stream.concat(Stream.of(words.split(" ")), Stream.of("--card", card, "--challenge", challenge))
                .toArray());
    }

    /** The response was computed with Python's hashlib from the RES of TS 35.208. */
    @ParameterizedTest
    @ValueSource(strings = {"usim", "isim"})
    void answersAChallenge(String app) {
        Run run = answer(CHALLENGE, "sim", app);

        assertThat(run.json().getAsJsonObject().keySet()).containsExactly("authorization", "ck", "ik");
        assertThat(run.string("authorization"))
                .startsWith("Digest username=\"" + NAMES.text("username") + "\"")
                .contains("response=\"486f3ee163ac4a424493c7ee626d3794\"");
        assertThat(run.string("ck")).isEqualTo("B40BA9A3C58B2A05BBF0D987B21BF8CB");
        assertThat(run.string("ik")).isEqualTo("F769BCD751044604127672711C6D3441");
    }

    @ParameterizedTest
    @CsvSource({
        "'',   ims.mnc001.mcc001.3gppnetwork.org, 001010123456789@",
        "'',   IMS.example.org,                   alice@",
        "'',   other.example.org,                 001010123456789@",
        "usim, ims.example.org,                   001010123456789@"
    })
    void withNoAppTheIsimAnswersForARealmThatIsItsAlone(
            String app, String realm, String user, @TempDir Path directory) {
        String card = Run.image(
                directory, SoftwareCard.builder().impi("alice@ims.example.org").build());

        assertThat(answer(CHALLENGE.replace(NAMES.text("realm"), realm), card, app)
                        .string("authorization"))
                .startsWith("Digest username=\"" + user);
    }

    @Test
    void aUsedChallengeGivesTheHeaderWithAuts(@TempDir Path directory) {
        String card = Run.image(directory, SoftwareCard.create());
        answer(CHALLENGE, card, "usim").json();

        Run again = answer(CHALLENGE, card, "usim");

        assertThat(again.status()).isEqualTo(4);
        assertThat(JsonParser.parseString(again.out())
                        .getAsJsonObject()
                        .get("authorization")
                        .getAsString())
                .contains(", auts=\"");
    }

    @Test
    void aHeaderThatIsNotForAkaIsWrongUsageBeforeAnyCardIsLookedFor() {
        Run run = answer("Digest realm=r, nonce=n", "at:/nowhere", "usim");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--challenge", "MD5");
    }
}
