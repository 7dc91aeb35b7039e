package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.eap.EapMethod;
import io.usim4j.eap.EapPeer;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A real server lets the three peers in, and has the same MSK. */
class HostapdTest {
    private static final String AUTHENTICATE = "0088";
    private static final String PERMANENT = "001010123456789@wlan.mnc001.mcc001.3gppnetwork.org";

    @TempDir
    Path directory;

    private SoftwareCard card = SoftwareCard.builder().withoutServices(59, 66).build();
    private Usim usim = Usim.open(card::transmit);
    private Hostapd server;

    /** A login that ended with the same MSK on both sides. */
    private record Login(String userName, List<Bytes> sent, long authenticates) {
        List<Integer> subtypes() {
            return sent.stream().skip(1).map(packet -> packet.get(5)).toList();
        }
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    private void serve(String... settings) throws IOException {
        server = new Hostapd(directory, card.network(), Hostapd.ONE_METHOD_EACH, settings);
    }

    private EapPeer peer(EapMethod... methods) {
        return EapPeer.builder(usim, methods).networkName("WLAN").build();
    }

    private Login login(EapPeer peer) throws Exception {
        card.clearExchanges();
        try (RadiusClient radius = new RadiusClient(Hostapd.PORT)) {
            Secret msk = EapLogin.login(peer, EapLogin.IDENTITY_REQUEST, radius);
            assertThat(msk.reveal()).hasSize(64).isEqualTo(radius.serversMsk());
            long authenticates = card.exchanges().stream()
                    .filter(exchange -> Bytes.of(exchange.command()).toHex().startsWith(AUTHENTICATE))
                    .count();
            return new Login(radius.userName(), radius.sent, authenticates);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SIM, 1, 5, 3, 0", "AKA, 0, 4, 1, 0", "AKA_PRIME, 6, 8, 1, 0",
        "SIM, 1, 5, 3, 1", "AKA, 0, 4, 1, 1", "AKA_PRIME, 6, 8, 1, 1"
    })
    void fullThenFast(EapMethod method, String permanent, String fast, int challenges, int indications)
            throws Exception {
        serve("eap_sim_aka_result_ind=" + indications);
        EapPeer peer = peer(method);

        Login full = login(peer);
        assertThat(full.userName()).isEqualTo(permanent + PERMANENT);
        assertThat(full.authenticates()).isEqualTo(challenges);
        assertThat(full.subtypes().contains(12)).as("a notification").isEqualTo(indications == 1);
        for (int i = 0; i < 3; i++) {
            Login next = login(peer);
            assertThat(next.userName()).startsWith(fast);
            assertThat(next.subtypes()).contains(13);
            assertThat(next.authenticates()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"SIM, 3", "AKA, 2", "AKA_PRIME, 7"})
    void keysEndWithTheCardsSessionAndThePseudonymStays(EapMethod method, String pseudonym) throws Exception {
        serve();
        EapPeer peer = peer(method);
        login(peer);
        card.reset();
        usim.reconnect();

        Login next = login(peer);
        assertThat(next.userName()).matches(pseudonym + "\\p{XDigit}{20}@wlan.mnc001.mcc001.3gppnetwork.org");
        assertThat(next.authenticates()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"AKA", "AKA_PRIME"})
    void resynchronises(EapMethod method) throws Exception {
        card = SoftwareCard.builder().sqn(0x3E0).build();
        usim = Usim.open(card::transmit);
        card.network().nextSqn(0x20);
        serve();

        Login login = login(peer(method));
        assertThat(login.subtypes()).containsExactly(5, 4, 1);
        assertThat(login.authenticates()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void aServerThatHasForgottenUsGetsThePermanentIdentityLast(EapMethod method, @TempDir Path other) throws Exception {
        serve();
        EapPeer peer = peer(method);
        login(peer);
        server.close();
        directory = other;
        serve();

        Login login = login(peer);
        assertThat(login.sent()).hasSize(5);
        assertThat(login.sent())
                .filteredOn(packet ->
                        packet.toHex().contains(Bytes.ofUtf8(PERMANENT).toHex()))
                .containsExactly(login.sent().get(3));
    }

    @ParameterizedTest
    @CsvSource({"SIM, 5", "AKA, 4", "AKA_PRIME, 7"})
    void aNewPeerGoesOnFromDfWlan(EapMethod method, String identity) throws Exception {
        card = SoftwareCard.builder()
                .withServices(59, 66)
                .file("USIM/5F40/4F41", CardFile.transparent(64))
                .file("USIM/5F40/4F46", CardFile.transparent(100))
                .build();
        usim = Usim.open(card::transmit);
        serve();
        login(peer(method));

        for (int i = 0; i < 2; i++) {
            card.reset();
            usim = Usim.open(card::transmit);
            assertThat(login(peer(method)).userName()).startsWith(identity);
        }
    }

    @Test
    void theEpcRealmCompletesAFastIdentity() throws Exception {
        serve();
        EapPeer peer = EapPeer.builder(usim, EapMethod.AKA).epcRealm().build();

        assertThat(login(peer).userName()).isEqualTo("0001010123456789@nai.epc.mnc001.mcc001.3gppnetwork.org");
        Login fast = login(peer);
        assertThat(fast.userName()).matches("4\\p{XDigit}+@nai.epc.mnc001.mcc001.3gppnetwork.org");
        assertThat(fast.authenticates()).isZero();
    }

    @Test
    void aNakLeadsToOurMethod() throws Exception {
        server = new Hostapd(directory, card.network(), "\"0\"* MD5,SIM,AKA \"password\"");

        assertThat(login(peer(EapMethod.AKA)).sent().get(1).slice(4)).isEqualTo(Bytes.of(3, 23));
    }

    @Test
    void aPeerWithBothAkaMethodsIsNotBidDown() throws Exception {
        server = new Hostapd(directory, card.network(), "\"0\"* AKA',AKA");
        EapPeer peer = peer(EapMethod.AKA, EapMethod.AKA_PRIME);

        try (RadiusClient radius = new RadiusClient(Hostapd.PORT)) {
            // Someone on the way declines EAP-AKA' in the peer's name.
            EapLogin.Server meddled = response -> {
                Bytes request = radius.exchange(response);
                return request.length() > 4 && request.get(4) == 50
                        ? radius.exchange(Bytes.of(2, request.get(1), 0, 6, 3, 23))
                        : request;
            };
            assertThatIOException()
                    .isThrownBy(() -> EapLogin.login(peer, EapLogin.IDENTITY_REQUEST, meddled))
                    .withMessageContaining("bid down");
        }
        assertThat(login(peer(EapMethod.AKA)).authenticates()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"SIM, AT_MAC is wrong", "AKA, MAC in AUTN", "AKA_PRIME, MAC in AUTN"})
    void aServerWithAnotherKeyGetsNowhere(EapMethod method, String reason) throws Exception {
        serve();
        server.network = SoftwareCard.builder().k("00".repeat(16)).build().network();

        assertThatIOException().isThrownBy(() -> login(peer(method))).withMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource
    void aRefusedSubscriberAnswersTheNotification(EapMethod method) throws Exception {
        serve();
        server.network = null;

        assertThatIOException().isThrownBy(() -> login(peer(method))).withMessageContaining("general failure");
    }
}
