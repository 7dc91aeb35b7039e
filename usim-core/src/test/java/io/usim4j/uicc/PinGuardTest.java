package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.error.PinException.Reason.BLOCKED;
import static io.usim4j.error.PinException.Reason.LAST_TRY;
import static io.usim4j.error.PinException.Reason.WRONG;
import static io.usim4j.uicc.PinTest.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Dialogue;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The last try of a PIN, PUK or key is spent only when allowed, and a counter that is unknown may be 1. */
class PinGuardTest {
    private static final Secret RIGHT = Secret.of("4711");
    private static final Secret BAD = Secret.of("00000000");
    private static final Secret PUK = Secret.of("12345678");

    private final SoftwareCard card = SoftwareCard.builder().pin("4711").build();
    private final Usim usim = Usim.open(card::transmit);

    private static boolean asksCounter(byte[] command) {
        return (command[1] == 0x20 || command[1] == 0x2C) && command.length <= 5;
    }

    private void countersDraw(String answer) {
        card.intercept((command, real) -> asksCounter(command) ? hex(answer).toArray() : real.apply(command));
    }

    private long valuesSent() {
        return card.exchanges().stream()
                .filter(exchange -> exchange.instruction() >> 4 == 2 && exchange.command().length > 5)
                .count();
    }

    private static Command raw(int ins, int reference) {
        return Command.of(0, ins, 0, reference).withData(hex("30".repeat(ins == 0x24 || ins == 0x2C ? 16 : 8)));
    }

    static Stream<Arguments> calls() {
        return Stream.of(
                call("PIN", application -> application.pin().verify(BAD)),
                call("PIN", application -> application.pin().change(BAD, RIGHT)),
                call("PIN", application -> application.pin().disable(BAD)),
                call("unblock key (PUK)", application -> application.pin().unblock(BAD, RIGHT)),
                call("PIN2", application -> application.pin2().verify(BAD)),
                call("unblock key (PUK)", application -> application.pin2().unblock(BAD, RIGHT)),
                call("ADM1", application -> application.adm1().verify(BAD)),
                call("PIN", application -> application.send(raw(0x20, 0x01))),
                call("PIN2", application -> application.send(raw(0x24, 0x81))),
                call("PIN", application -> application.send(raw(0x26, 0x01))),
                call("PIN", application -> application.send(raw(0x28, 0x01))),
                call("unblock key (PUK)", application -> application.send(raw(0x2C, 0x01))));
    }

    private static Arguments call(String subject, Consumer<Application> call) {
        return Arguments.of(subject, call);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void theLastTryIsHeldBack(String subject, Consumer<Application> call) {
        List.of(PinId.PIN1, PinId.PIN2, PinId.ADM1)
                .forEach(key -> card.setPinTries(key, subject.contains("PUK") ? 3 : 1));
        List.of(PinId.PIN1, PinId.PIN2).forEach(key -> card.setUnblockTries(key, subject.contains("PUK") ? 1 : 10));

        PinException held = refusal(LAST_TRY, () -> call.accept(usim.application()));
        assertThat(held).hasMessageStartingWith("The " + subject + " was not sent: this is the last try");
        assertThat(held.triesLeft()).hasValue(1);
        assertThat(valuesSent()).isZero();
    }

    @ParameterizedTest
    @MethodSource("calls")
    void soIsATryWhoseCounterIsUnknown(String subject, Consumer<Application> call) {
        // Android turns any failed request into 6F00.
        for (String answer : List.of("6700", "6F00", "6D00", "6A88", "6300", "6C08")) {
            countersDraw(answer);

            PinException held = refusal(LAST_TRY, () -> call.accept(usim.application()));
            assertThat(held)
                    .hasMessageContainingAll(
                            subject, "does not tell", "could not be read", answer, "allowingLastTry()");
            assertThat(held.triesLeft()).isEmpty();
        }
        assertThat(valuesSent()).isZero();
    }

    @Test
    void anOfferOfDataDoesNotSayThatAKeyIsVerified() {
        countersDraw("6101");

        assertThat(refusal(LAST_TRY, () -> usim.pin().verify(BAD))).hasMessageContaining("6101");
        assertThat(valuesSent()).isZero();
    }

    @Test
    void whenAllowedTheValueGoes() {
        card.setPinTries(PinId.ADM1, 1);
        card.setUnblockTries(PinId.PIN1, 1);
        countersDraw("6700");

        usim.pin().allowingLastTry().verify(RIGHT);
        assertThat(refusal(BLOCKED, () -> usim.pin().allowingLastTry().unblock(BAD, RIGHT)))
                .hasMessage("The unblock key (PUK) is blocked for good");
        assertThat(usim.application().sendAllowingLastTry(raw(0x20, 0x0A)).status())
                .hasToString("63C0");
        assertThat(valuesSent()).isEqualTo(3);
    }

    @Test
    void aRawValueWithTriesToSpareGoesAsEver() {
        assertThat(usim.application().send(raw(0x20, 0x01)).status()).hasToString("63C2");
        assertThat(usim.application().send(raw(0x20, 0x01)).status()).hasToString("63C1");
        assertThat(usim.application().send(Instruction.VERIFY_PIN.command(0, 1)).status())
                .hasToString("63C1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"63C0", "6983"})
    void nothingIsSentToABlockedKey(String answer) {
        countersDraw(answer);

        assertThat(refusal(BLOCKED, () -> usim.pin().allowingLastTry().verify(RIGHT)))
                .hasMessage("The PIN is blocked; unblock it with the PUK");
        assertThat(refusal(BLOCKED, () -> usim.application().adm1().verify(BAD)))
                .hasMessage("The ADM1 is blocked for good");
        assertThat(usim.application().send(raw(0x20, 0x01)).status()).hasToString("6983");
        assertThat(usim.pin().status().isBlocked()).isTrue();
        assertThat(valuesSent()).isZero();
    }

    @Test
    void theCounterIsAskedForInEachForm() {
        card.intercept((command, real) ->
                asksCounter(command) && command.length == 4 ? hex("6700").toArray() : real.apply(command));
        usim.pin().verify(RIGHT);

        assertThat(Bench.commands(card, 0x20)).containsExactly("00200001", "0020000100", "002000010834373131FFFFFFFF");
        assertThat(usim.pin().status().unblockTriesLeft()).hasValue(10);
    }

    @Test
    void onT0ThereIsOnlyOneForm() {
        Dialogue dialogue = Dialogue.t0("0020000B00", "6700");
        Application application = dialogue.usim();

        assertThat(refusal(LAST_TRY, () -> application.send(raw(0x20, 0x0B)))).hasMessageContaining("key 0B");
        dialogue.assertEnded();
    }

    /** Such a card answers the same for a disabled PIN with one try left. */
    @Test
    void successSaysNothingOfADisabledPin() {
        SoftwareCard off =
                SoftwareCard.builder().habits(Habit.EMPTY_VERIFY_GIVES_9000).build();
        Pin pin = Usim.open(off::transmit).pin();

        refusal(LAST_TRY, () -> pin.enable(BAD));
        refusal(WRONG, () -> pin.allowingLastTry().enable(BAD));
        refusal(WRONG, () -> pin.allowingLastTry().enable(BAD));
        assertThat(refusal(LAST_TRY, () -> pin.enable(BAD)).triesLeft()).hasValue(1);
        assertThat(off.pinTries(PinId.PIN1)).isEqualTo(1);
        assertThat(Bench.commands(off, 0x20)).containsOnly("00200001");
    }

    @Test
    void ofAnEnabledPinItSaysThatTheCounterIsFull() {
        card.setHabit(Habit.EMPTY_VERIFY_GIVES_9000, true);
        for (int round = 0; round < 2; round++) {
            usim.pin().verify(RIGHT);
            usim.application().adm1().verify(Secret.of("88888888"));
        }
        card.clearExchanges();
        usim.pin().change(RIGHT, RIGHT);
        assertThat(Bench.commands(card, 0xF2))
                .as("one STATUS gives the PIN's state too")
                .hasSize(1);

        assertThat(usim.application().send(raw(0x20, 0x01)).status()).hasToString("63C2");
        assertThat(usim.pin().status().triesLeft()).hasValue(2);
    }

    @Test
    void aRawValueLearnsFromStatusWhetherItsKeyIsEnabled() {
        Application dedicated = Bench.dedicated(card).application();
        countersDraw("9000");

        assertThat(dedicated.send(raw(0x20, 0x01)).status()).hasToString("63C2");
        assertThat(Bench.commands(card, 0xF2)).isNotEmpty();
        card.answerNext("80F2", "6D00");
        refusal(LAST_TRY, () -> dedicated.send(raw(0x20, 0x81)));
        refusal(LAST_TRY, () -> dedicated.send(raw(0x20, 0x02)));
        refusal(LAST_TRY, () -> dedicated.send(raw(0x2C, 0x81)));
    }

    /** 9.5.1: only an administrative key cannot be disabled. */
    @ParameterizedTest
    @CsvSource({"09, false", "0A, true", "0E, true", "0F, false", "8A, true", "8E, true", "88, false"})
    void anUnlistedKeyCountsAsEnabledOnlyIfItIsAdministrative(String reference, boolean enabled) {
        assertThat(PinKey.isSurelyEnabled(hex(reference).get(0), Optional::empty))
                .isEqualTo(enabled);
    }

    /** For a card that stays verified after a wrong value. */
    @Test
    void aWrongValueIsRememberedUntilARightOne() {
        Isim isim = usim.openIsim();
        countersDraw("9000");

        refusal(WRONG, () -> usim.pin().verify(BAD));
        assertThat(refusal(LAST_TRY, () -> usim.pin().verify(BAD)).triesLeft()).hasValue(2);
        usim.reconnect();
        refusal(LAST_TRY, () -> isim.pin().verify(BAD));

        usim.pin().allowingLastTry().verify(RIGHT);
        refusal(WRONG, () -> isim.pin().verify(BAD));
        usim.pin().allowingLastTry().unblock(PUK, RIGHT);
        usim.pin().verify(RIGHT);
    }

    /** 9.4.3: two applications may use one local reference for two keys. */
    @Test
    void aLocalKeysHistoryIsItsApplicationsOwn() {
        Isim isim = usim.openIsim();
        countersDraw("9000");

        refusal(WRONG, () -> usim.application().pin2().verify(BAD));
        isim.application().pin2().verify(Secret.of("5678"));
        refusal(LAST_TRY, () -> usim.application().pin2().verify(BAD));
    }

    @Test
    void aCounterOfOneIsNotForgottenUntilTheCardGivesAHigherOne() {
        card.setPinTries(PinId.PIN1, 1);
        usim.pin().status();
        countersDraw("9000");
        assertThat(refusal(LAST_TRY, () -> usim.pin().verify(RIGHT)).triesLeft())
                .hasValue(1);

        countersDraw("63C2");
        usim.pin().status();
        countersDraw("9000");
        usim.pin().verify(RIGHT);
    }

    @Test
    void aValueWithNoAnswerMayHaveCostATry() {
        card.intercept((command, real) -> {
            if (command[1] == 0x20 && command.length > 5) {
                throw new LinkException(LinkException.Reason.TIMEOUT, "No answer");
            }
            return asksCounter(command) ? hex("9000").toArray() : real.apply(command);
        });

        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> usim.pin().verify(BAD));
        refusal(LAST_TRY, () -> usim.pin().verify(BAD));
    }

    @Test
    void anyOtherRefusalIsTheCards() {
        card.answerNext("0020000108", "6581");

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.pin().verify(RIGHT))
                .withMessageContainingAll("VERIFY PIN", "6581");
    }

    /** As a modem with only AT+CRSM. */
    @Test
    void aLinkThatCannotCarryPinCommandsStillGivesTheState() {
        Transport filesOnly = command -> {
            if (command[1] >> 4 == 2) {
                throw new ServiceNotAvailableException("This link carries only file commands");
            }
            return card.transmit(command);
        };
        Usim limited = Usim.open(filesOnly);

        assertThat(limited.pin().status()).hasToString("enabled");
        assertThat(refusal(PinException.Reason.REQUIRED, limited::services)).hasMessage("The card needs its PIN");
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> limited.pin().verify(RIGHT));
    }
}
