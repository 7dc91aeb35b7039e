package io.usim4j.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.calls.DiallingDecision.Reason;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiallingRulesTest {
    private static final String EST = "USIM/6F56";
    private static final String FDN = "USIM/6F3B";
    private static final String BDN = "USIM/6F4D";

    /** 20 digits, and then extension record 1. */
    private static final String LONG = "0B8110325476981032547698FF01";

    private static List<PhoneNumber> numbers(String... numbers) {
        return Stream.of(numbers).map(PhoneNumber::parse).toList();
    }

    private static DiallingRules rules(CardBuilder card) {
        return Bench.dedicated(card.build()).calls().rules();
    }

    private static CardBuilder with(String switches) {
        return SoftwareCard.builder().content(EST, switches);
    }

    private static List<Reason> reasons(DiallingRules rules, String... numbers) {
        return Stream.of(numbers).map(number -> rules.check(number).reason()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24680 | FIXED
            24680123 | FIXED
            24680p12# | FIXED
            2468 | NOT_FIXED
            2468,0 | NOT_FIXED
            +24680 | NOT_FIXED
            +44 (7700) 900-123 | FIXED
            ＋４４７７００９００１２３ | FIXED
            447700900123 | NOT_FIXED
            55509 | FIXED
            55519 | FIXED
            55518 | NOT_FIXED
            555*9 | NOT_FIXED
            5559 | NOT_FIXED
            *#21# | FIXED
            *#61# | NOT_FIXED
            **21*+44123# | FIXED
            tel:+44-7700-900123;ext=1 | FIXED
            sip:24680@example.org;user=phone | FIXED
            sip:24680x@example.org | NOT_FIXED
            SIP:desk@Example.org;transport=tcp | FIXED
            desk@example.org | FIXED
            sip:desk@example.org.test | NOT_FIXED
            112 | EMERGENCY
            9 1 1 | EMERGENCY
            122,5 | EMERGENCY
            190 | EMERGENCY
            urn:service:sos.fire | EMERGENCY
            1120 | NOT_FIXED
            +112 | NOT_FIXED
            999 | NOT_FIXED
            """)
    void fixedDialling(String dialled, Reason reason) {
        DiallingRules rules = DiallingRules.builder()
                .emergencyCode(new EmergencyCallCode("122", "", 0x10))
                .fixed(numbers("24680", "+447700900123", "555?9", "*#21#", "**21*"))
                .fixedUri("sip:desk@example.org")
                .build()
                .toBuilder()
                .networkEmergencyNumber("190")
                .build();
        assertThat(rules.check(dialled).reason()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0900 | START | 0900123 | false
            0900 | START | 10900 | true
            0900 | START | 090 | true
            0900 | START | #31#0900123 | false
            09?0 | START | 0970 | false
            09?0 | START | 09#0 | true
            +49900 | START | +499001 | false
            +49900 | START | 00499001 | false
            +49900 | START | tel:%2B499001 | false
            +49900 | START | tel:+499001,2 | false
            +49900 | START | TEL://+49%20900/1;ext=2 | false
            +49900 | START | sip:%2b49900%31@example.org | false
            +49900 | START | sip:+49%2D900%281%29@example.org | false
            +49900 | START | sip:+499001:word@example.org | false
            192 | START | sip:192.0.2.1:5060 | true
            +49900 | START | tel:%2B499011 | true
            *#21# | START | tel:*%2321%23 | false
            0049900 | START | +499001 | false
            900 | ANYWHERE | 19001 | false
            900 | END | 19001 | true
            900 | END | 1900 | false
            900 | END | 1900,5 | false
            1?? | START | 112 | true
            """)
    void barredDialling(String barred, Comparison comparison, String dialled, boolean allowed) {
        DiallingRules rules = DiallingRules.builder()
                .barred(PhoneNumber.parse(barred), comparison)
                .build();
        assertThat(rules.check(dialled).allowed()).isEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "+",
                "()",
                "12?4",
                "1+2",
                "++1",
                "call me",
                ",1",
                "tel:900x",
                "tel:;ext=1",
                "http://example.org"
            })
    void whatIsNoNumberIsRefused(String dialled) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DiallingRules.builder().build().check(dialled));
    }

    @Test
    void aNumberMustPassBothLists() {
        CardBuilder card =
                with("03").records(FDN, "028121FFFFFFFFFFFFFFFFFFFFFF").records(BDN, "038121F3FFFFFFFFFFFFFFFFFFFFFF");
        assertThat(reasons(rules(card), "124", "123", "2"))
                .containsExactly(Reason.FIXED, Reason.BARRED, Reason.NOT_FIXED);
        assertThat(reasons(rules(card.withoutServices(2)), "123", "2"))
                .containsExactly(Reason.BARRED, Reason.UNRESTRICTED);
        assertThat(reasons(rules(card.remove(EST)), "123")).containsExactly(Reason.UNRESTRICTED);
    }

    @Test
    void anEmptyFixedListAllowsOnlyEmergencyCalls() {
        assertThat(reasons(rules(with("01")), "1", "112")).containsExactly(Reason.NOT_FIXED, Reason.EMERGENCY);
    }

    @Test
    void theTerminalsOwnNumbersCountOnlyWhereTheCardHasNone() {
        assertThat(rules(with("01")).check("999").allowed()).isFalse();
        assertThat(rules(with("01").records("USIM/6FB7", "FFFFFF00"))
                        .check("999")
                        .emergency())
                .isTrue();
    }

    @Test
    void aDamagedNameCostsNoEmergencyNumber() {
        DiallingRules rules = rules(with("01").records("USIM/6FB7", "21F2FF C3A9 10"));
        assertThat(rules.check("122").emergencyCode()).contains(new EmergencyCallCode("122", "", 0x10));
        assertThat(rules.problems()).hasSize(1);
    }

    @Test
    void extensionRecordsArePartOfTheNumber() {
        String whole = "0123456789".repeat(2) + "557";
        DiallingRules fixed = rules(with("01").records(FDN, LONG).records("USIM/6F4B", "0202D5F7FFFFFFFFFFFFFFFFFF"));
        assertThat(reasons(fixed, whole, whole.substring(0, 22) + "8")).containsExactly(Reason.FIXED, Reason.NOT_FIXED);
        DiallingRules barred =
                rules(with("02").records(BDN, LONG + "FF").records("USIM/6F55", "020255F7FFFFFFFFFFFFFFFFFF"));
        assertThat(reasons(barred, whole, whole.substring(0, 22))).containsExactly(Reason.BARRED, Reason.UNRESTRICTED);
    }

    @Test
    void aBrokenChainAllowsNothingMoreAndBarsNothingLess() {
        String start = "0123456789".repeat(2);
        DiallingRules fixed = rules(with("01").records(FDN, LONG, "028121"));
        assertThat(reasons(fixed, start, "12")).containsExactly(Reason.UNREADABLE, Reason.FIXED);
        DiallingRules barred = rules(with("02").records(BDN, LONG + "FF"));
        assertThat(reasons(barred, start + "1", "12")).containsExactly(Reason.BARRED, Reason.UNRESTRICTED);
        assertThat(barred.problems()).hasSize(1);
    }

    static Stream<CardBuilder> unreadable() {
        return Stream.of(
                with("01").remove(FDN),
                with("01").deactivate(FDN),
                with("02").remove(BDN),
                with("02").access(BDN, Access.ADM, Access.ADM),
                with("02").records(BDN, "4081" + "11".repeat(10) + "FFFFFF"),
                with("00").access(EST, Access.ADM, Access.ADM),
                with("00").deactivate(EST),
                with("00").pin("1234"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void whatCannotBeReadForbidsAllButEmergencyCalls(CardBuilder card) {
        DiallingRules rules = rules(card);
        assertThat(reasons(rules, "5550100", "112")).containsExactly(Reason.UNREADABLE, Reason.EMERGENCY);
        assertThat(rules.problems()).hasSize(1);
    }

    @Test
    void anIssuersComparisonMethodBarsAnywhereUnlessItIsKnown() {
        Calls calls = Bench.dedicated(with("02")
                        .records(BDN, "038121F3FFFFFFFFFFFFFFFFFFFF01")
                        .records("USIM/6F58", "456E6407")
                        .build())
                .calls();
        assertThat(reasons(calls.rules(), "91239", "9")).containsExactly(Reason.BARRED, Reason.UNRESTRICTED);
        assertThat(reasons(calls.rules(Map.of(7, Comparison.END)), "91239", "9123"))
                .containsExactly(Reason.UNRESTRICTED, Reason.BARRED);
    }

    @Test
    void theListsOfUrisAreOptional() {
        CardBuilder card = with("02").withServices(99);
        assertThat(rules(card).check("sip:a@b").allowed()).isTrue();
        card.file("USIM/6FEE", CardFile.linearFixed(2, 20).records("80077369703A614062"));
        assertThat(reasons(rules(card), "sip:a@b", "sip:c@b")).containsExactly(Reason.BARRED, Reason.UNRESTRICTED);
        assertThat(reasons(rules(card.deactivate("USIM/6FEE")), "sip:c@b", "12"))
                .containsExactly(Reason.UNREADABLE, Reason.UNRESTRICTED);
    }

    @Test
    void switchingNeedsPin2AndKeepsTheOtherBits() {
        SoftwareCard card = with("84AA").pinValue(PinId.PIN2, "3579").build();
        Usim usim = Bench.dedicated(card);
        usim.calls().setFixedDialling(false);
        assertThatThrownBy(() -> usim.calls().setFixedDialling(true)).isInstanceOf(CardRefusedException.class);

        usim.application().pin2().verify(Secret.of("3579"));
        usim.calls().setBarredDialling(true);
        usim.calls().bar(2, "Premium", PhoneNumber.parse("0900" + "1".repeat(20)));
        assertThat(card.files().read(EST)).asHexString().isEqualTo("86AA");
        assertThat(card.files().record(BDN, 2)).asHexString().endsWith("0B8190001111111111111111FF01FF");
        assertThat(usim.calls().barredNumbers().orThrow())
                .map(String::valueOf)
                .containsExactly("2: Premium 0900" + "1".repeat(20));
        assertThat(usim.calls().rules().check("0900" + "1".repeat(21)).allowed())
                .isFalse();

        usim.calls().unbar(2);
        assertThat(usim.read(UsimFiles.EXT4)).isEmpty();
        assertThat(usim.calls().barredNumbers().orThrow()).isEmpty();
    }

    @Test
    void eCallTakesItsNumbersFromTheListThatIsInForce() {
        String[] entries = {"028111FFFFFFFFFFFFFFFFFFFFFF", "028122", "029133", "FF"};
        CardBuilder card =
                with("00").records(FDN, entries).records("USIM/6F49", entries).withoutServices(89, 112);
        assertThat(Bench.dedicated(card.build()).calls().eCall()).isEmpty();
        card.withServices(89);
        assertThat(Bench.dedicated(card.build()).calls().eCallOverIms())
                .contains(new ECall(false, "tel:22", "tel:+33"));
        card.content(EST, "01");
        assertThat(Bench.dedicated(card.build()).calls().eCall()).contains(new ECall(true, "11", "22"));
        card.withServices(99, 112)
                .file("USIM/6FED", CardFile.linearFixed(2, 9).records("80057369703A61", "80057369703A62"));
        assertThat(Bench.dedicated(card.build()).calls().eCallOverIms()).contains(new ECall(true, "sip:a", "sip:b"));
    }
}
