package io.usim4j.voicegroup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.Listing;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VoiceGroupsTest {
    private static CardBuilder card() {
        return SoftwareCard.builder()
                .file("USIM/6FB1", CardFile.transparent("FFFFFFFF" + "92F9FFFF" + "FF".repeat(4 * 47) + "21436587"))
                .file("USIM/6FB2", CardFile.transparent("010000004540FE" + "A5"))
                .file("USIM/6FD4", CardFile.transparent("00000103"));
    }

    private static String flags(SoftwareCard card) {
        return Bytes.of(card.files().read("USIM/6FB2")).toHex();
    }

    @Test
    void joinsTheThreeFilesBySlot() {
        assertThat(Bench.dedicated(card().build())
                        .voiceGroups()
                        .list(GroupService.VGCS)
                        .orThrow())
                .containsExactly(
                        new VoiceGroup(2, "299", Optional.of(false), Optional.of(new GroupCiphering(1, 3))),
                        new VoiceGroup(50, "12345678", Optional.of(true), Optional.empty()));
    }

    @Test
    void aSwitchChangesOneBit() {
        SoftwareCard card = card().build();
        VoiceGroups groups = Bench.dedicated(card).voiceGroups();

        groups.activate(GroupService.VGCS, "299");
        assertThat(flags(card)).isEqualTo("030000004540FEA5");
        groups.deactivate(GroupService.VGCS, "12345678");
        assertThat(flags(card)).isEqualTo("030000004540FCA5");
        groups.activate(GroupService.VGCS, "299");
        assertThat(Bench.commands(card, 0xD6)).hasSize(2);
    }

    @Test
    void anUnknownGroupIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> Bench.dedicated(card().build()).voiceGroups().activate(GroupService.VGCS, "29"))
                .isInstanceOf(ServiceNotAvailableException.class)
                .hasMessageContaining("only 299, 12345678");
    }

    @Test
    void aMissingFileOrABadSlotHidesNoGroup() {
        SoftwareCard card = SoftwareCard.builder()
                .content("USIM/6FB3", "AAFFFFFF92F9FFFF")
                .remove("USIM/6FD5")
                .build();

        Listing<VoiceGroup> groups = Bench.dedicated(card).voiceGroups().list(GroupService.VBS);

        assertThat(groups.items()).containsExactly(new VoiceGroup(2, "299", Optional.of(false), Optional.empty()));
        assertThat(groups.problems()).hasSize(2).last().asString().contains("EF_VBSCA");
    }
}
