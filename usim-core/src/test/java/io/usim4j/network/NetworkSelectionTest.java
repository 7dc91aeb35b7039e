package io.usim4j.network;

import static io.usim4j.files.content.AccessTechnology.E_UTRAN_NB_S1;
import static io.usim4j.files.content.AccessTechnology.E_UTRAN_WB_S1;
import static io.usim4j.files.content.AccessTechnology.GSM;
import static io.usim4j.files.content.AccessTechnology.NG_RAN;
import static io.usim4j.files.content.AccessTechnology.SATELLITE_NG_RAN;
import static io.usim4j.files.content.AccessTechnology.UTRAN;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.fiveg.PriorityService;
import io.usim4j.files.network.SignalThresholds;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of TS 23.122 4.4.3 that the cases of TS 31.121 do not reach, with no card. */
class NetworkSelectionTest {
    private static final HomeNetwork HOME = HomeNetwork.of(plmn("262-01"));

    private static Plmn plmn(String text) {
        return Plmn.parse(text);
    }

    private static PlmnWithAccess entry(String plmn, AccessTechnology... technologies) {
        return PlmnWithAccess.of(plmn(plmn), Set.of(technologies));
    }

    private static List<FoundNetwork> found(String... plmns) {
        return Stream.of(plmns).map(Plmn::parse).map(FoundNetwork::of).toList();
    }

    private static FoundNetwork cell(String plmn, AccessTechnology technology) {
        return FoundNetwork.of(plmn(plmn), technology);
    }

    private static List<String> shown(List<NetworkChoice> order) {
        return order.stream()
                .map(choice -> choice.plmn()
                        + choice.technology().map(one -> " " + one).orElse("") + " " + choice.reason())
                .toList();
    }

    @Test
    void everyStepHasItsPlace() {
        NetworkSelection selection = NetworkSelection.builder(HOME)
                .registered(Optional.of(plmn("208-01")))
                .equivalentsOfRegistered(List.of(plmn("208-02")))
                .user(List.of(entry("208-10"), entry("208-66")))
                .operator(List.of(entry("208-20"), entry("208-10")))
                .forbidden(List.of(plmn("208-66")))
                .build();
        List<String> listed =
                List.of("208-01 REGISTERED", "208-02 REGISTERED", "262-01 HOME", "208-10 USER", "208-20 OPERATOR");

        assertThat(shown(selection.order())).isEqualTo(listed);
        assertThat(shown(selection.order(found("208-99", "208-66", "208-20", "208-10", "262-01", "208-02", "208-01"))))
                .startsWith(listed.toArray(String[]::new))
                .endsWith("208-99 OTHER")
                .hasSize(6);
    }

    @Test
    void theCardMayPutHomeBeforeTheRegisteredNetwork() {
        NetworkSelection.Builder builder = NetworkSelection.builder(HOME).registered(Optional.of(plmn("208-01")));
        NetworkSelection plain = builder.build();

        assertThat(shown(builder.homeBeforeRegistered(true).build().order()))
                .containsExactly("262-01 HOME", "208-01 REGISTERED");
        assertThat(shown(plain.order())).containsExactly("208-01 REGISTERED", "262-01 HOME");
    }

    @Test
    void aForbiddenNetworkIsNotReturnedToButHomeAlwaysCounts() {
        NetworkSelection selection = NetworkSelection.builder(HOME)
                .registered(Optional.of(plmn("208-01")))
                .forbidden(List.of(plmn("208-01"), plmn("262-01")))
                .build();

        assertThat(shown(selection.order())).containsExactly("262-01 HOME");
    }

    @Test
    void equivalentHomeNetworksReplaceTheImsis() {
        NetworkSelection.Builder builder = NetworkSelection.builder(
                        HomeNetwork.of(plmn("262-01"), plmn("262-06"), plmn("262-07")))
                .user(List.of(entry("262-02")));
        List<FoundNetwork> found = found("262-01", "262-02", "262-07", "262-06");

        assertThat(shown(builder.build().order(found)))
                .containsExactly("262-06 EQUIVALENT", "262-07 EQUIVALENT", "262-02 USER", "262-01 OTHER");
        assertThat(shown(builder.build().manualOrder(found)))
                .containsExactly("262-06 EQUIVALENT", "262-02 USER", "262-01 OTHER");
        assertThat(builder.showAllEquivalents(true).build().manualOrder(found)).hasSize(4);
    }

    @Test
    void theHomeSelectorGivesTechnologiesButNeverNetworks() {
        NetworkSelection selection = NetworkSelection.builder(HOME)
                .homeTechnologies(List.of(entry("999-99", NG_RAN), entry("999-99", UTRAN)))
                .build();

        assertThat(shown(selection.order(List.of(
                        cell("999-99", NG_RAN), cell("262-01", GSM), cell("262-01", UTRAN), cell("262-01", NG_RAN)))))
                .containsExactly("262-01 NG_RAN HOME", "262-01 UTRAN HOME", "262-01 GSM HOME", "999-99 NG_RAN OTHER");
    }

    @Test
    void aCombinationIsListedOnceAtItsBestPlace() {
        NetworkSelection selection = NetworkSelection.builder(HOME)
                .user(List.of(entry("208-01", UTRAN), entry("262-01", GSM)))
                .operator(List.of(entry("208-01", UTRAN, NG_RAN), entry("208-02"), entry("208-02", GSM)))
                .build();

        assertThat(shown(selection.order()))
                .containsExactly("262-01 HOME", "208-01 UTRAN USER", "208-01 NG_RAN OPERATOR", "208-02 OPERATOR");
    }

    @Test
    void otherNetworksGoBySignal() {
        List<FoundNetwork> found = List.of(
                FoundNetwork.of(plmn("208-01"), GSM, -100),
                cell("208-03", GSM),
                FoundNetwork.of(plmn("208-02"), GSM, -70));

        assertThat(NetworkSelection.builder(HOME).build().order(found))
                .map(choice -> choice.plmn().mnc())
                .containsExactly("02", "01", "03");
    }

    @Test
    void thresholdsCountOnlyIfAskedForAndWhileSomeNetworkMeetsThem() {
        NetworkSelection plain = NetworkSelection.builder(HOME)
                .signalThresholds(new SignalThresholds(
                        true, 0, List.of(new SignalThresholds.Threshold(Set.of(E_UTRAN_NB_S1), OptionalInt.of(-90)))))
                .build();
        NetworkSelection heeding = plain.toBuilder().heedSignalThresholds(true).build();
        FoundNetwork weakHome = FoundNetwork.of(plmn("262-01"), E_UTRAN_NB_S1, -91);
        List<FoundNetwork> found = List.of(weakHome, FoundNetwork.of(plmn("262-02"), E_UTRAN_NB_S1, -90));

        assertThat(plain.order(found).get(0).plmn()).hasToString("262-01");
        assertThat(shown(heeding.order(found))).containsExactly("262-02 E_UTRAN_NB_S1 OTHER");
        assertThat(shown(heeding.order(List.of(weakHome)))).containsExactly("262-01 E_UTRAN_NB_S1 HOME");
    }

    @Test
    void thePeriodicSearchStaysInTheCountryAndAboveTheEquivalents() {
        NetworkSelection selection = NetworkSelection.builder(HOME)
                .operator(List.of(
                        entry("901-11"),
                        entry("311-480"),
                        entry("310-260"),
                        entry("310-410", NG_RAN),
                        entry("310-120"),
                        entry("310-410")))
                .build();
        FoundNetwork serving = cell("310-410", UTRAN);
        List<FoundNetwork> found = found("262-01", "310-120", "310-260", "311-480", "310-999", "901-11");

        assertThat(shown(selection.higherPriority(serving, found)))
                .containsExactly("311-480 OPERATOR", "310-260 OPERATOR", "310-120 OPERATOR");
        assertThat(shown(selection.toBuilder()
                        .equivalentsOfRegistered(List.of(plmn("310-260")))
                        .build()
                        .higherPriority(serving, found)))
                .containsExactly("311-480 OPERATOR");
        assertThat(selection.higherPriority(serving, List.of(cell("310-410", NG_RAN), cell("310-120", GSM))))
                .isEmpty();
        assertThat(selection.higherPriority(serving, List.of(cell("901-11", SATELLITE_NG_RAN))))
                .hasSize(1);
        assertThat(shown(selection.higherPriority(cell("901-11", SATELLITE_NG_RAN), found)))
                .containsExactly("262-01 HOME");
        assertThat(selection.higherPriority(cell("262-01", GSM), found)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "262-01, 262-01, true", "262-01, 262-010, false", "246-081, 246-08, true", "246-081, 246-81, false",
        "246-081, 246-082, false", "310-260, 310-26, true", "310-261, 310-26, false", "310-260, 311-260, false"
    })
    void homeIsMatchedByAnnexA(String home, String broadcast, boolean matches) {
        assertThat(HomeNetwork.of(plmn(home)).includes(plmn(broadcast))).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({"0, , ", "1, PT6M, PT2H", "40, PT4H, PT80H", "41, PT4H6M, PT84H", "80, PT8H, PT240H", "81, PT1H, PT72H"
    })
    void theSearchPeriodHasTwoScales(int interval, Duration ordinary, Duration iot) {
        SearchPeriod period = new SearchPeriod(OptionalInt.of(interval), 3, Duration.ofMinutes(2));

        assertThat(period.on(E_UTRAN_WB_S1)).isEqualTo(Optional.ofNullable(ordinary));
        assertThat(period.on(SATELLITE_NG_RAN))
                .isEqualTo(Optional.ofNullable(ordinary).map(one -> one.multipliedBy(3)));
        assertThat(period.on(E_UTRAN_NB_S1)).isEqualTo(Optional.ofNullable(iot));
    }

    @Test
    void specialClassesFollowTheEquivalentsAndTheImsisCountry() {
        AccessControl control = new AccessControl(
                HomeNetwork.of(plmn("310-260"), plmn("208-01")), Set.of(3, 10, 11, 13), Set.of(PriorityService.MCS));

        assertThat(control.classesIn(plmn("208-01"))).containsExactly(3, 11);
        assertThat(control.classesIn(plmn("310-260"))).containsExactly(3, 13);
        assertThat(control.identitiesIn(plmn("311-480"))).containsExactly(2, 13);
        assertThat(control.identitiesIn(plmn("208-01"))).containsExactly(2, 11);
        assertThat(control.identitiesIn(plmn("208-02"))).containsExactly(0);
    }
}
