package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.auth.NafId;
import io.usim4j.files.UsimFiles;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.GbaSession;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import org.junit.jupiter.api.Test;

/** T=0 exchanges, GET RESPONSE included, counted at the card. */
class BudgetTest {
    private final SoftwareCard card = SoftwareCard.create();
    private final Bsf bsf = Bench.bsf(TestBsf.create(card));

    private int exchanges() {
        int count = card.exchanges().size();
        card.clearExchanges();
        return count;
    }

    @Test
    void aka() {
        Usim usim = Bench.dedicated(card);
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(3);

        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(2);
    }

    @Test
    void akaOnASharedCard() {
        Usim usim = Usim.open(card::transmit);
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(5);

        // One STATUS confirms both the application and the directory, as another program may have moved either.
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(3);
    }

    @Test
    void akaOnASharedCardThatHasMoved() {
        Usim usim = Usim.open(card::transmit);
        usim.read(UsimFiles.ICCID);
        exchanges();
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(4);

        card.transmitHex("00A4000C023F00");
        exchanges();
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(6);
    }

    @Test
    void akaOnAnAttachedCard() {
        card.transmitHex(Dialogue.SELECT_USIM);
        exchanges();
        Usim usim = Usim.attach(card::transmit);
        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(5);

        Bench.assertAkaWorks(usim, card);
        assertThat(exchanges()).isEqualTo(3);
    }

    @Test
    void serviceTable() {
        Usim usim = Bench.dedicated(card);
        usim.services();
        assertThat(exchanges()).isEqualTo(4);

        usim.services();
        assertThat(exchanges()).isZero();
    }

    @Test
    void identitiesAndServiceTable() {
        Usim usim = Bench.dedicated(card);
        usim.read(UsimFiles.ICCID);
        usim.read(UsimFiles.IMSI);
        usim.services();

        assertThat(exchanges()).isEqualTo(8);
    }

    @Test
    void identitiesAndServiceTableOnASharedCard() {
        Usim usim = Usim.open(card::transmit);
        usim.read(UsimFiles.ICCID);
        usim.read(UsimFiles.IMSI);
        usim.services();

        assertThat(exchanges()).isEqualTo(11);
    }

    @Test
    void bootstrapThenNafKey() {
        GbaSession session = Bench.dedicated(card).gba().bootstrap(bsf);
        assertThat(exchanges()).isEqualTo(15);

        session.nafKey(NafId.httpDigest("naf.example.org"));
        assertThat(exchanges()).isEqualTo(3);
    }

    @Test
    void bootstrapOverAnOldOne() {
        Bench.dedicated(card).gba().bootstrap(bsf);
        card.clearExchanges();
        Bench.dedicated(card).gba().bootstrap(bsf);

        assertThat(exchanges()).isEqualTo(16);
    }

    @Test
    void bootstrapOverAnOldOneOnASharedCard() {
        Bench.dedicated(card).gba().bootstrap(bsf);
        card.clearExchanges();
        GbaSession session = Usim.open(card::transmit).gba().bootstrap(bsf);
        assertThat(exchanges()).isEqualTo(21);

        session.nafKey(NafId.httpDigest("naf.example.org"));
        assertThat(exchanges()).isEqualTo(5);
    }
}
