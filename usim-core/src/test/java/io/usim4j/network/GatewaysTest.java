package io.usim4j.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewaysTest {
    /** The network of the examples in TS 23.003. */
    private final CardBuilder card = SoftwareCard.builder().imsi("345120123456789");

    private Gateways gateways() {
        return Bench.dedicated(card.build()).networks().gateways();
    }

    @Test
    void areNeverMadeOfAGuessedMnc() {
        SoftwareCard refusing = card.build();
        Networks networks = Bench.dedicated(refusing).networks();
        refusing.answerNext("00A4000C026FAD", "6F00");

        assertThatThrownBy(networks::gateways).hasMessageContaining("EF_AD");
        assertThat(networks.gateways()).isEqualTo(gateways());
    }

    @Test
    void comeFromTheHomeNetworksCodes() {
        assertThat(gateways())
                .isEqualTo(new Gateways(
                        List.of("epdg.epc.mnc012.mcc345.pub.3gppnetwork.org"),
                        List.of("sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org"),
                        "n3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org"));
    }

    /** TS 24.302 7.2.1.3: an address goes before a name, and an entry for the home network before both. */
    @ParameterizedTest
    @CsvSource({
        "FFFF,             192.0.2.1 a.b",
        "8006DDDDDD000100, 192.0.2.1 a.b",
        "800662F210000100, 192.0.2.1 a.b",
        "800643F521000100, epdg.epc.mnc012.mcc345.pub.3gppnetwork.org"
    })
    void orFromTheCard(String selection, String expected) {
        card.withServices(106, 107)
                .file("USIM/6FF3", CardFile.transparent("800400612E62 800501C0000201 FFFF"))
                .file("USIM/6FF4", CardFile.transparent(selection));

        assertThat(gateways().epdg()).containsExactly(expected.split(" "));
    }
}
