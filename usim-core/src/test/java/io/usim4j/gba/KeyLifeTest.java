package io.usim4j.gba;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.auth.NafId;
import io.usim4j.error.LinkException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.toolkit.Toolkit;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Ks of GBA_ME ends with its application's session, and so with its card (TS 33.220 4.4.11). */
class KeyLifeTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.org");
    private static final String SELECT_USIM = "00A4040C07A0000000871002";
    private static final int APPLICATION_RESET = 0x05;

    private SoftwareCard card = SoftwareCard.builder().withoutGbaU().build();
    private LinkException.Reason failsToBegin;
    private final TestBsf server = TestBsf.create(card);
    private final Bsf bsf = Bench.bsf(server);
    private final Usim usim = Usim.open(new ForwardingTransport(command -> card.transmit(command)) {
        @Override
        public <T> T exclusively(Supplier<T> procedure) {
            if (failsToBegin != null) {
                throw new LinkException(failsToBegin, "No transaction");
            }
            return procedure.get();
        }
    });

    private static void assertDead(GbaSession session) {
        assertThatExceptionOfType(NotBootstrappedException.class)
                .isThrownBy(() -> session.nafKey(NAF))
                .withMessageContaining("session on the card has ended");
    }

    private void assertAlive(GbaSession session) {
        assertThat(session.nafKey(NAF).key().reveal())
                .isEqualTo(server.find(session.btid())
                        .orElseThrow()
                        .nafKey(NAF.bytes().toArray()));
    }

    /** With the USIM selected already, as by a platform, so that only the subscriber differs. */
    private void changeCard(boolean gbaU) {
        card = (gbaU ? SoftwareCard.builder() : SoftwareCard.builder().withoutGbaU())
                .imsi("001019999999999")
                .build();
        card.transmitHex(SELECT_USIM);
    }

    @Test
    void itOutlastsEverydayUse() {
        GbaSession session = usim.gba().bootstrap(bsf);
        usim.refresh();
        usim.openIsim().close();
        card.transmitHex("00A4000C023F00");
        card.answerNext("80F2", "6F00");
        usim.services();
        usim.application().send(Instruction.SELECT.command(4, 0x0C).withData(hex("A0000000000000")));
        card.answerNext("00C0", "6F00");
        assertThatExceptionOfType(LinkException.class).isThrownBy(usim::services);

        assertAlive(session);
        assertThat(session.warnings()).isEmpty();
        assertThat(usim.gba().liveSession()).containsSame(session);
    }

    @Test
    void itEndsWithTheApplication() {
        GbaSession session = usim.gba().bootstrap(bsf);
        usim.application().close();
        assertDead(session);
    }

    @Test
    void itEndsWhenAnyApplicationOnTheCardReconnects() {
        GbaSession session = usim.gba().bootstrap(bsf);
        usim.openIsim().reconnect();

        assertDead(session);
        assertThat(usim.gba().lastSession()).isEmpty();
        assertAlive(usim.gba().session(bsf));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RESPONSE_LOST")
    void itEndsWithALinkFailureThatMayHideAReset(LinkException.Reason reason) {
        Isim isim = usim.openIsim();
        GbaSession session = usim.gba().bootstrap(bsf);
        card.intercept((command, real) -> {
            throw new LinkException(reason, "Lost");
        });
        // Even if the caller swallows it inside a procedure.
        isim.application().procedure(() -> {
            catchThrowable(isim::services);
            assertDead(session);
        });

        card.intercept(null);
        assertThat(usim.gba().liveSession()).isEmpty();
    }

    @Test
    void itEndsWhenTheCardCannotEvenBeHeld() {
        GbaSession session = usim.gba().bootstrap(bsf);
        failsToBegin = LinkException.Reason.CARD_RESET;

        assertThatExceptionOfType(LinkException.class).isThrownBy(usim::services);
        assertDead(session);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itEndsWhenItsApplicationIsFoundInactive(boolean byReset) {
        GbaSession session = usim.gba().bootstrap(bsf);
        if (byReset) {
            card.reset();
        } else {
            card.transmitHex("00A4040C07A0000000871004");
        }

        assertThat(usim.gba().liveSession()).isEmpty();
        assertDead(session);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itEndsWhenAnotherApplicationTakesItsChannel(boolean responseIsLost) {
        card.setHabit(Habit.NO_LOGICAL_CHANNELS, true);
        GbaSession session = usim.gba().bootstrap(bsf);
        card.setHabit(Habit.LOST_GET_RESPONSE, responseIsLost);
        usim.openIsim();

        assertDead(session);
    }

    @Test
    void alsoWhenThatOneComesBackFromAnApplicationReset() {
        card.setHabit(Habit.NO_LOGICAL_CHANNELS, true);
        Toolkit toolkit = usim.toolkit().build();
        toolkit.start();
        GbaSession isims = usim.openIsim().gba().bootstrap(bsf);
        assertAlive(isims);
        card.toolkit().queueRefresh(APPLICATION_RESET);
        toolkit.poll();

        assertDead(isims);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9000", "6283"})
    void itEndsWithARawSelectionByAid(String answer) {
        GbaSession session = usim.gba().bootstrap(bsf);
        card.answerNext("00A404", answer);
        usim.application().send(Instruction.SELECT.command(4, 0x4C).withData(hex("A0000000871002")));

        assertDead(session);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyKeyEndsWhenTheCardIsFoundToBeAnother(boolean withGbaU) {
        GbaSession isims = usim.openIsim().gba().bootstrap(bsf);
        GbaSession session = usim.gba().bootstrap(bsf);
        changeCard(withGbaU);

        assertThat(usim.gba().liveSession()).isEmpty();
        assertDead(session);
        assertDead(isims);
    }

    @Test
    void aNewBootstrapNoticesTooAndSendsNoTmpiOfTheOldCard() {
        GbaSession session = usim.gba().bootstrap(ue -> bsf.bootstrap(ue).withTmpi());
        changeCard(false);
        TestBsf other = TestBsf.create(card);
        usim.gba().bootstrap(ue -> {
            assertDead(session);
            return Bench.bsf(other).bootstrap(ue);
        });

        assertThat(other.identities()).containsExactly(card.network().impi());
    }

    @Test
    void itEndsWhenThePlatformHasSelectedAnotherApplication() {
        Usim attached = Usim.attach(card::transmit);
        GbaSession session = attached.gba().bootstrap(bsf);
        card.transmitHex("00A4040C07A0000000871004");

        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(attached::services);
        assertDead(session);
    }

    @Test
    void closingWhileTheBsfAnswersLeavesNoKey() {
        server.beforeAnswer(usim::close);
        GbaSession session = usim.gba().bootstrap(ue -> bsf.bootstrap(ue).withTmpi());

        assertDead(session);
        assertThat(session.warnings()).singleElement().asString().contains("ended while the BSF answered");
    }

    @Test
    void aResetBeforeTheChallengeDoesNoHarm() {
        server.beforeChallenge(card::reset);
        assertAlive(usim.gba().bootstrap(bsf));
    }

    /** The two test cards have one K, so the second accepts the first one's challenge. */
    @Test
    void aCardThatIsChangedBeforeTheChallengeGivesNoKey() {
        server.beforeChallenge(() -> {
            changeCard(false);
            card.reset();
        });

        assertThatExceptionOfType(NotBootstrappedException.class)
                .isThrownBy(() -> usim.gba().bootstrap(bsf))
                .withMessageContaining("card was changed");
    }

    /** A platform selects the new card's USIM by itself, so no session is seen to end. */
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void norDoesOneThatAPlatformChangesUnseen(boolean gbaU, boolean attached) {
        card = (gbaU ? SoftwareCard.builder() : SoftwareCard.builder().withoutGbaU()).build();
        card.transmitHex(SELECT_USIM);
        TestBsf first = TestBsf.create(card);
        first.beforeChallenge(() -> changeCard(gbaU));
        Usim platforms = Usim.builder(new ForwardingTransport(command -> card.transmit(command)) {
                    @Override
                    public boolean isOwnedByPlatform() {
                        return !attached;
                    }
                })
                .channelMode(attached ? ChannelMode.ATTACHED : ChannelMode.BASIC)
                .open();

        assertThatExceptionOfType(NotBootstrappedException.class)
                .isThrownBy(() -> platforms.gba().bootstrap(Bench.bsf(first)))
                .withMessageContaining("card was changed");
        assertThat(platforms.gba().lastSession()).isEmpty();
    }

    @Test
    void aNewBootstrapOrForgettingDeletesTheOldKey() {
        GbaSession first = usim.gba().bootstrap(bsf);
        GbaSession second = usim.gba().bootstrap(bsf);
        assertThatExceptionOfType(NotBootstrappedException.class)
                .isThrownBy(() -> first.nafKey(NAF))
                .withMessageEndingWith("has been deleted");

        usim.gba().forget();
        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> second.nafKey(NAF));
    }

    @Test
    void aProcedureCanEndTheSessionAndEachEndingRunsOnce() {
        Usim dedicated = Bench.dedicated(card);
        dedicated.read(UsimFiles.IMSI);
        Internals internals = Internals.of(dedicated.application());
        SessionLife life = internals.life();
        List<String> ran = new ArrayList<>();
        Runnable withdrawn = () -> ran.add("withdrawn");
        life.onEnd(() -> ran.add("before"));
        life.onEnd(withdrawn);
        life.cancel(withdrawn);
        card.clearExchanges();

        internals.endSession();
        life.end();
        life.onEnd(() -> ran.add("after"));
        assertThat(ran).containsExactly("before", "after");
        assertThat(internals.life().hasEnded()).isFalse();
        dedicated.read(UsimFiles.IMSI);
        assertThat(Bench.commands(card, 0xB0)).hasSize(1);
    }
}
