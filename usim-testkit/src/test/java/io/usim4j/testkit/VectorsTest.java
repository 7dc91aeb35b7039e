package io.usim4j.testkit;

import static io.usim4j.testkit.Terminal.hex;
import static io.usim4j.testkit.Terminal.lv;
import static io.usim4j.testkit.Terminal.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The published and cross-checked vectors, through the card's commands and through its network. */
class VectorsTest {
    static List<Row> milenage() {
        return Vectors.rows("milenage");
    }

    static List<Row> gsm() {
        return Vectors.rows("gsm-milenage");
    }

    static List<Row> xor() {
        return Vectors.rows("xor-34108");
    }

    static List<Row> auts() {
        return Vectors.rows("auts");
    }

    static List<Row> gbaU() {
        return Vectors.rows("gba-u");
    }

    static List<Row> kdf() {
        return Vectors.rows("gba-kdf");
    }

    private static CardBuilder keyed(Row row) {
        return SoftwareCard.builder().k(row.bytes("k")).opc(row.bytes("opc"));
    }

    private static Challenge challengeOf(SoftwareCard card, Row set, boolean gbaU) {
        AuthenticationCenter network = card.network()
                .nextRand(set.bytes("rand"))
                .nextSqn(Long.parseLong(set.text("sqn"), 16))
                .amf(Integer.parseInt(set.text("amf"), 16));
        return gbaU ? network.gbaUChallenge() : network.challenge();
    }

    @ParameterizedTest
    @MethodSource("milenage")
    void milenageFromOp(Row row) {
        Terminal terminal = Terminal.on(
                SoftwareCard.builder().op(row.bytes("op")).k(row.bytes("k")).withoutServices(27));
        long concealed = Long.parseLong(row.text("sqn"), 16) ^ Long.parseLong(row.text("f5"), 16);
        String autn = "%012x".formatted(concealed) + row.text("amf") + row.text("f1");
        String challenge = lv(row.text("rand")) + lv(autn);

        assertThat(terminal.authenticate("81", challenge))
                .isEqualTo("DB" + lv(row.text("f2")) + lv(row.text("f3")) + lv(row.text("f4")) + "9000");
        long resync = Long.parseLong(row.text("sqn"), 16) ^ Long.parseLong(row.text("f5star"), 16);
        assertThat(terminal.authenticate("81", challenge)).startsWith("DC0E%012X".formatted(resync));
        assertThat(hex(challengeOf(terminal.card, row, false).autn())).isEqualToIgnoringCase(autn);
    }

    @ParameterizedTest
    @MethodSource("gsm")
    void gsmConversion(Row row) {
        CardBuilder builder = SoftwareCard.builder().k(row.bytes("ki")).opc(row.bytes("opc"));
        assertThat(Terminal.on(builder).authenticate("80", lv(row.text("rand"))))
                .isEqualTo(lv(row.text("sres_c2")) + lv(row.text("kc")) + "9000");
        assertThat(Terminal.on(builder.resLength(4)).authenticate("80", lv(row.text("rand"))))
                .startsWith(lv(row.text("sres_first4")));
    }

    @ParameterizedTest
    @MethodSource("xor")
    void xorAlgorithm(Row row) {
        Terminal terminal =
                Terminal.on(SoftwareCard.builder().algorithm(Algorithm.XOR).k(row.bytes("k")));
        assertThat(terminal.authenticate("81", lv(row.text("rand")) + lv(row.text("autn"))))
                .isEqualTo("DB" + lv(row.text("res")) + lv(row.text("ck")) + lv(row.text("ik")) + lv(row.text("kc"))
                        + "9000");
        assertThat(terminal.authenticate("80", lv(row.text("rand")))).startsWith(lv(row.text("sres")));
    }

    @ParameterizedTest
    @MethodSource("auts")
    void staleChallengeGivesAuts(Row row) {
        long sqn = Long.parseLong(row.text("sqn_ms"), 16);
        Terminal terminal = Terminal.on(keyed(row).sqn(sqn));
        AuthenticationCenter network = terminal.card.network();

        assertThat(terminal.aka(network.nextRand(row.bytes("rand")).nextSqn(32).challenge()))
                .isEqualTo("DC" + lv(row.text("auts")) + "9000");
        assertThat(network.resynchronize(row.bytes("rand"), row.bytes("auts"))).isEqualTo(sqn);
        assertThat(terminal.aka(network.challenge())).startsWith("DB");
    }

    @ParameterizedTest
    @MethodSource("gbaU")
    void gbaUBootstrapWithEitherHash(Row row) {
        Row set = Vectors.row("milenage", "set", row.text("milenage_set"));
        Map.of(GbaHash.SHA_1, "autn_star_sha1", GbaHash.SHA_256, "autn_star_sha256")
                .forEach((hash, column) -> {
                    Terminal terminal = Terminal.on(keyed(row).gbaHash(hash));
                    String start = "DD" + lv(row.text("rand"));
                    assertThat(terminal.authenticate("84", start + lv(row.text("autn"))))
                            .isEqualTo("9862");
                    assertThat(terminal.authenticate("84", start + lv(row.text(column))))
                            .isEqualTo("DB" + lv(row.text("res_flipped")) + "9000");
                    Challenge challenge = challengeOf(terminal.card, set, true);
                    assertThat(challenge.autn()).isEqualTo(row.bytes(column));
                    assertThat(challenge.res()).isEqualTo(row.bytes("res_flipped"));
                });
    }

    @ParameterizedTest
    @MethodSource("kdf")
    void nafDerivationOnUsimAndIsim(Row row) {
        Row set = Vectors.row("milenage", "set", row.text("milenage_set"));
        String nafId = lv(text(row.text("naf_fqdn")) + row.text("ua_id"));
        String expected = "DB" + lv(row.text("ks_naf")) + "9000";

        Terminal usim = Terminal.on(keyed(set));
        usim.bootstrap(challengeOf(usim.card, set, true));
        assertThat(usim.authenticate("84", "DE" + nafId + lv(text(row.text("impi")))))
                .isEqualTo(expected);

        Terminal isim = Terminal.on(keyed(set).impi(row.text("impi")));
        isim.ok(Terminal.SELECT_ISIM);
        isim.bootstrap(challengeOf(isim.card, set, true));
        assertThat(isim.authenticate("84", "DE" + nafId)).isEqualTo(expected);
    }

    @Test
    void voiceGroupKey() {
        Row row = Vectors.rows("a8v-milenage").get(0);
        assertThat(Terminal.onDefaultCard().authenticate("82", "04 00060730 01 01" + lv(row.text("vstk_rand_on_card"))))
                .isEqualTo("DB" + lv(row.text("vstk")) + "9000");
    }
}
