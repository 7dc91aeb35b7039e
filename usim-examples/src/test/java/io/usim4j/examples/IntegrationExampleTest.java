package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import org.junit.jupiter.api.Test;

/** For those who depend on the library in tests: a personalised card, its network, and a fault. */
class IntegrationExampleTest {
    private final SoftwareCard card =
            SoftwareCard.builder().imsi("262019876543210").pin("4711").build();

    @Test
    void theBtidEndsUpOnTheCard() {
        TestBsf bsf = TestBsf.create(card);
        try (Usim usim = Usim.open(card::transmit)) {
            usim.pin().verify(Secret.of("4711"));
            usim.gba().bootstrap(InProcess.bsf(bsf));

            assertThat(card.files().read("USIM/6FD6"))
                    .asString(ISO_8859_1)
                    .contains(bsf.bootstraps().get(0).btid());
        }
    }

    @Test
    void aPulledCardIsALinkFailure() {
        try (Usim usim = Usim.open(card::transmit)) {
            card.cutPowerBefore(1);

            assertThatExceptionOfType(LinkException.class).isThrownBy(usim::services);
        }
    }
}
