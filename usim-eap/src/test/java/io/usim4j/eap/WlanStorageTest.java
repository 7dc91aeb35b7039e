package io.usim4j.eap;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class WlanStorageTest {
    private static final String PSEUDO = "USIM/5F40/4F41";
    private static final String WRI = "USIM/5F40/4F46";
    private static final Row FULL = Exchanges.row(EapMethod.AKA, "hostap full");
    private static final Row FAST = Exchanges.row(EapMethod.AKA, "hostap reauth");

    private static CardBuilder card() {
        return SoftwareCard.builder()
                .withServices(59, 66)
                .file(PSEUDO, CardFile.transparent(32))
                .file(WRI, CardFile.transparent(64));
    }

    private static EapPeer peer(SoftwareCard card, EapMethod method) {
        return EapPeer.builder(Usim.open(card::transmit), method)
                .random(Exchanges.randomOf(FAST))
                .build();
    }

    private static String state(Row row, String counter) {
        return "8015" + Bytes.ofUtf8(row.text("next_reauth_id")) + "8114" + row.text("mk") + "8202" + counter;
    }

    /** TS 31.102 4.4.5.1 and 4.4.5.6. */
    @Test
    void aLaterPeerGoesOnFromTheCard() {
        SoftwareCard card = card().build();
        Exchanges.playWhole(peer(card, EapMethod.AKA), FULL);

        assertThat(Bytes.of(card.files().read(PSEUDO)).toHex())
                .matches("0015" + Bytes.ofUtf8(FULL.text("next_pseudonym")) + "F+");
        assertThat(Bytes.of(card.files().read(WRI)).toHex()).matches("(?i)" + state(FULL, "0000") + "F+");
        Exchanges.playWhole(peer(card, EapMethod.AKA), FAST);
        assertThat(Bytes.of(card.files().read(WRI)).toHex()).matches("(?i)" + state(FAST, "0001") + "F+");
    }

    @Test
    void anIdentityIsOfferedOnceAndOnlyByItsMethod() {
        SoftwareCard card = card().build();
        Exchanges.playWhole(peer(card, EapMethod.AKA), FULL);

        assertThat(peer(card, EapMethod.SIM).begin()).startsWith("1001010123456789@");
        assertThat(peer(card, EapMethod.AKA).begin()).isEqualTo(FULL.text("next_reauth_id"));
        assertThat(peer(card, EapMethod.AKA).begin()).startsWith(FULL.text("next_pseudonym") + "@");
    }

    @Test
    void aSecondRequestForTheIdentityReadsNothingAgain() {
        SoftwareCard card = card().build();
        EapPeer peer = peer(card, EapMethod.AKA);
        Exchanges.play(peer, FULL, 1);
        card.clearExchanges();
        Exchanges.sent(peer.receive(Exchanges.packets(FULL).get(2)));

        assertThat(card.exchanges()).isEmpty();
    }

    @Test
    void filesThatCannotBeUsedLeaveItAllInMemory() {
        assertThat(List.of(
                        card().remove(PSEUDO).remove(WRI),
                        card().content(PSEUDO, "00FF41").content(WRI, "80FF41"),
                        card().content(WRI, state(FAST, "0001")).access(WRI, Access.PIN, Access.ADM)))
                .allSatisfy(card -> {
                    EapPeer peer = peer(card.build(), EapMethod.AKA);
                    Exchanges.playWhole(peer, FULL);
                    Exchanges.playWhole(peer, FAST);
                });
    }
}
