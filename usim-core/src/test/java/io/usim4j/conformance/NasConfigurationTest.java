package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.network.GprsTimer;
import io.usim4j.files.network.NasConfiguration;
import io.usim4j.testkit.CardBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 clause 12. */
class NasConfigurationTest {
    private static NasConfiguration read(CardBuilder card, String content) {
        try (Mobile mobile = new Mobile(card.content("USIM/6FE8", content))) {
            return mobile.networks.nasConfiguration();
        }
    }

    /** The parameters that are set, by their tags. */
    private static List<String> tagsOn(NasConfiguration nas) {
        Map<String, Optional<Boolean>> flags = Map.of(
                "80", Optional.of(nas.signallingPriority().orElseThrow() == 1),
                "81", nas.nmoI(),
                "82", nas.attachWithImsi(),
                "84", nas.extendedAccessBarring(),
                "85", nas.t3245(),
                "86", nas.overrideLowPriority(),
                "87", nas.overrideAccessBarring(),
                "88", nas.fastFirstSearch(),
                "89", nas.eutraDisablingForCause15(),
                "90", nas.noEutraDisablingIn5gs());
        return flags.keySet().stream()
                .filter(tag -> flags.get(tag).orElse(false))
                .sorted()
                .toList();
    }

    /** These cases point to tests of TS 34.123-1 and print no content, so each sets its own tag in the UICC of 4.7. */
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"12.1, 80", "12.2, 81", "12.3, 82", "12.5, 84"})
    void oneParameterIsRead(String clause, String tag) {
        String content = hex("4.7.1.2", "EF_NASCONFIG").replace(tag + "0100", tag + "0101");

        assertThat(tagsOn(read(Uiccs.nasConfig(), content))).containsExactly(tag);
    }

    @Clause("12.4")
    @Test
    void theMinimumSearchPeriodOverridesAShorterOne() {
        CardBuilder card = Uiccs.nasConfig()
                .content("USIM/6FE8", hex("4.7.1.2", "EF_NASCONFIG").replace("830100", "830109"))
                .content("USIM/6F31", "01");

        try (Mobile mobile = new Mobile(card)) {
            assertThat(mobile.networks.searchPeriod().on(AccessTechnology.UTRAN))
                    .contains(Duration.ofMinutes(9));
        }
    }

    /** The case prints tag 81 with a wrong length, which is mended here. */
    @Clause("12.6")
    @Test
    void timerT3245ClearsTheForbiddenNetworks() {
        CardBuilder card = Uiccs.nasConfig()
                .content("USIM/6FE8", hex("12.6.4.1", "EF_NASCONFIG").replace("810000", "810100"))
                .content("USIM/6F7B", "FF".repeat(18));

        try (Mobile mobile = new Mobile(card)) {
            assertThat(tagsOn(mobile.networks.nasConfiguration())).containsExactly("85");
            mobile.networks.forbid(Plmn.parse("234-005"));
            assertThat(mobile.hex("6F7B")).isEqualTo("325400" + "FF".repeat(15));
            mobile.networks.allowAll();
            assertThat(mobile.hex("6F7B")).isEqualTo("FF".repeat(18));
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"12.7, 80 84 86 87", "12.8, 84 86 87", "12.9, 88", "12.10, 89", "12.13, 90"})
    void theCasesParametersAreSet(String clause, String tags) {
        CardBuilder card = clause.equals("12.13") ? Uiccs.nrRel17().withServices(96) : Uiccs.nasConfigEutran();

        assertThat(tagsOn(read(card, hex(clause + ".4.1", "EF_NASCONFIG")))).containsExactly(tags.split(" "));
    }

    @Clause("12.11")
    @Test
    void theRetryWaitTimeIsAMinute() {
        NasConfiguration nas = read(Uiccs.nasConfigEutran(), hex("12.11.4.1", "EF_NASCONFIG"));

        assertThat(nas.smRetryWaitTime().flatMap(GprsTimer::duration)).contains(Duration.ofMinutes(1));
    }
}
