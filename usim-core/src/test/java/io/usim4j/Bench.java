package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.LocalKeyId;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.gba.BootstrappingInfo;
import io.usim4j.gba.Bsf;
import io.usim4j.localkey.KeyCenter;
import io.usim4j.testkit.Bootstrap;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** The software card and its network, adapted to the library's interfaces. */
public final class Bench {
    private Bench() {}

    /** A USIM that the library has to itself. */
    public static Usim dedicated(SoftwareCard card) {
        return Usim.open(Transport.dedicated(card::transmit));
    }

    public static Bsf bsf(TestBsf server) {
        return ue -> {
            Challenge challenge =
                    server.challenge(ue.tmpi().orElse(ue.identity().impi()));
            GbaResult result = ue.authenticate(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()));
            if (result instanceof SyncFailure failure) {
                challenge =
                        server.resynchronize(challenge.rand(), failure.auts().toArray());
                result = ue.authenticate(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()));
            }
            Bootstrap granted = server.answer(
                    challenge.rand(), ((GbaResult.Success) result).res().reveal());
            return BootstrappingInfo.of(granted.btid(), granted.lifetime());
        };
    }

    public static KeyCenter keyCenter(TestKeyCenter center) {
        return request -> {
            LocalKeyId id = request.keyId();
            TestKeyCenter.Grant grant = center.request(
                    request.btid(),
                    request.iccid().toArray(),
                    KeyIdentifier.of(
                            id.nafId().bytes().toArray(),
                            id.terminalId().toArray(),
                            id.terminalApplication().toArray(),
                            id.uiccApplication().toArray(),
                            id.randx().toArray()));
            return KeyCenter.Grant.of(Secret.of(grant.key()), Bytes.of(grant.counterLimit()));
        };
    }

    /** Runs one fresh AKA, and checks RES against the network's. */
    public static void assertAkaWorks(IdentityModule module, SoftwareCard card) {
        Challenge challenge = card.network().challenge();
        AkaResult result = module.authenticate(AkaChallenge.of(challenge.rand(), challenge.autn()));
        assertThat(((AkaResult.Success) result).res().reveal()).isEqualTo(challenge.res());
    }

    /** The commands that the card got with this INS byte, in hex. */
    public static List<String> commands(SoftwareCard card, int ins) {
        return card.exchanges().stream()
                .filter(exchange -> exchange.instruction() == ins)
                .map(RecordedExchange::commandHex)
                .toList();
    }

    /** A clock that moves only when told to. */
    public static final class ManualClock extends Clock {
        private volatile Instant now = Instant.parse("2029-12-31T00:00:00Z");

        public void advance(Duration time) {
            now = now.plus(time);
        }

        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }
}
