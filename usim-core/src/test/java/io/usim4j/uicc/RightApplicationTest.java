package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.uicc.TwoUsims.A;
import static io.usim4j.uicc.TwoUsims.B;
import static io.usim4j.uicc.TwoUsims.ISIM;
import static io.usim4j.uicc.TwoUsims.preferringTheLast;
import static io.usim4j.uicc.TwoUsims.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A write reaches the application that the caller named, or nothing is written. */
class RightApplicationTest {
    private static final FilePath FPLMN = UsimFiles.FPLMN.path();
    private static final FilePath ADN = UsimFiles.ADN.path();

    private final SoftwareCard card = TwoUsims.builder().build();

    private static void write(Usim usim) {
        usim.application().transparentFile(FPLMN).update(0, hex("62F220"));
    }

    private List<String> written() {
        return List.of(A, B).stream()
                .filter(aid -> card.files().read(aid + "/6F7B")[0] == 0x62)
                .toList();
    }

    private List<String> commands() {
        List<String> all = card.exchanges().stream()
                .map(RecordedExchange::commandHex)
                .map(hex -> hex.startsWith("00C0") ? "00C0" : hex)
                .toList();
        card.clearExchanges();
        return all;
    }

    private Transport refusing(String status, String... prefixes) {
        return command -> List.of(prefixes).stream().anyMatch(Bytes.of(command).toHex()::startsWith)
                ? hex(status).toArray()
                : card.transmit(command);
    }

    @Test
    void anApplicationIsSelectedAgainByItsWholeAid() {
        Usim usim = Usim.open(preferringTheLast(card)::transmit);
        select(card, B);
        card.clearExchanges();
        write(usim);

        assertThat(written()).containsExactly(A);
        assertThat(commands())
                .containsExactly("80F2000112", "80F200010E", "00A4040C10" + A, "00A4000C026F7B", "00D600000362F220");
    }

    @Test
    void soItIsAfterEveryReconnection() {
        Usim usim = Usim.open(preferringTheLast(card)::transmit);
        for (int round = 0; round < 2; round++) {
            select(card, B);
            card.reset();
            usim.reconnect();
        }
        write(usim);

        assertThat(written()).containsExactly(A);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAidThatSelectDoesNotGiveIsLearntAnotherWay(boolean statusWorks) {
        preferringTheLast(card);
        card.answerNext("00A40404", "620482027821 9000");
        Usim usim = Usim.open(refusing("6D00", statusWorks ? "none" : "80F2"));
        assertThat(Bench.commands(card, 0xB2)).hasSize(statusWorks ? 0 : 1);
        select(card, B);
        write(usim);

        assertThat(written()).containsExactly(A);
    }

    @Test
    void onADedicatedCardASecondUsimDoesNotOustTheFirst() {
        card.setHabit(Habit.NO_LOGICAL_CHANNELS, true);
        Usim usim = Bench.dedicated(preferringTheLast(card));
        assertThat(usim.application().openAnother(hex(B)).wholeAid()).hasValue(hex(B));
        write(usim);

        assertThat(written()).containsExactly(A);
    }

    @Test
    void anAidThatBeginsAnotherIsCheckedWhenItIsSelectedAgain() {
        String longer = B + "01";
        SoftwareCard three =
                TwoUsims.builder().file(longer, CardFile.directory()).build();
        Usim usim = Usim.builder(three::transmit).aid(hex(B)).open();
        preferringTheLast(three);
        select(three, longer);

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> write(usim))
                .withMessageContaining("another application");
    }

    @Test
    void aChangedCardIsNotTakenForOneThatLacksTheFile() {
        AtomicReference<SoftwareCard> slot = new AtomicReference<>(card);
        Usim usim = Usim.open(command -> slot.get().transmit(command));
        slot.set(TwoUsims.listing(TwoUsims.withUsim(B).remove(A), B).build());

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.application().find(FPLMN))
                .withMessageContainingAll("SELECT of USIM", "reconnect");
        usim.reconnect();
        assertThat(usim.application().wholeAid()).hasValue(hex(B));
    }

    @Test
    void anAttachedUsimIsTheOneThatWasActiveThen() {
        select(card, A);
        Usim usim = Usim.attach(card::transmit);
        select(card, B);

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> write(usim))
                .withMessageContaining("only the platform");
        usim.reconnect();
        write(usim);
        assertThat(written()).containsExactly(B);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6D00", "6F00", "6A82", "9000", "849000", "84009000", "8410A0009000", "8502A0009000"})
    void aStatusThatSaysNothingProvesNothing(String answer) {
        select(card, A);
        Usim usim = Usim.attach(card::transmit);
        card.answerNext("80F2", answer);
        usim.read(UsimFiles.IMSI);

        select(card, ISIM);
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> write(usim));
        card.answerNext("80F2", answer);
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> write(usim));
        assertThat(Bench.commands(card, 0xD6)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"BASIC", "ATTACHED"})
    void aPlatformThatNeverAllowsStatusWorksAndResetsNoSession(ChannelMode mode) {
        select(card, A);
        Usim usim = Usim.builder(refusing("6D00", "80F2")).channelMode(mode).open();
        card.clearExchanges();
        usim.application().pin2().verify(Secret.of("5678"));
        usim.files().erase(UsimFiles.FDN, 1);
        assertThat(Bench.commands(card, 0xA4)).noneMatch(select -> select.startsWith("00A404"));

        card.clearExchanges();
        write(usim);
        assertThat(commands()).containsExactly("00A40004027FFF00", "00C0", "00A4000C026F7B", "00D600000362F220");
        assertThat(written()).containsExactly(A);
    }

    @Test
    void aStatusThatIsNotSupportedIsNotTriedInItsOtherForm() {
        Usim usim = Usim.open(card::transmit);
        card.answerNext("80F2", "6D00");
        Bench.assertAkaWorks(usim, card);

        assertThat(Bench.commands(card, 0xF2)).hasSize(1);
    }

    @Test
    void aLinkThatCannotCarryStatusIsSuchAPlatform() {
        write(Usim.open(command -> {
            if (command[1] == (byte) 0xF2) {
                throw new ServiceNotAvailableException("This link has no STATUS");
            }
            return card.transmit(command);
        }));

        assertThat(written()).containsExactly(A);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAttachedApplicationThatCannotBeConfirmedIsOnlyRead(boolean dedicated) {
        select(card, A);
        Transport secretive = refusing("6D00", "80F2", "00A40004027FFF");
        Usim usim = Usim.attach(dedicated ? Transport.dedicated(secretive) : secretive);

        assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("001010123456789");
        Bench.assertAkaWorks(usim, card);
        assertThat(usim.application().wholeAid()).isEmpty();
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> write(usim))
                .withMessageContainingAll("UPDATE BINARY was not sent", "which application");
        usim.application().recordFile(ADN).update(1, Bytes.filled(30, 0xFF));
        assertThat(written()).isEmpty();
    }

    @Test
    void aDedicatedAttachmentIsBelievedForReadingAndAskedBeforeWriting() {
        select(card, ISIM);
        card.clearExchanges();
        Usim mistaken = Usim.attach(Transport.dedicated(card::transmit));
        mistaken.application().transparentFile(UsimFiles.AD.path()).readFirst(1);
        assertThat(Bench.commands(card, 0xF2)).isEmpty();

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> mistaken.application()
                        .transparentFile(UsimFiles.AD.path())
                        .update(0, hex("01")));
        assertThat(Bench.commands(card, 0xD6)).isEmpty();
    }

    @Test
    void itIsAskedOnlyOnceUnlessItsApplicationHasGone() {
        select(card, A);
        Usim usim = Usim.attach(Transport.dedicated(card::transmit));
        write(usim);
        write(usim);
        assertThat(Bench.commands(card, 0xF2)).hasSize(1);

        card.reset();
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> usim.application().describe(FilePath.ADF));
        select(card, B);
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> write(usim));
        assertThat(written()).containsExactly(A);
    }

    @Test
    void twoApplicationsThatTakeTurnsNeedNotAskWhoseTurnItIs() {
        card.setHabit(Habit.DEAD_LOGICAL_CHANNELS, true);
        Usim usim = Bench.dedicated(card);
        Application isim = usim.openIsim().application();
        write(usim);
        assertThat(Bench.commands(card, 0xF2)).isEmpty();
        assertThat(Bench.commands(card, 0x70)).containsExactly("0070000001", "00708001");

        assertThat(isim.wholeAid()).hasValue(hex(ISIM));
    }

    @Test
    void askingForTheAidCanShowThatADedicatedCardWasReset() {
        Usim usim = Bench.dedicated(card);
        card.reset();
        usim.application().wholeAid();
        write(usim);

        assertThat(written()).containsExactly(A);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6A82", "6881"})
    void anAttachedApplicationThatIsGoneIsNotEvenRead(String status) {
        Usim usim = Usim.attach(refusing(status, ""));

        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> usim.read(UsimFiles.IMSI));
    }

    @Test
    void aLostFcpOf7fffConfirmsNothingAndALostLinkIsReported() {
        select(card, A);
        Usim usim = Usim.attach(refusing("6D00", "80F2"));
        card.setHabit(Habit.LOST_GET_RESPONSE, true);
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> write(usim));

        card.cutPowerBefore(1);
        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> write(usim));
    }

    @Test
    void attachingNeedsNoCardYet() {
        card.cutPowerBefore(1);
        Usim usim = Usim.attach(card::transmit);
        card.reset();
        select(card, A);
        write(usim);

        assertThat(written()).containsExactly(A);
    }

    /** TS 102 221 9.3.1. Here the ISIM has a PIN of its own, which is not verified. */
    @ParameterizedTest
    @ValueSource(strings = {"6982", "6900"})
    void filesUnderTheMfAreUsedUnderOurOwnAccessRules(String denial) {
        Usim usim = Usim.open(card::transmit);
        card.intercept((command, real) -> {
            boolean onRecord = command[1] == (byte) 0xB2 || command[1] == (byte) 0xDC;
            return onRecord
                            && Bytes.of(real.apply(hex("80F2000112").toArray()))
                                    .toHex()
                                    .contains(ISIM)
                    ? hex(denial).toArray()
                    : real.apply(command);
        });
        RecordFile adn = usim.application().recordFile(ADN);
        adn.read(1);
        assertThat(Bench.commands(card, 0xF2)).isEmpty();

        select(card, ISIM);
        adn.update(1, Bytes.filled(30, 7));
        select(card, ISIM);
        assertThat(adn.read(1)).isEqualTo(Bytes.filled(30, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"6982", "6F00", "6981"})
    void aRefusalUnderOurOwnRulesOrOfAnotherKindIsFinal(String status) {
        Usim usim = Usim.open(card::transmit);
        select(card, status.equals("6982") ? A : ISIM);
        card.answerNext("00DC", status);

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.application().recordFile(ADN).update(1, Bytes.filled(30, 7)));
        assertThat(Bench.commands(card, 0xDC)).hasSize(1);
    }

    /** TS 102 221 8.5.3 and 8.5.4. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRefusedSelectEndsNoSession(boolean dedicated) {
        SoftwareCard plain = SoftwareCard.builder()
                .withoutIsim()
                .habits(Habit.NO_LOGICAL_CHANNELS)
                .build();
        Usim usim = dedicated ? Bench.dedicated(plain) : Usim.open(plain::transmit);
        usim.application().pin2().verify(Secret.of("5678"));
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(usim::openIsim);

        usim.files().erase(UsimFiles.FDN, 1);
        assertThat(Bench.commands(plain, 0xA4))
                .filteredOn(select -> select.contains("A0000000871002"))
                .hasSize(1);
    }

    @Test
    void oneStatusConfirmsTheApplicationAndTheDirectory() {
        Usim usim = Usim.open(card::transmit);
        usim.read(UsimFiles.IMSI);
        card.clearExchanges();
        Bench.assertAkaWorks(usim, card);
        assertThat(commands()).extracting(command -> command.substring(0, 4)).containsExactly("80F2", "0088", "00C0");

        // Where the library has itself left the ADF, that question would be wasted.
        usim.read(UsimFiles.ICCID);
        card.clearExchanges();
        Bench.assertAkaWorks(usim, card);
        assertThat(commands()).startsWith("80F2000112", "00A4000C027FFF").hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00A4040C0C" + B, "00A4080C027F10", "00A4080C047FFF5F3B"})
    void whereverAnotherProgramGoesAuthenticateRunsInOurs(String itsCommand) {
        Usim usim = Usim.open(card::transmit);
        assertThat(card.transmitHex(itsCommand)).isEqualTo("9000");
        Bench.assertAkaWorks(usim, card);

        assertThat(card.transmitHex("80F2000112")).contains(A);
        card.clearExchanges();
        Bench.assertAkaWorks(usim, card);
        assertThat(card.exchanges()).hasSize(3);
    }
}
