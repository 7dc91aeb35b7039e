package io.usim4j.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Plmn;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.PowerSupply;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Presence, power saving and termination. The parameter says whether the link is dedicated. */
class LifeTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);

    private static SoftwareCard another() {
        return SoftwareCard.builder()
                .iccid("8949000000000000001")
                .imsi("262019876543210")
                .build();
    }

    private static Rig withoutSuspension(boolean dedicated) {
        return new Rig(SoftwareCard.builder().remove("MF/2F08"), dedicated, UnaryOperator.identity());
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 5"})
    void pollIsCheap(boolean dedicated, int exchanges) {
        Rig rig = new Rig(dedicated);
        rig.session.poll();
        rig.card.clearExchanges();

        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        assertThat(Holder.commands(rig.card)).hasSize(exchanges);
        assertThat(rig.hasKey()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void missingCardIsToldFromAChangedOneAndFromTheSameAgain(boolean dedicated) {
        Rig rig = new Rig(dedicated);
        rig.holder.put(null);
        assertThat(rig.session.poll()).isEqualTo(Presence.MISSING);
        assertThat(rig.session.poll()).isEqualTo(Presence.MISSING);

        rig.card.reset();
        rig.holder.put(rig.card);
        assertThat(rig.session.poll()).isEqualTo(Presence.RESET);
        assertThat(rig.hasKey()).isFalse();

        rig.holder.put(another());
        assertThat(rig.session.poll()).isEqualTo(Presence.CHANGED);
        assertThat(rig.session.initialize().imsi().orElseThrow()).hasToString("262019876543210");
        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void changeAndResetAreSeenWithoutAFailureOfTheLink(boolean dedicated, boolean inMasterFile) {
        for (boolean changed : List.of(true, false)) {
            Rig rig = new Rig(dedicated);
            rig.usim.files().tryRead(inMasterFile ? UsimFiles.PL : UsimFiles.LI);
            rig.card.reset();
            rig.holder.put(changed ? another() : rig.card);

            assertThat(rig.session.poll()).isEqualTo(changed ? Presence.CHANGED : Presence.RESET);
            assertThat(rig.hasKey()).isFalse();
        }
    }

    @Test
    void sharedCardIsToldFromAnotherWhoseUsimIsSelected() {
        Rig rig = new Rig(false);
        SoftwareCard other = another();
        other.transmitHex("00A4040C07A0000000871002");
        rig.holder.put(other);

        assertThatThrownBy(() -> rig.session.terminate(() -> rig.told.add("updates")))
                .isInstanceOf(LinkException.class);
        assertThat(rig.told).isEmpty();
        assertThat(rig.hasKey()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void terminationAnnouncesStoresAndEnds(boolean dedicated) {
        Rig rig = new Rig(dedicated);

        rig.session.terminate(() -> rig.usim.files().update(UsimFiles.FPLMN, List.of(new Plmn("262", "01"))));

        assertThat(rig.steps()).endsWith("F2020C 6F7B A4044C");
        assertThat(rig.hasKey()).isFalse();
        assertThatThrownBy(rig.session::subscription).isInstanceOf(IllegalStateException.class);
        assertThat(rig.session.initialize().value(UsimFiles.FPLMN).orElseThrow())
                .hasSize(1);
    }

    @Test
    void sessionEndsEvenIfTheUpdatesFail() {
        Rig rig = new Rig(true);

        assertThatThrownBy(() -> rig.session.terminate(() -> rig.usim.files().erase(UsimFiles.ECC, 1)))
                .isInstanceOf(CardRefusedException.class);
        assertThat(rig.steps()).endsWith("A4044C");
        assertThat(rig.hasKey()).isFalse();
    }

    @Test
    void resetSelectsAgainAndInitializes() {
        Rig rig = new Rig(true);

        rig.session.reset(() -> rig.usim.read(UsimFiles.SPN));

        assertThat(rig.steps()).matches("F2020C 6F46 A4040C 6FB7 .* F2010C");
        assertThat(rig.hasKey()).isFalse();
        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void suspendedSessionKeepsItsPinAndKey(boolean dedicated) {
        Rig rig = new Rig(SoftwareCard.builder().pin("1234"), dedicated, UnaryOperator.identity());

        assertThat(rig.session.suspend(MINUTE, Duration.ofDays(100))).isEqualTo(Duration.ofDays(30));
        assertThatThrownBy(() -> Bench.assertAkaWorks(rig.usim, rig.card)).hasMessageContaining("resume");
        assertThatThrownBy(rig.session::poll).isInstanceOf(IllegalStateException.class);
        rig.card.toolkit().queueRefresh(3);

        assertThat(rig.session.resume()).isEqualTo(Presence.PRESENT);
        Bench.assertAkaWorks(rig.usim, rig.card);
        assertThat(rig.told).containsExactly("refreshed 001010123456789");
        assertThat(rig.hasKey()).isTrue();
    }

    @Test
    void resumingRepeatsThePowerSupplyAndKeepsTheChannel() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Usim.builder(new Holder(card, true))
                .channelMode(ChannelMode.LOGICAL)
                .powerSupply(PowerSupply.of(PowerSupply.VoltageClass.B, 10))
                .open();
        UsimSession session = usim.session().build();
        session.initialize();
        session.suspend(MINUTE, HOUR);
        card.clearExchanges();

        assertThat(session.resume()).isEqualTo(Presence.PRESENT);

        assertThat(Holder.commands(card)).hasSize(2).startsWith("80AA000007A9058003020AFF");
        assertThat(session.poll()).isEqualTo(Presence.PRESENT);
    }

    @ParameterizedTest
    @CsvSource({"used, RESET", "changed, CHANGED", "gone, MISSING"})
    void cardThatCannotBeResumedEndsTheSession(String fate, Presence presence) {
        Rig rig = new Rig(true);
        rig.session.suspend(MINUTE, HOUR);
        rig.card.transmitHex("80F2000C00");
        rig.holder.put(fate.equals("used") ? rig.card : fate.equals("changed") ? another() : null);

        assertThat(rig.session.resume()).isEqualTo(presence);
        if (presence == Presence.MISSING) {
            rig.holder.put(rig.card);
        }
        assertThat(rig.hasKey()).isFalse();
    }

    @Test
    void refusedSuspensionLeavesTheSessionAsItWas() {
        Rig rig = new Rig(true);

        assertThatThrownBy(() -> rig.session.suspend(Duration.ofDays(31), Duration.ofDays(40)))
                .hasMessageContaining("longer than the card can be suspended");
        assertThatThrownBy(() -> rig.session.deactivate(PowerSaving.PSM)).hasMessageContaining("suspend it");
        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        assertThatThrownBy(() -> withoutSuspension(true).session.suspend(MINUTE, HOUR))
                .isInstanceOf(ServiceNotAvailableException.class);
    }

    @Test
    void onlyEdrxNeedsTheOperatorsLeaveToDeactivate() {
        UsimSession session = withoutSuspension(true).session;

        assertThat(session.allowedIn(PowerSaving.EDRX)).isEqualTo(PowerSaving.Action.STAY_ON);
        assertThat(session.allowedIn(PowerSaving.PSM)).isEqualTo(PowerSaving.Action.DEACTIVATE);
    }

    /** TS 102 221 11.1.22.2.3. */
    @ParameterizedTest
    @CsvSource({
        "PT0S, PT255S, 000000FF",
        "PT256S, PT1H30S, 0105013C",
        "PT0.5S, PT299S, 000100FF",
        "P11D, P9000D, 030B04FF"
    })
    void timesAreRoundedInwards(Duration shortest, Duration longest, String coded) {
        assertThat(Suspension.request(shortest, longest).encode()).hasToString("8076000004" + coded + "0A");
    }

    @ParameterizedTest
    @CsvSource({"PT2S, PT1S", "PT256S, PT299S", "P2551D, P2552D", "PT-1S, PT1S"})
    void rangeThatACardCannotCountIsRefused(Duration shortest, Duration longest) {
        assertThatThrownBy(() -> Suspension.request(shortest, longest)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "MF/2FE2, CHANGED",
        "USIM/6F07, CHANGED",
        "USIM/6F7E, CHANGED",
        "USIM/6F73, CHANGED",
        "USIM/6FE3, CHANGED",
        "USIM/6F7B, PRESENT"
    })
    void deactivatedCardMustComeBackAsItWas(String changed, Presence presence) {
        for (boolean dedicated : List.of(true, false)) {
            Rig rig = withoutSuspension(dedicated);
            rig.session.deactivate(PowerSaving.MICO);
            rig.card.files().write(changed, 2, new byte[] {0x42});

            assertThat(rig.session.resume()).isEqualTo(presence);
            assertThat(rig.session.poll() == Presence.PRESENT).isEqualTo(presence == Presence.PRESENT);
            assertThat(rig.hasKey()).isFalse();
        }
    }
}
