package io.usim4j.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Usim;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.Gba;
import io.usim4j.gba.NafKey;
import io.usim4j.testkit.RecordedRequest;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NafClientTest {
    private static final URI URL = URI.create("http://naf.example.com/");

    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf server = TestBsf.start(card);
    private final Gba gba = Usim.open(card::transmit).gba();
    private final NafClient client = NafClient.create(gba, HttpBsf.create(server.uri()));

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ua-auth-int", "ua-auth"})
    void theChallengeToHeaderStepGivesTheVectors(String name) {
        Row row = Vectors.row("digest-aka", "case", name);
        Row kdf = Vectors.rows("gba-kdf").get(0);
        NafChallenge challenge = NafChallenge.parse(
                URL,
                List.of("Digest realm=\"" + row.text("realm") + "\", nonce=\"" + row.text("nonce") + "\", qop=\""
                        + row.text("qop") + "\", algorithm=MD5, domain=\"/\""));
        NafKey key = NafKey.of(challenge.nafId(), kdf.text("btid"), Secret.of(kdf.bytes("ks_naf")));

        assertThat(challenge.nafId().uaProtocol().toArray()).isEqualTo(kdf.bytes("ua_id"));
        assertThat(challenge.answer(key, "GET", Bytes.EMPTY, row.text("cnonce")).header())
                .contains("username=\"" + row.text("username") + "\"", "response=\"" + row.text("digest") + "\"");
    }

    /** The two worked examples of RFC 7616 3.9.1. */
    @ParameterizedTest
    @CsvSource({
        "MD5, 8ca523f5e9506fed4657c9700eebdbec",
        "SHA-256, 753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1"
    })
    void digestsAgreeWithTheRfc(String algorithm, String response) {
        AuthParameters challenge = AuthParameters.digestChallenges(List.of("Digest realm=\"http-auth@example.org\", "
                        + "nonce=\"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v\""))
                .get(0);
        Digest.Credentials user = new Digest.Credentials(
                "Mufasa", Secret.of("Circle of Life"), "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");

        assertThat(new Digest(
                                challenge,
                                DigestAlgorithm.named(algorithm).orElseThrow(),
                                "auth",
                                user,
                                "/dir/index.html")
                        .header("GET", Bytes.EMPTY))
                .contains("response=\"" + response + "\"");
    }

    @ParameterizedTest
    @CsvSource({
        "MD5, auth",
        "MD5, auth-int",
        "MD5-sess, auth-int",
        "SHA-256, auth",
        "SHA2-256, auth-int",
        "SHA2-512/256, auth-int"
    })
    void requestsWithABodyAreAdmitted(String algorithm, String qop) {
        try (TestNaf naf = TestNaf.builder(server)
                .algorithms(algorithm)
                .qop(qop)
                .content("text/plain", new byte[] {'o', 'k'})
                .start()) {
            NafResponse response =
                    client.send(NafRequest.put(naf.uri().resolve("/a%20b/~~/c?d=e"), "text/xml", Bytes.ofUtf8("<a/>"))
                            .withIntendedIdentity("sip:user@example.org"));

            assertThat(response).returns("ok", NafResponse::text).returns(true, NafResponse::isVerified);
            RecordedRequest admitted = naf.admittedRequests().get(0);
            assertThat(admitted.body()).asString().isEqualTo("<a/>");
            assertThat(admitted.header("X-3GPP-Intended-Identity")).hasValue("\"sip:user@example.org\"");
            assertThat(admitted.header("User-Agent")).hasValue("usim4j 3gpp-gba");
        }
    }

    @Test
    void renegotiationBootstrapsOnceAndAStaleNonceNever() {
        try (TestNaf naf =
                TestNaf.builder(server).faults(TestNaf.Fault.STALE_NONCE_ONCE).start()) {
            assertThat(client.get(naf.uri()).status()).isEqualTo(200);
            assertThat(server.bootstraps()).hasSize(1);

            naf.demandRenegotiation();
            assertThat(client.get(naf.uri()).status()).isEqualTo(200);
            assertThat(server.bootstraps()).hasSize(2);

            naf.setFault(TestNaf.Fault.ENDLESS_RENEGOTIATION, true);
            assertThatExceptionOfType(NetworkException.class).isThrownBy(() -> client.get(naf.uri()));
            assertThat(server.bootstraps()).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3GPP-bootstrapping@other.example.org, but the host is",
        "3GPP-bootstrapping-uicc@localhost, Ks_int_NAF",
        "members, does not ask for GBA"
    })
    void aRealmThatIsNotOursGetsNoKey(String realm, String words) {
        try (TestNaf naf = TestNaf.builder(server).realm(realm).start()) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> client.get(naf.uri()))
                    .withMessageContaining(words);
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void twoRealmsInOneStringWork() {
        try (TestNaf naf = TestNaf.builder(server)
                .realm("3GPP-bootstrapping-uicc@localhost;3GPP-bootstrapping@localhost")
                .start()) {
            assertThat(client.get(naf.uri()).status()).isEqualTo(200);
        }
    }

    @Test
    void theNafsProofIsChecked() {
        try (TestNaf naf =
                TestNaf.builder(server).faults(TestNaf.Fault.WRONG_RSPAUTH).start()) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> client.get(naf.uri()))
                    .withMessageContaining("rspauth");

            NafClient lenient = NafClient.builder(gba, HttpBsf.create(server.uri()))
                    .ignoreRspauth()
                    .build();
            assertThat(lenient.get(naf.uri()).isVerified()).isFalse();
        }
    }

    @Test
    void underTlsTheNafIdHasTheCipherSuite(@TempDir Path directory) throws IOException, GeneralSecurityException {
        SSLContext tls = selfSigned(directory.resolve("keys"));
        try (TestNaf naf = TestNaf.builder(server).tls(tls).start()) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> client.get(naf.uri()))
                    .withMessageContaining("TLS");

            NafClient trusting = NafClient.builder(gba, HttpBsf.create(server.uri()))
                    .tls(tls)
                    .build();
            assertThat(trusting.get(naf.uri()).isVerified()).isTrue();
            assertThat(NafId.of(gba.nafKeyEntries().get(0).nafId()).uaProtocol().toHex())
                    .matches("010001130[123]");
        }
    }

    @Test
    void cipherSuiteNumbersAgreeWithOpenssl() {
        List<String[]> known = Prerequisites.run("openssl", "ciphers", "-V", "-stdname", "DEFAULT:!PSK:!SRP")
                .lines()
                .map(line -> line.strip().split("\\s+-?\\s*", -1))
                .toList();

        assertThat(known)
                .hasSizeGreaterThan(20)
                .allSatisfy(suite -> assertThat(CipherSuites.number(suite[1]))
                        .isEqualTo(Integer.decode(suite[0].replace(",0x", ""))));
    }

    private static SSLContext selfSigned(Path file) throws IOException, GeneralSecurityException {
        Prerequisites.run(
                "keytool",
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=dns:localhost",
                "-storepass",
                "secret",
                "-keystore",
                file.toString());
        KeyStore store = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "secret".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
