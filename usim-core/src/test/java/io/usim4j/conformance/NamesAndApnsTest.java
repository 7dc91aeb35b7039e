package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.files.content.Plmn;
import io.usim4j.network.ApnControl;
import io.usim4j.network.Networks;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 5.5 and 9.1. */
class NamesAndApnsTest {
    @Clause
    @ParameterizedTest(name = "{0} {2} {3}")
    @CsvSource({
        "5.5.1, 42043000000300000302, 244-010, 1, PLMN 5G",
        "5.5.1, 42043000000300000302, 244-020, 4, ABCD",
        "5.5.1, 42043000000300000302, 244-030, 3, ABCD",
        "5.5.2, 42043000000500000900, 244-020, 7,",
        "5.5.2, 42043000000500000900, 244-030, 6,"
    })
    void theTrackingAreaChoosesTheName(String clause, String thirdEntry, String network, int area, String name) {
        String[] names = Ts31121.records("5.5.1.4.1", "EF_PNN");
        CardBuilder card = Uiccs.nr()
                .content("USIM/6F38", hex("5.5.1.4.1", "EF_UST"))
                .records("USIM/6FC5", names[0], names[1], "430786C3E190482402")
                .file(
                        "USIM/5FC0/4F08",
                        CardFile.linearFixed(3, 10)
                                .records(hex("5.5.1.4.1", "EF_OPL5G"), "42042000000300000602", thirdEntry));

        try (Mobile mobile = new Mobile(card)) {
            assertThat(mobile.networks.names().in5gs(Plmn.parse(network), area).name())
                    .isEqualTo(Optional.ofNullable(name));
        }
    }

    private static Mobile withList(CardBuilder card) {
        return new Mobile(
                card.withServices(35).content("USIM/6F56", "04").content("USIM/6F57", hex("9.1.1.4.1", "EF_ACL")));
    }

    private static Mobile withPin2(Mobile mobile) {
        mobile.usim.application().pin2().verify(Secret.of(Uiccs.PIN2));
        return mobile;
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"9.1.1, false", "9.1.4, true"})
    void onlyListedApnsAreAllowedWhileTheListIsOn(String clause, boolean eps) {
        Mobile first = withList(eps ? Uiccs.eutran() : Uiccs.standard());
        assertThat(first.networks.apnControl().allows("1gpp.test")).isFalse();
        assertThat(first.networks.apnControl().allows("3gpp.test")).isTrue();
        assertThatThrownBy(() -> first.networks.setApnControlEnabled(false))
                .isInstanceOf(CardRefusedException.class)
                .hasMessageContaining("6982");

        withPin2(first).networks.setApnControlEnabled(false);
        assertThat(first.hex("6F56")).isEqualTo("00");
        assertThat(first.networks.apnControl().allows("1gpp.test")).isTrue();

        try (Mobile mobile = withPin2(first.restart())) {
            mobile.networks.setApnControlEnabled(true);
            assertThat(mobile.hex("6F56")).isEqualTo("04");
            assertThat(mobile.networks.apnControl().allows("1ppp.net")).isFalse();

            mobile.networks.addApn("1ppp.net");
            assertThat(mobile.hex("6F57"))
                    .matches("04" + hex("9.1.1.4.1", "EF_ACL").substring(2, 74) + "DD090431707070036E6574(FF)+");
            assertThat(mobile.networks.apnControl().allows("1ppp.net")).isTrue();
        }
    }

    @Clause("9.1.2")
    @Test
    void aRequestWithNoApnNeedsItsOwnEntry() {
        try (Mobile mobile = withPin2(withList(Uiccs.standard()))) {
            Networks networks = mobile.networks;
            networks.addApn(ApnControl.NETWORK_PROVIDED);
            assertThat(networks.apnControl().allows(ApnControl.NETWORK_PROVIDED))
                    .isTrue();

            networks.removeApn(ApnControl.NETWORK_PROVIDED);
            assertThat(mobile.hex("6F57")).isEqualTo(hex("9.1.1.4.1", "EF_ACL"));
            assertThat(networks.apnControl().allows("3gpp.test")).isTrue();
            assertThat(networks.apnControl().allows(ApnControl.NETWORK_PROVIDED))
                    .isFalse();

            networks.removeApn("test.test");
            networks.removeApn("3gpp.test");
            assertThatThrownBy(() -> networks.removeApn("2gpp.test")).hasMessageContaining("must keep one entry");
            networks.addApn(ApnControl.NETWORK_PROVIDED);
            networks.removeApn("2gpp.test");
            assertThat(mobile.hex("6F57")).matches("01DD00(FF)+");
        }
    }

    @Clause("9.1.3")
    @Test
    void aTerminalThatCannotCheckLearnsThatItMustSendNoApn() {
        try (Mobile on = withList(Uiccs.standard());
                Mobile off = new Mobile(Uiccs.standard().withServices(35))) {
            assertThat(on.networks.apnControl().enabled()).isTrue();
            assertThat(off.networks.apnControl().enabled()).isFalse();
        }
    }
}
