package io.usim4j.sms;

import static io.usim4j.sms.Pdus.SENDER;
import static io.usim4j.sms.Pdus.SMS;
import static io.usim4j.sms.Pdus.SMSR;
import static io.usim4j.sms.Pdus.SMSS;
import static io.usim4j.sms.Pdus.card;
import static io.usim4j.sms.Pdus.hex;
import static io.usim4j.sms.Pdus.record;
import static io.usim4j.sms.Pdus.records;
import static io.usim4j.sms.Pdus.sms;
import static io.usim4j.sms.Pdus.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.PowerCuts;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.messaging.BroadcastRange;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.Tpdu;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SmsBox;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangingTest {
    private static final String SUBMIT = hex("submit-relative-report");
    private static final Tpdu REPORT = record("report-delivered").decode();
    private static final int UPDATE_RECORD = 0xDC;

    @Test
    void storesEveryVectorAsItCame() {
        for (Row row : Vectors.rows("sms-pdu")) {
            SoftwareCard card = card(SmsBox.of(3).read(SENDER, "old"));
            SmsRecord record = record(row.text("case"));
            byte[] expected = row.bytes("pdu");
            boolean submit = row.text("type").equals("submit");
            if (submit) {
                expected[2 + expected[0]] = (byte) 0xFF;
            }
            assertThat(sms(card).store(record)).isEqualTo(2);
            assertThat(records(card, SMS).get(1)).isEqualTo((submit ? "07" : "03") + Bytes.of(expected));
        }
    }

    @Test
    void theLongestMessageLosesOnlyItsLastByte() {
        String pdu =
                "0B91" + "11".repeat(10) + "19FF1491" + "22".repeat(10) + "0008 42305190147000 8C" + "0061".repeat(70);
        ShortMessages sms = sms(card(SmsBox.of(1)));
        sms.store(SmsRecord.ofPdu(Bytes.fromHex(pdu)));
        assertThat(texts(sms)).containsExactly("a".repeat(69) + "\uFFFD");
    }

    @Test
    void aWrongAnswerToTheSearchCostsNoMessage() {
        SoftwareCard card = card(SmsBox.of(3).read(SENDER, "keep"), Habit.T1);
        ShortMessages sms = sms(card);
        card.answerNext("00A2", "019000");
        assertThat(sms.store(record("plain"))).isEqualTo(2);
    }

    @Test
    void aFullCardNotesOnlyAReceivedMessageAndKeepsTheReservedBits() {
        SoftwareCard card = SoftwareCard.builder()
                .sms(SmsBox.of(1).read(SENDER, "a"))
                .content(SMSS, "2A7FAB")
                .build();
        ShortMessages sms = sms(card);

        assertThatThrownBy(() -> sms.store(record("submit-no-validity"))).isInstanceOf(NoSpaceException.class);
        assertThat(sms.isMemoryExceeded()).isFalse();
        assertThatThrownBy(() -> sms.store(record("plain"))).hasMessage("EF_SMS is full: all 1 records are in use");
        assertThat(card.files().read(SMSS)).asHexString().isEqualTo("2A7EAB");
        sms.delete(1);
        assertThat(sms.isMemoryExceeded()).isTrue();
        sms.setMemoryExceeded(false);
        assertThat(card.files().read(SMSS)).asHexString().isEqualTo("2A7FAB");
    }

    @Test
    void theReferenceWrapsRound() {
        SoftwareCard card = SoftwareCard.builder().content(SMSS, "FEFF").build();
        ShortMessages sms = sms(card);
        assertThat(List.of(sms.nextMessageReference(), sms.nextMessageReference(), sms.nextMessageReference()))
                .containsExactly(255, 0, 1);
        assertThat(card.files().read(SMSS)).asHexString().isEqualTo("01FF");
    }

    @Test
    void markingChangesTheStatusAloneAndOnlyOnce() {
        SoftwareCard card = card(SmsBox.of(4)
                .pdu(0x83, hex("concat-8bit-ref-1") + "1234")
                .pdu(3, "7F01")
                .pdu(3, hex("concat-8bit-ref-2"))
                .pdu(7, SUBMIT));
        ShortMessages sms = sms(card);
        sms.markRead(3);
        sms.markRead(1);
        sms.markRead(2);
        sms.markUnread(2);

        assertThat(records(card, SMS))
                .startsWith("81" + hex("concat-8bit-ref-1") + "1234", "037F01", "01" + hex("concat-8bit-ref-2"));
        assertThat(Bench.commands(card, UPDATE_RECORD)).hasSize(4);
        assertThatThrownBy(() -> sms.markRead(4)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 2, 4, 255})
    void anIdThatIsNoMessageIsRefused(int id) {
        assertThatThrownBy(() -> sms(card(SmsBox.of(3).read(SENDER, "a"))).delete(id))
                .isInstanceOf(NoSuchMessageException.class)
                .hasMessage("The card has no short message " + id);
    }

    @Test
    void aMessageIsSentReportedAndDeleted() {
        SoftwareCard card = card(SmsBox.of(3).read(SENDER, "a"));
        ShortMessages sms = sms(card);
        int id = sms.store(record("submit-relative-report"));
        assertThat(sms.storeReport(REPORT)).isEmpty();

        sms.markSent(id, 42);
        assertThat(records(card, SMS).get(1)).isEqualTo("0D" + SUBMIT);
        assertThat(sms.storeReport(record("report-expired").decode())).isEmpty();
        assertThat(sms.storeReport(REPORT)).hasValue(id);
        assertThat(sms.storeReport(REPORT)).hasValue(id);
        assertThat(records(card, SMS).get(1)).isEqualTo("1D" + SUBMIT);
        assertThat(records(card, SMSR)).containsExactly("02" + REPORT.bytes(), "00", "00");
        assertThat(sms.report(id)).contains(REPORT);

        assertThat(sms.delete(id)).containsExactly(2);
        assertThat(records(card, SMS)).endsWith("00", "00");
        assertThat(records(card, SMSR)).containsOnly("00");
    }

    @Test
    void aReportTakesThePlaceOfAnOrphanButNotOfAnother() {
        String other = "1D" + SUBMIT.replace("312A", "3107");
        for (String second : List.of(other, "01" + hex("plain"))) {
            SoftwareCard card = SoftwareCard.builder()
                    .file(SMS, CardFile.linearFixed(2, 176).records("0D" + SUBMIT, second))
                    .file(SMSR, CardFile.linearFixed(1, 30).records("0206"))
                    .build();
            sms(card).storeReport(REPORT);
            assertThat(records(card, SMS).get(0)).startsWith(second.equals(other) ? "15" : "1D");
            assertThat(records(card, SMSR)).containsExactly(second.equals(other) ? "0206" : "01" + REPORT.bytes());
        }
    }

    @Test
    void aCardWithoutReportsNotesThatOneCame() {
        SoftwareCard card = SoftwareCard.builder()
                .sms(SmsBox.of(1).pdu(0x0D, SUBMIT))
                .withoutServices(11)
                .build();
        sms(card).storeReport(REPORT);
        assertThat(records(card, SMS)).containsExactly("15" + SUBMIT);
        assertThat(sms(card).delete(1)).containsExactly(1);
    }

    @Test
    void aReportThatIsTooLongKeepsItsMandatoryFields() {
        ShortMessages sms = sms(card(SmsBox.of(1).pdu(0x0D, SUBMIT)));
        sms.storeReport(Tpdu.decode(Bytes.concat(REPORT.bytes(), Bytes.fromHex("06 08 04 00610062"))));
        assertThat(sms.report(1)).contains(REPORT);
    }

    @Test
    void aPromisedReportThatIsGoneCorrectsTheStatus() {
        SoftwareCard card = card(SmsBox.of(1).pdu(0x1D, SUBMIT));
        assertThat(sms(card).report(1)).isEmpty();
        assertThat(records(card, SMS)).containsExactly("15" + SUBMIT);
    }

    @Test
    void setsTheServiceCentreAsTs31121CodesIt() {
        SoftwareCard card = SoftwareCard.builder()
                .file("USIM/6F42", CardFile.linearFixed(1, 28))
                .build();
        sms(card).setServiceCentre(PhoneNumber.parse("+112233445566778"));
        assertThat(records(card, "USIM/6F42")).containsExactly("FD" + "FF".repeat(12) + "099111223344556677F8");
        assertThat(sms(card).parameters()).hasSize(1);
    }

    @Test
    void aCutStoreLeavesTheMessageWholeOrAbsent() {
        PowerCuts.sweep(
                () -> card(SmsBox.of(3).read(SENDER, "keep")),
                usim -> usim.sms().store(record("plain")),
                (card, usim) -> assertThat(texts(usim.sms())).isIn(List.of("keep"), List.of("keep", "Hello, world")));
    }

    @Test
    void aCutDeleteIsFinishedByTheSameId() {
        PowerCuts.sweep(
                () -> card(SmsBox.of(5).unread(SENDER, "x".repeat(400)).read(SENDER, "keep")),
                usim -> usim.sms().delete(1),
                (card, usim) -> {
                    if (usim.sms().list().size() == 2) {
                        assertThat(usim.sms().read(1).text().orElseThrow())
                                .matches("x{400}|x+\\[parts? [-23]+ missing]");
                        usim.sms().delete(1);
                    }
                    assertThat(texts(usim.sms())).containsExactly("keep");
                });
    }

    @Test
    void aCutAroundAReportLeavesNothingBehindTheDelete() {
        PowerCuts.sweep(
                () -> card(SmsBox.of(3).pdu(0x0D, SUBMIT)),
                usim -> {
                    usim.sms().storeReport(REPORT);
                    usim.sms().delete(1);
                },
                (card, usim) -> {
                    if (!usim.sms().list().isEmpty()) {
                        assertThat(usim.sms().report(1)).isIn(Optional.empty(), Optional.of(REPORT));
                        usim.sms().delete(1);
                    }
                    assertThat(records(card, SMSR)).containsOnly("00");
                });
    }

    @Test
    void keepsTheCellBroadcastLists() {
        SoftwareCard card = SoftwareCard.builder()
                .content("USIM/6F45", "FFFF0032FFFF")
                .content("USIM/6F50", "FFFFFFFF")
                .content("USIM/6F48", "1001FFFF")
                .build();
        CellBroadcast broadcast = Bench.dedicated(card).cellBroadcast();
        broadcast.add(50);
        assertThat(Bench.commands(card, 0xD6)).isEmpty();
        broadcast.add(4370);
        broadcast.add(0);
        broadcast.add(new BroadcastRange(0x1000, 0x10FF));
        assertThatThrownBy(() -> broadcast.add(1)).isInstanceOf(NoSpaceException.class);
        assertThatThrownBy(() -> broadcast.add(0xFFFF)).isInstanceOf(IllegalArgumentException.class);
        broadcast.remove(50);

        assertThat(card.files().read("USIM/6F45")).asHexString().isEqualTo("11120000FFFF");
        assertThat(card.files().read("USIM/6F50")).asHexString().isEqualTo("100010FF");
        BroadcastSelection selection = broadcast.selection();
        assertThat(List.of(0, 50, 4370, 0x0FFF, 0x1000, 0x1001, 0x10FF, 0x1100))
                .filteredOn(selection::isForUser)
                .containsExactly(0, 4370, 0x1000, 0x10FF);
        assertThat(selection.isForCard(0x1001)).isTrue();
        assertThat(Bench.dedicated(SoftwareCard.builder()
                                .withoutServices(15, 16, 29)
                                .build())
                        .cellBroadcast()
                        .selection())
                .isEqualTo(new BroadcastSelection(List.of(), List.of(), List.of()));
    }
}
