package io.usim4j.sms;

import static io.usim4j.sms.Pdus.SENDER;
import static io.usim4j.sms.Pdus.card;
import static io.usim4j.sms.Pdus.hex;
import static io.usim4j.sms.Pdus.part;
import static io.usim4j.sms.Pdus.sms;
import static io.usim4j.sms.Pdus.text;
import static io.usim4j.sms.Pdus.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.messaging.SmsStatus;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SmsBox;
import io.usim4j.testkit.SoftwareCard;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ListingTest {
    @Test
    void joinsPartsInTheirOrderWhereverTheyAre() {
        List<ShortMessage> messages = sms(card(SmsBox.of(5)
                        .pdu(3, hex("concat-8bit-ref-2"))
                        .pdu(1, hex("plain"))
                        .pdu(1, hex("concat-8bit-ref-1"))))
                .list();

        assertThat(messages).extracting(ShortMessage::id).containsExactly(2, 3);
        ShortMessage joined = messages.get(1);
        assertThat(joined.text()).contains(text("concat-8bit-ref-1") + text("concat-8bit-ref-2"));
        assertThat(joined.records()).containsExactly(3, 1);
        assertThat(joined.status()).isEqualTo(SmsStatus.RECEIVED_UNREAD);
        assertThat(joined.missingParts()).isEmpty();
        assertThat(joined.pdus()).map(Bytes::toHex).containsExactly(hex("concat-8bit-ref-1"), hex("concat-8bit-ref-2"));
        assertThat(joined.toString()).doesNotContain("fox");
    }

    @Test
    void marksWhatIsMissing() {
        ShortMessages sms = sms(card(SmsBox.of(5)
                .pdu(3, hex("concat-16bit-ref"))
                .pdu(3, part(9, 1, 6, 0, "0061D83D"))
                .pdu(3, part(9, 5, 6, 0, "DE000062"))
                .pdu(3, part(9, 6, 6, 0, "0063"))));

        assertThat(texts(sms))
                .containsExactly("[part 1 missing]No fill bits[part 3 missing]", "a\uFFFD[parts 2-4 missing]\uFFFDbc");
        assertThat(sms.read(4).missingParts()).containsExactly(2, 3, 4);
    }

    @Test
    void aReferenceThatComesRoundAgainMixesNoMessages() {
        assertThat(texts(sms(card(SmsBox.of(6)
                        .pdu(1, part(7, 1, 2, 0, "0061"))
                        .pdu(1, part(7, 2, 2, 3, "0064"))
                        .pdu(1, part(7, 1, 2, 3, "0063"))
                        .pdu(1, part(7, 2, 2, 5, "0066"))
                        .pdu(1, part(7, 1, 2, 5, "0065"))
                        .pdu(1, part(7, 2, 2, 0, "0078").replace("091032", "091042"))))))
                .containsExactly("a[part 2 missing]", "cd", "ef", "[part 1 missing]x");
    }

    @Test
    void readsWhatTheKitsServiceCentreWrites() {
        String split = "é".repeat(66) + "😀" + "!".repeat(80);
        String plain = "0123456789".repeat(31);
        ShortMessages sms = sms(card(
                SmsBox.of(7).unread(SENDER, split).read("07700900456", plain).read("1", "")));

        assertThat(texts(sms)).containsExactly(split, plain, "");
        assertThat(sms.read(5).address()).contains("07700900456");
        assertThat(sms.read(5).time()).contains(OffsetDateTime.parse("2024-01-01T12:03Z"));
    }

    @Test
    void whatDoesNotDecodeIsListedWithItsBytes() {
        List<ShortMessage> messages = sms(card(SmsBox.of(5)
                        .pdu(3, "0004C8")
                        .pdu(1, "7F0102")
                        .pdu(0, hex("plain"))
                        .pdu(6, hex("plain"))
                        .pdu(0xE1, hex("ucs2"))))
                .list();

        assertThat(messages).extracting(ShortMessage::id).containsExactly(1, 2, 5);
        assertThat(messages.get(0).pdus()).containsExactly(Bytes.fromHex("0004C8"));
        assertThat(messages.get(0).problem().orElseThrow()).hasMessageContainingAll("record 1", "200 digits");
        assertThat(messages.get(1).pdus()).containsExactly(Bytes.fromHex("7F0102"));
        assertThat(messages.get(1).status()).isEqualTo(SmsStatus.RECEIVED_READ);
        assertThat(messages.get(1).text()).isEmpty();
        assertThat(messages.get(2).text()).contains(text("ucs2"));
    }

    @Test
    void aSentCommandIsNotTakenForAReport() {
        SoftwareCard card = Pdus.card(SmsBox.of(1));
        // An SMS-COMMAND has the type of a report, and the padding would stand in for the rest of one.
        String command = "02010000010C9144770009103200";
        card.files()
                .writeRecord(
                        Pdus.SMS,
                        1,
                        Bytes.fromHex("0500" + command + "FF".repeat(160)).toArray());

        ShortMessage message = Pdus.sms(card).read(1);

        assertThat(message.problem()).get().asString().contains("SMS-COMMAND");
        assertThat(message.pdus()).containsExactly(Bytes.fromHex("00" + command));
    }

    @Test
    void dataThatEndsInFfIsNotTakenForPadding() {
        ShortMessage message = sms(card(SmsBox.of(1).pdu(3, "00040C914477000910320004 42305190147000 0301FFFF")))
                .read(1);
        assertThat(message.data()).contains(Bytes.fromHex("01FFFF"));
        assertThat(message.pdus().get(0).toHex()).endsWith("01FFFF");
    }

    /** On top of the 6 that opening the USIM, EF_UST and the FCP of EF_SMS take. */
    @ParameterizedTest
    @CsvSource({"0, 8", "4, 12", "30, 37"})
    void staysWithinTheBudget(int used, int exchanges) {
        SmsBox box = SmsBox.of(30);
        for (int i = 0; i < used; i++) {
            box = box.read(SENDER, "Hello");
        }
        SoftwareCard card = card(box);
        assertThat(sms(card).list()).hasSize(used);
        assertThat(card.exchanges()).hasSize(exchanges).hasSizeLessThanOrEqualTo(10 + used);
    }

    @Test
    void freeRecordsThatAreAllFfStayWithinTheBudgetToo() {
        SoftwareCard card = SoftwareCard.builder()
                .file(Pdus.SMS, CardFile.linearFixed(30, 176).records("03" + hex("plain")))
                .build();
        assertThat(sms(card).list()).hasSize(1);
        assertThat(card.exchanges()).hasSize(11);
    }

    /** Phones delete a message by clearing its status byte. */
    @ParameterizedTest
    @CsvSource({"2, 12", "3, 13", "10, 16", "28, 15"})
    void deletedMessagesAreNotAllRead(int deleted, int exchanges) {
        SmsBox box = SmsBox.of(30).read(SENDER, "a");
        for (int i = 0; i < deleted; i++) {
            box = box.pdu(0, hex(i % 2 == 0 ? "plain" : "ucs2"));
        }
        SoftwareCard card = card(box.read(SENDER, "b"));

        assertThat(texts(sms(card))).containsExactly("a", "b");
        assertThat(card.exchanges()).hasSize(exchanges);
    }

    @Test
    void aMessageThatHoldsTheStartOfADeletedOneIsListed() {
        SmsBox box = SmsBox.of(30);
        for (int i = 0; i < 10; i++) {
            box = box.pdu(0, hex("plain"));
        }
        String quoting = "00" + "040C914477000910320004423051901470000A" + "00"
                + hex("plain").substring(0, 18);

        assertThat(sms(card(box.pdu(1, quoting))).list()).singleElement().satisfies(message -> {
            assertThat(message.id()).isEqualTo(11);
            assertThat(message.problem()).isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_SEARCH_RECORD", "SEARCH_MISS_GIVES_6A83", "T1", "NO_SFI", "RESPONSE_IN_PIECES"})
    void aCardsHabitChangesNothing(Habit habit) {
        ShortMessages sms = sms(card(
                SmsBox.of(4)
                        .read(SENDER, "a")
                        .pdu(0, hex("ucs2"))
                        .read(SENDER, "b")
                        .read(SENDER, "c"),
                habit));
        assertThat(texts(sms)).containsExactly("a", "b", "c");
        assertThat(sms.store(Pdus.record("plain"))).isEqualTo(2);
        assertThatThrownBy(() -> sms.store(Pdus.record("plain"))).isInstanceOf(NoSpaceException.class);
    }

    @Test
    void aCardWithoutTheServiceSaysSo() {
        ShortMessages sms = sms(SoftwareCard.builder().withoutServices(10).build());
        assertThatThrownBy(sms::list)
                .isInstanceOf(ServiceNotAvailableException.class)
                .hasMessageContaining("service 10");
        assertThatThrownBy(() -> sms.delete(1)).isInstanceOf(ServiceNotAvailableException.class);
    }

    @Test
    void theIsimHasItsOwnMessages() {
        SoftwareCard card = SoftwareCard.builder()
                .sms(SmsBox.of(3).unread(SENDER, "over the air"))
                .sms(SmsBox.of(3).onIsim().unread(SENDER, "over IMS"))
                .build();
        Usim usim = Bench.dedicated(card);
        ShortMessages ims = usim.openIsim().sms();

        assertThat(texts(ims)).containsExactly("over IMS");
        ims.delete(1);
        assertThat(texts(ims)).isEmpty();
        assertThat(texts(usim.sms())).containsExactly("over the air");
    }
}
