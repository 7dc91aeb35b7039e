package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.PriorityService;
import io.usim4j.network.AccessControl;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 5.2 and 5.4, with the rows of their tables that differ in what the card decides. */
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

    /** EF_ACC and the barred classes are both written as the bits of classes 15 to 0. The ordinary class is 2. */
    @Clause("5.2.1")
    @ParameterizedTest(name = "({0}) {1} in {2}")
    @CsvSource({
        "c, 0004, 246-081, 0404, false, false", "d, 0004, 246-081, 0004, false, true",
                "e, 0004, 246-081, FBFB, true, true",
        "f, 0804, 246-082, 07FF, false, false", "f, 0804, 246-082, 03FF, false, true",
                "f, 0804, 246-082, 0000, true, true",
        "f, 1004, 244-001, 07FF, false, false", "f, 2004, 244-001, 03FF, false, true",
                "f, 4004, 244-001, 07FF, false, false",
        "f, 8004, 246-082, 07FF, false, false", "g, 0804, 246-081, 0FFF, false, false",
                "g, 1004, 246-082, 13FF, false, true",
        "g, 8004, 246-081, 87FF, false, false", "h, 0804, 246-081, F7FF, true, true",
                "h, 1004, 246-082, EFFF, true, true",
        "h, 2004, 246-082, DFFF, true, true", "h, 4004, 246-082, BBFF, true, true", "h, 8004, 246-081, 7FFF, true, true"
    })
    void classesOpenGeranAndUtranCellsWhereTheyCount(
            String test, String acc, String network, String barred, boolean normal, boolean emergency) {
        AccessControl control = read(Uiccs.standard().content("USIM/6F78", acc));

        assertThat(control.mayAccess(Plmn.parse(network), classes(barred))).isEqualTo(normal);
        assertThat(control.mayCallEmergency(Plmn.parse(network), classes(barred)))
                .isEqualTo(emergency);
    }

    /** On E-UTRAN a barring factor of 0 bars classes 0 to 9; NB-IoT bars them one by one. */
    @Clause
    @ParameterizedTest(name = "{0} ({1}) {2} in {3}")
    @CsvSource({
        "5.2.2, a, 0004, 246-081, 03FF, false",
        "5.2.2, b, 0004, 246-081, 0000, true",
        "5.2.2, c, 0804, 246-082, 03FF, false",
        "5.2.2, c, 1004, 244-001, 03FF, false",
        "5.2.2, c, 8004, 246-082, 03FF, false",
        "5.2.2, d, 0804, 246-081, 0BFF, false",
        "5.2.2, d, 2004, 246-082, 23FF, false",
        "5.2.2, e, 0804, 246-081, F3FF, true",
        "5.2.2, e, 1004, 246-082, EBFF, true",
        "5.2.2, e, 8004, 246-081, 7BFF, true",
        "5.2.3, a, 0004, 246-081, 0004, false",
        "5.2.3, b, 0004, 246-081, 0000, true",
        "5.2.3, c, 0804, 246-082, 0804, false",
        "5.2.3, c, 1020, 244-001, 1020, false",
        "5.2.3, d, 0804, 246-081, 0804, false",
        "5.2.3, e, 0804, 246-081, F004, true",
        "5.2.3, e, 1020, 246-082, E820, true"
    })
    void classesOpenEpsCellsWhereTheyCount(
            String clause, String test, String acc, String network, String barred, boolean allowed) {
        AccessControl control = read(Uiccs.standard().content("USIM/6F78", acc));

        assertThat(control.mayAccess(Plmn.parse(network), classes(barred))).isEqualTo(allowed);
    }

    private static CardBuilder uacCard(String aic, String acc) {
        return Uiccs.nr()
                .content("USIM/6F38", hex("5.4.1.4.1", "EF_UST"))
                .content("USIM/6F78", acc + "80")
                .file("USIM/5FC0/4F06", Uiccs.issuers(CardFile.transparent(aic + "000000"), 6));
    }

    /** With a barring factor of 0, only an identity whose bit is 0 gets through (TS 38.331 5.3.14.5). */
    private static boolean passes(Set<Integer> identities, String barring) {
        return identities.stream()
                .anyMatch(identity -> identity != 0 && barring.charAt(IDENTITIES.indexOf(identity)) == '0');
    }

    @Clause
    @ParameterizedTest(name = "{0} {1} {2} in {3}")
    @CsvSource({
        "5.4.1 5.4.1A, 00, 00, 246-081,    , 0000000, false",
        "5.4.1 5.4.1A, 00, 00, 244-081,    , 0000000, false",
        "5.4.2 5.4.2A, 01, 00, 246-081,    , 1000000, false",
        "5.4.2 5.4.2A, 01, 00, 246-081,    , 0000000, true",
        "5.4.2,        01, 00, 246-082,    , 1000000, false",
        "5.4.2,        03, 00, 246-081,    , 0100000, true",
        "5.4.2 5.4.2A, 01, 00, 244-081,    , 0000000, false",
        "5.4.2,        02, 00, 244-081, MPS, 0100000, true",
        "5.4.2A,       01, 00, 244-081, MPS, 1000000, false",
        "5.4.5 5.4.5A, 02, 00, 246-081,    , 0100000, false",
        "5.4.5 5.4.5A, 02, 00, 246-081,    , 0000000, true",
        "5.4.5,        02, 00, 246-082,    , 0100000, false",
        "5.4.5,        03, 00, 246-081,    , 1000000, true",
        "5.4.5 5.4.5A, 02, 00, 244-081,    , 0000000, false",
        "5.4.5,        01, 00, 244-081, MCS, 1000000, true",
        "5.4.5A,       02, 00, 244-081, MCS, 0100000, false",
        "5.4.8 5.4.8A, 00, 08, 246-081,    , 0010000, false",
        "5.4.8 5.4.8A, 00, 08, 246-082,    , 0000000, false",
        "5.4.8,        00, 88, 246-081,    , 0000001, true",
        "5.4.8 5.4.8A, 00, 08, 244-081,    , 0000000, false",
        "5.4.8 5.4.8A, 00, 80, 246-081,    , 0000001, false",
        "5.4.8 5.4.8A, 00, 80, 246-082,    , 0000000, false",
        "5.4.8,        00, 80, 246-081,    , 0010000, true",
        "5.4.8A,       00, 08, 246-081,    , 0000000, true",
        "5.4.9 5.4.9A, 00, 10, 246-081,    , 0001000, false",
        "5.4.9,        00, 10, 246-082,    , 0000000, true",
        "5.4.9A,       00, 10, 246-082,    , 0010000, true",
        "5.4.9 5.4.9A, 00, 10, 244-081,    , 0000000, false",
        "5.4.9,        00, 70, 246-081,    , 0000110, true",
        "5.4.9 5.4.9A, 00, 20, 246-082,    , 0000100, false",
        "5.4.9,        00, 40, 246-082,    , 0001100, true",
        "5.4.9,        00, 40, 244-081,    , 0000000, false"
    })
    void identitiesPassTheBarringWhereTheyCount(
            String clauses,
            String aic,
            String acc,
            String network,
            PriorityService signalled,
            String barring,
            boolean allowed) {
        Set<Integer> identities = read(uacCard(aic, acc))
                .identitiesIn(Plmn.parse(network), signalled == null ? Set.of() : Set.of(signalled));

        assertThat(passes(identities, barring)).isEqualTo(allowed);
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "5.4.3, 246081357935793, MPS, 0100000, true", "5.4.4, 246081357935799, MPS, 0100000, false",
        "5.4.6, 246081357935793, MCS, 1000000, true", "5.4.7, 246081357935799, MCS, 1000000, false"
    })
    void aSignalledServiceOutlivesPowerOffOnlyWithItsSupi(
            String clause, String secondImsi, PriorityService signalled, String barring, boolean allowed) {
        CardBuilder second = withImsi(uacCard("00", "00"), secondImsi);
        boolean kept = Mobile.imsiOf(second).equals(Mobile.imsiOf(uacCard("00", "00")));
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
        CardBuilder card = withImsi(uacCard("00", "00"), imsi);

        assertThat(Mobile.imsiOf(card)).isEqualTo(imsi);
        assertThat(read(card).identitiesIn(Plmn.parse("246-081"))).containsExactly(0);
    }

    private static CardBuilder withImsi(CardBuilder card, String imsi) {
        return imsi.endsWith("9") ? card.content("USIM/6F07", "082964803175397599") : card;
    }
}
