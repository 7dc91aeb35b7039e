package io.usim4j.auth;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.Dialogue.secret;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each context's bytes, laid out by hand from the tables of TS 31.102 7.1.2 and 7.5. */
class CodingTest {
    private static final String RAND = "23553CBE9637A89D218AE64DAE47BF35";
    private static final String AUTN = "55F328B43577B9B94A9FFAC354DFAFB3";
    private static final String CK = "B40BA9A3C58B2A05BBF0D987B21BF8CB";
    private static final String IK = "F769BCD751044604127672711C6D3441";
    private static final String AUTS = "451E8BECA7DB3B79E8332D703FDE";
    private static final String KEY_ID = "A012 83036B6301 84021122 850133 860144 870155";
    private static final LocalKeyId ID =
            new LocalKeyId(NafId.of(hex("6B6301")), hex("1122"), hex("33"), hex("44"), hex("55"));
    private static final AkaChallenge AKA = AkaChallenge.of(hex(RAND), hex(AUTN));
    private static final GbaChallenge GBA = GbaChallenge.of(hex(RAND), hex(AUTN));
    private static final NafId NAF = NafId.httpDigest("a.b");

    record Case<R>(AuthCommand<R> command, int p2, String data, String response, R result) {}

    static Stream<Case<?>> cases() {
        return Stream.concat(evenIns(), oddIns());
    }

    private static Stream<Case<?>> evenIns() {
        return Stream.of(
                new Case<>(
                        GsmChallenge.of(hex(RAND)),
                        0x80,
                        "10" + RAND,
                        "04 46F8416A 08 EAE4BE823AF9A08B",
                        new GsmResult(secret("46F8416A"), secret("EAE4BE823AF9A08B"))),
                new Case<>(
                        AKA,
                        0x81,
                        "10" + RAND + "10" + AUTN,
                        "DB 04 11223344 10" + CK + "10" + IK,
                        new AkaResult.Success(secret("11223344"), secret(CK), secret(IK), Optional.empty())),
                new Case<>(
                        AKA,
                        0x81,
                        "10" + RAND + "10" + AUTN,
                        "DB 10" + RAND + "10" + CK + "10" + IK + "08 EAE4BE823AF9A08B",
                        new AkaResult.Success(
                                secret(RAND), secret(CK), secret(IK), Optional.of(secret("EAE4BE823AF9A08B")))),
                new Case<>(AKA, 0x81, "10" + RAND + "10" + AUTN, "DC 0E" + AUTS, new SyncFailure(hex(AUTS))),
                new Case<>(
                        VoiceGroupChallenge.vgcs("12345", 2, hex("23553CBE90")),
                        0x82,
                        "04 00060730 01 02 05 23553CBE90",
                        "DB 10" + CK,
                        secret(CK)),
                new Case<>(
                        VoiceGroupChallenge.ofFields(hex("2143F5"), hex("00"), hex("01020304")),
                        0x82,
                        "03 2143F5 01 00 04 01020304",
                        "DB 10" + CK,
                        secret(CK)),
                new Case<>(
                        GBA,
                        0x84,
                        "DD 10" + RAND + "10" + AUTN,
                        "DB 08 A54211D5E3BA50BE",
                        new GbaResult.Success(secret("A54211D5E3BA50BE"))),
                new Case<>(GBA, 0x84, "DD 10" + RAND + "10" + AUTN, "DC 0E" + AUTS, new SyncFailure(hex(AUTS))),
                new Case<>(
                        NafDerivation.forUsim(NAF, "u@d"),
                        0x84,
                        "DE 08 612E62 0100000002 03 754064",
                        "DB 20" + CK + IK,
                        secret(CK + IK)),
                new Case<>(
                        NafDerivation.forIsim(NAF),
                        0x84,
                        "DE 08 612E62 0100000002",
                        "DB 20" + CK + IK,
                        secret(CK + IK)));
    }

    private static Stream<Case<?>> oddIns() {
        Bytes mikey = hex("010203");
        return Stream.of(
                new Case<>(MskUpdate.of(mikey), 0x85, "53 04 01 010203", "53 01 DB", Optional.empty()),
                new Case<>(
                        MskUpdate.of(Bytes.filled(200, 7)),
                        0x85,
                        "53 81C9 01" + "07".repeat(200),
                        "53 03 DB FF00",
                        Optional.of(hex("FF00"))),
                new Case<>(MtkGeneration.of(mikey), 0x85, "53 04 02 010203", "53 11 DB" + CK, secret(CK)),
                new Case<>(
                        MskDeletion.of(hex("00F110"), hex("0001")),
                        0x85,
                        "53 06 03 00F110 0001",
                        "53 01 DB",
                        Deletion.DONE),
                new Case<>(
                        MukDeletion.of(hex("AA"), hex("BBCC")),
                        0x85,
                        "53 0A 04 A007 8001AA 8202BBCC",
                        "53 01 DB",
                        Deletion.DONE),
                new Case<>(
                        LocalKeyDerivation.of(ID, hex("0100"), hex("AABB")),
                        0x86,
                        "73 1F 800101 81020100 8202AABB" + KEY_ID,
                        "73 07 8001DB 8202CCDD",
                        hex("CCDD")),
                new Case<>(LocalKeyCheck.of(ID), 0x86, "73 17 800102" + KEY_ID, "73 03 8001DB", true));
    }

    @ParameterizedTest
    @MethodSource("cases")
    <R> void buildsAndParsesBothWays(Case<R> known) {
        AuthCommand<R> command = known.command();
        SecurityContext context = SecurityContext.of(known.p2()).orElseThrow();

        assertThat(command.context()).isEqualTo(context);
        assertThat(command.data()).isEqualTo(hex(known.data()));
        assertThat(AuthCommand.parse(context, hex(known.data())))
                .isEqualTo(command)
                .hasSameHashCodeAs(command)
                .hasSameClassAs(command)
                .isNotEqualTo(GsmChallenge.of(hex(CK)));
        assertThat(command.parseResponse(hex(known.response()))).isEqualTo(known.result());
        assertThat(command.encodeResponse(known.result())).isEqualTo(secret(known.response()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aResponseCutShortIsMalformed(Case<?> known) {
        Bytes response = hex(known.response());

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> known.command().parseResponse(response.slice(0, response.length() - 1)))
                .withMessageContaining("AUTHENTICATE response")
                .withMessageNotContaining(CK.substring(0, 8));
    }

    @Test
    void soIsOneThatGoesOnOrIsNoSuccess() {
        MskDeletion deletion = MskDeletion.of(hex("00F110"), hex("0001"));

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> NafDerivation.forIsim(NAF).parseResponse(hex("DB 20" + CK + IK + "00")));
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> deletion.parseResponse(hex("53 02 DB 00")));
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> NafDerivation.forIsim(NAF).parseResponse(hex("DC 20" + CK + IK)))
                .withMessageContaining("not DB")
                .returns(0, MalformedDataException::offset);
    }

    /** Annex K. */
    @ParameterizedTest
    @CsvSource({
        "0, 00000000, 00000010",
        "12, 00000180, 00000190",
        "12345, 00060720, 00060730",
        "12345678, 178C29C0, 178C29D0",
        "99999999, BEBC1FE0, BEBC1FF0"
    })
    void groupsBecomeBinaryServiceIds(String group, String vbs, String vgcs) {
        assertThat(VoiceGroupChallenge.vbs(group, 1, hex("00")).serviceId()).isEqualTo(hex(vbs));
        assertThat(VoiceGroupChallenge.vgcs(group, 1, hex("00")).serviceId()).isEqualTo(hex(vgcs));
        assertThat(VoiceGroupChallenge.ofFields(hex(vgcs), hex("01"), hex("00")).group())
                .hasValue(group);
        assertThat(Stream.of(vbs, vgcs, "00").map(id -> VoiceGroupChallenge.ofFields(hex(id), hex("01"), hex("00"))))
                .extracting(VoiceGroupChallenge::isBroadcast)
                .containsExactly(true, false, false);
    }

    static Stream<Arguments> meanings() {
        return Stream.of(
                Arguments.of(NafDerivation.forIsim(NAF), 0x6985, "not bootstrapped"),
                Arguments.of(LocalKeyDerivation.of(ID, hex("00"), hex("00")), 0x6985, "refused by card policy"),
                Arguments.of(LocalKeyDerivation.of(ID, hex("00"), hex("00")), 0x6A88, "no Ks_int_NAF"),
                Arguments.of(GBA, 0x9862, "disagree on the GBA mode"),
                Arguments.of(AKA, 0x9862, "incorrect MAC"),
                Arguments.of(AKA, 0x9864, "does not support"),
                Arguments.of(GsmChallenge.of(hex(RAND)), 0x9864, "does not support the GSM context"),
                Arguments.of(LocalKeyCheck.of(ID), 0x6985, "refused by card policy"),
                Arguments.of(MskDeletion.of(hex("00F110"), hex("0001")), 0x6A88, "no MSK of this Key Domain"),
                Arguments.of(MukDeletion.of(hex("AA"), hex("BBCC")), 0x6A88, "no such MUK"),
                Arguments.of(MskUpdate.of(hex("01")), 0x9866, "EF_MSK is full"),
                Arguments.of(MtkGeneration.of(hex("01")), 0x6985, "invalidated"));
    }

    @ParameterizedTest
    @MethodSource("meanings")
    void aStatusWordMeansWhatItsContextSays(AuthCommand<?> command, int status, String words) {
        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> command.parseResponse(new Response(Bytes.EMPTY, new StatusWord(status))))
                .withMessageContainingAll(words, "%04X".formatted(status));
    }

    @Test
    void anAbsentLocalKeyIsAnAnswer() {
        assertThat(LocalKeyCheck.of(ID).parseResponse(new Response(Bytes.EMPTY, new StatusWord(0x6A88))))
                .isFalse();
    }

    @Test
    void resultsShowNoKey() {
        assertThat(AKA.parseResponse(hex("DB 04 11223344 10" + CK + "10" + IK)).toString())
                .doesNotContainIgnoringCase(CK, IK, "11223344");
    }

    @Test
    void whatCannotBeSentIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AkaChallenge.of(hex(RAND), hex("00")))
                .withMessage("AUTN has 16 bytes, not 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NafDerivation.forUsim(NafId.httpDigest("a".repeat(200)), "u@" + "d".repeat(60)))
                .withMessageContaining("at most 255");
        assertThatIllegalArgumentException().isThrownBy(() -> VoiceGroupChallenge.vgcs("123456789", 1, hex("00")));
        for (String name :
                new String[] {"http://a.b/", "a.b:443", "a..b", "\"a.b\"", ".", "u@a.b", "-a.b", "*.b", "a.b.."}) {
            assertThatIllegalArgumentException().as(name).isThrownBy(() -> NafId.httpDigest(name));
        }
    }

    @Test
    void theLongestCommandHas255Bytes() {
        assertThat(NafDerivation.forIsim(NafId.of(Bytes.filled(253, 1))).data().length())
                .isEqualTo(255);
        assertThatIllegalArgumentException().isThrownBy(() -> NafDerivation.forIsim(NafId.of(Bytes.filled(254, 1))));
    }

    /** TS 33.220 4.5.2 and H.3. */
    @Test
    void aNafIdIsANameAndFiveBytes() {
        NafId parsed = NafId.of(hex("612E62 0100000002"));

        assertThat(parsed).isEqualTo(NAF).hasSameHashCodeAs(NAF).isNotEqualTo(NafId.tls("a.b", 0xC02B));
        assertThat(parsed).returns("a.b", NafId::fqdn).hasToString("a.b 0100000002");
        assertThat(NafId.of(Bytes.ofUtf8("a.b.c")))
                .returns("a.b.c", NafId::fqdn)
                .returns(Bytes.EMPTY, NafId::uaProtocol);
        assertThat(NafId.httpDigest("[::1]").fqdn()).isEqualTo("[::1]");
        assertThatIllegalArgumentException().isThrownBy(() -> NafId.httpDigest("[::1]:80"));
        assertThat(NafDerivation.forUsim(NAF, "u@d").impi()).hasValue("u@d");
    }

    /** TS 23.003 28.7.3, for the IMSI 234150999999999 and the routing indicator 678. */
    @Test
    void aBinarySuciHasANaiForm() {
        Bytes response = hex("A1 0D 01 32F451 76F8 00 00 9099999999");
        Suci suci = IdentityContext.SUCI.parseResponse(response);

        assertThat(suci.toNai()).isEqualTo("type0.rid678.schid0.userid0999999999@5gc.mnc015.mcc234.3gppnetwork.org");
        assertThat(suci)
                .isEqualTo(IdentityContext.of(1).orElseThrow().parseResponse(response))
                .isNotEqualTo(IdentityContext.of(2).orElseThrow().parseResponse(response))
                .isNotEqualTo(IdentityContext.SUCI.parseResponse(hex("A1 0D 01 32F451 76F8 00 00 9099999998")));
        assertThat(IdentityContext.of(3)).isEmpty();
        assertThat(IdentityContext.SUCI.parseResponse(hex("A1 04 11 754064")).toNai())
                .isEqualTo("u@d");
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(IdentityContext.SUCI.parseResponse(hex("A1 02 71 00"))::toNai);
    }

    /** TS 24.501 9.11.3.4: MCC 246, MNC 081, routing indicator 17, the null scheme, MSIN 357935793. */
    @Test
    void suciOfAnImsi() {
        Bytes response = hex("A1 0D 01 421680 71FF 00 00 53975397F3");
        Suci suci = IdentityContext.SUCI.parseResponse(response);

        assertThat(IdentityContext.SUCI.command().encode()).isEqualTo(hex("8078000100"));
        assertThat(suci.fields()).hasValue(new Suci.Fields("246", "081", "17", 0, 0, hex("53975397F3")));
        assertThat(IdentityContext.SUCI.encodeResponse(suci)).isEqualTo(response);
    }

    @Test
    void suciAsANai() {
        assertThat(IdentityContext.SUCI.parseResponse(hex("A1 04 11 754064")).nai())
                .hasValue("u@d");
        assertThat(IdentityContext.SUCI_NSWO
                        .parseResponse(hex("A1 04 01 754064"))
                        .nai())
                .hasValue("u@d");
        assertThat(IdentityContext.SUCI_NSWO.command().encode()).isEqualTo(hex("8078000200"));
    }
}
