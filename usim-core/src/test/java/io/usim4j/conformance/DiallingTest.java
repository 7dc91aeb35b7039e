package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.calls.DiallingDecision;
import io.usim4j.calls.DiallingRules;
import io.usim4j.codec.Secret;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 6.2 and 9.2: fixed and service dialling numbers. */
class DiallingTest {
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"6.2.1, 21F2FF5445535400, 0", "6.2.4, 21F2FF5445535410, 16"})
    void onlyFixedAndEmergencyNumbersAreAllowed(String clause, String code, int category) {
        DiallingRules rules = Bench.dedicated(
                        Uiccs.fdn().records("USIM/6FB7", code).build())
                .calls()
                .rules();

        assertThat(List.of("+1357924680", "24680123"))
                .map(rules::check)
                .allMatch(call -> call.allowed() && !call.emergency());
        assertThat(List.of("+1234567890123456789", "1234567", "000", "08", "110", "118", "119", "999"))
                .map(rules::check)
                .noneMatch(DiallingDecision::allowed);
        assertThat(List.of("112", "911", "122")).map(rules::check).allMatch(call -> call.allowed() && call.emergency());
        assertThat(rules.check("122").emergencyCode()).contains(new EmergencyCallCode("122", "TEST", category));
    }

    @Clause("6.2.2")
    @Test
    void withFixedDiallingOffAnyNumberIsAllowed() {
        Usim usim = Bench.dedicated(Uiccs.fdn().content("USIM/6F56", "00").build());

        assertThat(usim.diallingNumbers().list(UsimFiles.FDN).orThrow()).hasSize(3);
        assertThat(List.of("+1357924680", "123", "1234567"))
                .map(usim.calls().rules()::check)
                .allMatch(DiallingDecision::allowed);
    }

    @Clause("6.2.3")
    @Test
    void aFixedNumberIsUpdatedAndTheListSwitchedOff() {
        SoftwareCard card = Uiccs.fdn().build();
        Usim usim = Bench.dedicated(card);

        usim.application().pin2().verify(Secret.of(Uiccs.PIN2));
        usim.diallingNumbers().update(UsimFiles.FDN, 1, "FDN111", PhoneNumber.parse("+876543210"));
        usim.calls().setFixedDialling(false);

        assertThat(card.files().record("USIM/6F3B", 1)).isEqualTo(Ts31121.bytes("6.2.3.5", "EF_FDN"));
        assertThat(card.files().read("USIM/6F56")).containsExactly(0);
        assertThat(usim.calls().rules().check("1234567").allowed()).isTrue();
    }

    @Clause("9.2")
    @Test
    void serviceNumbersAreListedWhole() {
        String[] printed = Ts31121.records("9.2.4.1", "EF_SDN");
        String third = "486F746C696E65303033" + "FF".repeat(231) + "0B9110325476981032547698FF01";
        CardBuilder card = Uiccs.standard()
                .records("USIM/6F49", printed[0], printed[1], third, printed[2], printed[3], "FF")
                .records("USIM/6F4C", Ts31121.hex("9.2.4.1", "EF_EXT3"));

        assertThatThrownBy(() -> Bench.dedicated(card.build()).diallingNumbers().list(UsimFiles.SDN))
                .isInstanceOf(ServiceNotAvailableException.class);
        assertThat(Bench.dedicated(card.withServices(4, 5).build())
                        .diallingNumbers()
                        .list(UsimFiles.SDN)
                        .orThrow())
                .map(entry -> entry.name().length() + " " + entry.number().orElseThrow())
                .containsExactly("241 +22223333", "10 +44554455", "10 +01234567890123456789012345", "0 +007", "0 +008");
    }
}
