package io.usim4j.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImsTest {
    private static final String DOMAIN = "ims.mnc001.mcc001.3gppnetwork.org";
    private static final String IMPI = "001010123456789@" + DOMAIN;
    private static final String NONCE = "I1U8vpY3qJ0hiuZNrke/NVXzKLQ1d7m5Sp/6w1Tfr7M=";

    private final SoftwareCard card = SoftwareCard.create();
    private final Usim usim = Usim.open(card::transmit);

    private static String header(Challenge challenge, String more) {
        String nonce = Base64.getEncoder()
                .encodeToString(Bytes.concat(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()))
                        .toArray());
        return "Digest realm=\"" + DOMAIN + "\", nonce=\"" + nonce + "\", algorithm=AKAv1-MD5" + more;
    }

    private static String parameter(String authorization, String name) {
        return AuthParameters.digestChallenges(List.of(authorization))
                .get(0)
                .get(name)
                .orElse("");
    }

    private long authenticates() {
        return card.exchanges().stream()
                .filter(exchange -> exchange.instruction() == 0x88)
                .count();
    }

    static Stream<Row> vectors() {
        return Vectors.rows("ims-aka").stream();
    }

    private static AkaResult resultOf(Row row) {
        return row.text("auts").isEmpty()
                ? new AkaResult.Success(
                        Secret.of(row.bytes("res")),
                        Secret.of(row.bytes("ck")),
                        Secret.of(row.bytes("ik")),
                        Optional.empty())
                : new SyncFailure(Bytes.of(Base64.getDecoder().decode(row.text("auts"))));
    }

    /** A row that has no RAND and AUTN is checked by its password. */
    @ParameterizedTest
    @MethodSource("vectors")
    void givesTheVectors(Row row) {
        boolean whole = !row.text("milenage_set").isEmpty();
        String qop = row.text("qop");
        String header = "Digest realm=\"" + row.text("realm") + "\",algorithm=" + row.text("algorithm")
                + (qop.isEmpty() ? "" : ",qop=\"" + qop + "\"") + ",nonce=";
        AkaResult result = resultOf(row);
        ImsAnswer answer = ImsChallenge.parse(header + "\"" + (whole ? row.text("nonce") : NONCE) + "\"")
                .answer(row.text("username"), result, "REGISTER", whole ? row.text("uri") : "/", row.text("cnonce"));

        if (whole) {
            for (String name :
                    List.of("username", "realm", "nonce", "uri", "nc", "cnonce", "qop", "response", "auts")) {
                assertThat(parameter(answer.authorization(), name)).as(name).isEqualTo(row.text(name));
            }
        } else {
            AuthParameters parameters = AuthParameters.digestChallenges(List.of(header + row.text("nonce")))
                    .get(0);
            assertThat(AkaAlgorithm.of(parameters).orElseThrow().password((AkaResult.Success) result))
                    .isEqualTo(Secret.of(row.bytes("password_hex")));
        }
        assertThat(answer.maskedCk().map(key -> Bytes.of(key.reveal()).toHex()).orElse(""))
                .isEqualToIgnoringCase(row.text("ck_prime"));
        assertThat(answer.maskedIk().map(key -> Bytes.of(key.reveal()).toHex()).orElse(""))
                .isEqualToIgnoringCase(row.text("ik_prime"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherApplicationAnswersWithOneAuthenticate(boolean isim) {
        IdentityModule module = isim ? usim.openIsim() : usim;
        Challenge challenge = card.network().challenge();
        ImsChallenge parsed = ImsChallenge.parse(header(challenge, ""));

        ImsAnswer answer = parsed.answer(module, "REGISTER", "sip:" + DOMAIN);

        AkaResult expected = new AkaResult.Success(
                Secret.of(challenge.res()), Secret.of(challenge.ck()), Secret.of(challenge.ik()), Optional.empty());
        assertThat(answer.authorization())
                .isEqualTo(parsed.answer(IMPI, expected, "REGISTER", "sip:" + DOMAIN)
                        .authorization());
        assertThat(answer.ck()).contains(Secret.of(challenge.ck()));
        assertThat(answer.ik()).contains(Secret.of(challenge.ik()));
        assertThat(answer.auts()).isEmpty();
        assertThat(authenticates()).isEqualTo(1);
    }

    @Test
    void aUsedChallengeGivesAutsWithWhichTheNetworkGetsInStep() {
        Challenge challenge = card.network().challenge();
        ImsChallenge parsed = ImsChallenge.parse(header(challenge, ", qop=auth"));
        parsed.answer(usim, "REGISTER", "sip:a");

        ImsAnswer again = parsed.answer(usim, "REGISTER", "sip:a");
        card.network()
                .resynchronize(challenge.rand(), Base64.getDecoder().decode(parameter(again.authorization(), "auts")));

        assertThat(again.ck()).isEmpty();
        assertThat(ImsChallenge.parse(header(card.network().challenge(), ""))
                        .answer(usim, "REGISTER", "sip:a")
                        .ck())
                .isPresent();
    }

    @Test
    void aWrongMacIsTheCardsRefusalAndHasAHeaderOfItsOwn() {
        String nonce = Base64.getEncoder().encodeToString(new byte[32]);
        ImsChallenge forged = ImsChallenge.parse("Digest realm=r, opaque=o, algorithm=AKAv1-MD5, nonce=" + nonce);

        assertThatThrownBy(() -> forged.answer(usim, "REGISTER", "sip:r"))
                .isInstanceOfSatisfying(
                        CardRefusedException.class,
                        e -> assertThat(e.reason()).isEqualTo(CardRefusedException.Reason.INCORRECT_MAC));
        assertThat(forged.refusal("u@r", "sip:r"))
                .isEqualTo("Digest username=\"u@r\", realm=\"r\", nonce=\"" + nonce
                        + "\", uri=\"sip:r\", response=\"\", opaque=\"o\", algorithm=AKAv1-MD5");
    }

    /** The example of TS 23.003 13.2 to 13.4B. */
    @Test
    void aUsimsIdentitiesAreDerived() {
        SoftwareCard other = SoftwareCard.builder().imsi("234150999999999").build();
        String domain = "ims.mnc015.mcc234.3gppnetwork.org";

        ImsIdentity identity = ImsIdentity.of(Usim.open(other::transmit));

        assertThat(identity)
                .isEqualTo(
                        new ImsIdentity("234150999999999@" + domain, List.of("sip:234150999999999@" + domain), domain));
        assertThat(identity.firstAuthorization())
                .isEqualTo("Digest username=\"234150999999999@" + domain + "\", realm=\"" + domain
                        + "\", nonce=\"\", uri=\"sip:" + domain + "\", response=\"\"");
    }

    private Isim isimWith(String impi) {
        card.files()
                .write("ISIM/6F02", 0, Tlv.of(0x80, Bytes.ofUtf8(impi)).encode().toArray());
        int used = 2 + Bytes.ofUtf8(impi).length();
        card.files()
                .write(
                        "ISIM/6F02",
                        used,
                        Bytes.filled(card.files().read("ISIM/6F02").length - used, 0xFF)
                                .toArray());
        return usim.openIsim();
    }

    @Test
    void anIsimsAreRead() {
        Isim isim = isimWith("al\"ice\\@example.org");

        assertThat(ImsIdentity.of(isim).impi()).isEqualTo("al\"ice\\@example.org");
        assertThat(ImsIdentity.of(isim).impus()).isNotEmpty().allMatch(impu -> impu.matches("(sip|tel):.+"));
        assertThat(ImsChallenge.parse(header(card.network().challenge(), ""))
                        .answer(isim, "REGISTER", "sip:a")
                        .authorization())
                .startsWith("Digest username=\"al\\\"ice\\\\@example.org\", ");
    }

    @Test
    void textThatWouldLeaveTheHeaderIsRefusedBeforeTheChallengeIsUsedUp() {
        ImsChallenge challenge = ImsChallenge.parse(header(card.network().challenge(), ""));
        Isim isim = isimWith("a@b\r\nVia: x");

        assertThatThrownBy(() -> challenge.answer(isim, "REGISTER", "sip:a"))
                .isInstanceOf(MalformedDataException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> challenge.answer(usim, "REGISTER", "sip:a\r\nVia: x"));
        assertThatIllegalArgumentException().isThrownBy(() -> challenge.answer(usim, "REGISTER x", "sip:a"));
        assertThat(authenticates()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WWW-Authenticate:Digest realm=\"r\",nonce=\"N\",algorithm=AKAv1-MD5\r\n",
                "\uFEFFproxy-authenticate : digest\r\n REALM = r ,\r\n\tnonce=N, algorithm=\"akav1-md5\"",
                "Basic realm=x, Digest realm=x, nonce=y, Digest realm=r, ck=\"00\", ik=\"00\", nonce=N, algorithm=AKAv1-MD5"
            })
    void takesAHeaderAsServersAndPeopleWriteIt(String header) {
        ImsChallenge challenge = ImsChallenge.parse(header.replaceFirst("\\bN\\b", NONCE));

        assertThat(challenge.realm()).isEqualTo("r");
        assertThat(challenge.aka().rand()).hasToString("23553CBE9637A89D218AE64DAE47BF35");
        assertThat(challenge.aka().autn()).hasToString("55F328B43577B9B94A9FFAC354DFAFB3");
    }

    @Test
    void picksTheStrongest() {
        List<String> headers = Stream.of("AKAv1-MD5", "AKAv2-SHA-256", "AKAv2-MD5", "AKAv3-SHA-256")
                .map(name -> "Digest realm=r, nonce=" + NONCE + ", algorithm=" + name)
                .toList();

        assertThat(ImsChallenge.parse(headers).algorithm()).isEqualTo("AKAv2-SHA-256");
    }

    @Test
    void coversTheBodyOnlyWhenItIsGiven() {
        AkaResult result = resultOf(vectors().findFirst().orElseThrow());
        ImsChallenge challenge = ImsChallenge.parse(
                "Digest realm=r, nonce=" + NONCE + ", algorithm=AKAv1-MD5, qop=\"auth,auth-int\", opaque=\"o\\\"\"");

        assertThat(challenge.answer("u", result, "INVITE", "sip:a").authorization())
                .contains("qop=auth,", "opaque=\"o\\\"\"");
        assertThat(challenge
                        .withBody(Bytes.ofUtf8("v=0"))
                        .answer("u", result, "INVITE", "sip:a", "c")
                        .authorization())
                .contains("qop=auth-int,")
                .isNotEqualTo(challenge
                        .withBody(Bytes.EMPTY)
                        .answer("u", result, "INVITE", "sip:a", "c")
                        .authorization());
    }

    /** The proof was computed with Python's hashlib from RFC 7616 3.5. */
    @Test
    void checksTheNetworksProof() {
        AkaResult result = resultOf(vectors().findFirst().orElseThrow());
        ImsAnswer answer = ImsChallenge.parse("Digest realm=r, nonce=" + NONCE + ", algorithm=AKAv1-MD5, qop=auth")
                .answer("u", result, "REGISTER", "sip:r", "c");

        assertThat(answer.verify(List.of("rspauth=\"bd096b3d9dad7bd4068b9d7bf537bdf0\""), Bytes.EMPTY))
                .isTrue();
        assertThat(answer.verify(List.of("nextnonce=\"x\""), Bytes.EMPTY)).isFalse();
        assertThatThrownBy(() -> answer.verify(List.of("rspauth=\"00\""), Bytes.EMPTY))
                .isInstanceOf(NetworkException.class);

        ImsAnswer withAuts = ImsChallenge.parse("Digest realm=r, nonce=" + NONCE + ", algorithm=AKAv1-MD5, qop=auth")
                .answer("u", new SyncFailure(Bytes.filled(14, 0)), "REGISTER", "sip:r", "c");
        assertThat(withAuts.verify(List.of("rspauth=\"f1986c9edfb54369e0bad5f007fcee58\""), Bytes.EMPTY))
                .as("anyone can compute it from the empty password")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Basic realm=r | no Digest challenge",
                "Digest realm=r, nonce=N | the algorithm \"MD5\"",
                "Digest nonce=N, algorithm=AKAv1-MD5 | has no realm",
                "Digest realm=r, algorithm=AKAv1-MD5 | a nonce of 0 bytes",
                "Digest realm=r, nonce=AAAA, algorithm=AKAv1-MD5 | a nonce of 3 bytes",
                "Digest realm=r, nonce=?, algorithm=AKAv1-MD5 | not base64",
                "Digest realm=r, nonce=N, algorithm=AKAv1-MD5, qop=auth-conf | neither qop",
                "Digest realm=\"a\u001Bb\", nonce=N, algorithm=AKAv1-MD5 | cannot go in a header"
            })
    void saysWhatIsWrongWithAChallenge(String header, String message) {
        assertThatThrownBy(() -> ImsChallenge.parse(header.replaceFirst("\\bN\\b", NONCE)))
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining(message);
    }
}
