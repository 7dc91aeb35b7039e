package io.usim4j.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.FiveGAuthenticationKeys;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KeysTest {
    private static final Row SET_1 = Vectors.row("eap-aka", "origin", "hostap full");
    private static final AkaChallenge CHALLENGE = AkaChallenge.of(SET_1.bytes("rand"), SET_1.bytes("autn"));

    private final SoftwareCard card = SoftwareCard.create();
    private final Usim usim = Bench.dedicated(card);

    private static String expected(String function) {
        return Vectors.rows("eps-5g-kdf").stream()
                .filter(row -> row.text("function").equals(function)
                        && row.text("origin").matches("milenage-1|wmnsk|open5gs"))
                .findFirst()
                .orElseThrow()
                .text("output");
    }

    @Test
    void followsOneCardRunAsFarAsKamf() {
        FiveGKeys keys = ((KeyResult.Success<FiveGKeys>) usim.keys().fiveG(CHALLENGE, Plmn.parse("001-01"))).keys();
        assertThat(card.exchanges()).hasSize(3);

        assertThat(keys.resStar()).isEqualTo(Secret.fromHex(expected("res_star")));
        assertThat(FiveGKeys.deriveKamf(keys.kseaf(), usim.keys().supi(), Bytes.of(0, 0)))
                .isEqualTo(Secret.fromHex(expected("k_amf")));
        assertThat(FiveGsFiles.AUTH_KEYS.encode(new FiveGAuthenticationKeys(
                        Optional.of(keys.kausf()), Optional.of(keys.kseaf()), Optional.empty())))
                .isEqualTo(Bytes.fromHex("8020" + expected("k_ausf") + "8120" + expected("k_seaf")));
    }

    @Test
    void anUnknownObjectAmongTheStoredKeysIsKeptAndNotPrinted() {
        Bytes file = Bytes.fromHex("8020" + "A1".repeat(32) + "8120" + "B2".repeat(32) + "8520" + "C3".repeat(32));
        FiveGAuthenticationKeys stored = FiveGAuthenticationKeys.CODING.decode(file);

        assertThat(FiveGsFiles.AUTH_KEYS.encode(stored)).isEqualTo(file);
        assertThat(stored.toString()).doesNotContain("A1A1", "B2B2", "C3C3").contains("otherObjects=1");
    }

    @Test
    void epsGivesKasmeOnceAndThenAuts() {
        Plmn network = Plmn.parse("208-034");

        assertThat(usim.keys().eps(CHALLENGE, network))
                .isEqualTo(new KeyResult.Success<>(new EpsKeys(Secret.of(SET_1.bytes("res")), kasmeOfSet1(network))));
        Bytes auts = ((KeyResult.OutOfSync<EpsKeys>) usim.keys().eps(CHALLENGE, network)).auts();
        assertThat(card.network().resynchronize(SET_1.bytes("rand"), auts.toArray()))
                .isEqualTo(0xFF9BB4D0B607L);
    }

    /** The derivation itself has its vectors in {@link DerivationTest}. */
    private static Secret kasmeOfSet1(Plmn network) {
        AkaResult.Success answer = new AkaResult.Success(
                Secret.of(SET_1.bytes("res")),
                Secret.of(SET_1.bytes("ck")),
                Secret.of(SET_1.bytes("ik")),
                Optional.empty());
        return EpsKeys.derive(CHALLENGE, answer, network).kasme();
    }

    @Test
    void theCardIsNotAskedWhatCouldGiveNoKeys() {
        Challenge umts = card.network().amf(0x7FFF).challenge();
        AkaChallenge challenge = AkaChallenge.of(umts.rand(), umts.autn());
        card.clearExchanges();

        assertThatThrownBy(() -> usim.keys().eps(challenge, Plmn.parse("001-01")))
                .isInstanceOf(NetworkException.class);
        assertThatThrownBy(() -> usim.keys().fiveG(challenge, "5G:NSWO")).isInstanceOf(NetworkException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> usim.keys().fiveG(CHALLENGE, "WLAN"));
        assertThat(card.exchanges()).isEmpty();
    }
}
