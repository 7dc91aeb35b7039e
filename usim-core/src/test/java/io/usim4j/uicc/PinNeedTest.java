package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.error.PinException.Reason.REQUIRED;
import static io.usim4j.uicc.PinTest.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether a refusal is for want of the PIN. onomondo-uicc, for one, says 6900 where others say 6982. */
class PinNeedTest {
    private static final FilePath FPLMN = UsimFiles.FPLMN.path();

    private final SoftwareCard card = SoftwareCard.builder().pin("4711").build();
    private final Usim usim = Usim.open(card::transmit);

    private void deniesWith(String status) {
        card.intercept((command, real) -> {
            byte[] response = real.apply(command);
            return Bytes.of(response).equals(hex("6982")) ? hex(status).toArray() : response;
        });
    }

    private static void assertRefused(String status, ThrowingCallable call) {
        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(call).withMessageContaining(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6982", "6900", "6983", "6985", "6F00", "9804"})
    void aVagueRefusalBeforeVerifyAsksForThePin(String status) {
        deniesWith(status);

        assertThat(refusal(REQUIRED, () -> usim.read(UsimFiles.IMSI)))
                .hasMessage("The card needs its PIN (3 tries left)");
        refusal(
                REQUIRED,
                () -> usim.application().recordFile(UsimFiles.ADN.path()).read(1));
        refusal(REQUIRED, () -> usim.application().transparentFile(FPLMN).update(0, hex("00")));
        refusal(REQUIRED, () -> Bench.assertAkaWorks(usim, card));
        refusal(REQUIRED, () -> Isim.open(card::transmit).read(IsimFiles.IMPI));

        usim.pin().verify(Secret.of("4711"));
        assertRefused(
                status,
                () -> usim.application().transparentFile(UsimFiles.IMSI.path()).update(0, hex("00")));
    }

    @Test
    void soDoesARefusedSelection() {
        card.answerNext("00A40804047FFF6F7B", "6900");
        refusal(REQUIRED, () -> usim.application().describe(FPLMN));
        card.answerNext("00A4080C047FFF6F7B", "6982");
        refusal(REQUIRED, () -> usim.application().transparentFile(FPLMN).readFirst(3));
    }

    @Test
    void anotherCauseIsNotLaidOnThePin() {
        card.answerNext("00B0", "6581");
        assertRefused("6581", () -> usim.application().transparentFile(FPLMN).read());

        // The probe fails in another way.
        card.answerNext("00B0000009", "6900");
        card.answerNext("00B0000001", "6581");
        assertRefused("6900", () -> usim.read(UsimFiles.IMSI));

        // The card calls the PIN verified.
        usim.pin().verify(Secret.of("4711"));
        card.setHabit(Habit.EMPTY_VERIFY_GIVES_9000, true);
        card.intercept(
                (command, real) -> command[1] == (byte) 0xB0 ? hex("6900").toArray() : real.apply(command));
        assertRefused("6900", () -> usim.read(UsimFiles.IMSI));
    }

    @Test
    void aVagueRefusalIsBelievedBesideAClearProbe() {
        card.answerNext("00B0000009", "6900");
        refusal(REQUIRED, () -> usim.read(UsimFiles.IMSI));
    }

    @Test
    void accessDeniedNeedsNoProbeThatWorks() {
        card.answerNext("00A4000C026F38", "6A82");
        refusal(REQUIRED, () -> usim.read(UsimFiles.IMSI));
    }

    @Test
    void theFirstRefusalSaysMoreThanAFailureToExplainIt() {
        Usim dedicated = Bench.dedicated(card);
        card.answerNext("00A40004027FFF", "6F00");

        assertRefused("READ BINARY of EF_IMSI: 6982", () -> dedicated.read(UsimFiles.IMSI));
    }
}
