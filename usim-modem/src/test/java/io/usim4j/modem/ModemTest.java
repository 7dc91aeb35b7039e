package io.usim4j.modem;

import static io.usim4j.modem.Links.IMSI;
import static io.usim4j.modem.Links.assertAuthenticates;
import static io.usim4j.modem.Links.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.uicc.Application;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModemTest {
    private final SoftwareCard card = SoftwareCard.create();

    private List<String> commands() {
        return card.exchanges().stream().map(RecordedExchange::commandHex).toList();
    }

    @ParameterizedTest
    @EnumSource
    void worksWithNoOptionsWhateverTheModemsHabit(ModemHabit habit) {
        SoftwareModem modem = SoftwareModem.start(card, habit);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertAuthenticates(usim, card);
            assertThat(modem.isLocked()).isFalse();
        }
        assertThat(modem.openSessions()).isEmpty();
        assertThat(commands()).noneMatch(command -> command.startsWith("00A404"));
        assertThat(card.transmitHex("0070000001"))
                .as("every channel is free again")
                .isEqualTo("019000");
    }

    static Stream<Arguments> cardHabits() {
        Set<Habit> habits = EnumSet.complementOf(EnumSet.of(Habit.GSM_ONLY, Habit.LOST_GET_RESPONSE));
        return habits.stream()
                .flatMap(habit -> Stream.of(
                        Arguments.of(habit, ModemHabit.UNSOLICITED_LINES), Arguments.of(habit, ModemHabit.ONLY_CSIM)));
    }

    @ParameterizedTest
    @MethodSource("cardHabits")
    void worksWithNoOptionsWhateverTheCardsHabit(Habit cardHabit, ModemHabit habit) {
        SoftwareCard odd = SoftwareCard.builder().habits(cardHabit).build();
        try (Usim usim = Usim.open(Links.to(SoftwareModem.start(odd, habit)).open())) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertAuthenticates(usim, odd);
        }
    }

    @Test
    void prefersASessionOfTheModemsAndThenNeedsNoCsim() {
        SoftwareModem modem = SoftwareModem.start(card);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            usim.read(UsimFiles.IMSI);
        }

        assertThat(modem.lines())
                .containsExactly(
                        "AT",
                        "ATE0",
                        "AT+CMEE=1",
                        "AT+CCHO=\"A0000000871002\"",
                        "AT+CGLA=1,10,\"81F2000112\"",
                        "AT+CGLA=1,10,\"81F2000112\"",
                        "AT+CGLA=1,18,\"01A4080C047FFF6F07\"",
                        "AT+CGLA=1,10,\"01B0000009\"",
                        "AT+CCHC=1");
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "ONLY_CSIM",
                "CCHO_REFUSES_AID",
                "CCHO_REFUSES_PARTIAL_AID",
                "CGLA_KEEPS_CLASS",
                "LARGE_SESSION_IDS",
                "HEX_SESSION_IDS"
            })
    void usimAndIsimAreOpenTogether(ModemHabit habit) {
        SoftwareModem modem = SoftwareModem.start(card, habit);
        try (Usim usim = Usim.open(Links.to(modem).open());
                Isim isim = usim.openIsim()) {
            assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(card.network().impi());
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertThat(modem.openSessions())
                    .hasSize(habit == ModemHabit.ONLY_CSIM || habit == ModemHabit.CCHO_REFUSES_AID ? 0 : 2);
        }
        assertThat(modem.lines()).noneMatch(line -> line.contains("CUAD"));
    }

    @Test
    void onChannel0TheModemKeepsItsUsim() {
        SoftwareModem modem = SoftwareModem.start(card, ModemHabit.NO_CHANNELS);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThatThrownBy(usim::openIsim)
                    .isInstanceOf(ServiceNotAvailableException.class)
                    .hasMessageContaining("the modem is using another application on channel 0");
            assertAuthenticates(usim, card);
        }
        assertThat(commands()).noneMatch(command -> command.startsWith("00A404"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"USIM/EF_LOCI", "MF/EF_ICCID"})
    void onChannel0NoSelectionIsRemembered(String modemsFile) {
        SoftwareModem modem = SoftwareModem.start(card);
        try (Usim usim = Usim.open(
                Links.to(modem).access(Modem.Access.CSIM_BASIC).csimLock(false).open())) {
            usim.read(UsimFiles.IMSI);
            modem.selectFile(modemsFile);
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            modem.selectFile(modemsFile);
            assertAuthenticates(usim, card);
        }
        assertThat(modem.lines()).doesNotContain("AT+CSIM=1", "AT+CSIM=0");
    }

    @Test
    void theLockSpansAProcedure() {
        SoftwareModem modem = SoftwareModem.start(card);
        try (Usim usim =
                Usim.open(Links.to(modem).access(Modem.Access.CSIM_BASIC).open())) {
            modem.clearLines();
            modem.selectFileBeforeNext("00B0", "USIM/EF_LOCI");

            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertThat(modem.lines())
                    .startsWith("AT+CSIM=1")
                    .endsWith("AT+CSIM=0")
                    .hasSize(5);
        }
    }

    @Test
    void aRefusedLockIsNotAskedForAgain() {
        SoftwareModem modem = SoftwareModem.start(card, ModemHabit.REFUSES_CSIM_LOCK, ModemHabit.NO_CHANNELS);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertAuthenticates(usim, card);
        }
        assertThat(modem.lines()).containsOnlyOnce("AT+CSIM=1").doesNotContain("AT+CSIM=0");
    }

    @ParameterizedTest
    @EnumSource(names = {"CGLA", "CSIM_LOGICAL"})
    void aChosenWayIsNotLeftForAnother(Modem.Access access) {
        Transport transport = Links.to(SoftwareModem.start(card, ModemHabit.NO_CHANNELS))
                .access(access)
                .open();

        assertThat(fails(Reason.FAILED, () -> Usim.open(transport)))
                .hasMessageContaining("no logical channel to the USIM", "operation not supported");
    }

    @Test
    void aSessionThatCarriesNothingIsClosedAndTheNextWayIsTaken() {
        SoftwareModem modem = SoftwareModem.start(card, ModemHabit.CGLA_FAILS);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThat(modem.openSessions()).isEmpty();
            assertThat(usim.application().channel()).isEqualTo(1);
            assertAuthenticates(usim, card);
        }
    }

    @Test
    void soIsOneThatIsNotAnswered() {
        SoftwareModem modem = SoftwareModem.start(card);
        modem.answerNext("+CGLA");
        modem.answerNext("+CGLA", "OK");
        try (Usim usim = Usim.open(Links.to(modem).timeout(Links.SHORT).open())) {
            assertThat(modem.openSessions()).isEmpty();
            assertAuthenticates(usim, card);
        }
    }

    /** As on the Quectel EG25 and the Alcatel IK41. */
    @ParameterizedTest
    @EnumSource(names = {"ONLY_CSIM", "NO_CRSM"})
    void aChannelThatRefusesStatusIsUsedWithoutIt(ModemHabit habit) {
        SoftwareModem modem = SoftwareModem.start(card, habit, ModemHabit.STATUS_FAILS_ON_CHANNELS);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            usim.application().transparentFile(UsimFiles.FPLMN.path()).update(0, Bytes.of(0x62, 0xF2, 0x20));

            assertThat(usim.application().channel()).isEqualTo(1);
            assertAuthenticates(usim, card);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LARGE_SESSION_IDS", "HEX_SESSION_IDS"})
    void aModemThatKeepsTheClassNeverSendsToChannel0(ModemHabit ids) {
        SoftwareModem modem = SoftwareModem.start(card, ids, ModemHabit.CGLA_KEEPS_CLASS);
        try (Usim usim = Usim.open(Links.to(modem).open());
                Isim isim = usim.openIsim()) {
            assertThat(usim.application().channel()).isEqualTo(1);
            assertThat(isim.application().channel()).isEqualTo(2);
            assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(card.network().impi());
        }
    }

    @Test
    void callsThatAreGroupedTakeTheLockOnce() {
        SoftwareModem modem = SoftwareModem.start(card, ModemHabit.ONLY_CSIM, ModemHabit.LOCK_REPORTS_REMOVAL);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            modem.clearLines();
            usim.application().procedure(() -> {
                usim.read(UsimFiles.IMSI);
                assertAuthenticates(usim, card);
            });

            assertThat(modem.lines()).containsOnlyOnce("AT+CSIM=1", "AT+CSIM=0");
        }
    }

    @Test
    void anInterruptedThreadStillGivesEverythingBack() {
        SoftwareModem modem = SoftwareModem.start(card, ModemHabit.ONLY_CSIM);
        Usim usim = Usim.open(Links.to(modem).open());
        Thread.currentThread().interrupt();
        usim.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(modem.isLocked()).isFalse();
        assertThat(card.transmitHex("0070000001")).isEqualTo("019000");
    }

    @Test
    void aMissingApplicationIsNamed() {
        SoftwareCard plain = SoftwareCard.builder().withoutIsim().build();
        try (Usim usim = Usim.open(Links.to(SoftwareModem.start(plain)).open())) {
            assertThatThrownBy(usim::openIsim)
                    .isInstanceOf(ServiceNotAvailableException.class)
                    .hasMessageContaining("The card has no ISIM");
        }
    }

    @Test
    void a2gSimIsNamed() {
        SoftwareCard sim = SoftwareCard.builder().habits(Habit.GSM_ONLY).build();

        assertThatThrownBy(() -> Usim.open(Links.to(SoftwareModem.start(sim)).open()))
                .hasMessageContaining("2G-only SIM");
    }

    @Test
    void theGsmContextThatCglaBarsIsReportedAsTheModemsRefusal() {
        try (Usim usim = Usim.open(Links.to(SoftwareModem.start(card)).open())) {
            assertThat(fails(Reason.FAILED, () -> usim.authenticate(GsmChallenge.of(Bytes.filled(16, 1)))))
                    .hasMessageContaining("refused AUTHENTICATE through +CGLA", "CSIM_LOGICAL");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CGLA", "CSIM_LOGICAL", "CSIM_BASIC"})
    void anAuthenticateThatTimesOutIsNotRepeated(Modem.Access access) {
        SoftwareModem modem = SoftwareModem.start(card);
        try (Usim usim =
                Usim.open(Links.to(modem).access(access).timeout(Links.SHORT).open())) {
            modem.delayNextAnswer("88008122");

            fails(Reason.TIMEOUT, () -> assertAuthenticates(usim, card));
            assertThat(card.exchanges())
                    .filteredOn(exchange -> exchange.instruction() == 0x88)
                    .hasSize(1);
            assertThat(modem.isLocked()).isFalse();
            assertAuthenticates(usim, card);
        }
    }

    @Test
    void reconnectsAfterTheModemRestarts() {
        SoftwareModem modem = SoftwareModem.start(card);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            modem.restart();

            assertThat(fails(Reason.FAILED, () -> usim.read(UsimFiles.IMSI))).hasMessageContaining("reconnect");
            usim.reconnect();
            assertAuthenticates(usim, card);
            assertThat(modem.openSessions()).hasSize(1);
        }
    }

    @Test
    void closingTheTransportClosesItsSessions() {
        SoftwareModem modem = SoftwareModem.start(card);
        Transport transport = Links.to(modem).open();
        Transport usim = transport.openApplication(Application.USIM).orElseThrow();

        transport.close();
        assertThat(modem.openSessions()).isEmpty();
        fails(Reason.CLOSED, () -> Links.send(usim, "01B0000001"));
    }
}
