package io.usim4j.auth;

import static io.usim4j.Dialogue.TIMEOUT;
import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Dialogue;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Application;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The odd INS in blocks, as TS 102 221 11.1.16 lays them out: 600 bytes of MIKEY in, 300 out. */
class ChainTest {
    private static final MskUpdate LONG = MskUpdate.of(Bytes.filled(600, 0x11));
    private static final String FIRST = "00898085FF 53820259 01" + "11".repeat(250);
    private static final String SECOND = "85FF" + "11".repeat(255);
    private static final String THIRD = "008900855F" + "11".repeat(95);
    private static final String REPLY_START = "5382012D DB" + "22".repeat(251);
    private static final String REPLY_END = "22".repeat(49);
    private static final MskUpdate SHORT = MskUpdate.of(hex("11"));
    private static final String SHORT_BLOCK = "0089808504 53020111";

    private static void assertReply(Dialogue card) {
        assertThat(LONG.sendTo(card.usim())).hasValue(Bytes.filled(300, 0x22));
        card.assertEnded();
    }

    @ParameterizedTest
    @CsvSource({"63F1, 62F1, 9000", "63F2, 62F2, 910F"})
    void bothDirectionsAreChained(String wantsMore, String hasMore, String end) {
        assertReply(Dialogue.t0(
                FIRST,
                wantsMore,
                "008900" + SECOND,
                wantsMore,
                THIRD,
                "62F3",
                "0089A08500",
                REPLY_START + hasMore,
                "0089208531",
                REPLY_END + end));
    }

    @Test
    void aLostBlockIsRetransmittedInEitherDirection() {
        assertReply(Dialogue.t0(
                FIRST,
                "63F1",
                "008900" + SECOND,
                TIMEOUT,
                "008940" + SECOND,
                "63F1",
                THIRD,
                "62F3",
                "0089A08500",
                TIMEOUT,
                "0089608500",
                REPLY_START + "62F1",
                "0089208531",
                "6281",
                "0089608531",
                REPLY_END + "9000"));
    }

    @Test
    void aBlockThatNeverArrivedStartsTheDataAgain() {
        assertReply(Dialogue.t0(
                FIRST,
                "63F1",
                "008900" + SECOND,
                TIMEOUT,
                "008940" + SECOND,
                "63F1",
                THIRD,
                "63F1",
                "80F2000112",
                "8410A0000000871002FFFFFFFF8907090000 9000",
                "00A4000C027FFF",
                "9000",
                FIRST,
                "63F1",
                "008900" + SECOND,
                "63F1",
                THIRD,
                "62F3",
                "0089A08500",
                REPLY_START + "62F1",
                "0089208531",
                REPLY_END + "9000"));
    }

    @Test
    void theRequestThatRunsTheOperationIsNeverRepeated() {
        Application usim = Dialogue.t0(SHORT_BLOCK, "62F3", "0089A08500", TIMEOUT, "0089608500", "6985")
                .usim();

        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> SHORT.sendTo(usim));
    }

    /** Some cards run the operation as soon as they have all the data. */
    @Test
    void norIsTheLastBlockOfData() {
        Application usim = Dialogue.t0(SHORT_BLOCK, TIMEOUT).usim();

        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> SHORT.sendTo(usim));
    }

    @Test
    void norAChainThatTheCardRefusedAfterARetransmission() {
        Application usim = Dialogue.t0(
                        FIRST, "63F1", "008900" + SECOND, TIMEOUT, "008940" + SECOND, "63F1", THIRD, "9862")
                .usim();

        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> LONG.sendTo(usim));
    }

    /** The length is known from the fifth byte on, and Le then asks for no more than is left. */
    @Test
    void aResponseMayComeInSmallBlocks() {
        Dialogue card = Dialogue.t0(
                SHORT_BLOCK,
                "9000",
                "0089A08500",
                "5306 62F1",
                "0089208500",
                "DB0102 62F1",
                "0089208503",
                "03 62F1",
                "0089208502",
                "0405 9000");

        assertThat(SHORT.sendTo(card.usim())).hasValue(hex("0102030405"));
        card.assertEnded();
    }

    @Test
    void aCardThatWasResetHasLostTheChain() {
        Dialogue sending = Dialogue.t0(FIRST, Dialogue.RESET);
        Dialogue fetching = Dialogue.t0(SHORT_BLOCK, "62F3", "0089A08500", Dialogue.RESET);

        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> LONG.sendTo(sending.usim()));
        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> SHORT.sendTo(fetching.usim()));
    }

    @Test
    void aShortResponseCorrectsLe() {
        Dialogue card = Dialogue.t0(SHORT_BLOCK, "62F3", "0089A08500", "6C03", "0089A08503", "5301DB9000");

        assertThat(SHORT.sendTo(card.usim())).isEmpty();
    }

    @Test
    void aRefusalMayComeAtEitherStep() {
        assertThat(List.of(Dialogue.t0(SHORT_BLOCK, "9862"), Dialogue.t0(SHORT_BLOCK, "62F3", "0089A08500", "9862")))
                .allSatisfy(card -> assertThatExceptionOfType(CardRefusedException.class)
                        .isThrownBy(() -> SHORT.sendTo(card.usim()))
                        .withMessageContaining("integrity"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"62F1", "5304DB01020362F1", "5384FFFFFFFF62F1"})
    void aResponseMustKeepToItsDeclaredLength(String block) {
        Application usim = Dialogue.t0(SHORT_BLOCK, "62F3", "0089A08500", block).usim();

        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> SHORT.sendTo(usim));
    }
}
