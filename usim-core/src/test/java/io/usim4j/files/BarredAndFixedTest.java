package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The barred and the fixed dialling numbers look alike, and mean the opposite. */
class BarredAndFixedTest {
    /** TS 31.102 4.2.47: bit 1 is FDN, bit 2 BDN, and bit 3 the APN control list. */
    @ParameterizedTest
    @CsvSource({"01, true, false, false", "02, false, true, false", "04, false, false, true", "06, false, true, true"})
    void eachHasItsOwnSwitch(String est, boolean fixed, boolean barred, boolean apns) {
        SoftwareCard card = SoftwareCard.builder()
                .withServices(2, 6, 35)
                .content("USIM/6F56", est)
                .build();
        ServiceTable<Service> enabled = Bench.dedicated(card).enabledServices();

        assertThat(List.of(enabled.has(2), enabled.has(6), enabled.has(35))).containsExactly(fixed, barred, apns);
    }

    /** TS 31.102 4.2.24 and 4.2.44. */
    @ParameterizedTest
    @CsvSource({"EF_FDN, 6F3B, 2, 6", "EF_BDN, 6F4D, 6, 2"})
    void eachHasItsOwnFileAndService(String name, String id, int own, int other) {
        RecordEf<?> file = name.equals("EF_FDN") ? UsimFiles.FDN : UsimFiles.BDN;
        SoftwareCard card = SoftwareCard.builder()
                .withServices(own)
                .withoutServices(other, 35)
                .build();
        Usim usim = Bench.dedicated(card);
        usim.files().tryRead(file, 1);

        assertThat(file.name()).isEqualTo(name);
        assertThat(Bench.commands(card, 0xA4)).last().asString().startsWith("00A4000402" + id);
        assertThat(usim.enabledServices().has(own)).isFalse();
        assertThat(Bench.dedicated(SoftwareCard.builder()
                                .withServices(other)
                                .withoutServices(own)
                                .build())
                        .files()
                        .isAvailable(file))
                .isFalse();
    }
}
