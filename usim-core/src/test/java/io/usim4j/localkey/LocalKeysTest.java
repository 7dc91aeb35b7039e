package io.usim4j.localkey;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalKeysTest {
    private static final LocalKeySpec SPEC =
            LocalKeySpec.builder(hex("3355"), NafId::httpDigest).build();

    private SoftwareCard card = SoftwareCard.create();
    private TestBsf bsf;
    private TestKeyCenter center;
    private LocalKeys keys;

    @BeforeEach
    void connect() {
        bsf = TestBsf.create(card);
        center = TestKeyCenter.create(bsf);
        keys = Usim.open(card::transmit).localKeys();
    }

    private void use(CardBuilder builder) {
        card = builder.build();
        connect();
    }

    private LocalKey establish() {
        return keys.establish(SPEC, Bench.bsf(bsf), Bench.keyCenter(center));
    }

    static List<Row> regressionValues() {
        return Vectors.rows("ks-local");
    }

    /** These values come from one card implementation, not from TS 33.110. */
    @ParameterizedTest
    @MethodSource
    void regressionValues(Row row) {
        use(SoftwareCard.builder().keyCenters("kc.example.com").content("3F00/2FE2", row.text("iccid")));
        card.network().nextRand(Vectors.rows("milenage").get(0).bytes("rand"));
        LocalKeySpec spec = LocalKeySpec.builder(hex(row.text("terminal_id")), name -> NafId.tls(name, 0xC02B))
                .applications(hex(row.text("terminal_appli_id")), hex(row.text("uicc_appli_id")))
                .randx(hex(row.text("randx")))
                .build();

        LocalKey key = keys.establish(spec, Bench.bsf(bsf), request -> {
            assertThat(request.btid()).isEqualTo(row.text("btid"));
            assertThat(request.keyId().nafId().bytes()).isEqualTo(hex(row.text("naf_id")));
            return KeyCenter.Grant.of(Secret.of(row.bytes("ks_local")), hex(row.text("counter_limit")));
        });

        assertThat(key.key().reveal()).isEqualTo(row.bytes("ks_local"));
        assertThat(card.exchanges().stream()
                        .map(each -> each.commandHex() + each.responseHex())
                        .collect(Collectors.joining())
                        .toLowerCase(Locale.ROOT))
                .contains("8210" + row.text("request_mac"), "8210" + row.text("response_mac"));
    }

    /** TS 31.102 4.2.87. */
    @Test
    void keyCentersComeInOrderWithBlanksSkippedAndLongLengthsRead() {
        String longName = "k".repeat(130);
        use(SoftwareCard.builder()
                .file(
                        "USIM/6FDD",
                        CardFile.linearFixed(3, 140).records("8003612E62", "FF", "808182" + "6B".repeat(130))));

        assertThat(keys.keyCenters()).containsExactly("a.b", longName);
    }

    @Test
    void anUnreachableCenterIsPassedOver() {
        center.setReachable("kc1.example.org", false);
        assertThat(establish().keyCenter()).isEqualTo("kc2.example.org");
        assertThat(bsf.bootstraps()).hasSize(1);

        center.setReachable("kc2.example.org", false);
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(this::establish)
                .withMessageContainingAll("kc1.example.org", "kc2.example.org");
    }

    @Test
    void aRefusalEndsTheSearch() {
        List<String> asked = new ArrayList<>();

        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> keys.establish(SPEC, Bench.bsf(bsf), request -> {
                    asked.add(request.address());
                    throw new NetworkException(NetworkException.Reason.REFUSED, "Not allowed");
                }));
        assertThat(asked).containsExactly("kc1.example.org");
    }

    @Test
    void theLeastRecentlyUsedKeyGoes() {
        use(SoftwareCard.builder().localKeyCapacity(1));
        LocalKey first = establish();
        assertThat(keys.isAvailable(first.id())).isTrue();

        LocalKey second = establish();
        assertThat(keys.isAvailable(first.id())).isFalse();
        assertThat(keys.isAvailable(second.id())).isTrue();
    }

    @Test
    void theCardsPolicyIsNamed() {
        use(SoftwareCard.builder().localKeyPolicy(id -> false));

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(this::establish)
                .withMessageContaining("refused by card policy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7315 8001DB 8210 00000000000000000000000000000000", "7305 8001DB 8200"})
    void aWrongResponseMacWithholdsTheKey(String response) {
        card.answerNext("0089A086", response + "9000");

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(this::establish)
                .withMessageContaining("response MAC");
    }

    @Test
    void withoutTheServiceNothingIsSelected() {
        use(SoftwareCard.builder().withoutServices(76));

        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(keys::keyCenters);
        assertThat(Bench.commands(card, 0xA4)).noneMatch(command -> command.contains("6FDD"));
    }
}
