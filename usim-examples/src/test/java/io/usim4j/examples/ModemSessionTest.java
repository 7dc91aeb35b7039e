package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.modem.Modem;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModemSessionTest {
    @ParameterizedTest
    @EnumSource(names = {"AUTOMATIC", "CSIM_LOGICAL", "CSIM_BASIC"})
    void sessionAndToolkitAreLeftToTheModem(Modem.Access access) {
        SoftwareCard card = SoftwareCard.create();
        try (SoftwareModem modem = SoftwareModem.start(card);
                Usim usim = Usim.open(Modem.streams(modem.input(), modem.output())
                        .access(access)
                        .open())) {
            card.clearExchanges();

            assertThatThrownBy(usim.session().build()::initialize).isInstanceOf(ServiceNotAvailableException.class);
            assertThatThrownBy(usim.toolkit().build()::start).isInstanceOf(ServiceNotAvailableException.class);
            assertThat(card.exchanges()).isEmpty();
        }
    }
}
