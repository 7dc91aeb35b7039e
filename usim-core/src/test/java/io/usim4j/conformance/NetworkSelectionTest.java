package io.usim4j.conformance;

import static io.usim4j.conformance.Mobile.cell;
import static io.usim4j.conformance.Mobile.cells;
import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.network.Domain;
import io.usim4j.network.FoundNetwork;
import io.usim4j.network.NetworkChoice;
import io.usim4j.network.NetworkSelection;
import io.usim4j.testkit.CardBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 clauses 7 and 20. In each row the cell that must be selected is the last, so that no row passes by order. */
class NetworkSelectionTest {
    /** The lists that are not in the table of contents, by the first case that prints them. */
    private static final Map<String, String> LISTS = Map.of(
            "7.2.2",
            "4214808000421480008042248080004224800080423400800042440080004254008000"
                    + "42443000804234300080428400800042443080004234308000",
            "7.2.9",
            "421480400042148000804234805000423480600042340040004244008000"
                    + "425400800042148080004274008000428400400042940080004204104000",
            "7.3.1",
            "52241080005214108000522400800052241000805214100080525400800052640080005274008000",
            "7.3.8",
            "52140040005214000080423480500042348000805244008000525400800052640080005274008000",
            "7.3.16",
            "52241002005214104000522410600052241000805214100080525400800052640080005274008000",
            "7.3.17",
            "421480400042148000804234804000422480008042340040004244008000"
                    + "425400800042148080004274008000428400400042940080004204100200");

    private static CardBuilder uicc(String kind) {
        return switch (kind) {
            case "default" -> Uiccs.standard();
            case "EPC" -> Uiccs.eutran();
            case "5G" -> Uiccs.nr();
            default -> Uiccs.nrRel17();
        };
    }

    private static CardBuilder withList(CardBuilder card, String path, String file, String clause) {
        if (clause == null) {
            return card;
        }
        return card.content(path, LISTS.containsKey(clause) ? LISTS.get(clause) : hex(clause, file));
    }

    private static String tmsi(FoundNetwork cell, String inCsAndPs) {
        return Mobile.domains(cell).contains(Domain.CS) ? inCsAndPs : "66436587";
    }

    @Clause
    @ParameterizedTest(name = "{0} {2}")
    @CsvSource({
        "7.1.1, default, UTRAN",
        "7.1.1, default, GSM",
        "7.1.4, EPC, WB",
        "7.1.4, EPC, NB",
        "7.1.9, 5G, SAT_NG_RAN",
        "7.1.12, EPC, SAT_NB",
        "7.1.15, EPC, SAT_WB"
    })
    void aRejectingNetworkIsForbiddenAndTheOldestGoes(String clause, String kind, String technology) {
        CardBuilder card = uicc(kind);
        if (clause.equals("7.1.1")) {
            card.content("USIM/6F07", hex("5.1.5.4.1", "EF_IMSI"))
                    .content("USIM/6F7E", "325476983274000000FF00")
                    .content("USIM/6F73", hex("7.1.1.4.1", "EF_PSLOCI"))
                    .content("USIM/6F08", hex("7.1.1.4.1", "EF_KeysPS"))
                    .content("USIM/6F09", hex("7.1.1.4.1", "EF_KeysPS"));
        }
        try (Mobile mobile = new Mobile(card)) {
            for (String forbidden : List.of("234-002 ", "234-003 ", "234-004 ", "234-005 ")) {
                assertThat(mobile.networks.selection().order(cells(forbidden + technology)))
                        .isEmpty();
            }
            FoundNetwork rejecting = cell("234-007 " + technology);
            assertThat(mobile.networks.selection().order(List.of(rejecting))).hasSize(1);

            mobile.networks.forbid(rejecting.plmn());
            Mobile.domains(rejecting)
                    .forEach(domain -> mobile.registration.invalidate(domain, UpdateStatus.PLMN_NOT_ALLOWED));
            assertThat(mobile.hex("6F08")).startsWith("07");
            assertThat(mobile.hex("6F09")).startsWith("07");

            List<NetworkChoice> order =
                    mobile.networks.selection().order(List.of(rejecting, cell("234-008 " + technology)));
            assertThat(order).hasSize(1);
            FoundNetwork next = cell(order.get(0));
            mobile.accept(next, tmsi(next, "43658709"));
            assertThat(mobile.hex("6F7B")).isEqualTo(hex("7.1.1.5", "EF_FPLMN"));
            mobile.assertRegistered(next, "328400", tmsi(next, "43658709"));
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"7.1.2 7.1.7, default", "7.1.5 7.1.8 7.1.13 7.1.16, EPC", "7.1.10, 5G"})
    void aGapInTheForbiddenListIsUsedAndNoEntryIsLost(String clauses, String kind) {
        try (Mobile mobile = new Mobile(uicc(kind).content("USIM/6F7B", hex("7.1.2.4.1", "EF_FPLMN")))) {
            assertThat(mobile.networks.selection().order(cells("234-003 UTRAN, 234-002 UTRAN")))
                    .map(Mobile::cell)
                    .containsExactly(cell("234-002 UTRAN"));

            mobile.networks.forbid(Plmn.parse("234-002"));

            assertThat(mobile.hex("6F7B"))
                    .isIn("321400322400323400324400325400326400", "321400323400324400325400326400322400");
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "7.1.3, default, UTRAN",
        "7.1.6, EPC, WB",
        "7.1.11, 5G, SAT_NG_RAN",
        "7.1.14, EPC, SAT_NB",
        "7.1.17, EPC, SAT_WB"
    })
    void aForbiddenNetworkThatIsSelectedByHandIsAllowedAgain(String clause, String kind, String technology) {
        try (Mobile mobile = new Mobile(uicc(kind).content("USIM/6F7B", hex("7.1.3.4.1", "EF_FPLMN")))) {
            List<FoundNetwork> found = cells("234-005 " + technology);
            NetworkSelection selection = mobile.networks.selection();
            assertThat(selection.order(found)).isEmpty();
            FoundNetwork chosen = cell(selection.manualOrder(found).get(0));

            mobile.accept(chosen, tmsi(chosen, "12345678"));
            mobile.networks.allow(chosen.plmn());

            assertThat(mobile.hex("6F7B")).isEqualTo(hex("7.1.3.5", "EF_FPLMN"));
            mobile.assertRegistered(chosen, "325400", tmsi(chosen, "12345678"));
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "7.2.1,  default, ,           567-02,  UTRAN,                       65F7208000",
        "7.2.5,  EPC,     ,           567-04,  E_UTRAN_WB_S1 E_UTRAN_NB_S1, 65F7404000",
        "7.2.10, 5G,      ,           567-004, SATELLITE_NG_RAN,            6547000400",
        "7.2.15, EPC,     7.2.15.4.1, 567-04,  SATELLITE_E_UTRAN_NB_S1,     65F7400100",
        "7.2.21, EPC,     7.2.21.4.1, 567-04,  SATELLITE_E_UTRAN_WB_S1,     65F7400200"
    })
    void theSecondOfTheUsersNetworksIsReplaced(
            String clause, String kind, String list, String plmn, String technologies, String entry) {
        try (Mobile mobile = new Mobile(withList(uicc(kind), "USIM/6F60", "EF_PLMNwAcT", list))) {
            String before = mobile.hex("6F60");
            Set<AccessTechnology> selected = Stream.of(technologies.split(" "))
                    .map(AccessTechnology::valueOf)
                    .collect(Collectors.toSet());

            mobile.networks.setPreferred(2, Optional.of(PlmnWithAccess.of(Plmn.parse(plmn), selected)));

            assertThat(mobile.hex("6F60")).isEqualTo(before.substring(0, 10) + entry + before.substring(20));
        }
    }

    /** 7.2.11 to 7.2.14 print another network's TAI than their words give; the words are followed. */
    @Clause
    @ParameterizedTest(name = "{0} {4}")
    @CsvSource(delimiter = '|', textBlock = """
            7.2.2  | default | 7.2.2      |            | 244-033 UTRAN, 244-034 UTRAN                      | 424430
            7.2.2  | default | 7.2.2      |            | 244-033 GSM, 244-034 GSM                          | 424430
            7.2.3  | default |            |            | 244-082 UTRAN, 244-081 GSM                        | 421480
            7.2.6  | EPC     |            |            | 244-004 UTRAN, 244-003 WB                         | 423400
            7.2.7  | EPC     |            |            | 244-082 GSM, 244-083 WB                           | 423480
            7.2.8  | EPC     | 7.2.8.4.1  |            | 244-081 NB, 244-083 NB                            | 423480
            7.2.9  | EPC     | 7.2.9      |            | 244-083 WB, 244-083 NB                            | 423480
            7.2.11 | 5G      |            |            | 244-082 GSM, 244-083 SAT_NG_RAN                   | 423480
            7.2.12 | 5G      |            |            | 244-004 UTRAN, 244-083 SAT_NG_RAN                 | 423480
            7.2.13 | 5G      |            |            | 244-008 WB, 244-083 SAT_NG_RAN                    | 423480
            7.2.14 | 5G      |            |            | 244-005 NG_RAN, 244-083 SAT_NG_RAN                | 423480
            7.2.16 | EPC     | 7.2.15.4.1 |            | 244-082 GSM, 244-083 SAT_NB                       | 423480
            7.2.17 | EPC     | 7.2.15.4.1 |            | 244-004 UTRAN, 244-003 SAT_NB                     | 423400
            7.2.18 | EPC     | 7.2.15.4.1 |            | 244-008 WB, 244-083 SAT_NB                        | 423480
            7.2.19 | EPC     | 7.2.19.4.1 |            | 244-007 NB, 244-083 SAT_NB                        | 423480
            7.2.20 | EPC     | 7.2.19.4.1 |            | 244-005 NG_RAN, 244-083 SAT_NB                    | 423480
            7.2.22 | EPC     | 7.2.21.4.1 |            | 244-082 GSM, 244-083 SAT_WB                       | 423480
            7.2.23 | EPC     | 7.2.21.4.1 |            | 244-004 UTRAN, 244-003 SAT_WB                     | 423400
            7.2.24 | EPC     | 7.2.21.4.1 |            | 244-008 WB, 244-083 SAT_WB                        | 423480
            7.2.25 | EPC     | 7.2.25.4.1 |            | 244-005 NG_RAN, 244-083 SAT_WB                    | 423480
            7.3.1  | default |            | 7.3.1      | 254-011 UTRAN, 254-012 UTRAN                      | 522410
            7.3.1  | default |            | 7.3.1      | 254-011 GSM, 254-012 GSM                          | 522410
            7.3.2  | default | 7.3.2.4.1  |            | 254-001 UTRAN, 244-010 UTRAN                      | 420410
            7.3.2  | default | 7.3.2.4.1  |            | 254-001 GSM, 244-010 GSM                          | 420410
            7.3.3  | EPC     |            | 7.3.3.4.1  | 254-011 WB, 254-012 WB                            | 522410
            7.3.3  | EPC     |            | 7.3.3.4.1  | 254-011 NB, 254-012 NB                            | 522410
            7.3.4  | EPC     |            |            | 254-001 WB, 244-010 WB                            | 420410
            7.3.5  | EPC     |            | 7.3.5.4.1  | 254-011 NB, 254-012 NB                            | 522410
            7.3.6  | EPC     | 7.3.6.4.1  | 7.3.6.4.1  | 254-001 NB, 244-010 NB                            | 420410
            7.3.7  | EPC     |            | 7.3.7.4.1  | 254-012 WB, 254-012 NB                            | 522410
            7.3.8  | EPC     |            | 7.3.8      | 244-083 GSM, 244-083 NB                           | 423480
            7.3.9  | EPC     |            | 7.3.9.4.1  | 244-083 GSM, 244-083 WB                           | 423480
            7.3.10 | 5G      |            |            | 254-002 NG_RAN, 254-001 WB, 254-001 NG_RAN        | 521400
            7.3.11 | 5G      |            |            | 254-001 NG_RAN, 244-005 NG_RAN                    | 425400
            7.3.12 | 5G      |            |            | 254-002 SAT_NG_RAN, 254-001 WB, 254-001 SAT_NG_RAN | 521400
            7.3.13 | 5G      |            |            | 254-001 SAT_NG_RAN, 244-083 SAT_NG_RAN            | 423480
            7.3.14 | EPC     |            | 7.3.14.4.1 | 254-011 NB, 254-012 NB, 254-012 SAT_NB            | 522410
            7.3.15 | EPC     | 7.3.15.4.1 | 7.3.15.4.1 | 254-001 SAT_NB, 244-010 SAT_NB                    | 420410
            7.3.16 | EPC     |            | 7.3.16     | 254-011 WB, 254-012 WB, 254-012 SAT_WB            | 522410
            7.3.17 | EPC     | 7.3.17     | 7.3.17.4.1 | 254-001 SAT_WB, 244-010 SAT_WB                    | 420410
            """)
    void theListsDecideWhichNetworkIsSelected(
            String clause, String kind, String user, String operator, String offered, String plmn) {
        CardBuilder card = withList(uicc(kind), "USIM/6F60", "EF_PLMNwAcT", user);
        withList(card, "USIM/6F61", "EF_OPLMNwAcT", operator);
        List<FoundNetwork> found = cells(offered);

        try (Mobile mobile = new Mobile(clause.startsWith("7.3") ? card.withServices(42) : card)) {
            FoundNetwork chosen = cell(mobile.networks.selection().order(found).get(0));
            mobile.accept(chosen, tmsi(chosen, "34567890"));

            assertThat(chosen).isEqualTo(found.get(found.size() - 1));
            mobile.assertRegistered(chosen, plmn, tmsi(chosen, "34567890"));
        }
    }

    /** 7.4.7 prints another AMF set and TAI than its words give; the words are followed. */
    @Clause
    @ParameterizedTest(name = "{0} {3}")
    @CsvSource(delimiter = '|', textBlock = """
            7.4.1 | default |            | 244-082 UTRAN      | PT6M  | 244-081 UTRAN              | 421480
            7.4.1 | default |            | 244-082 GSM        | PT6M  | 244-081 GSM                | 421480
            7.4.2 | default | 4214808000 | 244-082 GSM        | PT6M  | 244-081 GSM, 244-081 UTRAN | 421480
            7.4.3 | EPC     | FFFFFF0000 | 244-008 WB         | PT6M  | 244-083 WB                 | 423480
            7.4.3 | EPC     | FFFFFF0000 | 244-008 NB         | PT2H  | 244-083 NB                 | 423480
            7.4.4 | EPC     | 4214804000 | 244-082 GSM        | PT6M  | 244-081 GSM, 244-081 WB    | 421480
            7.4.5 | EPC     | 4214804000 | 244-009 UTRAN      | PT6M  | 244-081 UTRAN, 244-081 WB  | 421480
            7.4.6 | Rel-17  | 4234800400 | 244-008 SAT_NG_RAN | PT12M | 244-083 SAT_NG_RAN         | 423480
            7.4.7 | 5G      | 4234800800 | 244-008 NG_RAN     | PT6M  | 244-083 NG_RAN             | 423480
            """)
    void thePeriodicSearchMovesToABetterNetwork(
            String clause, String kind, String home, String first, Duration period, String offered, String plmn) {
        CardBuilder card = uicc(kind).content("USIM/6F31", hex("7.4.1.4.1", "EF_HPPLMN"));
        if (home != null) {
            card.withServices(43).content("USIM/6F62", home);
        }
        if (clause.equals("7.4.6")) {
            card.withServices(144).content("USIM/5FC0/4F15", hex("7.4.6.4.1", "EF_MCHPPLMN"));
        } else if (clause.equals("7.4.7")) {
            card.content("USIM/6F60", hex("7.4.7.4.1", "EF_PLMNwAcT"));
        }
        FoundNetwork serving = cell(first);
        List<FoundNetwork> found = cells(first + "," + offered);

        try (Mobile mobile = new Mobile(card)) {
            mobile.accept(serving, "34567890");
            assertThat(mobile.networks.searchPeriod().on(serving.technology().orElseThrow()))
                    .contains(period);
            FoundNetwork better = cell(
                    mobile.networks.selection().higherPriority(serving, found).get(0));
            mobile.accept(better, tmsi(better, "12345678"));

            assertThat(better).isEqualTo(found.get(found.size() - 1));
            mobile.assertRegistered(better, plmn, tmsi(better, "12345678"));
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"20.1, 244-008, 428400", "20.2, 244-081, 421480"})
    void aWeakNetworkIsLeftOnlyIfTheOperatorHasEnabledThresholds(String clause, String expected, String plmn) {
        CardBuilder card = Uiccs.nrRel18()
                .content("USIM/6F38", hex("20.1.4.1", "EF_UST"))
                .content("USIM/6F60", hex("20.1.4.1", "EF_PLMNwAcT"))
                .content("USIM/6F02", hex(clause + ".4.1", "EF_OCST"));

        try (Mobile mobile = new Mobile(card)) {
            mobile.accept(cell("244-081 WB"), "66436587");
            // The card's other location files still say 246-081, but the newest system decides.
            NetworkSelection selection = mobile.networks.selection().toBuilder()
                    .heedSignalThresholds(true)
                    .build();
            FoundNetwork chosen = cell(
                    selection.order(cells("244-081 WB -100, 244-008 WB -80")).get(0));
            mobile.accept(chosen, "66436587");

            assertThat(chosen.plmn()).hasToString(expected);
            mobile.assertRegistered(chosen, plmn, "66436587");
            assertThat(selection.higherPriority(cell(expected + " WB -80"), cells("246-081 WB -100")))
                    .isEmpty();
        }
    }
}
