package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The coded commands and responses are those of TS 51.010-4 27.22.4. */
class ToolkitTest {
    private static final String MORE_TIME = "D009810301020082028182";

    private final SoftwareCard card = Terminal.onDefaultCard().card;

    @Test
    void commandIsAnnouncedFromTheProfileUntilItIsFetched() {
        card.toolkit().queue(MORE_TIME).queueRefresh(1, "3F007F106F3B");

        play(card, """
                80F2000C00 > 9000
                801200000B > 6985
                8010000003 0101E8 > 910B
                00B0830004 > 00000002 910B
                00A4000402 6F07 > 6119
                00C0000019 > 62* 910B
                00A4000C02 1234 > 6A82
                8012000000 > 6C0B
                801200000B > D009810301020082028182 9000
                80F2000C00 > 9000
                801200000B > 6985
                801400000C 810301020082028281830100 > 9114
                801400000C 810301020082028281830100 > 6985
                8012000014 > D0128103010101820281829207013F007F106F3B 9000
                801400000D 81030101018202828183022001 > 9000
                """);

        assertThat(card.toolkit().profile()).isEqualTo("0101E8");
        assertThat(card.toolkit().waiting()).isZero();
        assertThat(card.toolkit().responses())
                .extracting(response -> response.commandType() + " " + response.result() + " " + response.object(0x83))
                .containsExactly("2 0 00", "1 32 2001");
    }

    @Test
    void resetEndsTheFetchedCommandAndKeepsTheOthers() {
        card.toolkit().queueRefresh(4).queue(MORE_TIME);

        play(card, """
                8010000001 01 > 910B
                801200000B > D009810301010482028182 9000
                reset
                80F2000C00 > 9000
                8010000001 01 > 910B
                801200000B > D009810301020082028182 9000
                8014000005 8103010200 > 6A80
                80F2000C00 > 9000
                """);
    }

    @Test
    void envelopesAreAnsweredInOrderAndOnlyOnTheBasicChannel() {
        card.toolkit().answerEnvelope("9300").answerEnvelope("0100 9000").queue(MORE_TIME);

        play(card, """
                80C2000006 D40482028281 > 9300
                80C2000006 D40482028281 > 6102
                00C0000002 > 0100 9000
                80C2000003 D40482 > 6A80
                0070000001 > 01 9000
                81C2000006 D40482028281 > 6881
                8010000001 01 > 910B
                801200000B > * 9000
                80C2000006 D10482028381 > 9300
                """);

        assertThat(card.toolkit().envelopes()).containsExactly("D40482028281");
    }

    @Test
    void cardWithTheHabitNeverRunsOutOfCommands() {
        play(SoftwareCard.builder().habits(Habit.PROACTIVE_PENDING).build(), """
                801200000F > D00D8103010300820281828402011E 9000
                801400000C 810301030082028281830100 > 910F
                """);
    }
}
