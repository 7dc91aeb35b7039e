package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.session.PowerSaving;
import io.usim4j.session.PowerSaving.Action;
import io.usim4j.session.Presence;
import io.usim4j.session.UsimSession;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 31.121 8.4, 8.5, 13 and 14. */
class SessionTest {
    private static final String NO_SUSPENSION = "3C05000000";
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static SoftwareCard eutran(String umpc, String ad, boolean pinEnabled) {
        CardBuilder card = Uiccs.eutran().content("MF/2F08", umpc).content("USIM/6FAD", ad);
        return (pinEnabled ? card.pin(Uiccs.PIN) : card).build();
    }

    private static UsimSession switchOn(Usim usim) {
        UsimSession session = usim.session()
                .verifyUser(prompt -> usim.pin().verify(Secret.of(Uiccs.PIN)))
                .build();
        session.initialize();
        return session;
    }

    @Clause
    @ParameterizedTest
    @ValueSource(strings = {"8.4", "8.5"})
    void presenceDetection(String clause) {
        SoftwareCard card = (clause.equals("8.4") ? Uiccs.standard() : Uiccs.eutran()).build();
        UsimSession session = switchOn(Holder.open(card));
        assertThat(session.pollInterval()).isLessThanOrEqualTo(Duration.ofSeconds(30));
        card.clearExchanges();

        assertThat(session.poll()).isEqualTo(Presence.PRESENT);
        assertThat(Holder.commands(card)).isNotEmpty().allMatch(command -> command.startsWith("80F200"));

        card.answerNext("80F20000", "620B 82027821 83027F10 8A0105 9000");
        assertThat(session.poll()).isNotEqualTo(Presence.PRESENT);
    }

    @Clause
    @ParameterizedTest
    @CsvSource({"13.1, PSM", "14.1, EDRX"})
    void cardStaysOn(String clause, PowerSaving mode) {
        SoftwareCard card = eutran(NO_SUSPENSION, "00000003", true);
        UsimSession session = switchOn(Holder.open(card));

        assertThat(session.allowedIn(mode)).isEqualTo(Action.STAY_ON);
        assertThatThrownBy(() -> session.deactivate(mode)).isInstanceOf(ServiceNotAvailableException.class);
        assertThatThrownBy(() -> session.suspend(MINUTE, MINUTE)).isInstanceOf(ServiceNotAvailableException.class);
        assertThat(Bench.commands(card, 0x76)).isEmpty();
        assertThat(session.poll()).isEqualTo(Presence.PRESENT);
    }

    @Clause
    @ParameterizedTest
    @CsvSource({"13.3, PSM, 00000003", "14.3, EDRX, 01000803"})
    void cardIsDeactivated(String clause, PowerSaving mode, String ad) {
        SoftwareCard card = eutran(NO_SUSPENSION, ad, false);
        UsimSession session = switchOn(Holder.open(card));

        assertThat(session.allowedIn(mode)).isEqualTo(Action.DEACTIVATE);
        session.deactivate(mode);
        card.reset();
        card.clearExchanges();

        assertThat(session.resume()).isEqualTo(Presence.PRESENT);
        assertThat(String.join(" ", Holder.commands(card))).matches("00A404.*2FE2 .*6F07 .*6FE3 .* 80F2010C00");
    }

    @Clause
    @ParameterizedTest
    @CsvSource({"13.4, PSM, 00000003", "14.4, EDRX, 01000803"})
    void cardIsSuspended(String clause, PowerSaving mode, String ad) {
        SoftwareCard card = eutran("3C05020000", ad, true);
        Usim usim = Holder.open(card);
        UsimSession session = switchOn(usim);
        assertThat(Bench.commands(card, 0xA4)).anyMatch(command -> command.endsWith("2F08"));

        assertThat(session.allowedIn(mode)).isEqualTo(Action.SUSPEND);
        assertThat(session.suspend(MINUTE, MINUTE)).isEqualTo(MINUTE);
        String token =
                card.exchanges().get(card.exchanges().size() - 1).responseHex().substring(4, 20);
        card.reset();

        assertThat(session.resume()).isEqualTo(Presence.PRESENT);
        assertThat(Bench.commands(card, 0x76)).containsExactly("8076000004003C003C", "8076010008" + token);
        Bench.assertAkaWorks(usim, card);
    }
}
