package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.UrspRules;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CardFilesTest {
    @Test
    void keepsTheFiveAnswersApart() {
        SoftwareCard card = SoftwareCard.builder()
                .content("USIM/EF_GID1", "FFFFFFFF")
                .remove("USIM/EF_GID2")
                .deactivate("USIM/EF_SPN")
                .access("USIM/EF_ACC", Access.ADM, Access.ADM)
                .withoutServices(51)
                .build();
        CardFiles files = Bench.dedicated(card).files();

        assertThat(Stream.of(
                                UsimFiles.GID1,
                                UsimFiles.GID2,
                                UsimFiles.SPN,
                                UsimFiles.ACC,
                                UsimFiles.SPDI,
                                UsimFiles.IMSI)
                        .map(file -> files.tryRead(file).status().toString()))
                .containsExactly("blank", "missing", "deactivated", "access denied", "service off", "present");
        assertThat(Bench.commands(card, 0xA4)).noneMatch(select -> select.endsWith("6FCD"));
        assertThatThrownBy(() -> files.read(UsimFiles.GID2)).hasMessageContainingAll("EF_GID2", "6A82");
    }

    @Test
    void objectsInATransparentFileAreReadAndWritten() {
        SoftwareCard card = SoftwareCard.builder()
                .file("USIM/5FC0/4F0B", CardFile.transparent(8))
                .withServices(132)
                .build();
        CardFiles files = Bench.dedicated(card).files();
        List<UrspRules> rules = List.of(new UrspRules(Plmn.parse("262-01"), List.of()));
        assertThat(files.tryRead(FiveGsFiles.URSP).status()).isEqualTo(Reading.Status.BLANK);

        files.update(FiveGsFiles.URSP, rules);

        assertThat(Bytes.of(card.files().read("USIM/5FC0/4F0B"))).isEqualTo(Bytes.fromHex("8004 62F210 00 FFFF"));
        assertThat(files.read(FiveGsFiles.URSP)).isEqualTo(rules);
    }

    /** FF would be a message that is still to be sent (TS 31.102 4.2.25). */
    @Test
    void anErasedMessageIsFree() {
        SoftwareCard card = SoftwareCard.builder()
                .records("USIM/6F3C", "01" + "00".repeat(175))
                .build();

        Bench.dedicated(card).files().erase(UsimFiles.SMS, 1);

        assertThat(Bytes.of(card.files().records("USIM/6F3C").get(0)).toHex()).isEqualTo("00" + "FF".repeat(175));
    }

    @Test
    void onlyTheListsOfOneDirectoryAreRead() {
        SoftwareCard card = SoftwareCard.builder()
                .records("USIM/5F70/4F31", "00FFFF0500F1104F3201")
                .build();

        assertThat(Bench.dedicated(card)
                        .files()
                        .linkedFiles(SolsaFiles.LSAD.directory())
                        .items())
                .isNotEmpty()
                .allMatch(file -> file.name().equals("EF_LSAD"));
        assertThat(Bench.commands(card, 0xA4)).noneMatch(select -> select.contains("7F10") || select.contains("5F3A"));
    }

    @Test
    void aLostLinkIsNoAnswerAboutAFile() {
        SoftwareCard card = SoftwareCard.create();
        CardFiles files = Bench.dedicated(card).files();
        card.cutPowerBefore(1);

        assertThatThrownBy(() -> files.tryRead(UsimFiles.IMSI)).isInstanceOf(LinkException.class);
    }

    @Test
    void aBadRecordHidesNoOther() {
        SoftwareCard card = SoftwareCard.builder()
                .file("USIM/6FB7", CardFile.linearFixed(3, 4).records("1AF2FF00", "FFFFFF00", "19F1FF01"))
                .build();

        assertThat(Bench.dedicated(card).files().tryRead(UsimFiles.ECC).value().orElseThrow())
                .map(Reading::status)
                .containsExactly(Reading.Status.MALFORMED, Reading.Status.BLANK, Reading.Status.PRESENT);
    }

    @Test
    void updatesWithPaddingAndRefusesWhatDoesNotFit() {
        SoftwareCard card = SoftwareCard.create();
        CardFiles files = Bench.dedicated(card).files();

        files.update(UsimFiles.FPLMN, List.of(Plmn.parse("310-410")));
        assertThatThrownBy(() -> files.update(UsimFiles.FPLMN, Collections.nCopies(5, Plmn.parse("001-01"))))
                .isInstanceOf(NoSpaceException.class);

        assertThat(Bytes.of(card.files().read("USIM/6F7B")).toHex()).isEqualTo("130014" + "FF".repeat(9));
    }

    @Test
    void aFileWithNoCodecIsBytes() {
        SoftwareCard card = SoftwareCard.create();
        CardFiles files = Bench.dedicated(card).files();
        TransparentEf<Bytes> status = files.catalogue().transparent("EF_SMSS");

        files.update(status, Bytes.of(7, 0xFF));

        assertThat(card.files().read("USIM/6F43")).containsExactly(7, -1);
        assertThat(files.read(status)).isEqualTo(Bytes.of(7, 0xFF));
        assertThatThrownBy(() -> files.update(status, Bytes.of(7))).hasMessageContaining("all 2 bytes");
    }

    @Test
    void theIsimsFilesAreNotLookedForInTheUsim() {
        assertThat(Bench.dedicated(SoftwareCard.create())
                        .files()
                        .tryRead(IsimFiles.IST)
                        .failure()
                        .orElseThrow())
                .hasMessageContaining("ISIM");
    }

    @Test
    void theCheckPassesTheDefaultCard() {
        Usim usim = Bench.dedicated(SoftwareCard.create());

        assertThat(CardCheck.run(usim.application())).isEmpty();
        assertThat(CardCheck.run(usim.openIsim().application())).isEmpty();
    }

    @Test
    void theCheckFindsEachKindOfFaultAndWritesNothing() {
        SoftwareCard card = SoftwareCard.builder()
                .remove("USIM/EF_GID2")
                .deactivate("USIM/EF_SPN")
                .file("USIM/6FD3", CardFile.transparent(4))
                .content("USIM/EF_FPLMN", "ABCDEF")
                .access("USIM/EF_ACC", Access.ADM, Access.ADM)
                .gbabpSize(100)
                .build();
        CardImage before = card.image();

        assertThat(CardCheck.run(Bench.dedicated(card).application()))
                .map(finding -> finding.file() + " " + finding.kind())
                .containsExactly(
                        "EF_GID2 MISSING",
                        "EF_SPN DEACTIVATED",
                        "EF_ACC UNREADABLE",
                        "EF_FPLMN MALFORMED",
                        "EF_NIA WRONG_STRUCTURE",
                        "EF_GBABP TOO_SMALL");
        assertThat(card.image()).isEqualTo(before);
    }
}
