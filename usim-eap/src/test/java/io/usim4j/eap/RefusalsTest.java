package io.usim4j.eap;

import static io.usim4j.eap.Exchanges.authenticates;
import static io.usim4j.eap.Exchanges.packet;
import static io.usim4j.eap.Exchanges.play;
import static io.usim4j.eap.Exchanges.sent;
import static io.usim4j.eap.Exchanges.signed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that lie, repeat themselves or break off, each made from a recorded exchange by one change. */
class RefusalsTest {
    private static final String CLIENT_ERROR = "0E000016010000";
    private static final String REJECT = "020000";
    private static final String MAC = "0B050000" + "00".repeat(16);

    private SoftwareCard card = SoftwareCard.builder().withoutServices(59, 66).build();
    private Usim usim = Usim.open(card::transmit);
    private EapPeer peer;
    private Row row;
    private String challenge;
    private Bytes success;

    /** Plays the identity rounds, so that the challenge comes next. */
    private void upToTheChallenge(EapMethod method, String networkName) {
        row = Exchanges.row(method, "hostap full");
        peer = EapPeer.builder(usim, method)
                .networkName(networkName)
                .random(Exchanges.randomOf(row))
                .build();
        play(peer, row, 2);
        challenge = Exchanges.packets(row).get(4).toHex();
        success = Exchanges.packets(row).get(6);
    }

    private void upToTheChallenge(EapMethod method) {
        upToTheChallenge(method, "");
    }

    /** The response from its subtype on. */
    private String answer(Bytes request) {
        return sent(peer.receive(request)).substring(10);
    }

    private void assertFails(String reason) {
        assertThat(peer.receive(success))
                .isInstanceOfSatisfying(
                        EapStep.Failure.class,
                        failure -> assertThat(failure.reason()).contains(reason));
    }

    @ParameterizedTest
    @EnumSource
    void noChangedByteOfTheChallengeLeadsToKeys(EapMethod method) {
        for (int at = 0; at == 0 || at < challenge.length() / 2; at++) {
            card = SoftwareCard.create();
            usim = Usim.open(card::transmit);
            upToTheChallenge(method);
            byte[] changed = Bytes.fromHex(challenge).toArray();
            changed[at] ^= 1;
            peer.receive(Bytes.of(changed));

            assertThat(peer.receive(success)).as("byte " + at).isNotInstanceOf(EapStep.Success.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEarlySuccessIsDiscardedAndTheExchangeGoesOn(EapMethod method) {
        upToTheChallenge(method);

        assertThat(peer.receive(Bytes.of(3, success.get(1) - 1, 0, 4))).isInstanceOf(EapStep.Discarded.class);
        peer.receive(Bytes.fromHex(challenge));
        assertThat(peer.receive(Bytes.of(3, success.get(1) - 1, 0, 4))).isInstanceOf(EapStep.Discarded.class);
        assertThat(peer.receive(success)).isInstanceOf(EapStep.Success.class);
        assertThat(peer.receive(success)).isInstanceOf(EapStep.Discarded.class);
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedChallengeCostsTheCardNothing(EapMethod method) {
        upToTheChallenge(method);
        EapStep first = peer.receive(Bytes.fromHex(challenge));
        card.clearExchanges();

        assertThat(peer.receive(Bytes.fromHex(challenge + "0000"))).isEqualTo(first);
        assertThat(answer(Bytes.fromHex("01FF" + challenge.substring(4)))).isEqualTo(CLIENT_ERROR);
        assertThat(card.exchanges()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aChallengeWhoseAnswerWasLostIsNotRunAgain(EapMethod method) {
        usim = Usim.open(command -> {
            byte[] response = card.transmit(command);
            return command[1] == (byte) 0x88 ? new byte[0] : response;
        });
        upToTheChallenge(method);

        assertThatThrownBy(() -> peer.receive(Bytes.fromHex(challenge))).isInstanceOf(LinkException.class);
        assertThat(answer(Bytes.fromHex(challenge))).isEqualTo(CLIENT_ERROR);
        assertThat(authenticates(card)).isOne();
    }

    @Test
    void aPacketCanBeGivenAgainOnceThePinIsVerified() {
        card = SoftwareCard.builder().pin("4711").build();
        usim = Usim.open(card::transmit);
        peer = EapPeer.builder(usim, EapMethod.AKA).build();

        assertThatThrownBy(() -> peer.receive(Bytes.fromHex("01BB000501"))).isInstanceOf(PinException.class);
        usim.pin().verify(Secret.of("4711"));
        Exchanges.playWhole(peer, Exchanges.row(EapMethod.AKA, "hostap full"));
    }

    @Test
    void keysEndWithTheCardEvenBeforeTheSuccess() {
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));
        usim.reconnect();

        assertFails("session ended");
    }

    @Test
    void anotherCardInheritsNoIdentity() {
        usim = Usim.open(command -> card.transmit(command));
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));
        peer.receive(success);
        card = SoftwareCard.builder().imsi("262019876543210").build();
        card.transmitHex("00A4040C07A0000000871002");

        assertThat(peer.begin()).isEqualTo("0262019876543210@wlan.mnc001.mcc262.3gppnetwork.org");
    }

    @ParameterizedTest
    @CsvSource({
        "AKA,       88010000,         7F010000,                 " + CLIENT_ERROR + ", may not be skipped,  0",
        "AKA,       88010000,         8801000088010000,         " + CLIENT_ERROR + ", AT_BIDDING is repeated, 0",
        "AKA,       88010000,         88000000,                 " + CLIENT_ERROR + ", impossible length,   0",
        "AKA,       88010000,         8702000000000000,         " + CLIENT_ERROR + ", AT_RESULT_IND is too long, 0",
        "AKA,       88010000,         0D010000,                 " + CLIENT_ERROR + ", does not belong,     0",
        "AKA,       F4309EB6,         F4309EB7,                 " + CLIENT_ERROR + ", AT_CHECKCODE,        1",
        "AKA,       81050000,         FE050000,                 " + CLIENT_ERROR + ", AT_IV is missing,    1",
        "AKA,       54DFAFB3,         54DFAFB4,                 " + REJECT + ", MAC in AUTN,             1",
        "AKA_PRIME, 3577B9B9,         357739B9,                 " + REJECT + ", separation bit,          0",
        "AKA_PRIME, 18010001,         '',                       " + REJECT + ", derivation function 1,   0",
        "AKA_PRIME, 18010001,         18010002,                 " + REJECT + ", derivation function 1,   0",
        "AKA_PRIME, 18010001,         1801000118010001,         " + REJECT + ", none twice,              0",
        "AKA_PRIME, 17020004574C414E, 17010000,                 " + REJECT + ", no network name,         0",
        "AKA_PRIME, 17020004574C414E, 17020005574C414E,         " + CLIENT_ERROR + ", shorter than it says, 0",
        "SIM,       010D0000(.{32}).{64}, 01050000$1,           0E000016010002, fewer than two,          0",
        "SIM,       010D0000(.{32}).{32}, 010D0000$1$1,         " + CLIENT_ERROR + ", repeats a RAND,      0",
        "SIM,       010D0000(.{32}),  01110000$1$1,             " + CLIENT_ERROR + ", more than three,     0"
    })
    void aFaultyChallengeIsRefused(EapMethod method, String from, String to, String response, String reason, int runs)
            throws Exception {
        upToTheChallenge(method);

        assertThat(answer(signed(row, challenge.replaceFirst(from, to)))).isEqualTo(response);
        assertFails(reason);
        assertThat(authenticates(card)).isEqualTo(runs);
    }

    @Test
    void anUnknownSkippableAttributeIsPassedOver() throws Exception {
        upToTheChallenge(EapMethod.AKA);

        assertThat(peer.receive(signed(row, challenge.replace("88010000", "FE010000"))))
                .isEqualTo(new EapStep.Send(Exchanges.packets(row).get(5)));
    }

    @ParameterizedTest
    @CsvSource({"WLAN, true", "WLAN:hotel, true", "WLA, false", "HRPD, false"})
    void theNetworksNameIsComparedByFields(String expected, boolean accepted) {
        upToTheChallenge(EapMethod.AKA_PRIME, expected);

        assertThat(answer(Bytes.fromHex(challenge))).startsWith(accepted ? "01000003" : REJECT);
    }

    @ParameterizedTest
    @CsvSource({"180100011801000218010001, 01000003", "18010001, " + CLIENT_ERROR})
    void theServerMustPutOurKdfInFrontOfItsList(String list, String response) throws Exception {
        upToTheChallenge(EapMethod.AKA_PRIME);

        assertThat(answer(signed(row, challenge.replace("18010001", "1801000218010001"))))
                .isEqualTo("01000018010001");
        assertThat(authenticates(card)).isZero();
        assertThat(answer(signed(row, challenge.replace("18010001", list)))).startsWith(response);
    }

    @ParameterizedTest
    @CsvSource({
        "8000, true, Success",
        "8000, false, Failure",
        "0407, true, Failure",
        "C000, true, Failure",
        "8001, true, Discarded"
    })
    void withResultIndicationsOnlyAProtectedSuccessCounts(String code, boolean genuine, String outcome)
            throws Exception {
        upToTheChallenge(EapMethod.AKA);

        assertThat(answer(signed(row, challenge.replace("88010000", "87010000"))))
                .contains("87010000");
        assertThat(peer.receive(success)).isInstanceOf(EapStep.Discarded.class);
        String notification = "01BE0000170C00000C01" + code + MAC;
        peer.receive(genuine ? signed(row, notification) : packet(notification));
        assertThat(peer.receive(Bytes.fromHex("03BE0004")).getClass().getSimpleName())
                .isEqualTo(outcome);
    }

    @Test
    void aSecondNotificationIsRefused() throws Exception {
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));

        assertThat(answer(signed(row, "01BE0000170C00000C018001" + MAC))).startsWith("0C");
        assertThat(answer(signed(row, "01BF0000170C00000C018000" + MAC))).isEqualTo(CLIENT_ERROR);
    }

    @ParameterizedTest
    @CsvSource({"0001, 0C", "0002, " + CLIENT_ERROR})
    void aNotificationAfterAReauthenticationMustHaveItsCounter(String counter, String response) throws Exception {
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));
        peer.receive(success);
        peer.begin();
        peer.receive(
                Exchanges.packets(Exchanges.row(EapMethod.AKA, "hostap reauth")).get(2));
        Bytes iv = Bytes.filled(16, 1);
        Bytes encrypted = SessionKeys.fromMasterKey(Secret.of(row.bytes("mk")))
                .encrypt(iv, Bytes.fromHex("1301" + counter + "0603" + "00".repeat(10)));

        assertThat(answer(signed(row, "01F00000170C00000C018000 81050000" + iv + "82050000" + encrypted + MAC)))
                .startsWith(response);
    }

    @Test
    void aReplayedReauthenticationGivesNoKeys() {
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));
        peer.receive(success);
        Row fast = Exchanges.row(EapMethod.AKA, "hostap reauth");
        List<Bytes> packets = Exchanges.packets(fast);
        packets.stream().filter(packet -> packet.get(0) != 2).forEach(peer::receive);

        assertThat(peer.begin()).isEqualTo(fast.text("next_reauth_id"));
        Packet response = new Packet(Bytes.fromHex(sent(peer.receive(packets.get(2)))));
        Attributes inner = SessionKeys.fromMasterKey(Secret.of(fast.bytes("mk")))
                .open(response, response.attributes(), Bytes.of(fast.bytes("nonce_s")));
        assertThat(inner.has(Attribute.COUNTER_TOO_SMALL)).isTrue();
        assertThat(inner.number(Attribute.COUNTER)).isOne();
        assertThat(peer.receive(packets.get(4))).isInstanceOf(EapStep.Discarded.class);
        assertThat(peer.begin()).as("an identity is used once").startsWith(row.text("next_pseudonym"));
    }

    @Test
    void aForgedReauthenticationLeavesTheCallersKeysAlone() {
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));
        EapStep.Success first = (EapStep.Success) peer.receive(success);
        peer.begin();

        assertThat(answer(packet("01010000170D0000" + MAC))).isEqualTo(CLIENT_ERROR);
        assertFails("AT_MAC is wrong");
        peer.close();
        assertThat(first.msk().reveal()).isEqualTo(row.bytes("msk"));
        assertThat(first.emsk().reveal()).isEqualTo(row.bytes("emsk"));
    }

    @Test
    void aCardThatGoesWhileItsPseudonymIsStoredGivesNoKeys() {
        card = SoftwareCard.create();
        usim = Usim.open(command -> {
            if (command[1] == (byte) 0xD6) {
                throw new LinkException(LinkException.Reason.CARD_REMOVED, "Gone");
            }
            return card.transmit(command);
        });
        upToTheChallenge(EapMethod.AKA);
        peer.receive(Bytes.fromHex(challenge));

        assertFails("session ended");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0D 0D", "11 0D", "0A 11", "0D 11 0A 0A", "0D0100000A", "FE"})
    void identityRequestsKeepTheirOrderAndLimit(String attributes) {
        peer = EapPeer.builder(usim, EapMethod.AKA).build();
        String[] rounds = attributes.split(" ");

        for (int i = 0; i < rounds.length; i++) {
            assertThat(answer(packet("010" + i + "000017050000" + rounds[i] + "010000")))
                    .startsWith(i < rounds.length - 1 ? "0500000E" : CLIENT_ERROR);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0A00000F02000200020000, 0E000016010001",
        "0B0000, " + CLIENT_ERROR,
        "0D0000, " + CLIENT_ERROR,
        "0A, " + CLIENT_ERROR
    })
    void simRefusesAFirstRequestThatItCannotServe(String request, String response) {
        peer = EapPeer.builder(usim, EapMethod.SIM).build();

        assertThat(answer(packet("0101000012" + request))).isEqualTo(response);
    }

    /** TS 33.501 table F.2-1. */
    @Test
    void inFiveGThePeerGoesByOneSuciAndRefusesToGiveItsPermanentIdentity() {
        usim = Usim.open(SoftwareCard.builder().suciInTerminal(1).build()::transmit);
        peer = EapPeer.builder(usim, EapMethod.AKA_PRIME)
                .networkName("5G:mnc001.mcc001.3gppnetwork.org")
                .build();
        String suci = peer.begin();

        assertThat(suci).startsWith("type0.rid0.schid1.hnkey30.").contains("@5gc.");
        assertThat(EapPeer.builder(usim, EapMethod.AKA_PRIME)
                        .networkName("5G:NSWO")
                        .build()
                        .begin())
                .contains("@5gc-nswo.");
        assertThat(answer(Bytes.fromHex("0101000C 32050000 11010000")))
                .contains(Bytes.ofUtf8(suci).toHex());
        assertThat(answer(Bytes.fromHex("0102000C 32050000 0A010000"))).isEqualTo(CLIENT_ERROR);
    }

    @Test
    void anIdentityThatFitsNoAttributeIsAClientError() {
        Bytes nai = Tlv.of(0x80, Bytes.ofUtf8("u".repeat(1015) + "@r")).encode();
        card = SoftwareCard.builder()
                .withServices(130)
                .file("USIM/5FC0/4F09", CardFile.transparent(nai.length()))
                .content("USIM/5FC0/4F09", nai.toHex())
                .build();
        peer = EapPeer.builder(Usim.open(card::transmit), EapMethod.AKA).build();

        assertThat(answer(Bytes.fromHex("0101000C 17050000 0A010000"))).isEqualTo(CLIENT_ERROR);
    }

    @Test
    void aRealmOfTheOperatorsChoiceNeedsNoMncLength() {
        usim = Usim.open(SoftwareCard.builder().content("USIM/EF_AD", "000000").build()::transmit);

        assertThat(EapPeer.builder(usim, EapMethod.AKA)
                        .realm("example.org")
                        .build()
                        .begin())
                .isEqualTo("0001010123456789@example.org");
        assertThatThrownBy(EapPeer.builder(usim, EapMethod.AKA).build()::begin).hasMessageContaining("mncLength");
    }

    @Test
    void theEapLayerAnswersWhatIsNotOurs() {
        peer = EapPeer.builder(usim, EapMethod.AKA_PRIME, EapMethod.AKA).build();

        assertThat(sent(peer.receive(packet("01070000 02 6869")))).isEqualTo("0207000502");
        assertThat(sent(peer.receive(packet("01080000 04 00")))).isEqualTo("02080007033217");
        assertThat(List.of(
                        "",
                        "01",
                        "01010004",
                        "0101000901",
                        "0101000301",
                        "0201000501",
                        "0101000503",
                        "01011001" + "01".repeat(4093)))
                .allSatisfy(hex -> assertThat(peer.receive(Bytes.fromHex(hex))).isInstanceOf(EapStep.Discarded.class));
    }

    @Test
    void anExchangeHasTwentyRoundsAtMost() {
        peer = EapPeer.builder(usim, EapMethod.AKA).build();
        for (int round = 0; round < 20; round++) {
            sent(peer.receive(Bytes.of(1, round, 0, 5, 1)));
        }

        assertThat(peer.receive(Bytes.of(1, 20, 0, 5, 1)))
                .isEqualTo(new EapStep.Failure("The server went past the limit of 20 rounds"));
    }
}
