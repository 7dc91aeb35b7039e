package io.usim4j.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.fiveg.RoutingIndicator;
import io.usim4j.files.fiveg.SuciCalculationInfo;
import io.usim4j.files.fiveg.SupiNai;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.security.Provider;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuciTest {
    private static final String INFO = "USIM/5FC0/4F07";
    private static final String IMSI = "001010123456789";

    static List<Row> vectors() {
        return Vectors.rows("suci");
    }

    private static Suci suci(CardBuilder card) {
        return Usim.open(card.build()::transmit).suci();
    }

    private static CardBuilder card(int... schemes) {
        return SoftwareCard.builder().suciInTerminal(schemes);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void givesThePublishedSuci(Row row) {
        int scheme = Integer.parseInt(row.text("scheme"));
        RoutingIndicator routing = new RoutingIndicator(row.text("routing_indicator"), 0);
        for (String form : scheme == 2 ? List.of("hn_public", "hn_public_uncompressed") : List.of("hn_public")) {
            SuciCalculationInfo info = new SuciCalculationInfo(
                    List.of(new SuciCalculationInfo.Scheme(scheme, 0, 1)),
                    Optional.of(List.of(new SuciCalculationInfo.PublicKey(
                            Integer.parseInt(row.text("key_id")), Bytes.of(row.bytes(form))))),
                    List.of());
            SuciCalculator calculator = SuciCalculator.using(new FixedKeyProvider(row));
            Suci suci = row.text("supi_type").equals("0")
                    ? calculator.conceal(
                            new Imsi(row.text("supi")), row.text("mnc").length(), routing, info)
                    : calculator.conceal(new SupiNai(SupiNai.Type.NSI, row.text("supi")), routing, info);

            assertThat(suci.bytes().toArray()).isEqualTo(row.bytes("mobile_identity"));
            assertThat(suci.toNai()).isEqualTo(row.text("suci_nai"));
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void theKitsNetworkOpensThePublishedSuci(Row row) {
        SoftwareCard card = SoftwareCard.builder()
                .mncLength(row.text("mnc").length() == 2 ? 2 : 3)
                .build();
        byte[] suci = row.bytes("mobile_identity");

        assertThat(card.network().openSuci(suci)).isEqualTo(row.text("supi"));
        assertThat(card.network()
                        .openSuci(Bytes.ofUtf8("\u0011" + row.text("suci_nai")).toArray()))
                .isEqualTo(row.text("supi"));
        if (!row.text("scheme").equals("0")) {
            card.network()
                    .suciKey(
                            Integer.parseInt(row.text("key_id")),
                            Bytes.filled(32, 1).toArray());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> card.network().openSuci(suci))
                    .withMessageContaining("MAC tag");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everySuciIsFreshAndOpens(int scheme) {
        SoftwareCard card = card(9, scheme, 0).build();
        Usim usim = Usim.open(card::transmit);

        assertThat(Stream.generate(usim::suci).limit(20))
                .doesNotHaveDuplicates()
                .allSatisfy(suci -> {
                    assertThat(suci.fields().orElseThrow().protectionScheme()).isEqualTo(scheme);
                    assertThat(card.network().openSuci(suci.bytes().toArray())).isEqualTo(IMSI);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "1, 31, 09, 31 bytes",
        "1, 32, 00, small order",
        "2, 32, 02, neither 33 bytes",
        "2, 33, 05, neither 33 bytes",
        "2, 33, 03, not a point",
        "2, 65, 04, not a point"
    })
    void aBadKeyIsAnErrorAndNeverTheNullScheme(int scheme, int length, String fill, String problem) {
        String info = "A004%02X010000 A1%02X 800101 81%02X".formatted(scheme, length + 5, length) + fill.repeat(length);

        assertThatThrownBy(() -> suci(card().content(INFO, info)))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void soIsAFileThatCannotBeUsed() {
        assertThat(List.of(
                        card(1, 0).access(INFO, Access.ADM, Access.ADM),
                        card(1, 0).deactivate(INFO),
                        card().content(INFO, "A00401"),
                        card().content(INFO, "A00401020000 A106800101810109"),
                        card(9, 12)))
                .allSatisfy(card -> assertThatThrownBy(() -> suci(card)).isInstanceOf(UsimException.class));
    }

    @Test
    void soIsAPlatformWithoutTheCurve() {
        Usim usim = Usim.builder(card(1, 0).build()::transmit)
                .cryptoProvider(new Provider("Bare", "1", "") {})
                .open();

        assertThatThrownBy(usim::suci)
                .isInstanceOf(ServiceNotAvailableException.class)
                .hasMessageContainingAll("X25519", "Bare");
    }

    @Test
    void aCardWithNothingProvisionedGivesTheNullScheme() {
        assertThat(List.of(
                        card(),
                        card(0, 1),
                        card().remove(INFO),
                        card().content(INFO, "FFFFFFFF"),
                        card(1).withoutServices(124)))
                .allSatisfy(card -> assertThat(suci(card).bytes().toHex()).isEqualTo("0100F110F0FF00001032547698"));
    }

    /** TS 23.003 2.2B, and the SUPI formats of TS 31.102 7.5.2.1. */
    @ParameterizedTest
    @CsvSource({"GLI, GLI, type2", "GCI, GCI, type3"})
    void aLineOrACableHasTheNullSchemeEvenWithAKey(SupiNai.Type type, Suci.SupiType format, String prefix) {
        Usim usim = Usim.open(card(1).build()::transmit);
        Suci suci = SuciCalculator.create()
                .conceal(
                        new SupiNai(type, "u@r"),
                        usim.read(FiveGsFiles.ROUTING_INDICATOR),
                        usim.read(FiveGsFiles.SUCI_CALC_INFO));

        assertThat(suci.supiType()).isEqualTo(format);
        assertThat(suci.nai()).contains(prefix + ".rid0.schid0.useridu@r");
    }

    @Test
    void aGivenLengthOfTheMncOverridesTheCards() {
        assertThat(Usim.builder(card(0).build()::transmit)
                        .mncLength(3)
                        .open()
                        .suci()
                        .toNai())
                .isEqualTo("type0.rid0.schid0.userid123456789@5gc.mnc010.mcc001.3gppnetwork.org");
    }

    @Test
    void offloadHasItsOwnRealmWhoeverCalculates() {
        assertThat(List.of(card(0), card().withServices(125).withoutServices(142), card().withServices(125, 142)))
                .allSatisfy(card -> assertThat(Usim.open(card.build()::transmit)
                                .suci(IdentityContext.SUCI_NSWO)
                                .nai())
                        .contains("type0.rid0.schid0.userid0123456789@5gc-nswo.mnc001.mcc001.3gppnetwork.org"));
    }

    /** TS 33.501 C.3.4.0. */
    @Test
    void theCounterWrapsWithinItsLastFourBytes() throws Exception {
        SecretKeySpec key = new SecretKeySpec(new byte[16], "AES");
        Cipher blocks = Cipher.getInstance("AES/ECB/NoPadding");
        blocks.init(Cipher.ENCRYPT_MODE, key);
        String prefix = "11".repeat(12);

        assertThat(Ecies.encrypt(key, Bytes.fromHex(prefix + "FFFFFFFF").toArray(), Bytes.filled(32, 0))
                        .toArray())
                .isEqualTo(blocks.doFinal(
                        Bytes.fromHex(prefix + "FFFFFFFF" + prefix + "00000000").toArray()));
    }
}
