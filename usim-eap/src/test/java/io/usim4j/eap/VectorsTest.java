package io.usim4j.eap;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.keys.PrimeKeys;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
    @ParameterizedTest
    @EnumSource
    void answersAsEapolTestDid(EapMethod method) {
        Row full = Exchanges.row(method, "hostap full");
        Row fast = Exchanges.row(method, "hostap reauth");
        SoftwareCard card = SoftwareCard.create();
        EapPeer peer = EapPeer.builder(Usim.open(card::transmit), method)
                .random(Exchanges.randomOf(full, fast))
                .build();

        Exchanges.playWhole(peer, full);
        Exchanges.playWhole(peer, fast);
        assertThat(Exchanges.authenticates(card)).isEqualTo(method == EapMethod.SIM ? 3 : 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"AKA", "AKA_PRIME"})
    void resynchronisesAsEapolTestDid(EapMethod method) {
        SoftwareCard card = SoftwareCard.builder().sqn(0x3E0).build();

        Exchanges.playWhole(
                EapPeer.builder(Usim.open(card::transmit), method).build(), Exchanges.row(method, "hostap resync"));
    }

    @Test
    void followsAppendixAOfRfc4186() {
        Row full = Exchanges.row(EapMethod.SIM, "rfc4186 full");
        Row fast = Exchanges.row(EapMethod.SIM, "rfc4186 reauth");
        SoftwareCard card = SoftwareCard.builder().imsi("244070100000001").build();
        Transport triplets = command -> {
            if (command[1] != (byte) 0x88) {
                return card.transmit(command);
            }
            int n = (command[6] >> 4) - 1;
            return Bytes.fromHex("04" + full.text("sres").split(" ")[n] + "08"
                            + full.text("kc").split(" ")[n] + "9000")
                    .toArray();
        };
        EapPeer peer = EapPeer.builder(Usim.open(triplets), EapMethod.SIM)
                .realm("eapsim.foo")
                .random(Exchanges.randomOf(full, fast))
                .build();

        Exchanges.playWhole(peer, full);
        Exchanges.playWhole(peer, fast);
        peer.receive(Bytes.fromHex("0100000501"));
        peer.receive(Bytes.fromHex("04000004"));
        assertThat(peer.begin()).isEqualTo(full.text("next_pseudonym") + "@eapsim.foo");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void derivesTheKeysOfRfc9048(int number) {
        Row row = Exchanges.row(EapMethod.AKA_PRIME, "rfc9048 case " + number);
        AkaResult.Success answer = new AkaResult.Success(
                Secret.of(row.bytes("res")), Secret.of(row.bytes("ck")), Secret.of(row.bytes("ik")), Optional.empty());
        PrimeKeys prime =
                PrimeKeys.derive(AkaChallenge.of(row.bytes("rand"), row.bytes("autn")), answer, row.text("network"));

        assertKeys(SessionKeys.fromPrimeKeys(prime, Bytes.ofUtf8(row.text("identity"))), row, "k_re");
    }

    /** The MAC and the MSK were computed with Python's hmac from RFC 9048 3.3, with the IMSI as TS 33.501 F.3 says. */
    @Test
    void inFiveGTheKeysAreBoundToTheSupiWhateverWasSent() {
        Row row = Exchanges.row(EapMethod.AKA_PRIME, "hostap full");
        EapPeer peer = EapPeer.builder(Usim.open(SoftwareCard.create()::transmit), EapMethod.AKA_PRIME)
                .build();
        peer.begin();
        peer.receive(Exchanges.packet("01010000 32010000 01050000" + row.text("rand") + "02050000" + row.text("autn")
                + "18010001 17090020" + Bytes.ofUtf8("5G:mnc001.mcc001.3gppnetwork.org")
                + "0B050000 FF6BE40819F24E8F9D749215F7390738"));

        assertThat(Bytes.of(((EapStep.Success) peer.receive(Bytes.fromHex("03010004")))
                                .msk()
                                .reveal())
                        .toHex())
                .startsWith("86E44A8D837C24D94E41D5DF8B76F568B194DB51B1F37E613BB9363974DFFAFA");
    }

    @Test
    void derivesTheKeysOfFreeRadius() {
        Row row = Exchanges.row(EapMethod.AKA, "freeradius");

        assertKeys(
                SessionKeys.hashed(Bytes.ofUtf8(row.text("identity")).toArray(), row.bytes("ik"), row.bytes("ck")),
                row,
                "mk");
    }

    private static void assertKeys(SessionKeys keys, Row row, String master) {
        assertThat(keys.master().reveal()).isEqualTo(row.bytes(master));
        assertThat(keys.encryption().reveal()).isEqualTo(row.bytes("k_encr"));
        assertThat(keys.authentication().reveal()).isEqualTo(row.bytes("k_aut"));
        assertThat(keys.msk().reveal()).isEqualTo(row.bytes("msk"));
        assertThat(keys.emsk().reveal()).isEqualTo(row.bytes("emsk"));
    }

    /** The selection takes 1, EF_UST 3, EF_IMSI 2, EF_AD 2, and AUTHENTICATE 2. */
    @Test
    void akaFromColdIsWithinItsBudget() {
        SoftwareCard card = SoftwareCard.builder().withoutServices(59, 66).build();

        Exchanges.playWhole(
                EapPeer.builder(Usim.open(Transport.dedicated(card::transmit)), EapMethod.AKA)
                        .build(),
                Exchanges.row(EapMethod.AKA, "hostap full"));
        assertThat(card.exchanges()).hasSize(10);
    }
}
