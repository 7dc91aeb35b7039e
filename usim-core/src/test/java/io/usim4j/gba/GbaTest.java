package io.usim4j.gba;

import static io.usim4j.Dialogue.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.Plmn;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.GbaHash;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GbaTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.com");
    private static final String LIFETIME = "2030-01-01T00:00:00Z";

    private final Bench.ManualClock clock = new Bench.ManualClock();
    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf server = TestBsf.builder(card).clock(clock).build();
    private final Bsf bsf = Bench.bsf(server);

    private Gba open(SoftwareCard which) {
        return Usim.builder(which::transmit).clock(clock).open().gba();
    }

    static Stream<Arguments> vectors() {
        return Vectors.rows("gba-kdf").stream()
                .flatMap(row ->
                        Stream.of("autn", "autn_star_sha1", "autn_star_sha256").map(autn -> Arguments.of(row, autn)));
    }

    @ParameterizedTest
    @MethodSource
    void vectors(Row kdf, String autn) {
        Row set = Vectors.row("gba-u", "milenage_set", kdf.text("milenage_set"));
        boolean gbaU = !autn.equals("autn");
        CardBuilder builder = SoftwareCard.builder()
                .k(set.bytes("k"))
                .opc(set.bytes("opc"))
                .imsi(kdf.text("impi").split("@", -1)[0])
                .mncLength(kdf.text("impi").contains("mnc0") ? 2 : 3)
                .gbaHash(autn.endsWith("sha1") ? GbaHash.SHA_1 : GbaHash.SHA_256);
        SoftwareCard which = (gbaU ? builder : builder.withoutGbaU()).build();

        GbaSession session = open(which).bootstrap(ue -> {
            assertThat(ue.identity().impi()).isEqualTo(kdf.text("impi"));
            assertThat(ue.identity().bsfName()).isEqualTo(kdf.text("bsf_name"));
            assertThat(ue.authenticate(hex(set.text("rand")), hex(set.text(autn))))
                    .isEqualTo(new GbaResult.Success(Secret.of(set.bytes(gbaU ? "res_flipped" : "res"))));
            return BootstrappingInfo.of(kdf.text("btid"), LIFETIME).withTmpi();
        });
        NafKey key = session.nafKey(NafId.of(kdf.text("naf_fqdn"), hex(kdf.text("ua_id"))));

        assertThat(session.mode()).isEqualTo(gbaU ? GbaMode.GBA_U : GbaMode.GBA_ME);
        assertThat(key.key().reveal()).isEqualTo(kdf.bytes("ks_naf"));
        assertThat(key.password()).isEqualTo(Secret.of(kdf.text("ks_naf_base64")));
        assertThat(session.tmpi()).hasValue(kdf.text("tmpi"));
    }

    /** TS 31.102 4.2.79. */
    @Test
    void btidAndLifetimeFollowTheCardsRand() {
        Row set = Vectors.row("gba-kdf", "milenage_set", "1");
        card.network().nextRand(set.bytes("rand"));
        open(card).bootstrap(bsf);

        assertThat(Bytes.of(card.files().read("USIM/6FD6")))
                .isEqualTo(Bytes.concat(
                        hex("10" + set.text("rand") + "3E"),
                        Bytes.ofUtf8(set.text("btid")),
                        hex("14"),
                        Bytes.ofUtf8(LIFETIME),
                        Bytes.filled(128 - 101, 0xFF)));
    }

    @Test
    void aLiveBootstrapIsReusedAndAnExpiredOneRenewed() {
        GbaSession first = open(card).session(bsf);
        Gba later = open(card);
        clock.advance(Duration.ofHours(23));
        assertThat(later.session(bsf).btid()).isEqualTo(first.btid());
        assertThat(later.nafKey(bsf, NAF).key().reveal())
                .isEqualTo(server.bootstraps().get(0).nafKey(NAF.bytes().toArray()));
        assertThat(later.nafKeyEntries()).containsExactly(new NafKeyEntry(NAF.bytes(), first.btid()));

        clock.advance(Duration.ofHours(1));
        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> first.nafKey(NAF));
        assertThat(later.liveSession()).isEmpty();
        assertThat(later.session(bsf).btid())
                .isEqualTo(server.bootstraps().get(1).btid());
    }

    @Test
    void resynchronises() {
        open(card).bootstrap(bsf);
        card.network().nextSqn(0);
        card.clearExchanges();

        assertThat(open(card).bootstrap(bsf).btid())
                .isEqualTo(server.bootstraps().get(1).btid());
        assertThat(Bench.commands(card, 0x88)).hasSize(2);
    }

    @Test
    void aRefusedChallengeLeavesTheOldBootstrapUsable() {
        Gba gba = open(card);
        String btid = gba.bootstrap(bsf).btid();
        server.setFault(TestBsf.Fault.WRONG_GBA_MODE, true);

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> gba.bootstrap(bsf))
                .withMessageContainingAll("9862", "GBA mode");
        assertThat(open(card).liveSession().map(GbaSession::btid)).hasValue(btid);
    }

    @Test
    void aBtidIsNeverWrittenBesideAnotherProgramsRand() {
        Gba ours = open(card);
        AtomicReference<GbaSession> theirs = new AtomicReference<>();

        assertThatExceptionOfType(NotBootstrappedException.class)
                .isThrownBy(() -> ours.bootstrap(ue -> {
                    BootstrappingInfo info = bsf.bootstrap(ue);
                    theirs.set(open(card).bootstrap(bsf));
                    return info;
                }));
        assertThat(ours.parameters().btid()).hasValue(theirs.get().btid());
    }

    @Test
    void aReplacedSessionDerivesNothing() {
        GbaSession replaced = open(card).bootstrap(bsf);
        open(card).bootstrap(bsf);

        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> replaced.nafKey(NAF));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noPowerCutPairsAStaleBtidWithANewKey(boolean afterTheCommand) {
        int cuts = 0;
        for (boolean completed = false; !completed; cuts++) {
            SoftwareCard victim = SoftwareCard.create();
            TestBsf network = TestBsf.builder(victim).clock(clock).build();
            open(victim).bootstrap(Bench.bsf(network));
            Gba gba = open(victim);
            if (afterTheCommand) {
                victim.cutPowerAfter(cuts + 1);
            } else {
                victim.cutPowerBefore(cuts + 1);
            }
            completed = catchThrowableOfType(LinkException.class, () -> gba.bootstrap(Bench.bsf(network))) == null;
            victim.reset();

            open(victim)
                    .liveSession()
                    .ifPresent(session -> assertThat(session.nafKey(NAF).key().reveal())
                            .isEqualTo(network.find(session.btid())
                                    .orElseThrow()
                                    .nafKey(NAF.bytes().toArray())));
        }
        assertThat(cuts).isGreaterThan(15);
    }

    /** A standard B-TID and lifetime need 17 + 63 + 21 bytes; real cards have 64 or 100. */
    @ParameterizedTest
    @CsvSource({"64, false, false", "79, false, false", "80, true, false", "100, true, false", "101, true, true"})
    void onlyWholeFieldsAreWritten(int size, boolean btidFits, boolean lifetimeFits) {
        SoftwareCard small = SoftwareCard.builder().gbabpSize(size).build();
        TestBsf network = TestBsf.builder(small).clock(clock).build();
        Gba gba = open(small);
        GbaSession session = gba.bootstrap(Bench.bsf(network));
        BootstrappingParameters stored = open(small).parameters();

        assertThat(stored.btid()).isEqualTo(Optional.of(session.btid()).filter(btid -> btidFits));
        assertThat(stored.lifetimeText()).isEqualTo(Optional.of(LIFETIME).filter(lifetime -> lifetimeFits));
        assertThat(session.warnings()).hasSize(lifetimeFits ? 0 : 1).allMatch(text -> text.contains("EF_GBABP"));
        assertThat(gba.nafKey(Bench.bsf(network), NAF).key().reveal())
                .isEqualTo(network.bootstraps().get(0).nafKey(NAF.bytes().toArray()));
        assertThat(open(small).liveSession().isPresent()).isEqualTo(btidFits);
    }

    /** All FF is not a RAND of 255 bytes. */
    @Test
    void aBlankFileMeansNotBootstrapped() {
        Gba gba = open(card);

        assertThat(gba.lastSession()).isEmpty();
        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> gba.deriveOnCard(NAF));
        assertThat(Bench.commands(card, 0x88)).isEmpty();
    }

    @Test
    void theIsimHasItsOwnFileAndIsNotToldTheImpi() {
        SoftwareCard both = SoftwareCard.builder().impi("user@operator.example").build();
        TestBsf network = TestBsf.create(both);
        GbaSession session = Isim.open(both::transmit).gba().bootstrap(Bench.bsf(network));

        assertThat(session.nafKey(NafId.httpDigest("a.b")).key().reveal())
                .isEqualTo(network.bootstraps()
                        .get(0)
                        .nafKey(hex("612E620100000002").toArray()));
        assertThat(Bench.commands(both, 0x88)).last().asString().startsWith("008800840ADE08612E620100000002");
        assertThat(new String(both.files().read("ISIM/6FD5"), ISO_8859_1)).contains(session.btid());
        assertThat(Bytes.of(both.files().read("USIM/6FD6")).isBlank()).isTrue();
    }

    @Test
    void theNextBootstrapHidesTheImpi() {
        Gba gba = open(card);
        Bsf withTmpi = ue -> bsf.bootstrap(ue).withTmpi();
        gba.bootstrap(withTmpi);
        gba.bootstrap(withTmpi);

        assertThat(server.identities())
                .containsExactly(
                        card.network().impi(), server.bootstraps().get(0).tmpi());
    }

    @Test
    void closingDeletesTheKeyOfGbaMe() {
        SoftwareCard plain = SoftwareCard.builder().withoutGbaU().build();
        Usim usim = Usim.open(plain::transmit);
        GbaSession session = usim.gba().bootstrap(Bench.bsf(TestBsf.create(plain)));
        assertThat(usim.gba().liveSession()).containsSame(session);

        usim.close();
        assertThatExceptionOfType(NotBootstrappedException.class).isThrownBy(() -> session.nafKey(NAF));
    }

    @Test
    void theBsfsOwnClockRemovesSkew() {
        GbaSession session = open(card).bootstrap(ue -> bsf.bootstrap(ue).withCurrentTime("2029-12-31T23:00:00Z"));

        assertThat(session.expiry()).hasValue(clock.instant().plus(Duration.ofHours(1)));
    }

    /** Windows resets a card that is held idle for five seconds. */
    @Test
    void theCardIsFreeWhileTheBsfAnswers() {
        AtomicBoolean held = new AtomicBoolean();
        Transport watched = new ForwardingTransport(card::transmit) {
            @Override
            public <T> T exclusively(Supplier<T> procedure) {
                held.set(true);
                try {
                    return procedure.get();
                } finally {
                    held.set(false);
                }
            }
        };
        List<Boolean> seen = new ArrayList<>();
        server.beforeChallenge(() -> seen.add(held.get()));
        server.beforeAnswer(() -> seen.add(held.get()));
        Usim.open(watched).gba().session(bsf);

        assertThat(seen).containsExactly(false, false);
    }

    @Test
    void aGrantWithoutAChallengeIsRefused() {
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> open(card).bootstrap(ue -> BootstrappingInfo.of("a@b", LIFETIME)));
        assertThat(Bench.commands(card, 0xD6)).isEmpty();
    }

    /** TS 23.003 13.3 and 16.2. */
    @Test
    void names() {
        GbaIdentity usim = GbaIdentity.ofImsi(new Imsi("234150999999999"), 2);

        assertThat(usim.impi()).isEqualTo("234150999999999@ims.mnc015.mcc234.3gppnetwork.org");
        assertThat(usim.bsfName()).isEqualTo("bsf.mnc015.mcc234.pub.3gppnetwork.org");
        assertThat(GbaIdentity.ofImpi(usim.impi()).bsfName()).isEqualTo("bsf.ims.mnc015.mcc234.pub.3gppnetwork.org");
        assertThat(GbaIdentity.ofImpi("user@operator.com").bsfName()).isEqualTo("bsf.operator.com");
    }

    /** Assuming three digits would turn 262-03 into mnc036. */
    @Test
    void anUnknownMncLengthIsNeverGuessed() {
        SoftwareCard vague = SoftwareCard.builder().imsi("262036000000001").build();
        vague.files().write("USIM/6FAD", hex("00000000").toArray());

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> open(vague).identity())
                .withMessageContaining("--mnc-length");
        assertThat(Usim.builder(vague::transmit)
                        .mncLength(2)
                        .open()
                        .gba()
                        .identity()
                        .bsfName())
                .isEqualTo("bsf.mnc003.mcc262.pub.3gppnetwork.org");
        assertThat(Usim.open(vague::transmit).homePlmn()).isEmpty();
    }

    @Test
    void theHomeNetworkHeedsTheSameMncLength() {
        SoftwareCard which = SoftwareCard.builder().imsi("262036000000001").build();

        assertThat(Usim.open(which::transmit).homePlmn()).hasValue(new Plmn("262", "03"));
        assertThat(Usim.builder(which::transmit).mncLength(3).open().homePlmn()).hasValue(new Plmn("262", "036"));
    }

    @Test
    void aNafKeyThatIsHexTextIsRefused() {
        assertThatExceptionOfType(IllegalArgumentException.class)
                .isThrownBy(() -> NafKey.of(NAF, "a@bsf", Secret.of("00".repeat(32))))
                .withMessageContaining("32 bytes, not 64");
    }
}
