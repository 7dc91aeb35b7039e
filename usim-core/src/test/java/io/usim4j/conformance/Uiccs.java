package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The UICCs of TS 31.121 clause 4, as builders on which a case makes its own exceptions. Bits of EF_UST that the
 * specification leaves open are 0. Other files keep the software card's values, which follow TS 31.102 Annex E as
 * 4.1.1.18 asks. The PIN is disabled until a case calls {@code pin(PIN)}.
 */
final class Uiccs {
    static final String PIN = "2468";
    static final String PIN2 = "3579";
    static final String UNBLOCK_PIN = "13243546";
    static final String UNBLOCK_PIN2 = "08978675";
    static final String UNIVERSAL_PIN = "2839";
    static final String UNBLOCK_UNIVERSAL_PIN = "02030405";

    private static final List<String> NUMBERS = List.of("ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT");

    private Uiccs() {}

    /** 4.1: the default UICC. */
    static CardBuilder standard() {
        return usimAndIsim().withoutIsim();
    }

    /** 4.2: the FDN UICC. Clause 4.3, once the BDN UICC, is void. */
    static CardBuilder fdn() {
        return standard()
                .content("USIM/6F56", hex("4.2.1.2", "EF_EST"))
                .records(
                        "USIM/6F3B",
                        Ts31121.records("4.2.1.3", "EF_FDN")[0],
                        Ts31121.records("4.2.1.3", "EF_FDN")[1],
                        "46444E3333330B9121436587092143658709FFFF")
                .records("USIM/6FB7", hex("4.2.1.4", "EF_ECC"));
    }

    /** 4.4: the E-UTRAN/EPC UICC. */
    static CardBuilder eutran() {
        return withEps(standard());
    }

    /** 4.5: the E-UTRAN/EPC ISIM-UICC. */
    static CardBuilder eutranIsim() {
        return withIsim(withEps(usimAndIsim()));
    }

    /** 4.6: the ACSGL/OCSGL E-UTRAN/EPC UICC. */
    static CardBuilder csg() {
        return eutran().content("USIM/6F38", hex("4.6.1", "EF_UST"))
                .file("USIM/5F50/4F84", issuers(CardFile.linearFixed(3, 60).records(hex("4.6.3", "EF_OCSGL")), 4))
                .file("USIM/5F50/4F85", issuers(names(0x89, "OMode", "Group"), 5))
                .file("USIM/5F50/4F86", issuers(names(0x80, "Home", "Home"), 6));
    }

    /** 4.7: the Non Access Stratum Configuration UICC. */
    static CardBuilder nasConfig() {
        return withNasConfig(standard().content("USIM/6F38", hex("4.7.1.1", "EF_UST")), "4.7.1.2");
    }

    /** 4.8: the Non Access Stratum Configuration E-UTRAN/EPC UICC. */
    static CardBuilder nasConfigEutran() {
        return withNasConfig(eutran().content("USIM/6F38", hex("4.8.1", "EF_UST")), "4.8.9");
    }

    /** 4.9: the 5G-NR UICC. Services 85, 86 and 123 call for files that it gives no values for; they are blank. */
    static CardBuilder nr() {
        return with5gs(standard());
    }

    /** 4.10: the 5G-NR UICC with a SUPI that is no IMSI. The AID stays that of a USIM with an IMSI. */
    static CardBuilder nrNonImsi() {
        String supi = "00-00-5E-00-53-00@5gc.mnc012.mcc345.3gppnetwork.org";
        return nr().content("USIM/6F38", hex("4.10.1", "EF_UST"))
                .remove("USIM/6F07")
                .content("USIM/6FAD", hex("4.10.7", "EF_AD"))
                .file("USIM/5FC0/4F09", issuers(CardFile.transparent("8233" + ascii(supi)), 9));
    }

    /** 4.11: the 5G-NR UICC with Rel-16 features. The second records have the length that the specification misprints. */
    static CardBuilder nrRel16() {
        String first = hex("4.9.6", "EF_5GS3GPPNSC");
        String second = "A03C" + hex("4.11.3", "EF_5GS3GPPNSC").substring(4);
        return nr().content("USIM/6F38", hex("4.11.2", "EF_UST"))
                .records("USIM/5FC0/4F03", first, second)
                .records("USIM/5FC0/4F04", first, second)
                .content("USIM/5FC0/4F05", hex("4.11.5", "EF_5GAUTHKEYS"));
    }

    /** 4.12: the CAG 5G-NR UICC. */
    static CardBuilder nrCag() {
        return nr().content("USIM/6F38", hex("4.12.1", "EF_UST"))
                .file("USIM/5FC0/4F0D", issuers(CardFile.transparent(hex("4.12.2", "EF_CAG")), 0x0D));
    }

    /** 4.13: the 5G-NR ISIM-UICC. */
    static CardBuilder nrIsim() {
        return withIsim(with5gs(usimAndIsim()));
    }

    /** 4.15: the 5G-NR UICC with Rel-17 features. */
    static CardBuilder nrRel17() {
        return withNasConfig(nr(), "4.15.4")
                .content("USIM/6F38", hex("4.15.1", "EF_UST"))
                .content("USIM/6F62", hex("4.15.3", "EF_HPLMNwAcT"))
                .file(
                        "USIM/5FC0/4F0E",
                        CardFile.transparent(hex("4.15.5", "EF_SOR-CMCI")).sfi(0x0E))
                .file("USIM/5FC0/4F11", issuers(CardFile.transparent(hex("4.15.6", "EF_5GNSWO_CONF")), 0x11))
                .file("USIM/5FC0/4F15", issuers(CardFile.transparent(hex("4.15.2", "EF_MCHPPLMN")), 0x15));
    }

    /** 4.17: the 5G-NR UICC with Rel-18 features. */
    static CardBuilder nrRel18() {
        return nrRel17()
                .content("USIM/6F38", hex("4.17.1", "EF_UST"))
                .file("USIM/6F02", issuers(CardFile.transparent(hex("4.17.2", "EF_OCST"))));
    }

    /** Adds the universal PIN of 4.1.1.20, which stands in for the PIN until {@code pin(PIN)} enables that. */
    static CardBuilder withUniversalPin(CardBuilder card) {
        return card.universalPin(UNIVERSAL_PIN).unblockKey(PinId.UNIVERSAL, UNBLOCK_UNIVERSAL_PIN);
    }

    /** A file that the user may read and only the issuer may update. */
    static CardFile issuers(CardFile file) {
        return file.access(Access.PIN, Access.ADM);
    }

    static CardFile issuers(CardFile file, int sfi) {
        return issuers(file).sfi(sfi);
    }

    private static CardBuilder usimAndIsim() {
        CardFile adn = CardFile.linearFixed(10, 46).records(hex("4.1.1.10", "EF_ADN"));
        return SoftwareCard.builder()
                .imsi("2460813579")
                .mncLength(3)
                .pinValue(PinId.PIN1, PIN)
                .pinValue(PinId.PIN2, PIN2)
                .unblockKey(PinId.PIN1, UNBLOCK_PIN)
                .unblockKey(PinId.PIN2, UNBLOCK_PIN2)
                .content("USIM/6F07", hex("4.1.1.1", "EF_IMSI"))
                .content("USIM/6FAD", hex("4.1.1.2", "EF_AD"))
                .content("USIM/6F7E", hex("4.1.1.3", "EF_LOCI"))
                .content("USIM/6F78", hex("4.1.1.6", "EF_ACC"))
                .content("USIM/6F7B", hex("4.1.1.7", "EF_FPLMN"))
                .content("USIM/6F38", hex("4.1.1.8", "EF_UST"))
                .content("USIM/6F56", hex("4.1.1.9", "EF_EST"))
                .file("USIM/5F3A/4F3A", adn)
                .file("MF/7F10/5F3A/4F3A", adn)
                .content("USIM/6F60", hex("4.1.1.11", "EF_PLMNwAcT"))
                .content("USIM/6F61", hex("4.1.1.12", "EF_OPLMNwAcT"))
                .content("USIM/6F73", hex("4.1.1.19", "EF_PSLOCI"));
    }

    private static CardBuilder withEps(CardBuilder card) {
        return card.content("USIM/6F38", hex("4.4.1", "EF_UST"))
                .content("USIM/6FE3", hex("4.4.2", "EF_EPSLOCI"))
                .content("USIM/6F60", hex("4.4.3", "EF_PLMNwAcT"))
                .content("USIM/6F61", hex("4.4.4", "EF_OPLMNwAcT"))
                .records("USIM/6FE4", hex("4.4.8", "EF_EPSNSC"))
                .file("USIM/5F50", CardFile.directory())
                .file(
                        "USIM/5F50/4F81",
                        CardFile.linearFixed(3, 60)
                                .records(hex("4.4.5", "EF_ACSGL"))
                                .sfi(1))
                .file("USIM/5F50/4F82", names(0x89, "Group", "Group").sfi(2))
                .file("USIM/5F50/4F83", names(0x80, "Home", "Home").sfi(3));
    }

    private static CardBuilder with5gs(CardBuilder card) {
        CardFile location = CardFile.transparent(hex("4.9.3", "EF_5GS3GPPLOCI"));
        CardFile context = CardFile.linearFixed(1, 57).records(hex("4.9.6", "EF_5GS3GPPNSC"));
        return card.content("USIM/6F38", hex("4.9.1", "EF_UST"))
                .content("USIM/6F07", hex("4.9.2", "EF_IMSI"))
                .content("USIM/6F60", hex("4.9.8", "EF_PLMNwAcT"))
                .content("USIM/6F61", hex("4.9.9", "EF_OPLMNwAcT"))
                .file("USIM/5F50", CardFile.directory())
                .file("USIM/5F50/4F81", CardFile.linearFixed(3, 60).sfi(1))
                .file("USIM/5F50/4F82", CardFile.linearFixed(1, 30).sfi(2))
                .file("USIM/5F50/4F83", CardFile.linearFixed(1, 30).sfi(3))
                .file("USIM/5FC0", CardFile.directory())
                .file("USIM/5FC0/4F01", location.sfi(1))
                .file("USIM/5FC0/4F02", location.sfi(2))
                .file("USIM/5FC0/4F03", context.sfi(3))
                .file("USIM/5FC0/4F04", context.sfi(4))
                .file("USIM/5FC0/4F05", CardFile.transparent(68).sfi(5))
                .file("USIM/5FC0/4F07", issuers(CardFile.transparent(hex("4.9.4", "EF_SUCI_Calc_Info")), 7))
                .file("USIM/5FC0/4F0A", issuers(CardFile.transparent(hex("4.9.5", "EF_Routing_Indicator")), 0x0A));
    }

    private static CardBuilder withNasConfig(CardBuilder card, String clause) {
        return card.file("USIM/6FE8", issuers(CardFile.transparent(hex(clause, "EF_NASCONFIG"))));
    }

    private static CardBuilder withIsim(CardBuilder card) {
        String[] identities = Ts31121.records("4.5.3.5", "EF_IMPU");
        String[] free = Collections.nCopies(10, "00").toArray(String[]::new);
        return card.content("ISIM/6FAD", hex("4.5.3.1", "EF_AD"))
                .content("ISIM/6F07", hex("4.5.3.2", "EF_IST"))
                .content("ISIM/6F02", hex("4.5.3.3", "EF_IMPI"))
                .content("ISIM/6F03", hex("4.5.3.4", "EF_DOMAIN"))
                .records("ISIM/6F04", identities[0], "801E" + ascii("sip:+11234567890@test.3gpp.com"), identities[1])
                .records("ISIM/6F09", hex("4.5.3.6", "EF_P-CSCF"))
                .file("ISIM/6F3C", CardFile.linearFixed(10, 176).records(free))
                .file("ISIM/6F47", CardFile.linearFixed(10, 30).records(free))
                .file("ISIM/6F42", CardFile.linearFixed(2, 28).records(hex("4.5.3.9", "EF_SMSP")))
                .file("ISIM/6F43", CardFile.transparent(hex("4.5.3.10", "EF_SMSS")))
                .file("MF/7F10/6FE5", CardFile.linearFixed(1, 28).records(hex("4.5.4.1", "EF_PSISMSC")));
    }

    /** Eight records such as "Home ONE" in UCS2, of which the first four have one word and the last four another. */
    private static CardFile names(int tag, String first, String last) {
        return CardFile.linearFixed(8, 30)
                .records(IntStream.range(0, 8)
                        .mapToObj(i -> ((i < 4 ? first : last) + " " + NUMBERS.get(i)).getBytes(UTF_16BE))
                        .map(text -> "%02X%02X80%s"
                                .formatted(tag, text.length + 1, HexFormat.of().formatHex(text)))
                        .toArray(String[]::new));
    }

    private static String ascii(String text) {
        return HexFormat.of().formatHex(text.getBytes(US_ASCII));
    }
}
