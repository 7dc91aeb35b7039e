package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.Dnn;
import io.usim4j.files.fiveg.Slice;
import io.usim4j.files.network.GprsTimer;
import io.usim4j.network.CagAccess;
import io.usim4j.network.RoutePolicy;
import io.usim4j.network.Steering;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 clauses 16, 17 and 19: the policies of 5GS. */
class PolicyTest {
    /** The rule of 16.1.3 is that of 16.1.1 with another slice. */
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"16.1.1, 010103", "16.1.3, 010102"})
    void theCardsRuleChoosesTheSlice(String clause, String sd) {
        CardBuilder card = Uiccs.nr()
                .content("USIM/6F38", hex("16.1.1.4.1", "EF_UST"))
                .file("USIM/5FC0/4F0B", Uiccs.issuers(CardFile.berTlv(100)));

        try (Mobile mobile = new Mobile(card)) {
            String rules = hex("16.1.1.4.1", "EF_URSP").substring(4).replaceFirst("010103$", sd);
            mobile.card
                    .files()
                    .putObject("USIM/5FC0/4F0B", 0x80, Bytes.fromHex(rules).toArray());
            RoutePolicy policy = mobile.networks.routePolicy();

            assertThat(policy.routesFor(new Dnn("TestGp.rs")))
                    .flatMap(route -> route.all(Slice.class))
                    .containsExactly(Slice.of(1, Integer.parseInt(sd, 16)));
            assertThat(policy.routesFor(new Dnn("internet"))).isEmpty();
        }
    }

    @Clause("16.1.2")
    @Test
    void withoutTheServiceTheTerminalsOwnRulesApply() {
        try (Mobile mobile = new Mobile(Uiccs.nr())) {
            assertThat(mobile.networks.routePolicy().rules()).isEmpty();
            assertThat(Bench.commands(mobile.card, 0xA4)).noneMatch(select -> select.contains("4F0B"));
        }
    }

    @Clause("17.1.1")
    @Test
    void onlyCellsInTheCardsRangeAreSelected() {
        try (Mobile mobile = new Mobile(Uiccs.nrCag())) {
            CagAccess cag = mobile.networks.cag();
            Plmn network = Plmn.parse("244-083");

            assertThat(Stream.of(9, 2, 7).filter(id -> cag.allows(network, id))).containsExactly(2, 7);
            assertThat(cag.allowsOpenCells(network)).isFalse();
        }
    }

    /** The acceptance criteria of 19.1.2 say one minute, but its file and its words say two. */
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"19.1.1, PT1M", "19.1.2, PT2M", "19.1.3, PT2M"})
    void theLongestMatchingRuleGivesTheTimer(String clause, Duration timer) {
        CardBuilder card =
                Uiccs.nrRel17().withServices(138).content("USIM/5FC0/4F0E", hex(clause + ".4.1", "EF_SOR-CMCI"));

        try (Mobile mobile = new Mobile(card)) {
            Steering steering = mobile.networks.steering();

            assertThat(steering.timerFor("internet", Slice.of(1, 0x010101)).flatMap(GprsTimer::duration))
                    .contains(timer);
            assertThat(steering.timerFor("ims", Slice.of(2))).isEmpty();
        }
    }
}
