package io.usim4j.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.GbaSession;
import io.usim4j.localkey.LocalKey;
import io.usim4j.localkey.LocalKeySpec;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import org.junit.jupiter.api.Test;

class InProcessTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.org");

    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf server = TestBsf.create(card);
    private final Usim usim = Usim.open(card::transmit);

    @Test
    void bothEndsHaveTheSameKeyEvenAfterAResynchronisation() {
        Challenge challenge = card.network().challenge();
        assertThat(((AkaResult.Success) usim.authenticate(InProcess.aka(challenge)))
                        .res()
                        .reveal())
                .isEqualTo(challenge.res());
        card.network().nextSqn(0);

        GbaSession session = usim.gba().bootstrap(InProcess.bsf(server));

        assertThat(session.nafKey(NAF).key().reveal())
                .isEqualTo(server.bootstraps().get(0).nafKey(NAF.bytes().toArray()));
    }

    @Test
    void aTmpiIsTakenAndOneThatIsUnknownGivesWayToTheImpi() {
        usim.gba().bootstrap(InProcess.bsf(server));
        usim.gba().bootstrap(InProcess.bsf(server));

        assertThat(server.identities())
                .containsExactly(
                        card.network().impi(), server.bootstraps().get(0).tmpi());
        assertThat(usim.gba().bootstrap(InProcess.bsf(card)).isExpired()).isFalse();
    }

    @Test
    void theKitsRefusalsAreTheNetworks() {
        SoftwareCard stranger = SoftwareCard.builder().imsi("262019876543210").build();
        assertThatThrownBy(() -> usim.gba().bootstrap(InProcess.bsf(stranger)))
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining("does not know");

        usim.gba().bootstrap(InProcess.bsf(card));
        LocalKeySpec spec = LocalKeySpec.builder(Bytes.of(1), NafId::httpDigest).build();
        assertThatThrownBy(() -> usim.localKeys()
                        .establish(spec, InProcess.bsf(server), InProcess.keyCenter(TestKeyCenter.create(server))))
                .isInstanceOf(NetworkException.class);

        server.setFault(TestBsf.Fault.STALE_CHALLENGES, true);
        assertThatThrownBy(() -> usim.gba().bootstrap(InProcess.bsf(server)))
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining("out of synchronisation");
    }

    @Test
    void aLocalKeyTakesOneLineEvenAfterABootstrapElsewhere() {
        usim.gba().bootstrap(InProcess.bsf(card));
        InProcess.localKey(usim, server);
        LocalKey key = InProcess.localKey(usim, server);

        assertThat(server.bootstraps()).hasSize(1);
        assertThat(usim.localKeys().isAvailable(key.id())).isTrue();
    }

    @Test
    void aKeyCenterThatIsUnreachableIsPassedOver() {
        TestKeyCenter center = TestKeyCenter.create(server);
        center.setReachable(usim.localKeys().keyCenters().get(0), false);
        LocalKeySpec spec = LocalKeySpec.builder(Bytes.of(1), NafId::httpDigest).build();

        LocalKey key = usim.localKeys().establish(spec, InProcess.bsf(server), InProcess.keyCenter(center));

        assertThat(key.keyCenter()).isEqualTo(usim.localKeys().keyCenters().get(1));
    }
}
