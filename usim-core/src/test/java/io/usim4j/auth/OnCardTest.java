package io.usim4j.auth;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Algorithm;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The typed calls against the software card, judged by published vectors. */
class OnCardTest {
    static List<Row> milenage() {
        return Vectors.rows("milenage");
    }

    static List<Row> gsm() {
        return Vectors.rows("gsm-milenage");
    }

    static List<Row> auts() {
        return Vectors.rows("auts");
    }

    static List<Row> xor() {
        return Vectors.rows("xor-34108");
    }

    private static AkaChallenge challenge(Row set) {
        long concealed = Long.parseLong(set.text("sqn"), 16) ^ Long.parseLong(set.text("f5"), 16);
        return AkaChallenge.of(
                hex(set.text("rand")), hex("%012x".formatted(concealed) + set.text("amf") + set.text("f1")));
    }

    @ParameterizedTest
    @MethodSource
    void milenage(Row set) {
        Usim usim = Bench.dedicated(
                SoftwareCard.builder().k(set.bytes("k")).op(set.bytes("op")).build());
        AkaResult.Success result = (AkaResult.Success) usim.authenticate(challenge(set));

        assertThat(List.of(
                        result.res().reveal(), result.ck().reveal(), result.ik().reveal()))
                .containsExactly(set.bytes("f2"), set.bytes("f3"), set.bytes("f4"));
    }

    /** A UICC runs the GSM algorithm in the USIM, not in class A0. */
    @ParameterizedTest
    @MethodSource
    void gsm(Row set) {
        Usim usim = Bench.dedicated(
                SoftwareCard.builder().k(set.bytes("ki")).opc(set.bytes("opc")).build());

        assertThat(usim.authenticate(GsmChallenge.of(hex(set.text("rand")))))
                .isEqualTo(new GsmResult(Secret.of(set.bytes("sres_c2")), Secret.of(set.bytes("kc"))));
    }

    @ParameterizedTest
    @MethodSource
    void auts(Row set) {
        SoftwareCard card = SoftwareCard.builder()
                .k(set.bytes("k"))
                .opc(set.bytes("opc"))
                .sqn(Long.parseLong(set.text("sqn_ms"), 16))
                .build();
        Challenge stale = card.network().nextRand(set.bytes("rand")).nextSqn(0).challenge();

        assertThat(Bench.dedicated(card).authenticate(AkaChallenge.of(stale.rand(), stale.autn())))
                .isEqualTo(new SyncFailure(hex(set.text("auts"))));
    }

    /** Some cards give a RES of 4 bytes, and Kc is optional. */
    @ParameterizedTest
    @MethodSource
    void xor(Row set) {
        SoftwareCard card = SoftwareCard.builder()
                .algorithm(Algorithm.XOR)
                .k(set.bytes("k"))
                .resLength(16)
                .build();
        AkaResult.Success result = (AkaResult.Success)
                Bench.dedicated(card).authenticate(AkaChallenge.of(set.bytes("rand"), set.bytes("autn")));

        assertThat(result.res().reveal()).isEqualTo(set.bytes("res"));
        assertThat(result.kc()).hasValue(Secret.of(set.bytes("kc")));
    }

    @Test
    void voiceGroups() {
        Row set = Vectors.rows("a8v-milenage").get(0);
        Bytes rand = hex(set.text("vstk_rand_on_card"));
        Usim usim = Bench.dedicated(SoftwareCard.create());

        assertThat(usim.authenticate(VoiceGroupChallenge.vgcs("299", 1, rand)).reveal())
                .isEqualTo(set.bytes("vstk"));
        assertThat(usim.authenticate(VoiceGroupChallenge.vbs("12", 1, rand)).reveal())
                .isEqualTo(set.bytes("vstk"));
        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.authenticate(VoiceGroupChallenge.vbs("299", 1, rand)))
                .withMessageContaining("no such group");
    }

    @Test
    void mbms() {
        SoftwareCard card = SoftwareCard.builder()
                .records("USIM/6FD8", "A0078001AA8202BBCC810400000001")
                .build();
        card.mbms().answer(new byte[300]).answer(new byte[30]);
        Usim usim = Bench.dedicated(card);

        assertThat(usim.authenticate(MskUpdate.of(Bytes.filled(600, 1)))).hasValue(Bytes.filled(300, 0));
        assertThat(usim.authenticate(MtkGeneration.of(hex("02"))).length()).isEqualTo(30);
        assertThat(card.mbms().received()).containsExactly(Bytes.filled(600, 1).toArray(), new byte[] {2});

        usim.authenticate(MukDeletion.of(hex("AA"), hex("BBCC")));
        assertThat(Bytes.of(card.files().record("USIM/6FD8", 1)).isBlank()).isTrue();
    }

    @Test
    void suci() {
        Usim usim =
                Bench.dedicated(SoftwareCard.builder().withServices(124, 125).build());

        assertThat(usim.suci().fields().orElseThrow().schemeOutput()).isEqualTo(hex("1032547698"));
    }

    @Test
    void worksRightAfterAnAccessOutsideTheApplication() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        usim.read(UsimFiles.DIR);

        Bench.assertAkaWorks(usim, card);
    }

    @Test
    void aContextThatTheCardLacksIsNotSent() {
        SoftwareCard card =
                SoftwareCard.builder().withoutServices(38, 64, 69, 76, 125).build();
        Usim usim = Bench.dedicated(card);
        LocalKeyId id = new LocalKeyId(NafId.of(hex("01")), hex("02"), hex("03"), hex("04"), hex("05"));
        Map<Integer, Runnable> calls = Map.of(
                38, () -> usim.authenticate(GsmChallenge.of(Bytes.filled(16, 0))),
                64, () -> usim.authenticate(VoiceGroupChallenge.vgcs("299", 1, hex("00"))),
                69, () -> usim.authenticate(MskUpdate.of(hex("00"))),
                76, () -> usim.authenticate(LocalKeyCheck.of(id)));

        assertThat(calls)
                .allSatisfy((service, call) -> assertThatExceptionOfType(ServiceNotAvailableException.class)
                        .isThrownBy(call::run)
                        .withMessageContaining("service " + service));
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> usim.openIsim().authenticate(VoiceGroupChallenge.vbs("12", 1, hex("00"))));
        assertThat(card.exchanges()).extracting(RecordedExchange::instruction).doesNotContain(0x88, 0x89, 0x78);
    }

    @Test
    void aLostResponseIsNeverAnsweredWithAReplay() {
        SoftwareCard card =
                SoftwareCard.builder().habits(Habit.LOST_GET_RESPONSE).build();
        Usim usim = Usim.open(card::transmit);

        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> Bench.assertAkaWorks(usim, card))
                .returns(LinkException.Reason.RESPONSE_LOST, LinkException::reason);
        assertThat(Bench.commands(card, 0x88)).hasSize(1);
    }
}
