package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.Bench;
import io.usim4j.Dialogue;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.CardRefusedException.Reason;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transparent, record and BER-TLV files at their edges. */
class FileHandlesTest {
    private static final FilePath BYTES = FilePath.parse("ADF/6F90");
    private static final FilePath RECORDS = FilePath.parse("ADF/6F91");
    private static final FilePath OBJECTS = FilePath.parse("ADF/6F92");
    private static final FilePath HUGE = FilePath.parse("ADF/6F93");

    private final SoftwareCard card = SoftwareCard.builder()
            .file("USIM/6F90", CardFile.transparent(300).access(Access.PIN, Access.PIN))
            .file("USIM/6F91", CardFile.linearFixed(254, 1).access(Access.PIN, Access.PIN))
            .file("USIM/6F92", CardFile.berTlv(1000).access(Access.PIN, Access.PIN))
            .file("USIM/6F93", CardFile.transparent(0x8100).access(Access.PIN, Access.PIN))
            .build();
    private final Application usim = Bench.dedicated(card).application();
    private final TransparentFile bytes = usim.transparentFile(BYTES);
    private final RecordFile records = usim.recordFile(RECORDS);

    @ParameterizedTest
    @CsvSource({"0, 300, true", "45, 255, true", "299, 1, true", "0, 301, false", "45, 256, false", "46, 255, false"})
    void anUpdateFitsWholeOrWritesNothing(int offset, int length, boolean fits) {
        Bytes data = Bytes.filled(length, 7);
        if (fits) {
            bytes.update(offset, data);
            assertThat(bytes.read(offset, length)).isEqualTo(data);
        } else {
            assertThatExceptionOfType(NoSpaceException.class).isThrownBy(() -> bytes.update(offset, data));
            assertThat(bytes.read().isBlank()).isTrue();
        }
    }

    @Test
    void oneCommandsWorthNeedsNoFcp() {
        bytes.update(0, Bytes.filled(255, 7));
        bytes.update(0, Bytes.EMPTY);
        assertThat(bytes.readFirst(2)).isEqualTo(hex("0707"));

        assertThat(Bench.commands(card, 0xC0)).isEmpty();
        assertThat(Bench.commands(card, 0xA4)).hasSize(2);
    }

    @Test
    void theLastOffsetReachesOneCommandFurther() {
        TransparentFile huge = usim.transparentFile(HUGE);
        huge.update(0x7F80, Bytes.filled(0x7F + 255, 7));
        huge.update(0x7FFF, hex("01"));

        assertThat(huge.read(0x7F80, 0x7F + 256))
                .isEqualTo(Bytes.concat(Bytes.filled(0x7F, 7), hex("01"), Bytes.filled(254, 7), hex("FF")));
        assertThat(huge.read(0x9000, 0)).isEqualTo(Bytes.EMPTY);
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> huge.read(0x7F80, 0x7F + 257));
        assertThatIllegalArgumentException().isThrownBy(() -> huge.read(-1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> huge.read(0, -1));
    }

    @Test
    void aCardThatRefuses256BytesIsAskedFor255() {
        card.answerNext("00B0000000", "6700");

        assertThat(bytes.read().length()).isEqualTo(300);
        assertThat(Bench.commands(card, 0xB0)).containsExactly("00B0000000", "00B00000FF", "00B000FF2D");
    }

    @Test
    void aCardThatGivesNoDataOrTheWrongAmountIsNotBelieved() {
        card.answerNext("00B0", "9000");
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(bytes::read);
        card.answerNext("00B2", "01029000");
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> records.read(1));
        card.answerNext("00B0", "6700");
        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> bytes.read(0, 2));
    }

    /** TS 102 221 10.2.1.3. */
    @Test
    void anUpdateAfterTheCardsOwnRetriesHasSucceeded() {
        card.answerNext("00D6", "63C1");
        bytes.update(0, hex("01"));
        card.answerNext("00D6", "6200");

        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> bytes.update(299, hex("01")));
    }

    @Test
    void afterARefusalTheFileIsSelectedAgain() {
        bytes.readFirst(1);
        card.transmitHex("00A4000C023F00");
        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> bytes.readFirst(1));

        assertThat(bytes.readFirst(1)).isEqualTo(hex("FF"));
    }

    @ParameterizedTest
    @CsvSource({"6985, true, DEACTIVATED", "6985, false, OTHER", "6982, true, ACCESS_DENIED", "6581, true, OTHER"})
    void theFcpSaysWhetherAVagueRefusalMeansDeactivated(String status, boolean deactivated, Reason reason) {
        SoftwareCard which =
                (deactivated ? SoftwareCard.builder().deactivate("USIM/6F7B") : SoftwareCard.builder()).build();
        which.answerNext("00B0", status);
        TransparentFile file = Bench.dedicated(which).application().transparentFile(FilePath.parse("ADF/6F7B"));

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(file::read)
                .returns(reason, CardRefusedException::reason);
    }

    @Test
    void recordsHaveNumbersFrom1To254AndOneLength() {
        records.update(254, hex("07"));

        assertThat(records.read(254)).isEqualTo(hex("07"));
        assertThat(List.of(records.recordCount(), records.recordLength())).containsExactly(254, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> records.read(0));
        assertThatIllegalArgumentException().isThrownBy(() -> records.update(255, hex("07")));
        assertThatIllegalArgumentException().isThrownBy(() -> records.update(1, hex("0707")));
    }

    @Test
    void aHandleOfTheWrongStructureIsRefused() {
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> records.updateOldest(hex("07")))
                .withMessageContaining("linear fixed, not cyclic");
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(usim.transparentFile(OBJECTS)::size)
                .withMessageContaining("BER-TLV, not transparent");
    }

    @ParameterizedTest
    @CsvSource({"0000", "0100", "0101"})
    void anFcpWithAnImpossibleRecordLengthIsMalformed(String length) {
        RecordFile file = Dialogue.t0("00A40004026F91", "6207 82054221" + length + "01 9000")
                .usim()
                .recordFile(RECORDS);

        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(file::recordCount);
    }

    @Test
    void anFcpIsFetchedOnceUnlessItCanChange() {
        BerTlvFile objects = usim.berTlvFile(OBJECTS);
        int free = objects.availableMemory().orElseThrow();
        objects.write(0x80, Bytes.filled(10, 0));
        assertThat(objects.availableMemory()).hasValue(free - 12);

        bytes.size();
        card.clearExchanges();
        bytes.size();
        assertThat(card.exchanges()).isEmpty();
        usim.refresh();
        bytes.size();
        assertThat(Bench.commands(card, 0xC0)).hasSize(1);
    }

    @Test
    void aMissingFileLeavesTheDirectoryKnown() {
        assertThat(usim.find(FilePath.parse("ADF/6FFE"))).isEmpty();
        assertThat(usim.find(BYTES)).isPresent();

        assertThat(Bench.commands(card, 0xA4)).last().isEqualTo("00A40004026F9000");
    }

    @Test
    void aWalkStopsAtTheFirstDirectoryThatIsMissing() {
        card.answerNext("00A408", "6A86");

        assertThat(usim.find(FilePath.parse("MF/7F99/6F07"))).isEmpty();
        assertThat(Bench.commands(card, 0xA4)).endsWith("00A4000C023F00", "00A4000C027F99");
    }

    @Test
    void aDedicatedCardThatWasResetAllTheSameGetsItsApplicationBack() {
        card.reset();

        assertThat(usim.describe(FilePath.ADF).aid()).isEqualTo(usim.wholeAid());
        assertThat(Bench.commands(card, 0xF2)).isEmpty();
    }

    @Test
    void aTransferReportsItsProgressAndOnASharedCardLetsGo() {
        card.setHabit(Habit.PROACTIVE_PENDING, true);
        BerTlvFile objects = Usim.open(card::transmit).application().berTlvFile(OBJECTS);
        List<String> seen = new ArrayList<>();
        objects.write(0x80, Bytes.filled(300, 1), (done, total) -> seen.add(done + "/" + total));
        objects.read(0x80, (done, total) -> seen.add(done + "/" + total));
        assertThat(seen).containsExactly("251/300", "300/300", "252/300", "300/300");

        card.clearExchanges();
        objects.release();
        assertThat(Bench.commands(card, 0xA4)).hasSize(1);
        usim.berTlvFile(OBJECTS).release();
        assertThat(Bench.commands(card, 0xA4)).hasSize(1);
    }

    /** TS 102 221 11.3.2: 63F1 asks for more, and 63Cx is success after the card's own retries. */
    @ParameterizedTest
    @CsvSource({"80DB0080, 6581, false", "80DB0000, 6581, false", "80DB0000, 63F1, false", "80DB0000, 63C1, true"})
    void eachBlockOfAnObjectMustBeAccepted(String block, String status, boolean accepted) {
        card.answerNext(block, status);
        Throwable failure = catchThrowable(() -> usim.berTlvFile(OBJECTS).write(0x80, Bytes.filled(300, 1)));

        assertThat(Optional.ofNullable(failure).map(Throwable::getMessage).orElse("accepted"))
                .contains(accepted ? "accepted" : status);
    }

    @Test
    void soMustADeletionAndOnlyATagOfTheFileIsSent() {
        BerTlvFile objects = usim.berTlvFile(OBJECTS);
        assertThatIllegalArgumentException().isThrownBy(() -> objects.length(0x5C));
        assertThatIllegalArgumentException().isThrownBy(() -> objects.write(0x5C, Bytes.EMPTY));
        assertThatIllegalArgumentException().isThrownBy(() -> objects.delete(0x5C));
        card.answerNext("80DB", "6581");
        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> objects.delete(0x80));

        card.answerNext("80CB", "81009000");
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> objects.read(0x80))
                .withMessageContaining("ADF/6F92 object 80");
    }

    @Test
    void aSearchFromAnOffsetNeedsAPatternAndAnOffsetInARecord() {
        RecordFile adn = usim.recordFile(FilePath.parse("MF/7F10/6F3A"));
        adn.update(3, Bytes.concat(hex("07"), Bytes.filled(29, 9)));

        assertThat(adn.search(0, hex("07"))).hasValue(List.of(3));
        assertThatIllegalArgumentException().isThrownBy(() -> adn.search(0, Bytes.EMPTY));
        assertThatIllegalArgumentException().isThrownBy(() -> adn.search(-1, hex("07")));
        assertThatIllegalArgumentException().isThrownBy(() -> adn.search(255, hex("07")));
    }

    @Test
    void aShortIdentifierIsFrom1To30() {
        assertThat(usim.berTlvFile(FilePath.ADF, 1)).hasToString("ADF SFI 01");
        assertThat(usim.berTlvFile(FilePath.ADF, 30).availableMemory()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> usim.berTlvFile(FilePath.ADF, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> usim.berTlvFile(FilePath.ADF, 31));
    }

    /** TS 102 221 table 11.7b. */
    @ParameterizedTest
    @CsvSource({
        "01, CREATION",
        "03, INITIALISATION",
        "07, ACTIVATED",
        "06, DEACTIVATED",
        "0C, TERMINATED",
        "00, UNKNOWN"
    })
    void whatAnFcpSays(String status, LifeCycle lifeCycle) {
        Bytes encoded = hex("620E 82024121 83026F1E 8A01" + status + "800100");
        Fcp fcp = Fcp.parse(encoded);

        assertThat(fcp.lifeCycle()).isEqualTo(lifeCycle);
        assertThat(List.of(
                        fcp.sfi().orElse(-1),
                        fcp.size().orElse(-1),
                        fcp.availableMemory().orElse(-1)))
                .containsExactly(30, 0, -1);
        assertThat(fcp).isEqualTo(Fcp.parse(encoded)).hasSameHashCodeAs(encoded).hasToString("transparent " + encoded);
        assertThat(fcp).isNotEqualTo(Fcp.parse(hex("620482024121"))).isNotEqualTo(encoded);
    }
}
