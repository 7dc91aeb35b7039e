package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.fiveg.NswoUsage;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 31.121 5.3, 5.6 and 5.7. Where the card conceals, it answers with the SUCI that TS 33.501 C.4 prints. */
class SuciTest {
    private static final String IMSI = "246081357935793";
    private static final String INFO = "USIM/5FC0/4F07";
    private static final String SUPI = "USIM/5FC0/4F09";
    private static final String KEY_A = "80011E8120" + published("C.4.3.1").text("hn_public");
    private static final String KEY_B = "80011B8141" + published("C.4.4.1").text("hn_public_uncompressed");

    private static Row published(String clause) {
        return Vectors.row("suci", "origin", "33.501 " + clause);
    }

    /** A clause whose bytes the table has, or one of the two layouts that it leaves out. */
    private static String info(String source) {
        return switch (source) {
            case "A first" -> "A006010102020000 A16B" + KEY_A + KEY_B;
            case "compressed" ->
                "A006020101020000 A14B 80011B8121" + published("C.4.4.1").text("hn_public") + KEY_A;
            default -> Ts31121.hex(source, "EF_SUCI_Calc_Info");
        };
    }

    private static String fields(Suci suci) {
        Suci.Fields fields = suci.fields().orElseThrow();
        return "%s/%s %s %d %d"
                .formatted(
                        fields.mcc(),
                        fields.mnc(),
                        fields.routingIndicator(),
                        fields.protectionScheme(),
                        fields.publicKeyId());
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "5.3.1,  5.3.1.4.1,  0 0",
        "5.3.2,  4.9.4,      2 27",
        "5.3.7,  5.3.7.4.1,  0 0",
        "5.3.11, A first,    1 30",
        "5.3.13, 5.3.13.4.1, 0 0",
        "5.3.14, 5.3.14.4.1, 0 0",
        "5.3.16, 5.3.16.4.1, 1 30",
        "5.3.17, compressed, 2 27"
    })
    void theTerminalConcealsTheImsi(String clause, String source, String schemeAndKey) {
        SoftwareCard card = Uiccs.nr().content(INFO, info(source)).build();
        Suci suci = Bench.dedicated(card).suci();

        assertThat(fields(suci)).isEqualTo("246/081 17 " + schemeAndKey);
        assertThat(card.network().openSuci(suci.bytes().toArray())).isEqualTo(IMSI);
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = "5.3.4 5.3.5 5.3.6")
    void eachDemandGivesAFreshSuci(String clauses) {
        SoftwareCard card = Uiccs.nr()
                .content("USIM/5FC0/4F01", Ts31121.hex("5.3.4.4.1", "EF_5GS3GPPLOCI"))
                .build();
        Usim usim = Bench.dedicated(card);
        Suci first = usim.suci();
        Suci second = usim.suci();

        assertThat(usim.read(FiveGsFiles.LOCI_3GPP).guti()).isPresent();
        assertThat(second).isNotEqualTo(first);
        assertThat(fields(second)).isEqualTo("246/081 17 2 27");
        assertThat(card.network().openSuci(second.bytes().toArray())).isEqualTo(IMSI);
    }

    @Clause({"5.3.10", "5.3.15"})
    @Test
    void aCardWithoutPrivacyGivesTheNullSchemeOfItsPresentImsi() {
        SoftwareCard card = Uiccs.eutran().build();
        Usim usim = Bench.dedicated(card);
        assertThat(usim.suci().toNai()).contains(".userid3579@");

        card.files().write("USIM/6F07", Ts31121.bytes("4.9.2", "EF_IMSI"));
        usim.refresh();
        assertThat(usim.suci().toNai())
                .isEqualTo("type0.rid0.schid0.userid357935793@5gc.mnc081.mcc246.3gppnetwork.org");
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.3.3, C.4.4.1", "5.3.12, C.4.3.1", "5.6.2, C.4.3.2", "5.6.3, C.4.4.2"})
    void theCardsSuciIsPassedOn(String clause, String vector) {
        Row row = published(vector);
        CardBuilder builder = row.text("supi_type").equals("0")
                ? Uiccs.nr().content("USIM/6F38", Ts31121.hex("5.3.3.4.1", "EF_UST"))
                : withNai().content("USIM/6F38", Ts31121.hex("5.6.2.4.1", "EF_UST"));
        SoftwareCard card = builder.remove(INFO).build();
        card.answerNext(
                "80780001", Tlv.of(0xA1, Bytes.of(row.bytes("mobile_identity"))).encode() + "9000");

        assertThat(Bench.dedicated(card).suci().toNai()).isEqualTo(row.text("suci_nai"));
    }

    @Clause("5.6.1")
    @Test
    void aCableIdentifierHasTheNullScheme() {
        Suci suci = Bench.dedicated(
                        Uiccs.nrNonImsi().content(INFO, info("5.3.1.4.1")).build())
                .suci();

        assertThat(suci.supiType()).isEqualTo(Suci.SupiType.GCI);
        assertThat(suci.nai()).contains("type3.rid17.schid0.userid00-00-5E-00-53-00@5gc.mnc012.mcc345.3gppnetwork.org");
    }

    @Clause("5.6.4")
    @Test
    void aChangedNaiIsSeen() {
        SoftwareCard card = Uiccs.nrNonImsi().withServices(125).remove(INFO).build();
        Usim usim = Bench.dedicated(card);
        String changed = usim.keys().supi().replace("53-00", "53-01");

        card.files().write(SUPI, Tlv.of(0x82, Bytes.ofUtf8(changed)).encode().toArray());
        usim.refresh();
        assertThat(usim.keys().supi()).isEqualTo("00-00-5E-00-53-01@5gc.mnc012.mcc345.3gppnetwork.org");
        assertThat(usim.suci().nai()).contains("type3.rid17.schid0.userid" + changed);
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.6.5, A first, schid1.hnkey30", "5.6.6, 4.9.4, schid2.hnkey27"})
    void theTerminalConcealsANai(String clause, String source, String schemeAndKey) {
        SoftwareCard card = withNai().content(INFO, info(source)).build();
        Suci suci = Bench.dedicated(card).suci();

        assertThat(suci.toNai())
                .startsWith("type1.rid17." + schemeAndKey + ".ecckey")
                .endsWith("@3gpp.com");
        assertThat(card.network().openSuci(suci.bytes().toArray())).isEqualTo("verylongusername1@3gpp.com");
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.7.1, C.4.3.1", "5.7.2, C.4.4.1"})
    void offloadAsksTheCardInItsOwnContext(String clause, String vector) {
        String nai = published(vector).text("suci_nai").replace("@5gc.", "@5gc-nswo.");
        SoftwareCard card = Uiccs.nrRel17()
                .withServices(125, 142)
                .content("USIM/5FC0/4F11", Ts31121.hex("5.7.1.4.1", "EF_5GNSWO_CONF"))
                .remove(INFO)
                .build();
        card.answerNext("80780002", Tlv.of(0xA1, Bytes.ofUtf8("\u0001" + nai)).encode() + "9000");
        Usim usim = Bench.dedicated(card);

        assertThat(usim.read(FiveGsFiles.NSWO_CONF).is(NswoUsage.ENABLED)).isTrue();
        assertThat(usim.suci(IdentityContext.SUCI_NSWO).nai()).contains(nai);
    }

    private static CardBuilder withNai() {
        return Uiccs.nrNonImsi().content(SUPI, Ts31121.hex("5.6.2.4.1", "EF_SUPI_NAI"));
    }
}
