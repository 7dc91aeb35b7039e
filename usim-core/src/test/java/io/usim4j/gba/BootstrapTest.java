package io.usim4j.gba;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bootstrap off its usual path. */
class BootstrapTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.org");
    private static final String LIFETIME = "2030-01-01T00:00:00Z";
    private static final Bytes WRONG = Bytes.filled(16, 1);

    private final Bench.ManualClock clock = new Bench.ManualClock();
    private final SoftwareCard card = SoftwareCard.builder().withoutGbaU().build();
    private final TestBsf server = TestBsf.builder(card).clock(clock).build();
    private final Bsf bsf = Bench.bsf(server);
    private final Usim usim = Usim.builder(card::transmit).clock(clock).open();
    private final Gba gba = usim.gba();

    /** Each Ks in the terminal waits for the end of its session, until it is wiped. */
    private void assertKeysHeld(int count) {
        assertThat(Internals.of(usim.application()).life())
                .extracting("endings", InstanceOfAssertFactories.LIST)
                .hasSize(count);
    }

    private static GbaResult answer(Bsf.Ue ue, Challenge challenge) {
        return ue.authenticate(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()));
    }

    private static Bsf granting(SoftwareCard which, BootstrappingInfo info) {
        return ue -> {
            answer(ue, which.network().gbaUChallenge());
            return info;
        };
    }

    @Test
    void ksTakesThePlaceOfCkAndIkAndIsOverwrittenInTheEnd() {
        Secret ck = Secret.of(WRONG);
        Secret ik = Secret.of(WRONG);
        SessionLife life = new SessionLife();
        TerminalKs ks = new TerminalKs(ck, ik, WRONG, "a@b", life);
        assertThatIllegalStateException().isThrownBy(ck::reveal);
        assertThatIllegalStateException().isThrownBy(ik::reveal);

        life.end();
        assertThat(ks).extracting("key.content").isEqualTo(new byte[32]);
    }

    @Test
    void aBsfThatAnnouncesNoTmpiGetsNone() {
        assertThat(gba.bootstrap(bsf).tmpi()).isEmpty();
    }

    @Test
    void aBootstrapThatFailsLeavesNoKeyBehind() {
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> gba.bootstrap(ue -> {
                    answer(ue, card.network().challenge());
                    answer(ue, card.network().challenge());
                    assertKeysHeld(1);
                    throw new IOException("Connection reset");
                }))
                .returns(NetworkException.Reason.UNREACHABLE, NetworkException::reason);
        assertKeysHeld(0);
    }

    @Test
    void aGrantAfterARefusedChallengeIsNotPairedWithAnEarlierKey() {
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> gba.bootstrap(ue -> {
                    BootstrappingInfo info = bsf.bootstrap(ue);
                    assertThat(catchThrowable(() -> ue.authenticate(WRONG, WRONG)))
                            .hasMessageContaining("this card has only GBA_ME");
                    return info;
                }));
    }

    @Test
    void norWithTheKeyOfAnotherCard() {
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> gba.bootstrap(ue -> {
                    card.files().write("USIM/6F07", hex("082926108967452301").toArray());
                    card.reset();
                    assertThat(catchThrowable(() -> answer(ue, card.network().challenge())))
                            .isInstanceOf(NotBootstrappedException.class);
                    return BootstrappingInfo.of("a@b", LIFETIME);
                }));
        assertKeysHeld(0);
    }

    @Test
    void aChallengeIsAnsweredOnceAndOnlyDuringTheBootstrap() {
        List<Bsf.Ue> kept = new ArrayList<>();
        Challenge challenge = card.network().challenge();

        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> gba.bootstrap(ue -> {
                    kept.add(ue);
                    answer(ue, challenge);
                    answer(ue, challenge);
                    return null;
                }))
                .withMessageContaining("same challenge again");
        assertThatIllegalStateException()
                .isThrownBy(() -> answer(kept.get(0), card.network().challenge()));
        assertThat(Bench.commands(card, 0x88)).hasSize(1);
    }

    @Test
    void anExpiredKeyIsWipedByWhoeverMeetsItButItsTmpiLivesOn() {
        GbaSession first = gba.bootstrap(ue -> bsf.bootstrap(ue).withTmpi());
        assertThat(gba.liveSession()).containsSame(first);
        assertKeysHeld(1);
        clock.advance(Duration.ofDays(1));
        assertThat(gba.lastSession()).containsSame(first);
        assertKeysHeld(0);

        GbaSession second = gba.session(bsf);
        assertThat(server.identities())
                .last()
                .isEqualTo(server.bootstraps().get(0).tmpi());
        clock.advance(Duration.ofDays(1));
        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> second.nafKey(NAF));
        assertKeysHeld(0);
    }

    @Test
    void aKeptTmpiIsUsedOnce() {
        List<String> sent = new ArrayList<>();
        Bsf noting = ue -> {
            sent.add(ue.tmpi().orElse("IMPI"));
            answer(ue, card.network().challenge());
            return BootstrappingInfo.of("opaque", LIFETIME).withTmpi();
        };
        gba.useTmpi("kept");
        gba.bootstrap(noting);
        gba.bootstrap(noting);
        gba.useTmpi("kept again");
        gba.bootstrap(noting);

        assertThat(sent).containsExactly("kept", "IMPI", "kept again");
    }

    @Test
    void underGbaUATmpiIsDerivedOnlyWhenNeededAndOnlyFromItsOwnKey() {
        SoftwareCard full = SoftwareCard.create();
        TestBsf network = TestBsf.create(full);
        Gba ours = Usim.open(full::transmit).gba();
        ours.bootstrap(ue -> Bench.bsf(network).bootstrap(ue).withTmpi());
        assertThat(Bench.commands(full, 0x88)).hasSize(1);
        Usim.open(full::transmit).gba().bootstrap(Bench.bsf(network));

        ours.bootstrap(ue -> {
            assertThat(ue.tmpi()).isEmpty();
            return Bench.bsf(network).bootstrap(ue);
        });
    }

    @Test
    void aCardThatHasLostItsKeyIsBootstrappedAgain() {
        SoftwareCard full = SoftwareCard.create();
        TestBsf network = TestBsf.create(full);
        Gba ours = Usim.open(full::transmit).gba();
        GbaSession session = ours.bootstrap(Bench.bsf(network));
        full.answerNext("0088", "6581");
        assertThatExceptionOfType(CardRefusedException.class).isThrownBy(() -> session.nafKey(NAF));

        full.answerNext("0088", "6985");
        assertThat(ours.nafKey(Bench.bsf(network), NAF).btid())
                .isEqualTo(network.bootstraps().get(1).btid());
    }

    @Test
    void aLifetimeThatHadPassedOnArrivalIsLeftToTheNaf() {
        GbaSession session =
                gba.bootstrap(ue -> BootstrappingInfo.of(bsf.bootstrap(ue).btid(), "2020-01-01T02:00:00+02:00"));

        assertThat(session.expiry()).hasValue(Instant.parse("2020-01-01T00:00:00Z"));
        assertThat(session.warnings()).singleElement().asString().contains("clock");
        assertThat(session.nafKey(NAF))
                .hasToString("key for " + NAF + " from " + session.btid())
                .returns(NAF, NafKey::nafId);
        assertThat(session.lifetime()).hasValue("2020-01-01T02:00:00+02:00");
        assertThat(session).hasToString("GBA_ME " + session.btid() + " until 2020-01-01T02:00:00+02:00");
    }

    /** A length byte of FF would read as "not set". */
    @ParameterizedTest
    @CsvSource({"254, true", "255, false"})
    void aLongBtidIsWrittenWholeOrNotAtAll(int length, boolean stored) {
        SoftwareCard roomy = SoftwareCard.builder().gbabpSize(400).build();
        Gba ours = Usim.open(roomy::transmit).gba();
        ours.bootstrap(granting(roomy, BootstrappingInfo.of("b".repeat(length), LIFETIME)));

        assertThat(ours.parameters().btid().isPresent()).isEqualTo(stored);
        assertThat(ours.parameters().lifetimeText().filter(LIFETIME::equals).isPresent())
                .isEqualTo(stored);
    }

    @Test
    void efGbabpMustAtLeastHoldRand() {
        for (int size : new int[] {17, 16}) {
            SoftwareCard small = SoftwareCard.builder()
                    .file("USIM/6FD6", CardFile.transparent(size).access(Access.PIN, Access.PIN))
                    .build();
            Throwable failure = catchThrowable(() ->
                    Usim.open(small::transmit).gba().bootstrap(granting(small, BootstrappingInfo.of("a@b", LIFETIME))));

            assertThat(failure instanceof MalformedDataException).isEqualTo(size == 16);
            assertThat(Bench.commands(small, 0x88)).hasSize(size - 16);
        }
    }

    @Test
    void withoutGbaUThereIsNoKeyOnTheCard() {
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> gba.deriveOnCard(NAF));
    }

    @Test
    void valuesCheckWhatTheyAreGiven() {
        assertThat(BootstrappingInfo.of("a@b", "2030-01-01T00:00:00").expiry(Instant.EPOCH))
                .isEqualTo(LIFETIME);
        assertThat(BootstrappingInfo.of("a@b", LIFETIME)).hasToString("a@b until " + LIFETIME);
        assertThatIllegalArgumentException().isThrownBy(() -> BootstrappingInfo.of("", LIFETIME));
        assertThatIllegalArgumentException().isThrownBy(() -> BootstrappingInfo.of("a\r\n", LIFETIME));
        assertThatIllegalArgumentException().isThrownBy(() -> BootstrappingInfo.of("a@b", "tomorrow"));
        assertThatIllegalArgumentException().isThrownBy(() -> BootstrappingInfo.of("a@b", "2030-13-01T00:00:00Z"));
        assertThatIllegalArgumentException().isThrownBy(() -> GbaIdentity.ofImpi("user"));
        assertThatIllegalArgumentException().isThrownBy(() -> GbaIdentity.ofImpi("user@"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Gba.builder(usim.application()).mncLength(4));
        assertThat(Gba.builder(usim.application())
                        .mncLength(3)
                        .build()
                        .identity()
                        .bsfName())
                .startsWith("bsf.mnc010.");
        assertThat(GbaIdentity.ofImpi("@b"))
                .hasToString("@b")
                .hasSameHashCodeAs("@b")
                .isNotEqualTo(GbaIdentity.ofImpi("a@b"));
    }
}
