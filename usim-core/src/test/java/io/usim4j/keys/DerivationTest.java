package io.usim4j.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.Hmac;
import io.usim4j.error.NetworkException;
import io.usim4j.files.content.Plmn;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationTest {
    private static final Secret KEY = Secret.of(new byte[32]);

    static List<Row> vectors() {
        return Vectors.rows("eps-5g-kdf");
    }

    /** Zeros stand for what a row's function does not use. */
    private static Bytes cell(Row row, String column, int length) {
        return row.text(column).isEmpty() ? Bytes.filled(length, 0) : Bytes.of(row.bytes(column));
    }

    private static AkaChallenge challenge(Row row, int amf) {
        return AkaChallenge.of(
                cell(row, "rand", 16),
                Bytes.concat(cell(row, "sqn_xor_ak", 6), Bytes.ofNumber(amf, 2), Bytes.filled(8, 0)));
    }

    private static AkaResult.Success answer(Row row) {
        Bytes key = Bytes.of(row.bytes("key"));
        return new AkaResult.Success(
                Secret.of(cell(row, "res", 8)),
                Secret.of(key.slice(0, 16)),
                Secret.of(key.slice(16)),
                Optional.empty());
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void agreesWithOtherImplementations(Row row) {
        AkaChallenge challenge = challenge(row, 0x8000);
        Secret key = Secret.of(row.bytes("key"));
        Plmn plmn = row.text("mcc").isEmpty() ? null : new Plmn(row.text("mcc"), row.text("mnc"));
        String name = plmn == null ? row.text("network") : FiveGKeys.servingNetworkName(plmn);
        Secret derived = switch (row.text("function")) {
            case "k_asme" -> EpsKeys.derive(challenge, answer(row), plmn).kasme();
            case "res_star" -> FiveGKeys.derive(challenge, answer(row), name).resStar();
            case "k_ausf" -> FiveGKeys.derive(challenge, answer(row), name).kausf();
            case "k_seaf" -> FiveGKeys.deriveKseaf(key, name);
            case "k_amf" -> FiveGKeys.deriveKamf(key, row.text("supi"), Bytes.of(row.bytes("abba")));
            default -> {
                PrimeKeys keys = PrimeKeys.derive(challenge, answer(row), name);
                yield Hmac.join(keys.ck(), keys.ik());
            }
        };

        assertThat(derived.reveal()).isEqualTo(row.bytes("output"));
    }

    @Test
    void noKeyComesFromAChallengeWithoutTheSeparationBit() {
        Row row = vectors().get(0);
        AkaChallenge challenge = challenge(row, 0x7FFF);

        assertThat(List.<Runnable>of(
                        () -> EpsKeys.derive(challenge, answer(row), Plmn.parse("001-01")),
                        () -> FiveGKeys.derive(challenge, answer(row), "5G:NSWO"),
                        () -> PrimeKeys.derive(challenge, answer(row), "WLAN")))
                .allSatisfy(derivation -> assertThatThrownBy(derivation::run)
                        .isInstanceOf(NetworkException.class)
                        .hasMessageContaining("separation bit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5G:", "mnc001.mcc001.3gppnetwork.org", "5g:mnc001.mcc001.3gppnetwork.org", "5G:a b"})
    void refusesWhatIsNoServingNetworkName(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> FiveGKeys.deriveKseaf(KEY, name));
    }

    @Test
    void refusesInputsOfTheWrongSize() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FiveGKeys.deriveKseaf(Secret.of(new byte[64]), "5G:NSWO"))
                .withMessage("K_AUSF has 32 bytes, not 64");
        assertThatIllegalArgumentException().isThrownBy(() -> FiveGKeys.deriveKamf(KEY, "001010", Bytes.of(0)));
        assertThatIllegalArgumentException().isThrownBy(() -> FiveGKeys.deriveKamf(KEY, "", Bytes.of(0, 0)));
    }
}
