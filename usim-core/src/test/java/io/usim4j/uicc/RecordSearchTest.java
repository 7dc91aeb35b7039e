package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SEARCH RECORD and INCREASE, on nine two-byte records of the software card's EF_IAP and on its EF_ACM. */
class RecordSearchTest {
    private static final FilePath IAP = FilePath.ADF.child(0x5F3A).child(0x4F32);
    private static final FilePath ACM = FilePath.ADF.child(0x6F39);
    private static final Map<Integer, Bytes> USED = Map.of(2, hex("01FF"), 9, hex("FF02"));

    private static CardBuilder builder() {
        return SoftwareCard.builder()
                .records("USIM/5F3A/4F32", "FFFF", "01FF", "FFFF", "FFFF", "FFFF", "FFFF", "FFFF", "FFFF", "FF02");
    }

    private static RecordFile file(SoftwareCard card, FilePath path) {
        RecordFile file = Application.open(Transport.dedicated(card::transmit), Application.USIM, ChannelMode.BASIC)
                .recordFile(path);
        file.recordCount();
        card.clearExchanges();
        return file;
    }

    @Test
    void readsOnlyTheRecordsInUse() {
        SoftwareCard card = builder().build();

        assertThat(file(card, IAP).readUsed()).isEqualTo(USED);
        assertThat(card.exchanges())
                .extracting(exchange -> exchange.commandHex())
                .containsExactly("00A2010402FFFF00", "00C0000007", "00B2020402", "00B2090402");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GSM_ONLY", "LOST_GET_RESPONSE"})
    void resultIsTheSameOnEveryCard(Habit habit) {
        assertThat(file(builder().habits(habit).build(), IAP).readUsed()).isEqualTo(USED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6D00", "6A81", "6700", "6A83", "9000", "00 9000", "0B 9000", "0902 9000", "0202 9000"})
    void oddAnswerHidesNoRecord(String answer) {
        SoftwareCard card = builder().build();
        card.intercept(
                (command, real) -> command[1] == (byte) 0xA2 ? hex(answer).toArray() : real.apply(command));

        assertThat(file(card, IAP).readUsed()).isEqualTo(USED);
        assertThat(Bench.commands(card, 0xA2)).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void cutAnswerIsFollowedUp() {
        SoftwareCard card = builder().build();
        card.answerNext("00A2", "0103 9000");

        assertThat(file(card, IAP).readUsed()).isEqualTo(USED);
        assertThat(Bench.commands(card, 0xB2)).containsExactly("00B2020402", "00B2040402", "00B2090402");
    }

    @Test
    void linkThatBarsTheCommandIsReadThrough() {
        SoftwareCard card = builder().build();
        card.intercept((command, real) -> {
            if (command[1] == (byte) 0xA2) {
                throw new LinkException(LinkException.Reason.FAILED, "Barred");
            }
            return real.apply(command);
        });

        assertThat(file(card, IAP).readUsed()).isEqualTo(USED);
    }

    @Test
    void secondFormOfUnusedRecordIsSearchedForOnceSeen() {
        SoftwareCard card = builder().build();

        assertThat(file(card, IAP).readUsed(hex("0000"), hex("FF"), hex("01"))).containsOnlyKeys(9);
        assertThat(Bench.commands(card, 0xB2)).containsExactly("00B2010402", "00B2020402", "00B2090402");
    }

    @Test
    void refusalIsThatOfARead() {
        assertThatThrownBy(file(builder().pin("1234").build(), IAP)::readUsed).isInstanceOf(PinException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"T1", "SEARCH_MISS_GIVES_6A83", "PROACTIVE_PENDING"})
    void patternMatchesAnywhere(Habit habit) {
        RecordFile file = file(builder().habits(habit).build(), IAP);

        assertThat(file.search(hex("02"))).contains(List.of(9));
        assertThat(file.search(hex("03"))).contains(List.of());
    }

    @Test
    void cardWithoutSearchGivesNoAnswer() {
        assertThat(file(builder().habits(Habit.NO_SEARCH_RECORD).build(), IAP).search(hex("02")))
                .isEmpty();
    }

    @Test
    void typedRecordsKeepTheirNumbers() {
        assertThat(Bench.dedicated(SoftwareCard.create()).files().readUsed(UsimFiles.ECC))
                .hasEntrySatisfying(1, code -> assertThat(code.value()).isPresent())
                .hasSize(1);
    }

    @Test
    void increaseAddsUpToTheMaximum() {
        SoftwareCard card = SoftwareCard.create();
        RecordFile meter = file(card, ACM);

        assertThat(meter.increase(hex("0001FF"))).isEqualTo(hex("0001FF"));
        assertThat(meter.increase(hex("000001"))).isEqualTo(hex("000200"));
        assertThat(meter.read(2)).isEqualTo(hex("0001FF"));
        assertThatThrownBy(() -> meter.increase(hex("FFFE00")))
                .isInstanceOfSatisfying(
                        CardRefusedException.class,
                        e -> assertThat(e.statusWord()).isEqualTo(0x9850));
        assertThatThrownBy(() -> meter.increase(hex("00000001"))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> file(card, IAP).increase(hex("01"))).isInstanceOf(MalformedDataException.class);
    }

    @Test
    void increaseWithoutItsResponseIsReadBackAndNotRepeated() {
        SoftwareCard card = SoftwareCard.create();
        RecordFile meter = file(card, ACM);
        card.intercept((command, real) -> {
            byte[] answer = real.apply(command);
            return command[1] == 0x32 ? hex("9000").toArray() : answer;
        });

        assertThat(meter.increase(hex("000005"))).isEqualTo(hex("000005"));
        assertThat(Bench.commands(card, 0x32)).hasSize(1);
    }
}
