package io.usim4j.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.NetworkName;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.network.Icon;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkNamesTest {
    private static final Plmn HOME = Plmn.parse("262-01");

    private static NetworkNames.Builder named() {
        return NetworkNames.builder(HomeNetwork.of(HOME)).names(Map.of(1, name("One"), 2, name("Two")));
    }

    private static PlmnNetworkName name(String text) {
        return new PlmnNetworkName(NetworkName.of(text), Optional.empty(), Optional.empty());
    }

    private static OperatorPlmnEntry entry(String plmn, int first, int last, int record) {
        return new OperatorPlmnEntry(Plmn.parse(plmn), first, last, record);
    }

    /** The four display conditions of EF_SPN: at home, in a network of EF_SPDI that has no name, and abroad. */
    @ParameterizedTest
    @CsvSource({
        "0, 262-01, Brand, false, Brand",
        "1, 262-01, One, true, Brand",
        "2, 262-01, Brand, false, Brand",
        "0, 262-02, Brand, false, Brand",
        "3, 262-02, Brand, true, Brand",
        "0, 208-01, , true, Brand",
        "1, 208-01, , true, Brand",
        "2, 208-01, , true,"
    })
    void theProviderIsShownAsItsConditionSays(
            int condition, String network, String name, boolean required, String provider) {
        NetworkDisplay display = named().provider(new ServiceProviderName(condition, "Brand"))
                .providerNetworks(List.of(Plmn.parse("262-02")))
                .build()
                .in(Plmn.parse(network), 1);

        assertThat(display.name()).isEqualTo(Optional.ofNullable(name));
        assertThat(display.networkNameRequired()).isEqualTo(required);
        assertThat(display.providerName()).isEqualTo(Optional.ofNullable(provider));
    }

    @ParameterizedTest
    @CsvSource({
        "208-01, 15, Two",
        "208-01, 16, ",
        "208-01, 32, ",
        "208-01, 33, Two",
        "208-09, 16, Two",
        "208-091, 16, ",
        "208-10, 16, ",
        "310-410, 65535, One",
        "310-41, 0, One",
        "262-01, 1, ",
        "222-01, 1, "
    })
    void theFirstEntryThatMatchesDecides(String network, int area, String name) {
        NetworkNames names = named().areas(List.of(
                        entry("208-01", 16, 32, 0),
                        entry("208-0D", 0, 0xFFFE, 2),
                        entry("310-DDD", 0, 0xFFFE, 1),
                        entry("222-01", 0, 0xFFFE, 9)))
                .build();

        assertThat(names.in(Plmn.parse(network), area).name()).isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void withNoListOfAreasForItsSystemRecord1NamesTheHomeNetworks() {
        NetworkNames names =
                named().areas(List.of(entry("262-01", 0, 0xFFFE, 2))).build();
        NetworkNames equivalent = NetworkNames.builder(HomeNetwork.of(HOME, Plmn.parse("262-06")))
                .names(Map.of(1, name("One")))
                .build();

        assertThat(names.in(HOME, 1).name()).contains("Two");
        assertThat(names.in5gs(HOME, 1).name()).contains("One");
        assertThat(equivalent.in(Plmn.parse("262-06")).name()).contains("One");
        assertThat(equivalent.in(HOME).name()).isEmpty();
    }

    @Test
    void aDamagedRecordHidesNoOtherAndIconsFollowTheirNames() {
        SoftwareCard card = SoftwareCard.builder()
                .withServices(78, 79)
                .records("USIM/6FC5", "437F", "43058441E19008")
                .records("USIM/6FC6", "ABCDEF0000FFFE01", "FF", "00F1100000FFFE02")
                .file("USIM/6FDE", CardFile.transparent("81020107"))
                .file("USIM/6FDF", CardFile.linearFixed(2, 4).records("81020108", "81020209"))
                .build();

        NetworkNames names = Bench.dedicated(card).networks().names();
        NetworkDisplay display = names.in(Plmn.parse("001-01"));

        assertThat(names.problems()).hasSize(2);
        assertThat(display.name()).contains("ABCD");
        assertThat(display.networkIcons()).containsExactly(new Icon.InImageFile(Coded.of(Icon.Qualifier.WITH_TEXT), 9));
        assertThat(display.providerIcons())
                .containsExactly(new Icon.InImageFile(Coded.of(Icon.Qualifier.SELF_EXPLANATORY), 7));
    }
}
