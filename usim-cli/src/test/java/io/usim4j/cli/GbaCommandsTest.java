package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GbaCommandsTest {
    private static final Row KDF = Vectors.rows("gba-kdf").get(0);
    private static final String NAF = KDF.text("naf_fqdn");

    @TempDir
    Path directory;

    private String card;

    private Run bootstrap(CardBuilder builder, TestBsf.Fault... faults) {
        SoftwareCard built = builder.build();
        card = Run.image(directory, built);
        built.network().nextRand(KDF.bytes("rand"));
        try (TestBsf bsf = TestBsf.builder(built).faults(faults).start()) {
            return usim("gba", "bootstrap", "--json", "--card", card, "--bsf", bsf.uri(), "--naf", NAF);
        }
    }

    private Run derive() {
        return usim("gba", "derive", "--json", "--card", card, "--naf", NAF);
    }

    @Test
    void aBootstrapOutlivesTheCommand() {
        Run run = bootstrap(SoftwareCard.builder());

        assertThat(run.string("btid")).isEqualTo(KDF.text("btid"));
        assertThat(List.of(run.string("key"), derive().string("key")))
                .containsOnly(KDF.text("ks_naf").toUpperCase(Locale.ROOT));
        assertThat(usim("gba", "status", "--card", card).out()).contains(KDF.text("btid"), run.string("lifetime"), NAF);
    }

    @Test
    void aNameThatIsNoHostIsRefusedAndAnUnusualOneIsWarnedOf() {
        bootstrap(SoftwareCard.builder());

        for (String name : List.of(NAF + ":443", "naf..example.com", "\"" + NAF + "\"")) {
            assertThat(usim("gba", "derive", "--card", card, "--naf", name).status())
                    .isEqualTo(2);
        }
        for (String name : List.of(NAF + ".", NAF.toUpperCase(Locale.ROOT))) {
            assertThat(usim("gba", "derive", "--card", card, "--naf", name).err())
                    .contains("byte for byte, so this is not the key of " + NAF);
        }
        assertThat(derive().err()).isEmpty();
    }

    @Test
    void theFirstRequestHasTheRealmThatIsGiven() {
        try (TestBsf bsf = TestBsf.start(SoftwareCard.create())) {
            usim("gba", "bootstrap", "--json", "--card", "sim", "--bsf", bsf.uri(), "--realm", "home.example")
                    .json();

            assertThat(bsf.requests().get(0).header("Authorization").orElseThrow())
                    .contains("realm=\"home.example\"");
        }
        assertThat(usim("gba", "bootstrap", "--card", "sim", "--realm", "a\nb").status())
                .isEqualTo(2);
    }

    @Test
    void aSmallFileGivesTheResultAndAWarning() {
        Run run = bootstrap(SoftwareCard.builder().gbabpSize(64));

        assertThat(run.string("btid")).isEqualTo(KDF.text("btid"));
        assertThat(run.err()).contains("warning", "EF_GBABP");
        assertThat(derive().string("key")).isEqualToIgnoringCase(KDF.text("ks_naf"));
    }

    @Test
    void gbaMeKeepsNothing() {
        assertThat(bootstrap(SoftwareCard.builder().withoutGbaU()).string("key"))
                .isEqualToIgnoringCase(KDF.text("ks_naf"));
        derive().failsWith(1, "gba bootstrap --naf");
    }

    @Test
    void aMissingRspauthNamesItsCure() {
        bootstrap(SoftwareCard.builder(), TestBsf.Fault.MISSING_RSPAUTH).failsWith(1, "--allow-missing-rspauth");
    }

    @Test
    void aBlankCardIsNotBootstrapped() {
        usim("gba", "derive", "--card", "sim", "--naf", NAF).failsWith(1, "not bootstrapped");
        assertThat(usim("gba", "status", "--card", "sim", "--json").string("bootstrapped"))
                .isEqualTo("false");
    }

    @Test
    void getPrintsTheBodyAndReusesTheBootstrap() throws IOException {
        SoftwareCard built = SoftwareCard.create();
        card = Run.image(directory, built);
        byte[] body = "<a>\n\u001B</a>".getBytes(UTF_8);
        Path file = directory.resolve("body");
        try (TestBsf bsf = TestBsf.start(built);
                TestNaf naf = TestNaf.builder(bsf).content("text/xml", body).start()) {
            assertThat(usim("gba", "get", naf.uri(), "--card", card, "--bsf", bsf.uri())
                            .out()
                            .lines())
                    .containsExactly("<a>", "\\u001B</a>");
            usim("gba", "get", naf.uri(), "--card", card, "--bsf", bsf.uri(), "-o", file);

            assertThat(file).hasBinaryContent(body);
            assertThat(bsf.bootstraps()).hasSize(1);
        }
    }
}
