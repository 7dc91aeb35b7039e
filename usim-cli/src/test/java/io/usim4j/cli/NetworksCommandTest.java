package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworksCommandTest {
    @TempDir
    Path directory;

    /** The user prefers 262-02 on UTRAN, the operator 262-03 on any technology, and 262-07 is forbidden. */
    private static CardBuilder roaming() {
        return SoftwareCard.builder()
                .content("USIM/6F60", "62F2208000")
                .content("USIM/6F61", "62F2300000")
                .content("USIM/6F7B", "62F270FFFFFFFFFFFFFFFFFF");
    }

    private String image(CardBuilder card) {
        return Run.image(directory, card.build());
    }

    @Test
    void listsWhatTheCardLists() {
        assertThat(usim("networks", "--json", "--card", image(roaming())).json())
                .hasToString("{\"order\":[{\"plmn\":\"001-01\",\"technology\":null,\"reason\":\"home\"},"
                        + "{\"plmn\":\"262-02\",\"technology\":\"UTRAN\",\"reason\":\"user\"},"
                        + "{\"plmn\":\"262-03\",\"technology\":null,\"reason\":\"operator\"}]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "262-07,262-02:E-UTRAN,262-03:NG-RAN,262-02:UTRAN",
                " 26207 , 262 02 : lte,262/03:ng_ran,262\u201302:umts,\r\n",
                "262-07:any,262-02:E_UTRAN_WB_S1,262-03:NR,262-02:utran,262-02:UTRAN"
            })
    void ordersThoseFoundHoweverTheyAreTyped(String found) {
        assertThat(usim("networks", "--found", found, "--card", image(roaming()))
                        .out())
                .isEqualTo("""
                Network  Technology     Reason
                262-02   UTRAN          user
                262-03   NG-RAN         operator
                262-02   E-UTRAN WB-S1  other
                Forbidden: 262-07
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --found 262-01:6G          | '6G' is no access technology
            --found 262                | '262' is not a PLMN
            forbid 262-0D              | '262-0D' is not a PLMN
            allow 262-0123             | '262-0123' is not a PLMN
            name 262-01 --area 1234567 | --area takes 4 hex digits
            """)
    void wrongArgumentsAreNamedBeforeTheCardIsOpened(String arguments, String words) {
        usim((Object[]) ("networks " + arguments + " --card sim:/no/such/card").split(" "))
                .failsWith(2, words.replace("'", "").split(" "));
    }

    @Test
    void forbiddingAndAllowingChangeTheImage() {
        String card = image(roaming());

        assertThat(usim("networks", "forbid", "262-02", "--json", "--card", card)
                        .json())
                .hasToString("{\"forbidden\":[\"262-07\",\"262-02\"]}");
        assertThat(usim("networks", "--card", card).out()).doesNotContain("262-02");
        assertThat(usim("networks", "allow", "262-07", "--card", card).out()).isEqualTo("Forbidden: 262-02\n");
        assertThat(usim("read", "FPLMN", "--json", "--card", card).string("bytes"))
                .isEqualToIgnoringCase("FFFFFF62F220FFFFFFFFFFFF");
    }

    @Test
    void theHomeNetworkIsNeverForbidden() {
        Run run = usim("networks", "forbid", "001-01", "--card", image(roaming()));

        assertThat(run.failsWith(1, "001-01 is a home network").out()).isEqualTo("Forbidden: 262-07\n");
    }

    @Test
    void thePinIsAskedForRatherThanTheListsLeftOut() {
        String card = image(roaming().pin("1234"));

        usim("networks", "--card", card).failsWith(1, "PIN");
        assertThat(Run.with(Map.of("USIM_PIN", "1234"), List.of(), "networks", "--card", card)
                        .out())
                .contains("262-03");
    }

    @Test
    void aDamagedListIsNamedAndItsOtherEntriesCount() {
        Run run = usim("networks", "--card", image(roaming().content("USIM/6F60", "ABCDEF8000 62F2208000")));

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("EF_PLMNwAcT", "ABCDEF");
        assertThat(run.out()).contains("262-02");
    }

    @ParameterizedTest
    @CsvSource({
        "262-01,          '\"ABCD\"'",
        "262-02,          null",
        "262-02 --area 0010,     '\"ABCD\"'",
        "262-02 --area 0x10,     '\"ABCD\"'",
        "262-02 --area 0011,     null",
        "262-02 --area 00:00:10, '\"PLMN 5G\"'",
        "001-01,          '\"usim4j\"'"
    })
    void theLengthOfTheAreaCodeChoosesTheList(String arguments, String name) {
        String card = image(SoftwareCard.builder()
                .withServices(129)
                .records("USIM/6FC5", "43058441E19008", "4308875066D309AA1D01")
                .records("USIM/6FC6", "62F2100000FFFE01", "62F2200001001001")
                .file("USIM/5FC0/4F08", CardFile.linearFixed(1, 10).records("62FDDD00001000002002")));

        assertThat(usim((Object[]) ("networks name " + arguments + " --json --card " + card).split(" +"))
                        .json())
                .hasToString("{\"name\":" + name + "}");
    }

    @Test
    void aShortCodeIsOneOf5gsIfTheCardListsNoOthers() {
        String card = image(SoftwareCard.builder()
                .withServices(129)
                .withoutServices(46)
                .file("USIM/5FC0/4F08", CardFile.linearFixed(1, 10).records("62F21000000300000601")));

        assertThat(usim("networks", "name", "262-01", "--area", "4", "--json", "--card", card)
                        .string("name"))
                .isEqualTo("Test");
    }

    @Test
    void aRealCardListsItsHomeNetworkOnce() {
        Run run = usim("networks", "--card", "sim:" + RealCards.sja5());

        assertThat(run.out()).isEqualTo("Network  Technology  Reason\n001-01   any         home\n");
        assertThat(run.err()).isEmpty();
    }
}
