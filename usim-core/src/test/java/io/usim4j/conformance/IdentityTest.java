package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.CardBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 5.1: the identities that the terminal takes from the card. */
class IdentityTest {
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "5.1.1, false, 4.1.1.1,   4.1.1.2,   2460813579, 246-081",
        "5.1.2, false, 5.1.2.4.1, 5.1.2.4.1, 246813579,  246-81",
        "5.1.6, true,  4.1.1.1,   4.1.1.2,   2460813579, 246-081",
        "5.1.7, true,  5.1.2.4.1, 5.1.2.4.1, 246813579,  246-81"
    })
    void aShortImsiIsRead(String clause, boolean eps, String imsiFrom, String adFrom, String imsi, String home) {
        CardBuilder card = (eps ? Uiccs.eutran() : Uiccs.standard())
                .content("USIM/6F07", Ts31121.hex(imsiFrom, "EF_IMSI"))
                .content("USIM/6FAD", Ts31121.hex(adFrom, "EF_AD"));

        try (Usim usim = Bench.dedicated(card.build())) {
            assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo(imsi);
            assertThat(usim.homePlmn()).map(Object::toString).contains(home);
        }
    }
}
