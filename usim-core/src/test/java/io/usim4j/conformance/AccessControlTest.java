package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.PriorityService;
import io.usim4j.network.AccessControl;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 31.121 5.2 and 5.4, with every row of their tables that has a card. */
class AccessControlTest {
    /** The access identities in the order of the bits of uac-BarringForAccessIdentity. */
    private static final List<Integer> IDENTITIES = List.of(1, 2, 11, 12, 13, 14, 15);

    private static Set<Integer> classes(String bits) {
        int mask = Integer.parseInt(bits, 16);
        return IntStream.range(0, 16)
                .filter(bit -> (mask >> bit & 1) != 0)
                .boxed()
                .collect(Collectors.toSet());
    }

    private static AccessControl read(CardBuilder card) {
        try (Mobile mobile = new Mobile(card)) {
            return mobile.networks.accessControl();
        }
    }

    /** EF_ACC and the barred classes are both written as the bits of classes 15 to 0. */
    @Clause
    @ParameterizedTest
    @ValueSource(strings = {"5.2.1", "5.2.2", "5.2.3"})
    void classesOpenCellsWhereTheyCount(String clause) {
        Map<String, AccessControl> cards = new HashMap<>();
        assertThat(rows("ts31121-access-classes", clause)).isNotEmpty().allSatisfy(row -> {
            AccessControl control = cards.computeIfAbsent(
                    row.text("acc"), acc -> read(Uiccs.standard().content("USIM/6F78", acc)));
            Plmn network = Plmn.parse(row.text("network"));
            Set<Integer> barred = classes(row.text("barred"));

            assertThat(word(control.mayAccess(network, barred))).isEqualTo(row.text("normal"));
            if (clause.equals("5.2.1")) {
                assertThat(word(control.mayCallEmergency(network, barred))).isEqualTo(row.text("emergency"));
            }
        });
    }

    private static Stream<Row> rows(String table, String clause) {
        return Vectors.rows(table).stream().filter(row -> row.text("clause").equals(clause));
    }

    private static String word(boolean allowed) {
        return allowed ? "yes" : "no";
    }

    private static CardBuilder uacCard(String aic, String acc) {
        return Uiccs.nr()
                .content("USIM/6F38", hex("5.4.1.4.1", "EF_UST"))
                .content("USIM/6F78", acc)
                .file("USIM/5FC0/4F06", Uiccs.issuers(CardFile.transparent(aic), 6));
    }

    /** With a barring factor of 0, only an identity whose bit is 0 gets through (TS 38.331 5.3.14.5). */
    private static boolean passes(Set<Integer> identities, String barring) {
        return identities.stream()
                .anyMatch(identity -> identity != 0 && barring.charAt(IDENTITIES.indexOf(identity)) == '0');
    }

    @Clause
    @ParameterizedTest
    @ValueSource(
            strings = {"5.4.1", "5.4.1A", "5.4.2", "5.4.2A", "5.4.5", "5.4.5A", "5.4.8", "5.4.8A", "5.4.9", "5.4.9A"})
    void identitiesPassTheBarringWhereTheyCount(String clause) {
        Map<String, AccessControl> cards = new HashMap<>();
        assertThat(rows("ts31121-access-identities", clause)).isNotEmpty().allSatisfy(row -> {
            AccessControl control = cards.computeIfAbsent(
                    row.text("uac_aic") + row.text("acc"), key -> read(uacCard(row.text("uac_aic"), row.text("acc"))));
            String signalled = row.text("signalled");
            Set<Integer> identities = control.identitiesIn(
                    Plmn.parse(row.text("network")),
                    signalled.equals("none") ? Set.of() : Set.of(PriorityService.valueOf(signalled)));
            String barring = row.text("barring");

            assertThat(word(barring.equals("none") || passes(identities, barring)))
                    .isEqualTo(row.text("allowed"));
        });
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "5.4.3, 246081357935793, MPS, 0100000, true", "5.4.4, 246081357935799, MPS, 0100000, false",
        "5.4.6, 246081357935793, MCS, 1000000, true", "5.4.7, 246081357935799, MCS, 1000000, false"
    })
    void aSignalledServiceOutlivesPowerOffOnlyWithItsSupi(
            String clause, String secondImsi, PriorityService signalled, String barring, boolean allowed) {
        CardBuilder second = withImsi(uacCard("00000000", "0080"), secondImsi);
        boolean kept = Mobile.imsiOf(second).equals(Mobile.imsiOf(uacCard("00000000", "0080")));
        AccessControl control = read(second);

        assertThat(passes(control.identitiesIn(Plmn.parse("246-081"), kept ? Set.of(signalled) : Set.of()), barring))
                .isEqualTo(allowed);
        assertThat(control.identitiesIn(Plmn.parse("246-082"))).containsExactly(0);
    }

    /** The operator's categories stay in the terminal, which needs the card's identities and whether the SUPI is new. */
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.4.10 5.4.11, 246081357935793", "5.4.12, 246081357935799"})
    void operatorDefinedCategoriesGoWithIdentity0AndTheSupi(String clauses, String imsi) {
        CardBuilder card = withImsi(uacCard("00000000", "0080"), imsi);

        assertThat(Mobile.imsiOf(card)).isEqualTo(imsi);
        assertThat(read(card).identitiesIn(Plmn.parse("246-081"))).containsExactly(0);
    }

    private static CardBuilder withImsi(CardBuilder card, String imsi) {
        return imsi.endsWith("9") ? card.content("USIM/6F07", "082964803175397599") : card;
    }
}
