package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.network.CsgAccess;
import io.usim4j.network.Domain;
import io.usim4j.testkit.CardBuilder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 clause 10. */
class CsgTest {
    private static final Plmn HOME = Plmn.parse("246-081");
    private static final String ACSGL = "5F50/4F81";
    private static final String SECOND_LIST = "A00D8003421480810608080000011F";

    @Clause("10.1.1")
    @Test
    void onlyAListedGroupIsSelectedAutomatically() {
        try (Mobile mobile = new Mobile(Uiccs.eutran())) {
            CsgAccess csg = mobile.networks.csg();

            assertThat(Stream.of(5, 4, 8, 2).filter(id -> csg.allows(HOME, id))).containsExactly(2);
            mobile.accept(Domain.EPS, HOME, 1, "66436587");
            assertThat(mobile.hex("6FE3")).isEqualTo(hex("10.1.1.5", "EF_EPSLOCI"));
        }
    }

    @Clause("10.1.2")
    @Test
    void aGroupThatRejectsIsRemoved() {
        try (Mobile mobile = new Mobile(Uiccs.eutran())) {
            assertThat(mobile.networks.csg().allows(HOME, 3)).isTrue();

            mobile.registration.setStatus(Domain.EPS, UpdateStatus.ROAMING_NOT_ALLOWED);
            mobile.networks.removeCsg(HOME, 3);

            assertThat(mobile.hex("6FE3")).matches(".{24}421680....02");
            assertThat(mobile.hex(ACSGL, 1)).matches(hex("10.1.2.5", "EF_ACSGL") + SECOND_LIST + "(FF)*");
        }
    }

    @Clause("10.1.4")
    @Test
    void aGroupThatIsChosenByHandAndRejectsIsNotAdded() {
        try (Mobile mobile = new Mobile(Uiccs.eutran())) {
            mobile.accept(Domain.EPS, HOME, 1, "66436587");
            assertThat(mobile.networks.csg().isShown(HOME, 4)).isTrue();

            mobile.registration.setStatus(Domain.EPS, UpdateStatus.ROAMING_NOT_ALLOWED);

            assertThat(mobile.networks.removeCsg(HOME, 4)).isFalse();
            assertThat(mobile.hex("6FE3")).matches(".{24}421680000102");
            assertThat(mobile.hex(ACSGL, 1)).matches(hex("4.4.5", "EF_ACSGL") + "(FF)*");
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "10.1.3, EPS, false, false", "10.1.7, EPS, true, false", "10.1.8, EPS, true, true",
        "10.2.1, PS, true, false", "10.2.2, PS, true, true", "10.2.3, PS, false, false"
    })
    void aGroupThatIsChosenByHandAndAcceptsIsAdded(
            String clause, Domain domain, boolean operators, boolean restricted) {
        CardBuilder card = operators ? Uiccs.csg() : Uiccs.eutran();
        try (Mobile mobile = new Mobile(restricted ? card.content("USIM/6FAD", hex("10.1.8.4.1", "EF_AD")) : card)) {
            CsgAccess csg = mobile.networks.csg();
            assertThat(csg.allows(HOME, 4)).isFalse();
            assertThat(csg.isShown(Plmn.parse("246-080"), 4)).isEqualTo(!restricted);
            assertThat(csg.isShown(HOME, 4)).isTrue();

            mobile.accept(domain, HOME, 2, domain == Domain.EPS ? "66436599" : "34567890");
            mobile.networks.addCsg(HOME, 4);

            assertThat(mobile.hex(domain == Domain.EPS ? "6FE3" : "6F73"))
                    .isEqualTo(domain == Domain.EPS ? hex("10.1.3.5", "EF_EPSLOCI") : hex("10.2.1.5", "EF_PSLOCI"));
            assertThat(mobile.hex(ACSGL, 1))
                    .matches("A01D8003421680810602020000005F810603030000007F8106....0000009F" + SECOND_LIST + "(FF)*");
            assertThat(mobile.writes()).hasSize(2);
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"10.1.5, 062164803175F9FFFF, 2460813579", "10.1.6, 082964802122323333, 246081222233333"})
    void withoutTheServiceTheListStaysInTheTerminalWithTheImsi(String clause, String content, String imsi) {
        CardBuilder card = Uiccs.standard().content("USIM/6F07", content);
        try (Mobile mobile = new Mobile(card)) {
            assertThat(mobile.networks.csg().isShown(HOME, 4)).isTrue();
            assertThatThrownBy(() -> mobile.networks.addCsg(HOME, 4)).isInstanceOf(ServiceNotAvailableException.class);
            assertThat(mobile.networks.csg().allows(HOME, 4)).isFalse();
            assertThat(mobile.writes()).isEmpty();
        }
        assertThat(Mobile.imsiOf(card)).isEqualTo(imsi);
    }
}
