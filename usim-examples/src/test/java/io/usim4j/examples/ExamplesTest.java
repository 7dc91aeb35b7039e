package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.http.HttpBsf;
import io.usim4j.modem.Modem;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private final SoftwareCard card = SoftwareCard.create();

    @Test
    void desktopReader() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DesktopReader.describe(card::transmit, new PrintStream(out, true, UTF_8));

        assertThat(out.toString(UTF_8)).contains("IMSI 001010123456789", "68 Generic Bootstrapping");
    }

    @Test
    void smallTerminal() {
        SoftwareCard locked = SoftwareCard.builder().pin("4711").build();
        locked.toolkit().queueRefresh(3);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        SmallTerminal.live(locked::transmit, Secret.of("4711"), new PrintStream(out, true, UTF_8));

        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "The card has changed: INITIALIZATION",
                        "Registered in 001-01",
                        "Dialling 112: EMERGENCY",
                        "Asleep for up to PT1H",
                        "Off; the card was PRESENT");
        assertThat(Bytes.of(locked.files().read("USIM/EF_LOCI"))).hasToString("3254769800F1100001FF00");
    }

    @Test
    void modemMiddleware() {
        Row set = Vectors.rows("gba-u").get(0);
        List<String> answers = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            try (SoftwareModem modem = SoftwareModem.start(card)) {
                Transport link = Modem.streams(modem.input(), modem.output()).open();
                answers.add(ModemMiddleware.answer(link, Bytes.of(set.bytes("rand")), Bytes.of(set.bytes("autn"))));
            }
        }

        assertThat(answers.get(0)).isEqualToIgnoringCase("RES " + set.text("res"));
        assertThat(answers.get(1)).startsWith("AUTS ");
    }

    @Test
    void xcapRequest() {
        try (TestBsf bsf = TestBsf.start(card);
                TestNaf xcap = TestNaf.builder(bsf)
                        .content("application/xml", "<simservs/>".getBytes(UTF_8))
                        .start()) {
            assertThat(XcapRequest.fetch(card::transmit, HttpBsf.create(bsf.uri()), xcap.uri(), "sip:user@example.org"))
                    .isEqualTo("<simservs/>");
        }
    }
}
