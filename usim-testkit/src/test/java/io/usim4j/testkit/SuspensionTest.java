package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SUSPEND UICC and GET CHALLENGE (TS 102 221 11.1.22, 11.1.18). */
class SuspensionTest {
    private final Terminal terminal = Terminal.on(SoftwareCard.builder().pin("1234"));

    /** Returns the command that resumes. */
    private String suspend() {
        terminal.ok("0020000108 31323334FFFFFFFF");
        terminal.select("7FFF6F07");
        String answer = terminal.ok("8076000004 0101 0202");
        assertThat(answer).hasSize(20).startsWith("0202");
        terminal.card.reset();
        assertThat(terminal.card.isSuspended()).isTrue();
        return "8076010008" + answer.substring(4);
    }

    @Test
    void resumingBringsBackThePinAndTheSelectionOnce() {
        String resume = suspend();
        terminal.select("2FE2");
        terminal.ok("00B000000A");
        terminal.ok("80AA000007 A9058003043CFF");

        terminal.ok(resume);

        assertThat(terminal.ok("00B0000009")).isEqualTo("080910101032547698");
        assertThat(terminal.send(resume)).isEqualTo("6985");
    }

    @ParameterizedTest
    @ValueSource(strings = {"80F2000C00", Terminal.SELECT_USIM, "0020000100", "00FF000000"})
    void anyOtherCommandDeletesTheState(String command) {
        String resume = suspend();
        terminal.send(command);

        assertThat(terminal.send(resume)).isEqualTo("6985");
    }

    @Test
    void wrongTokenDeletesTheState() {
        String resume = suspend();

        assertThat(terminal.send("8076010008 0000000000000000")).isEqualTo("6982");
        assertThat(terminal.send(resume)).isEqualTo("6985");
    }

    @Test
    void termsAreChecked() {
        terminal.card.toolkit().queueRefresh(0);
        play(terminal.card, """
                8076000004 0404 0405 > 9864
                8076000004 0501 0501 > 6A80
                8076000004 0102 0101 > 6A80
                8076000004 0001 04FF > 610A
                00C000000A > 031E* 9000
                8010000001 01 > 910B
                8076000004 0001 0002 > 6985
                """);
        play(SoftwareCard.builder().content("MF/2F08", "3C05000000"), "8076000004 0001 0002 > 6D00");
    }

    @Test
    void challengesHaveTheLengthAskedForAndDiffer() {
        assertThat(terminal.ok("0084000010")).hasSize(32).isNotEqualTo(terminal.ok("0084000010"));
        assertThat(terminal.send("0084010008")).isEqualTo("6A86");
    }
}
