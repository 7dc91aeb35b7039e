package io.usim4j.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Usim;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.Gba;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The Ub client against the test BSF. */
class HttpBsfTest {
    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf server = TestBsf.start(card);
    private final Gba gba = Usim.open(card::transmit).gba();
    private final HttpBsf bsf = HttpBsf.create(server.uri());

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"UNUSUAL_FORMS", "OPAQUE_BTID", "NO_TMPI_SUPPORT", "REJECTS_TMPI"})
    void bootstrapsTwiceWithADifferentBsf(TestBsf.Fault habit) {
        server.setFault(habit, true);
        gba.bootstrap(bsf);
        gba.bootstrap(bsf);

        assertThat(gba.parameters().btid()).hasValue(server.bootstraps().get(1).btid());
    }

    @Test
    void aTmpiIsUsedOnlyIfTheBsfAnnouncedIt() {
        gba.bootstrap(bsf);
        server.setFault(TestBsf.Fault.NO_TMPI_SUPPORT, true);
        gba.bootstrap(bsf);
        gba.bootstrap(bsf);

        String impi = card.network().impi();
        assertThat(server.identities())
                .containsExactly(impi, server.bootstraps().get(0).tmpi(), impi);
    }

    @Test
    void resynchronises() {
        gba.bootstrap(bsf);
        card.network().nextSqn(0);

        assertThat(gba.bootstrap(bsf).btid())
                .isEqualTo(server.bootstraps().get(1).btid());
        assertThat(server.requests()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "WRONG_RSPAUTH, rspauth is wrong",
        "MISSING_RSPAUTH, no rspauth",
        "ENDLESS_CHALLENGES, did not accept",
        "UNAVAILABLE, HTTP 503"
    })
    void aBsfThatCannotBeBelievedLeavesNoBtid(TestBsf.Fault fault, String words) {
        server.setFault(fault, true);

        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> gba.bootstrap(bsf))
                .withMessageContaining(words);
        assertThat(gba.parameters().btid()).isEmpty();
    }

    @Test
    void aMissingRspauthCanBeAllowedButNeverAWrongOne() {
        HttpBsf lenient =
                HttpBsf.builder().url(server.uri()).allowMissingRspauth().build();
        server.setFault(TestBsf.Fault.MISSING_RSPAUTH, true);
        assertThat(gba.bootstrap(lenient).btid())
                .isEqualTo(server.bootstraps().get(0).btid());

        server.setFault(TestBsf.Fault.MISSING_RSPAUTH, false);
        server.setFault(TestBsf.Fault.WRONG_RSPAUTH, true);
        assertThatExceptionOfType(NetworkException.class).isThrownBy(() -> gba.bootstrap(lenient));
    }
}
