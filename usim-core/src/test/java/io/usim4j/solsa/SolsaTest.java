package io.usim4j.solsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.Listing;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolsaTest {
    private static final String SLL = "USIM/5F70/4F31";

    /** An area named by one letter, with reserved bits set. */
    private static String area(char name, String file, String record) {
        return Bytes.of(name) + "FF" + "F5AA07F9" + "00F110" + file + record;
    }

    private static CardBuilder card(String... areas) {
        return SoftwareCard.builder().file(SLL, CardFile.linearFixed(4, 12).records(areas));
    }

    private static List<String> descriptors(Lsa area) {
        return area.descriptors().stream()
                .map(part -> part.type() + " " + part.bytes())
                .toList();
    }

    /** One file for each of the two examples of Annex F. */
    @Test
    void followsDescriptorsInSeveralFiles() {
        SoftwareCard card = card(
                        area('A', "4F32", "01"),
                        area('B', "4F32", "02"),
                        area('C', "4F33", "01"),
                        area('D', "4F33", "02"))
                .file("USIM/5F70/4F32", CardFile.linearFixed(2, 8).records("08010203040506FF", "0E000100020003FF"))
                .file("USIM/5F70/4F33", CardFile.linearFixed(2, 6).records("04070809FFFF", "0A00040005FF"))
                .build();

        assertThat(Bench.dedicated(card).solsa().areas().orThrow())
                .map(SolsaTest::descriptors)
                .containsExactly(
                        List.of("LSA_ID 010203", "LSA_ID 040506"),
                        List.of("CI 0001", "CI 0002", "CI 0003"),
                        List.of("LSA_ID 070809"),
                        List.of("CI 0004", "CI 0005"));
    }

    @Test
    void aChainMayMixAllFourTypes() {
        SoftwareCard card = card(area('A', "4F32", "03"))
                .file(
                        "USIM/5F70/4F32",
                        CardFile.linearFixed(4, 6)
                                .records("051234000104", "071234FFFFFF", "04010203FF01", "060002FFFF02"))
                .build();

        Lsa area = Bench.dedicated(card).solsa().area(1).orElseThrow();

        assertThat(descriptors(area)).containsExactly("LSA_ID 010203", "LAC_AND_CI 12340001", "CI 0002", "LAC 1234");
        assertThat(area.descriptors().get(1).lac()).hasValue(0x1234);
        assertThat(area.descriptors().get(1).cellId()).hasValue(1);
    }

    @Test
    void eachBrokenChainIsNamedAndHidesNoOther() {
        SoftwareCard card = card(
                        area('A', "4F32", "01"),
                        area('B', "4F32", "02"),
                        area('C', "4F39", "01"),
                        area('D', "4F32", "03"))
                .file("USIM/5F70/4F32", CardFile.linearFixed(3, 4).records("07123401", "0B1234FF", "071234FF"))
                .build();

        Listing<Lsa> areas = Bench.dedicated(card).solsa().areas();

        assertThat(areas.items()).map(area -> area.problem().isPresent()).containsExactly(true, true, true, false);
        assertThat(areas.problems().get(0)).hasMessageContainingAll("EF_SLL record 1", "loop");
        assertThat(areas.problems().get(1))
                .hasMessageContainingAll("EF_SLL record 2", "count of 2 descriptors does not fit");
        assertThat(areas.problems().get(2)).hasMessageContainingAll("4F39", "missing");
    }

    @Test
    void anUpdateKeepsReservedBits() {
        SoftwareCard card = card(area('A', "4F32", "FF"))
                .content("USIM/5F70/4F30", "014F7574")
                .build();
        Solsa solsa = Bench.dedicated(card).solsa();
        LsaRecord entry = solsa.area(1).orElseThrow().entry();

        solsa.update(1, entry.withName("Ba").withPriority(2).withIdleModeSupport(false));
        assertThatThrownBy(() -> solsa.update(1, entry.withName("Bay"))).isInstanceOf(NoSpaceException.class);

        assertThat(entry.iconUse()).isEqualTo(LsaRecord.IconUse.INSTEAD_OF_NAME);
        assertThat(Bytes.of(card.files().record(SLL, 1)).toHex()).isEqualTo("4261" + "F1AA07F2" + "00F1104F32FF");
        assertThat(solsa.access()).contains(new LsaAccess(1, "Out"));
    }
}
