package io.usim4j.gba;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.GbaChallenge;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under GBA_U a key goes only with its own B-TID, whatever EF_GBABP holds. */
class StoredBootstrapTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.org");
    private static final String GBABP = "USIM/6FD6";

    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf server = TestBsf.create(card);
    private final Bsf bsf = Bench.bsf(server);
    private final Usim usim = open();

    private Usim open() {
        return Usim.open(card::transmit);
    }

    private void bootstrapWithoutBtid() {
        Challenge challenge = card.network().gbaUChallenge();
        open().authenticate(GbaChallenge.of(Bytes.of(challenge.rand()), Bytes.of(challenge.autn())));
    }

    private void assertNafAccepts(NafKey key) {
        assertThat(key.key().reveal())
                .isEqualTo(
                        server.find(key.btid()).orElseThrow().nafKey(NAF.bytes().toArray()));
    }

    /** TS 33.220 5.3.2. */
    @Test
    void aBtidThatSpellsOutAnotherRandIsStale() {
        usim.gba().bootstrap(bsf);
        bootstrapWithoutBtid();

        assertThat(open().gba().lastSession()).isEmpty();
        assertNafAccepts(open().gba().nafKey(bsf, NAF));
        assertThat(server.bootstraps()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void soIsAnOpaqueOneThatWasKnownWithAnotherRand(boolean ownBootstrap) {
        server.setFault(TestBsf.Fault.OPAQUE_BTID, true);
        String btid = (ownBootstrap ? usim : open()).gba().bootstrap(bsf).btid();
        if (!ownBootstrap) {
            assertThat(usim.gba().session(bsf).btid()).isEqualTo(btid);
            assertThat(usim.gba().session(bsf).btid()).isEqualTo(btid);
        }
        usim.reconnect();
        bootstrapWithoutBtid();

        assertThat(usim.gba().lastSession()).isEmpty();
        assertNafAccepts(usim.gba().nafKey(bsf, NAF));
    }

    @Test
    void anotherProgramsWholeBootstrapIsUsed() {
        server.setFault(TestBsf.Fault.OPAQUE_BTID, true);
        usim.gba().bootstrap(bsf);
        String theirs = open().gba().bootstrap(bsf).btid();

        NafKey key = usim.gba().nafKey(bsf, NAF);
        assertThat(key.btid()).isEqualTo(theirs);
        assertNafAccepts(key);
    }

    /** A B-TID that runs past the file, is not UTF-8, holds a line feed or is empty, and a short RAND. */
    @ParameterizedTest
    @CsvSource({"16, 7F41", "16, 02C328", "16, 03610A62", "16, 00", "8, 03614062"})
    void contentThatCannotBeUsedIsNoSession(int randLength, String rest) {
        card.files()
                .write(
                        GBABP,
                        0,
                        Bytes.concat(Bytes.of(randLength), Bytes.filled(randLength, 1), hex(rest))
                                .toArray());

        assertThat(usim.gba().lastSession()).isEmpty();
        assertNafAccepts(usim.gba().nafKey(bsf, NAF));
        assertThat(open().gba().parameters().btid())
                .hasValue(server.bootstraps().get(0).btid());
    }

    @Test
    void theCardsKeyCanBeDerivedWhateverFollowsRand() {
        usim.gba().bootstrap(bsf);
        card.files().write(GBABP, 17, hex("7F41").toArray());

        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(usim.gba()::parameters);
        assertThat(usim.gba().deriveOnCard(NAF).reveal())
                .isEqualTo(server.bootstraps().get(0).nafKey(NAF.bytes().toArray()));
    }

    /** Only 9862 and 9864 say for sure that the card's Ks is unchanged. */
    @ParameterizedTest
    @CsvSource({"9862, true", "9864, true", "6F00, false", "6581, false"})
    void theOldBtidComesBackOnlyBesideItsOwnKey(String status, boolean restored) {
        String btid = usim.gba().bootstrap(bsf).btid();
        byte[] before = card.files().read(GBABP);
        card.answerNext("0088", status);

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> open().gba().bootstrap(bsf));
        assertThat(open().gba()
                        .liveSession()
                        .map(GbaSession::btid)
                        .filter(btid::equals)
                        .isPresent())
                .isEqualTo(restored);
        assertThat(Bytes.of(card.files().read(GBABP)).equals(Bytes.of(before))).isEqualTo(restored);
    }

    @Test
    void soItDoesAfterASynchronisationFailure() {
        String btid = usim.gba().bootstrap(bsf).btid();
        server.setFault(TestBsf.Fault.STALE_CHALLENGES, true);
        catchThrowable(() -> usim.gba().bootstrap(bsf));

        assertThat(open().gba().parameters().btid()).hasValue(btid);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aProcedureAndAnotherThreadsBootstrapDoNotDeadlock() throws Exception {
        String live = usim.gba().bootstrap(bsf).btid();
        CountDownLatch atTheBsf = new CountDownLatch(1);
        CompletableFuture<Void> inProcedure = new CompletableFuture<>();
        server.beforeChallenge(() -> {
            atTheBsf.countDown();
            inProcedure.join();
        });
        CompletableFuture<GbaSession> other =
                CompletableFuture.supplyAsync(() -> usim.gba().bootstrap(bsf), task -> new Thread(task).start());
        atTheBsf.await();

        usim.application().procedure(() -> {
            inProcedure.complete(null);
            assertThat(usim.gba().session(bsf).btid()).isEqualTo(live);
            assertNafAccepts(usim.gba().nafKey(bsf, NAF));
            assertThat(catchThrowable(() -> usim.gba().bootstrap(bsf))).isInstanceOf(IllegalStateException.class);
        });
        assertThat(other.get(30, TimeUnit.SECONDS).btid()).isNotEqualTo(live);
        assertThat(usim.application().procedure(() -> usim.gba().bootstrap(bsf)).btid())
                .isEqualTo(server.bootstraps().get(2).btid());
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void outsideAProcedureASecondThreadWaitsForTheFirstOnesBootstrap() throws Exception {
        CompletableFuture<GbaSession> second = new CompletableFuture<>();
        Thread thread = new Thread(() -> second.complete(usim.gba().session(bsf)));
        server.beforeChallenge(() -> {
            thread.start();
            while (thread.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
        });

        assertThat(usim.gba().session(bsf)).isSameAs(second.get(30, TimeUnit.SECONDS));
        assertThat(server.bootstraps()).hasSize(1);
    }
}
