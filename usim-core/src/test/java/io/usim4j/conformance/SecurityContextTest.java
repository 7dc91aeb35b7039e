package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.FiveGGuti;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import io.usim4j.files.fiveg.FiveGSecurityContext;
import io.usim4j.files.fiveg.TrackingArea;
import io.usim4j.files.network.EpsSecurityContext;
import io.usim4j.files.network.NasAlgorithms;
import io.usim4j.keys.EpsKeys;
import io.usim4j.keys.FiveGKeys;
import io.usim4j.network.Domain;
import io.usim4j.testkit.Challenge;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 5.3.8, 5.3.9, and clauses 11 and 15: what the card keeps of a registration in EPS and 5GS. */
class SecurityContextTest {
    private static final Plmn FIRST = Plmn.parse("244-083");
    private static final Plmn SECOND = Plmn.parse("244-084");
    private static final NasAlgorithms ALGORITHMS = new NasAlgorithms(2, 2);
    private static final String KEYS = "5FC0/4F05";
    private static final String CONTEXTS = "5FC0/4F03";
    private static final String NON_3GPP_CONTEXTS = "5FC0/4F04";
    private static final String NO_KEY = "FF".repeat(32);

    private static String shown(Secret key) {
        return Bytes.of(key.reveal()).toHex();
    }

    @Clause("5.3.8")
    @Test
    void the5gGutiIsKeptOnTheCard() {
        Mobile first = new Mobile(Uiccs.nr().content("USIM/5FC0/4F01", hex("5.3.4.4.1", "EF_5GS3GPPLOCI")));
        assertThat(first.registration.locations().fiveGs().orElseThrow().guti())
                .contains(new FiveGGuti(FIRST, 0, 4, 2, Bytes.fromHex("66436587")));
        first.accept(Domain.FIVE_GS, FIRST, 2, "66555555");

        try (Mobile mobile = first.restart()) {
            assertThat(mobile.hex("5FC0/4F01")).isEqualTo("000BF24234800001026655555542348000000200");
            FiveGLocationInformation last =
                    mobile.registration.locations().fiveGs().orElseThrow();
            assertThat(last.guti().orElseThrow().tmsi()).isEqualTo(Bytes.fromHex("66555555"));
            assertThat(last.area()).isEqualTo(TrackingArea.of(FIRST, 2));
        }
    }

    @Clause("5.3.9")
    @Test
    void the5gGutiStaysInTheTerminalWithoutTheService() {
        try (Mobile mobile = new Mobile(Uiccs.eutran())) {
            assertThat(mobile.registration.isOnCard(Domain.FIVE_GS)).isFalse();
            assertThatThrownBy(() -> mobile.accept(Domain.FIVE_GS, FIRST, 1, "66436587"))
                    .isInstanceOf(ServiceNotAvailableException.class);
            assertThat(mobile.registration.locations().fiveGs()).isEmpty();
            assertThat(mobile.usim.read(UsimFiles.IMSI).digits()).isEqualTo("2460813579");
        }
    }

    @Clause({"11.1", "11.4"})
    @Test
    void theEpsContextIsWrittenAtDetachAndNotBefore() {
        try (Mobile mobile = new Mobile(Uiccs.eutran())) {
            assertThat(mobile.registration.epsContext()).isEmpty();
            mobile.registration.invalidateKeys(Domain.EPS);
            Challenge vector = mobile.card.network().amf(0x8000).challenge();
            Plmn home = Plmn.parse("246-081");
            Secret kasme = EpsKeys.derive(Mobile.challenge(vector), mobile.authenticate(vector), home)
                    .kasme();
            mobile.accept(Domain.EPS, home, 1, "66345678");
            assertThat(Bench.commands(mobile.card, 0xDC)).isEmpty();

            mobile.registration.store(new EpsSecurityContext(0, kasme, 3, 2, ALGORITHMS, List.of()));

            assertThat(mobile.hex("6FE4", 1))
                    .isEqualTo("A0348001008120" + shown(kasme) + "820400000003830400000002840122");
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"11.2, 062164803175F9FFFF, 2460813579", "11.3, 082964802122323333, 246081222233333"})
    void theEpsContextStaysInTheTerminalWithoutTheService(String clause, String content, String imsi) {
        try (Mobile mobile = new Mobile(Uiccs.standard().content("USIM/6F07", content))) {
            mobile.authenticate(mobile.card.network().challenge());

            assertThat(mobile.registration.isOnCard(Domain.EPS)).isFalse();
            assertThat(mobile.registration.epsContext()).isEmpty();
            assertThat(mobile.registration.invalidate(Domain.EPS, UpdateStatus.NOT_UPDATED))
                    .isFalse();
            assertThat(mobile.usim.read(UsimFiles.IMSI).digits()).isEqualTo(imsi);
            assertThat(mobile.writes()).isEmpty();
        }
    }

    /** Runs 5G AKA, stores its keys and the new GUTI, and gives KAUSF, KSEAF and KAMF. */
    private static List<Secret> register(Mobile mobile, Domain domain, Plmn network) {
        Challenge vector = mobile.card.network().amf(0x8000).challenge();
        FiveGKeys keys = FiveGKeys.derive(
                Mobile.challenge(vector), mobile.authenticate(vector), FiveGKeys.servingNetworkName(network));
        mobile.registration.storeAuthenticationKeys(domain, keys.kausf(), keys.kseaf());
        mobile.accept(domain, network, 1, "66436587");
        return List.of(
                keys.kausf(), keys.kseaf(), FiveGKeys.deriveKamf(keys.kseaf(), "246081357935793", Bytes.of(0, 0)));
    }

    private static FiveGSecurityContext context(int ngKsi, List<Secret> keys, Optional<Plmn> network) {
        return new FiveGSecurityContext(ngKsi, keys.get(2), 1, 1, ALGORITHMS, ALGORITHMS, network, List.of());
    }

    private static String record(int ngKsi, List<Secret> keys) {
        return "A0..80010" + ngKsi + "8120" + shown(keys.get(2)) + ".*";
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"15.2.1, false", "15.2A.1, true"})
    void theKeysAreStoredAfterAkaAndTheContextAtPowerOff(String clause, boolean extended) {
        try (Mobile mobile = new Mobile(extended ? Uiccs.nrRel16() : Uiccs.nr())) {
            assertThat(mobile.registration.context(Domain.FIVE_GS)).isEmpty();
            assertThat(mobile.registration.authenticationKeys()).isEmpty();

            List<Secret> keys = register(mobile, Domain.FIVE_GS, FIRST);
            assertThat(mobile.hex(KEYS))
                    .isEqualTo("8020" + shown(keys.get(0)) + "8120" + shown(keys.get(1))
                            + (extended ? "8220" + NO_KEY + "8302FFFF8402FFFF" : ""));

            mobile.registration.store(Domain.FIVE_GS, context(0, keys, Optional.empty()));
            assertThat(mobile.hex(CONTEXTS, 1)).matches(record(0, keys));
        }
    }

    @Clause(
            omits =
                    "The card's part is that of 5G AKA, and is run with its keys. EAP-AKA' is tested on its own, in usim-eap.")
    @ParameterizedTest(name = "{0}")
    @CsvSource({"15.1.1, false", "15.1A.1, true"})
    void eapLeavesTheSameOnTheCard(String clause, boolean extended) {
        theKeysAreStoredAfterAkaAndTheContextAtPowerOff(clause, extended);
    }

    @Clause({"15.1.2", "15.2.2", "15.2A.2"})
    @Test
    void aCardWithNo5gFilesGetsNoKeysAndNoKc() {
        try (Mobile mobile = new Mobile(Uiccs.standard())) {
            assertThat(mobile.registration.isOnCard(Domain.FIVE_GS)).isFalse();
            assertThat(mobile.registration.authenticationKeys()).isEmpty();

            assertThatThrownBy(() -> register(mobile, Domain.FIVE_GS, FIRST))
                    .isInstanceOf(ServiceNotAvailableException.class)
                    .hasMessageContaining("service 123");

            assertThat(Bench.commands(mobile.card, 0x88)).hasSize(1);
            assertThat(mobile.writes()).isEmpty();
        }
    }

    @Clause({"15.1.3", "15.2.3"})
    @Test
    void aStaleChallengeGivesAutsAndTheNextSucceeds() {
        try (Mobile mobile = new Mobile(Uiccs.nr().sqn(0x1000))) {
            Challenge stale = mobile.card.network().nextSqn(0x20).challenge();

            SyncFailure failure = (SyncFailure) mobile.usim.authenticate(Mobile.challenge(stale));

            assertThat(mobile.card
                            .network()
                            .resynchronize(stale.rand(), failure.auts().toArray()))
                    .isEqualTo(0x1000);
            assertThat(mobile.hex(KEYS)).startsWith("FF");
            List<Secret> keys = register(mobile, Domain.FIVE_GS, FIRST);
            assertThat(mobile.registration.authenticationKeys().orElseThrow().kausf())
                    .contains(keys.get(0));
        }
    }

    @Clause({"15.1.4", "15.2.4"})
    @Test
    void aNewSupiOnACardThatKeepsNoContextGoesIntoTheSuci() {
        Mobile first = new Mobile(Uiccs.nr().withoutServices(122, 123));
        first.authenticate(first.card.network().challenge());
        first.card
                .files()
                .write("USIM/6F07", Bytes.fromHex("082964806158359336").toArray());

        try (Mobile mobile = first.restart()) {
            assertThat(mobile.registration.context(Domain.FIVE_GS)).isEmpty();
            assertThat(mobile.card.network().openSuci(mobile.usim.suci().bytes().toArray()))
                    .isEqualTo("246081685533963");
        }
    }

    @Clause("15.2.5")
    @Test
    void aContextOfAnotherNetworkReplacesTheFirstRecord() {
        Mobile first = new Mobile(Uiccs.nrRel16());
        List<Secret> old = register(first, Domain.FIVE_GS, FIRST);
        first.registration.store(Domain.FIVE_GS, context(0, old, Optional.empty()));

        try (Mobile mobile = first.restart()) {
            assertThat(mobile.registration.context(Domain.FIVE_GS)).contains(context(0, old, Optional.empty()));
            mobile.registration.invalidateKeys(Domain.FIVE_GS);
            List<Secret> keys = register(mobile, Domain.FIVE_GS, SECOND);
            mobile.registration.store(Domain.FIVE_GS, context(1, keys, Optional.empty()));

            assertThat(mobile.hex(KEYS)).startsWith("8020" + shown(keys.get(0))).contains("8220" + NO_KEY);
            assertThat(mobile.hex(CONTEXTS, 1)).matches(record(1, keys));
            assertThat(mobile.hex(CONTEXTS, 2)).matches("A0..80010781.*");
        }
    }

    @Clause("15.3.1")
    @Test
    void non3gppAccessHasItsOwnKeyAndContext() {
        try (Mobile mobile = new Mobile(Uiccs.nrRel16())) {
            assertThat(mobile.registration.context(Domain.FIVE_GS_NON_3GPP)).isEmpty();

            List<Secret> keys = register(mobile, Domain.FIVE_GS_NON_3GPP, FIRST);
            mobile.registration.store(Domain.FIVE_GS_NON_3GPP, context(0, keys, Optional.empty()));

            assertThat(mobile.hex(KEYS))
                    .isEqualTo("8020" + shown(keys.get(0)) + "8120" + NO_KEY + "8220" + shown(keys.get(1))
                            + "8302FFFF8402FFFF");
            assertThat(mobile.hex(NON_3GPP_CONTEXTS, 1)).matches(record(0, keys));
            assertThat(mobile.registration.context(Domain.FIVE_GS)).isEmpty();
        }
    }

    /** One AKA serves both accesses of a network. */
    private static List<Secret> registerOverBoth(Mobile mobile) {
        List<Secret> keys = register(mobile, Domain.FIVE_GS, FIRST);
        mobile.registration.storeAuthenticationKeys(Domain.FIVE_GS_NON_3GPP, keys.get(0), keys.get(1));
        mobile.accept(Domain.FIVE_GS_NON_3GPP, FIRST, 1, "66436587");
        return keys;
    }

    @Clause("15.4.1")
    @Test
    void bothAccessesOfOneNetworkShareTheirKey() {
        try (Mobile mobile = new Mobile(Uiccs.nrRel16())) {
            List<Secret> keys = registerOverBoth(mobile);
            mobile.registration.store(Domain.FIVE_GS, context(0, keys, Optional.empty()));
            mobile.registration.store(Domain.FIVE_GS_NON_3GPP, context(0, keys, Optional.empty()));

            assertThat(mobile.hex(KEYS)).contains("8120" + shown(keys.get(1)) + "8220" + shown(keys.get(1)));
            assertThat(List.of(mobile.hex(CONTEXTS, 1), mobile.hex(NON_3GPP_CONTEXTS, 1)))
                    .allMatch(hex -> hex.matches(record(0, keys)));
        }
    }

    @Clause("15.4.2")
    @Test
    void theContextOfTheOtherAccessesNetworkGoesToTheSecondRecord() {
        try (Mobile mobile = new Mobile(Uiccs.nrRel16())) {
            List<Secret> old = registerOverBoth(mobile);
            List<Secret> keys = register(mobile, Domain.FIVE_GS, SECOND);
            mobile.registration.store(Domain.FIVE_GS, context(1, keys, Optional.empty()));
            mobile.registration.store(Domain.FIVE_GS, context(0, old, Optional.of(FIRST)));
            mobile.registration.store(Domain.FIVE_GS_NON_3GPP, context(0, old, Optional.empty()));

            assertThat(mobile.hex(KEYS))
                    .isEqualTo("8020" + shown(keys.get(0)) + "8120" + shown(keys.get(1)) + "8220" + shown(old.get(1))
                            + "8302FFFF8402FFFF");
            assertThat(mobile.hex(CONTEXTS, 1)).matches(record(1, keys));
            assertThat(mobile.hex(CONTEXTS, 2)).matches(record(0, old) + "8603423480");
            assertThat(mobile.hex(NON_3GPP_CONTEXTS, 1)).matches(record(0, old));
            assertThat(mobile.registration.context(Domain.FIVE_GS, FIRST))
                    .contains(context(0, old, Optional.of(FIRST)));
            assertThat(mobile.registration.context(Domain.FIVE_GS, SECOND))
                    .contains(context(1, keys, Optional.empty()));
            assertThat(mobile.registration.context(Domain.FIVE_GS_NON_3GPP, SECOND))
                    .isEmpty();
        }
    }
}
