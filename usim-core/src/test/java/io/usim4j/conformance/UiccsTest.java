package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UiccsTest {
    static List<CardBuilder> cards() {
        return List.of(
                Uiccs.withUniversalPin(Uiccs.standard()).pin(Uiccs.PIN),
                Uiccs.fdn(),
                Uiccs.eutranIsim(),
                Uiccs.csg(),
                Uiccs.nasConfig(),
                Uiccs.nasConfigEutran(),
                Uiccs.nrRel16(),
                Uiccs.nrCag(),
                Uiccs.nrIsim(),
                Uiccs.nrRel18());
    }

    @ParameterizedTest
    @MethodSource("cards")
    void eachHasTheDefaultUiccsNetworkAndForbiddenList(CardBuilder builder) {
        SoftwareCard card = builder.build();

        assertThat(HexFormat.of().formatHex(card.files().read("USIM/6F07"))).contains("6480");
        assertThat(card.files().read("USIM/6F7B")).isEqualTo(Ts31121.bytes("4.1.1.7", "EF_FPLMN"));
    }

    @ParameterizedTest
    @CsvSource({"4.4.6, EF_CSGT, 4F82", "4.4.7, EF_HNBN, 4F83", "4.6.4, EF_OCSGT, 4F85", "4.6.5, EF_OHNBN, 4F86"})
    void theNamesThatAreMadeFromWordsHaveThePrintedBytes(String clause, String file, String id) {
        assertThat(Uiccs.csg().build().files().records("USIM/5F50/" + id))
                .map(HexFormat.of().withUpperCase()::formatHex)
                .containsSubsequence(Ts31121.records(clause, file));
    }

    @Test
    void theNonImsiUiccOpensWithoutAnImsi() {
        SoftwareCard card = Uiccs.nrNonImsi().build();

        try (Usim usim = Bench.dedicated(card)) {
            assertThat(usim.services().has(130)).isTrue();
        }
        assertThat(card.files().exists("USIM/6F07")).isFalse();
    }
}
