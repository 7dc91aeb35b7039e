package io.usim4j.uicc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.usim4j.Bench;
import io.usim4j.Dialogue;
import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Service;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PinTest {
    private static final String SELECT_ADF = "00A40004027FFF";
    private static final String ENABLED = "6212 82027821 C60C9001E083010183010A830181 9000";

    private final SoftwareCard card = SoftwareCard.builder().pin("4711").build();
    private final Usim usim = Bench.dedicated(card);

    static PinException refusal(PinException.Reason reason, ThrowingCallable call) {
        PinException refusal = catchThrowableOfType(PinException.class, call);
        assertThat(refusal).returns(reason, PinException::reason);
        return refusal;
    }

    /** TS 102 221 11.1.9 to 11.1.13. */
    @Test
    void theFiveCommands() {
        String disabled = ENABLED.replace("9001E0", "900160");
        Dialogue dialogue = Dialogue.t0(
                SELECT_ADF,
                ENABLED,
                "0020000100",
                "63C3",
                "0020000108 31323334FFFFFFFF",
                "9000",
                "0020000100",
                "63C3",
                "0024000110 31323334FFFFFFFF 3837363534333231",
                "9000",
                SELECT_ADF,
                ENABLED,
                "0020000100",
                "63C3",
                "0026000108 31323334FFFFFFFF",
                "9000",
                SELECT_ADF,
                disabled,
                "0020000100",
                "63C3",
                "0028000108 31323334FFFFFFFF",
                "9000",
                SELECT_ADF,
                ENABLED,
                "002C000100",
                "63CA",
                "002C000110 3837363534333231 31323334FFFFFFFF",
                "9000");
        Pin pin = dialogue.usim().pin();

        pin.verify(Secret.of("1234"));
        pin.change(Secret.of("1234"), Secret.of("87654321"));
        pin.disable(Secret.of("1234"));
        pin.enable(Secret.of("1234"));
        pin.unblock(Secret.of("87654321"), Secret.of("1234"));
        dialogue.assertEnded();
    }

    /** Two real cards' templates: each bit belongs to the reference in its position. */
    @ParameterizedTest
    @ValueSource(
            strings = {"6215 82027821 C60F90017083010183018183010A83010B", "6212 82027821 C60C90016083010183010A830181"
            })
    void aDisabledPinIsNeverSentThoughTheCardCountsTries(String fcp) {
        Dialogue dialogue = Dialogue.t0(SELECT_ADF, fcp + "9000");
        Application application = dialogue.usim();

        application.pin().verify(Secret.of("1234"));
        assertThat(application.pin2().isEnabled()).isTrue();
        dialogue.assertEnded();
    }

    @Test
    void theKeyReferenceIsTheCards() {
        SoftwareCard second = SoftwareCard.builder().pin("4711").pinReference(2).build();
        Bench.dedicated(second).pin().verify(Secret.of("4711"));

        assertThat(Bench.commands(second, 0x20)).last().isEqualTo("002000020834373131FFFFFFFF");
    }

    @Test
    void theUniversalPinStandsIn() {
        Usim universal =
                Bench.dedicated(SoftwareCard.builder().universalPin("2468").build());
        universal.pin().verify(Secret.of("2468"));

        assertThat(universal.pin().status().keyReference()).isEqualTo(0x11);
        assertThat(universal.services().has(Service.GBA)).isTrue();
    }

    @Test
    void aNeededPinIsToldFromAKeyThatTheUserLacks() {
        assertThat(refusal(PinException.Reason.REQUIRED, usim::services).triesLeft())
                .hasValue(3);

        usim.pin().verify(Secret.of("4711"));
        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.files().update(UsimFiles.IMSI, new Imsi("001019999999999")))
                .withMessageContainingAll("UPDATE BINARY", "EF_IMSI", "6982");
    }

    @Test
    void beingAskedForThePinAndGivingItTakesSevenExchanges() {
        card.clearExchanges();
        refusal(
                PinException.Reason.REQUIRED,
                () -> usim.application().transparentFile(UsimFiles.UST.path()).readFirst(1));
        usim.pin().verify(Secret.of("4711"));

        assertThat(card.exchanges())
                .extracting(RecordedExchange::instruction)
                .containsExactly(0xA4, 0xB0, 0xA4, 0xC0, 0x20, 0x20, 0x20);
    }

    /** A local key is found from the current directory (TS 102 221 9.4.3). */
    @Test
    void aPinCommandIsSentInTheAdfWhoseFcpIsRemembered() {
        usim.pin().verify(Secret.of("4711"));
        usim.read(UsimFiles.ICCID);
        card.clearExchanges();
        usim.application().pin2().verify(Secret.of("5678"));
        assertThat(Bench.commands(card, 0xA4)).containsExactly("00A4000C027FFF");

        card.transmitHex("002600010834373131FFFFFFFF");
        usim.read(UsimFiles.DIR);
        usim.refresh();
        assertThat(usim.pin().isEnabled()).isFalse();
    }

    @Test
    void theLastTryIsSpentOnlyWhenAllowed() {
        Secret wrong = Secret.of("9876");
        assertThat(refusal(PinException.Reason.WRONG, () -> usim.pin().verify(wrong)))
                .hasMessage("Wrong PIN: 2 tries left");
        refusal(PinException.Reason.WRONG, () -> usim.pin().verify(wrong));
        refusal(PinException.Reason.LAST_TRY, () -> usim.pin().verify(wrong));
        assertThat(card.pinTries(PinId.PIN1)).isEqualTo(1);

        refusal(PinException.Reason.BLOCKED, () -> usim.pin().allowingLastTry().verify(wrong));
        refusal(PinException.Reason.BLOCKED, usim::services);

        usim.pin().unblock(Secret.of("12345678"), Secret.of("1111"));
        assertThat(usim.pin().status().triesLeft()).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "123", "123456789", "12a4", "1234\n", "１２３４"})
    void aMalformedPinIsNeverSent(String pin) {
        card.clearExchanges();

        assertThatIllegalArgumentException().isThrownBy(() -> usim.pin().verify(Secret.of(pin)));
        assertThat(card.exchanges()).isEmpty();
    }

    @Test
    void norIsAMalformedKey() {
        card.clearExchanges();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> usim.application().adm1().verify(Secret.of("8888888")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> usim.pin().unblock(Secret.of("1234567"), Secret.of("1234")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> usim.pin().unblock(Secret.of("1234567a"), Secret.of("1234")));
        assertThat(card.exchanges()).isEmpty();
    }

    @Test
    void aCommandThatDoesNotApplyIsNotSent() {
        usim.pin().enable(Secret.of("0000"));
        assertThat(usim.pin().status().isBlocked()).isFalse();
        usim.pin().disable(Secret.of("4711"));

        refusal(PinException.Reason.DISABLED, () -> usim.pin().change(Secret.of("0000"), Secret.of("1234")));
        assertThat(card.pinTries(PinId.PIN1)).isEqualTo(3);
    }

    @Test
    void aVerifyThatMayHaveRunIsNotRepeated() {
        Dialogue dialogue =
                Dialogue.t0(SELECT_ADF, ENABLED, "0020000100", "63C3", "0020000108 31323334FFFFFFFF", Dialogue.TIMEOUT);
        Pin pin = dialogue.usim().pin();

        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> pin.verify(Secret.of("1234")));
        dialogue.assertEnded();
    }
}
