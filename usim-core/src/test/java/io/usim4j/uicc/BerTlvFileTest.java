package io.usim4j.uicc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands here are worked out from TS 102 221 11.3. */
class BerTlvFileTest {
    private static final String PATH = "MF/7F10/5F3B/4F48";

    private final SoftwareCard card = SoftwareCard.builder()
            .mms(MmsLayout.published(70_000).dataFileSfi(8))
            .build();
    private final Application usim =
            Usim.open(Transport.dedicated(card::transmit)).application();
    private final BerTlvFile file = usim.berTlvFile(FilePath.parse(PATH));

    private List<String> commands() {
        return card.exchanges().stream()
                .map(RecordedExchange::commandHex)
                .filter(command -> command.startsWith("80") || command.startsWith("00C0"))
                .toList();
    }

    @Test
    void chainsSetData() {
        file.write(0x9F20, Bytes.filled(300, 0x11));

        assertThat(commands())
                .containsExactly("80DB0080FF9F2082012C" + "11".repeat(250), "80DB000032" + "11".repeat(50));
    }

    @Test
    void asksForExactLengthsAndFetchesInClass00() {
        card.files().putObject(PATH, 0x80, new byte[600]);

        assertThat(file.read(0x80)).contains(Bytes.filled(600, 0));
        assertThat(commands()).containsExactly("80CB0080018000", "00C0000000", "80CB000000", "80CB00005C");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 127, 128, 252, 253, 254, 255, 256, 508, 509, 65_535, 65_536})
    void roundTripsAtEachEdge(int length) {
        byte[] value = new byte[length];
        new Random(length).nextBytes(value);

        file.write(0x80, Bytes.of(value));

        assertThat(card.files().objects(PATH).get(0x80)).isEqualTo(value);
        assertThat(file.read(0x80)).contains(Bytes.of(value));
        assertThat(file.length(0x80)).hasValue(length);
    }

    @Test
    void listsAndDeletes() {
        assertThat(file.tags()).isEmpty();
        Stream.of(0xBFFF7F, 0x80, 0x9F1F).forEach(tag -> file.write(tag, Bytes.EMPTY));
        file.delete(0x80);
        file.delete(0x81);

        assertThat(file.tags()).containsExactly(0xBFFF7F, 0x9F1F);
        assertThat(file.read(0x80)).isEmpty();
        assertThat(file.availableMemory()).hasValue(70_000 - 4 - 3);
    }

    @Test
    void namesTheShortIdentifierInTheFirstBlockOnly() {
        BerTlvFile bySfi = usim.berTlvFile(FilePath.parse("MF/7F10/5F3B"), 8);

        bySfi.write(0x80, Bytes.filled(300, 1));

        assertThat(commands()).extracting(command -> command.substring(0, 8)).containsExactly("80DB0088", "80DB0000");
        assertThat(bySfi.read(0x80)).contains(Bytes.filled(300, 1));
    }

    @Test
    void knowsTheTagRanges() {
        assertThat(List.of(0x80, 0x9E, 0xA0, 0xBE, 0x9F1F, 0xBF7F, 0x9F8100, 0xBFFF7F))
                .allMatch(BerTlvFile::isTag);
        assertThat(List.of(
                        0,
                        -1,
                        0x5C,
                        0x7F,
                        0x9F,
                        0xBF,
                        0xC0,
                        0x9F1E,
                        0x9F80,
                        0xDF20,
                        0x9F8000,
                        0x9F8180,
                        0x9F0100,
                        0x019F8100))
                .noneMatch(BerTlvFile::isTag);
        assertThatThrownBy(() -> file.read(0x5C)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void keepsTheOldValueWhenTheNewOneDoesNotFit() {
        file.write(0x80, Bytes.of(1));

        assertThatThrownBy(() -> file.write(0x80, Bytes.filled(70_000, 0))).isInstanceOf(NoSpaceException.class);
        assertThat(file.read(0x80)).contains(Bytes.of(1));
    }

    @Test
    void learnsACardsBlockSize() {
        card.answerNext("80CB0080", "808201F4" + "00".repeat(100) + "62F1");
        card.answerNext("80CB000000", "6C64");
        for (String status : List.of("62F1", "62F1", "62F2", "9000")) {
            card.answerNext("80CB000064", "00".repeat(100) + status);
        }

        assertThat(file.read(0x80)).contains(Bytes.filled(500, 0));
        assertThat(commands()).hasSize(6);
    }

    @Test
    void asksFor255WhereLe00IsRefused() {
        card.files().putObject(PATH, 0x80, new byte[1000]);
        card.answerNext("80CB000000", "6700");
        card.setHabit(Habit.T1, true);

        assertThat(file.read(0x80)).contains(Bytes.filled(1000, 0));
        assertThat(commands()).contains("80CB0000FF");
    }

    @ParameterizedTest
    @CsvSource({
        "8101AA9000, , another tag",
        "8001AABB9000, , more than the length",
        "8001AA62F1, , more than the length",
        "8084010000009000, , under 16 MiB",
        "8083FFFFFFAA62F1, 62F1, ends before",
        "8005AA9000, 6A86, ends before"
    })
    void refusesAChainThatBreaksItsWord(String first, String next, String problem) {
        card.answerNext("80CB0080", first);
        if (next != null) {
            card.answerNext("80CB0000", next);
        }

        assertThatThrownBy(() -> file.read(0x80))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void takesNotFoundForAnEmptyListOnlyIfTheFileIsEmpty() {
        card.answerNext("80CB0080015C", "6A88");
        assertThat(file.tags()).isEmpty();

        file.write(0x80, Bytes.of(1));
        card.answerNext("80CB0080015C", "6A88");
        assertThatThrownBy(file::tags).isInstanceOf(CardRefusedException.class);
    }

    @Test
    void saysWhenTheAnswerIsLost() {
        card.files().putObject(PATH, 0x80, new byte[5]);
        card.setHabit(Habit.LOST_GET_RESPONSE, true);

        assertThatThrownBy(() -> file.read(0x80))
                .isInstanceOfSatisfying(
                        LinkException.class, e -> assertThat(e.reason()).isEqualTo(LinkException.Reason.RESPONSE_LOST));
    }

    @Test
    void namesTheCureWhenATransportFetchesInClass80() {
        card.setHabit(Habit.REFUSES_CLASS_80_GET_RESPONSE, true);
        Transport likeTheJdk = command -> {
            byte[] answer = card.transmit(command);
            return answer[0] == 0x61 ? card.transmit(new byte[] {command[0], (byte) 0xC0, 0, 0, answer[1]}) : answer;
        };
        BerTlvFile fetched = Usim.open(likeTheJdk).application().berTlvFile(FilePath.parse(PATH));

        assertThatThrownBy(fetched::tags).hasMessageContainingAll("6E00", "Pcsc.disableAutomaticGetResponse()");
    }
}
