package io.usim4j.mms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.messaging.MmsConnection;
import io.usim4j.files.messaging.MmsConnection.Keyword;
import io.usim4j.files.messaging.MmsConnectivity;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The sets follow TS 31.102 4.2.69 and J.2, and each relay is one letter. */
class SettingsTest {
    private static final String SIP_GPRS = "AB0A 800104 810161 820210AB";
    private static final String WAP_CSD = "AB0A 800101 810162 820210AA";
    private static final String WAP_BOTH = "AB0E 800101 810163 820210AA 820210AB";

    private static CardBuilder card(String issuer) {
        return SoftwareCard.builder().content("USIM/6FD0", issuer).content("USIM/6FD2", WAP_BOTH);
    }

    private static MmsSettings read(CardBuilder card) {
        return Bench.dedicated(card.build()).mmsSettings();
    }

    private static boolean isGprs(MmsConnection way) {
        return way.bearer().equals(Optional.of(Coded.of(Keyword.GSM_GPRS)));
    }

    @Test
    void theDefaultIsTheFirstWapSetWithASupportedBearer() {
        MmsSettings settings = read(card(SIP_GPRS + WAP_CSD));

        assertThat(settings.connectivity()).extracting(MmsConnectivity::relay).containsExactly("a", "b", "c");
        assertThat(settings.firstSupported(way -> true).map(MmsConnectivity::relay))
                .contains("b");
        assertThat(settings.firstSupported(SettingsTest::isGprs).orElseThrow().bearers())
                .singleElement()
                .matches(SettingsTest::isGprs);
        assertThat(settings.firstSupported(way -> false)).isEmpty();
    }

    @Test
    void aDamagedSetOrProfileHidesNoOther() {
        MmsSettings settings = read(card(SIP_GPRS + "AB03 800101" + WAP_CSD + "AB7F00")
                .records("USIM/6FD1", "800101 8105", "800101 810141 82021480"));

        assertThat(settings.issuer()).extracting(MmsConnectivity::relay).containsExactly("a", "b");
        assertThat(settings.preferences()).extracting(MmsPreferences::name).containsExactly("A");
        assertThat(settings.problems()).hasSize(2);
    }

    @Test
    void eachFileNeedsItsService() {
        MmsSettings settings = read(card(WAP_CSD).withoutServices(55));

        assertThat(settings.user()).isEmpty();
        assertThat(settings.problems()).isEmpty();
        assertThatThrownBy(() -> read(card(WAP_CSD).withoutServices(52)))
                .isInstanceOf(ServiceNotAvailableException.class);
    }
}
