package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.calls.Charges;
import io.usim4j.calls.MeteredCall;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 6.4: advice of charge. */
class ChargeTest {
    private static final String ACM = "USIM/6F39";
    private static final int INCREASE = 0x32;

    private final AtomicLong now = new AtomicLong();

    private static SoftwareCard card(String units, String maximum) {
        return Uiccs.standard()
                .withServices(13)
                .remove("USIM/6FE4")
                .file(ACM, CardFile.cyclic(3, 3).records(units).sfi(0x18).access(Access.PIN, Access.PIN2))
                .content("USIM/6F37", maximum)
                .build();
    }

    private MeteredCall call(SoftwareCard card) {
        return Bench.dedicated(card).calls().charges().startCall(now::get);
    }

    private void pass(int seconds) {
        now.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    @Clause("6.4.1")
    @Test
    void aCardWithoutTheServiceHasNoMeter() {
        Charges charges = Bench.dedicated(Uiccs.standard().build()).calls().charges();
        assertThat(charges.isAvailable()).isFalse();
        assertThatThrownBy(charges::startCall).isInstanceOf(ServiceNotAvailableException.class);
    }

    @Clause("6.4.2")
    @Test
    void theMeterIsIncreasedOnceInFiveSeconds() {
        SoftwareCard card = card("000032", "000096");
        try (MeteredCall call = call(card)) {
            for (int second = 1; second <= 13; second++) {
                pass(1);
                assertThat(call.add(1).units()).isEqualTo(50 + second);
                assertThat(Bench.commands(card, INCREASE)).hasSize((second + 4) / 5);
            }
        }
        assertThat(card.files().record(ACM, 1)).containsExactly(0, 0, 63);
    }

    @Clause("6.4.3")
    @Test
    void theMeterMayPassItsMaximum() {
        SoftwareCard card = card(Ts31121.hex("6.4.3.4.1", "EF_ACM"), "00005E");
        try (MeteredCall call = call(card)) {
            assertThat(call.add(10).isExhausted()).isFalse();
            pass(10);
            assertThat(call.add(10).isExhausted()).isTrue();
        }
        assertThat(card.files().record(ACM, 1)).containsExactly(0, 0, 100);
        assertThat(call(card).meter().isExhausted()).isTrue();
    }

    @Clause
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({"6.4.4, 9850", "6.4.4, 6F00", "6.4.4, 6581"})
    void aRefusedIncreaseIsReported(String clause, String status) {
        SoftwareCard card = card("FFFFF5", Ts31121.hex("6.4.4.4.1", "EF_ACMmax"));
        MeteredCall call = call(card);
        if (!status.equals("9850")) {
            card.answerNext("8032", status);
        }
        assertThatThrownBy(() -> call.add(20))
                .isInstanceOf(CardRefusedException.class)
                .hasMessageContaining(status);
        assertThat(card.files().record(ACM, 1)).asHexString().isEqualTo("FFFFF5");
    }
}
