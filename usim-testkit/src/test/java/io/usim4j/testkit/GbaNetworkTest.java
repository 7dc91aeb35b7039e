package io.usim4j.testkit;

import static io.usim4j.testkit.Terminal.bytes;
import static io.usim4j.testkit.Terminal.hex;
import static io.usim4j.testkit.Terminal.lv;
import static io.usim4j.testkit.Terminal.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testkit.internal.http.Digest;
import io.usim4j.testkit.internal.http.Request;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The BSF, the NAF and the Key Center, against the vectors and a client made of the JDK's. */
class GbaNetworkTest {
    private static final Row SET = Vectors.row("milenage", "set", "1");
    private static final Row KDF = Vectors.rows("gba-kdf").get(0);
    private static final String IMPI = KDF.text("impi");
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2029-12-31T00:00:00Z"), ZoneOffset.UTC);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static SoftwareCard withSetOne(CardBuilder builder) {
        SoftwareCard card = builder.build();
        card.network()
                .nextRand(SET.bytes("rand"))
                .nextSqn(Long.parseLong(SET.text("sqn"), 16))
                .amf(0xB9B9);
        return card;
    }

    private static Bootstrap bootstrap(TestBsf bsf) {
        Challenge challenge = bsf.challenge(IMPI);
        return bsf.answer(challenge.rand(), challenge.res());
    }

    private static HttpResponse<String> get(HttpClient client, URI uri, String credentials) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Authorization", "Digest " + credentials)
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> begin(URI uri, String identity) throws Exception {
        return get(
                HTTP, uri, "username=\"%s\", realm=\"any\", nonce=\"\", uri=\"/\", response=\"\"".formatted(identity));
    }

    private static String parameter(HttpResponse<String> response, String header, String name) {
        Matcher matcher = Pattern.compile("\\b" + name + "=\"?([^\",]*)")
                .matcher(response.headers().firstValue(header).orElse(""));
        return matcher.find() ? matcher.group(1) : "";
    }

    private static String offered(HttpResponse<String> challenge, String name) {
        return parameter(challenge, "WWW-Authenticate", name);
    }

    private static String hash(String algorithm, String latin1) throws Exception {
        MessageDigest digest = MessageDigest.getInstance(algorithm.replace("AKAv1-", ""));
        return HexFormat.of().formatHex(digest.digest(latin1.getBytes(ISO_8859_1)));
    }

    /** Answers a challenge as RFC 7616 3.4 says. */
    private static String credentials(HttpResponse<String> challenge, String user, byte[] password) throws Exception {
        String algorithm = offered(challenge, "algorithm");
        String qop = offered(challenge, "qop");
        String realm = offered(challenge, "realm");
        String nonce = offered(challenge, "nonce");
        String ha1 = hash(algorithm, user + ":" + realm + ":" + new String(password, ISO_8859_1));
        String ha2 = hash(algorithm, qop.equals("auth") ? "GET:/" : "GET:/:" + hash(algorithm, ""));
        String response = hash(algorithm, String.join(":", ha1, nonce, "00000001", "0a4f113b", qop, ha2));
        return ("username=\"%s\", realm=\"%s\", nonce=\"%s\", uri=\"/\", qop=%s, nc=00000001, cnonce=\"0a4f113b\","
                        + " response=\"%s\", opaque=\"%s\", algorithm=%s")
                .formatted(user, realm, nonce, qop, response, offered(challenge, "opaque"), algorithm);
    }

    private static HttpResponse<String> ub(TestBsf bsf, byte[] res) throws Exception {
        return get(HTTP, bsf.uri(), credentials(begin(bsf.uri(), IMPI), IMPI, res));
    }

    private static HttpResponse<String> ua(HttpClient client, TestNaf naf, String btid, byte[] key) throws Exception {
        return get(
                client,
                naf.uri(),
                credentials(
                        get(client, naf.uri(), ""), btid, Base64.getEncoder().encode(key)));
    }

    @Test
    void ubGivesTheDigestVectors() throws Exception {
        Row request = Vectors.row("digest-aka", "case", "ub-gba-me");
        Row reply = Vectors.row("digest-aka", "case", "ub-gba-me-rspauth");
        try (TestBsf bsf = TestBsf.builder(withSetOne(SoftwareCard.builder().withoutGbaU()))
                .clock(CLOCK)
                .start()) {
            HttpResponse<String> done = ub(bsf, request.bytes("password_hex"));

            assertThat(bsf.requests().get(1).digestParameter("response")).isEqualTo(request.text("digest"));
            assertThat(done.body().getBytes(UTF_8)).isEqualTo(reply.bytes("body_hex"));
            assertThat(parameter(done, "Authentication-Info", "rspauth")).isEqualTo(reply.text("digest"));
            assertThat(done.headers().firstValue("Server").orElseThrow()).contains("3gpp-gba-tmpi");
        }
    }

    /** The servers choose their own nonces, so the rows go to the arithmetic that they share. */
    @Test
    void everyDigestVectorIsAccepted() throws Exception {
        for (Row row : Vectors.rows("digest-aka")) {
            String fields = Stream.of("username", "realm", "uri", "nonce", "nc", "cnonce", "qop")
                    .map(name -> name + "=\"" + row.text(name) + "\", ")
                    .collect(Collectors.joining());
            String head =
                    "GET / HTTP/1.1\r\nAuthorization: Digest " + fields + "response=" + row.text("digest") + "\r\n\r\n";
            Digest digest = new Digest(new Request(new ByteArrayInputStream(head.getBytes(UTF_8)), ""));

            if (row.text("method").isEmpty()) {
                assertThat(digest.authenticationInfo(row.bytes("password_hex"), row.bytes("body_hex")))
                        .contains(row.text("digest"));
            } else {
                assertThat(digest.isSignedWith(row.bytes("password_hex")))
                        .as(row.text("case"))
                        .isTrue();
                assertThat(digest.isSignedWith(new byte[1])).isFalse();
            }
        }
    }

    @Test
    void ubRefusesAWrongResAReplayAndAStranger() throws Exception {
        SoftwareCard card = withSetOne(SoftwareCard.builder());
        try (TestBsf bsf = TestBsf.start(card)) {
            String right = credentials(
                    begin(bsf.uri(), IMPI), IMPI, Vectors.rows("gba-u").get(0).bytes("res_flipped"));
            assertThat(get(HTTP, bsf.uri(), right.replace("auth-int", "auth")).statusCode())
                    .isEqualTo(400);
            assertThat(get(HTTP, bsf.uri(), right).statusCode()).isEqualTo(200);
            assertThat(get(HTTP, bsf.uri(), right).statusCode()).isEqualTo(403);
            card.network().nextRand(SET.bytes("rand"));
            assertThat(ub(bsf, SET.bytes("f2")).statusCode()).isEqualTo(403);
            assertThat(begin(bsf.uri(), "nobody@example.org").statusCode()).isEqualTo(403);
            assertThat(bsf.bootstraps()).hasSize(1);
        }
    }

    @Test
    void ubResynchronizesFromAuts() throws Exception {
        Row row = Vectors.rows("auts").get(0);
        Terminal terminal = Terminal.on(SoftwareCard.builder().sqn(0x3E0));
        terminal.card.network().nextSqn(0).nextRand(row.bytes("rand"));
        try (TestBsf bsf = TestBsf.start(terminal.card)) {
            String auts = ", auts=\"" + row.text("auts_base64") + "\"";
            HttpResponse<String> fresh =
                    get(HTTP, bsf.uri(), credentials(begin(bsf.uri(), IMPI), IMPI, new byte[0]) + auts);

            String nonce = hex(Base64.getDecoder().decode(offered(fresh, "nonce")));
            assertThat(terminal.authenticate("84", "DD10" + nonce.substring(0, 32) + "10" + nonce.substring(32)))
                    .startsWith("DB");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "WRONG_RSPAUTH,200,32",
        "MISSING_RSPAUTH,200,0",
        "ENDLESS_CHALLENGES,401,0",
        "UNUSUAL_FORMS,200,32",
        "OPAQUE_BTID,200,32"
    })
    void faultsChangeTheFinalResponse(TestBsf.Fault fault, int status, int rspauthLength) throws Exception {
        SoftwareCard card = withSetOne(SoftwareCard.builder().withoutGbaU());
        try (TestBsf bsf = TestBsf.builder(card).clock(CLOCK).faults(fault).start()) {
            HttpResponse<String> done = ub(bsf, SET.bytes("f2"));
            assertThat(done.statusCode()).isEqualTo(status);
            assertThat(parameter(done, "Authentication-Info", "rspauth"))
                    .hasSize(rspauthLength)
                    .isNotEqualTo(Vectors.row("digest-aka", "case", "ub-gba-me-rspauth")
                            .text("digest"));
        }
    }

    @Test
    void failureInAHookSurfacesOnClose() throws Exception {
        TestBsf bsf = TestBsf.start(SoftwareCard.create());
        bsf.beforeChallenge(() -> {
            throw new AssertionError("from the hook");
        });
        assertThat(begin(bsf.uri(), IMPI).statusCode()).isEqualTo(500);
        assertThatThrownBy(bsf::close).hasMessageContaining("from the hook");
    }

    @Test
    void inProcessBootstrapGivesTheKeyVectorsAndATmpi() {
        TestBsf bsf = TestBsf.create(withSetOne(SoftwareCard.builder()));
        Bootstrap bootstrap = bootstrap(bsf);
        byte[] nafId = bytes(text(KDF.text("naf_fqdn")) + KDF.text("ua_id"));

        assertThat(bootstrap.btid()).isEqualTo(KDF.text("btid"));
        assertThat(bootstrap.nafKey(nafId)).isEqualTo(KDF.bytes("ks_naf"));
        assertThat(bootstrap.internalNafKey(nafId)).isEqualTo(KDF.bytes("ks_int_naf"));
        Challenge next = bsf.challenge(KDF.text("tmpi"));
        assertThat(bsf.answer(next.rand(), next.res()).impi()).isEqualTo(IMPI);
        bsf.setFault(TestBsf.Fault.REJECTS_TMPI, true);
        assertThatThrownBy(() -> bsf.challenge(KDF.text("tmpi"))).hasMessageContaining("does not know");
        assertThatThrownBy(bsf::uri).hasMessageContaining("start()");
    }

    @Test
    void wrongModeAndStaleChallengesShowAtTheCard() {
        Terminal terminal = Terminal.on(SoftwareCard.builder().sqn(64));
        TestBsf wrongMode = TestBsf.builder(terminal.card)
                .faults(TestBsf.Fault.WRONG_GBA_MODE)
                .build();
        TestBsf stale = TestBsf.builder(terminal.card)
                .faults(TestBsf.Fault.STALE_CHALLENGES)
                .build();

        assertThat(terminal.bootstrap(wrongMode.challenge(IMPI))).isEqualTo("9862");
        Challenge first = stale.challenge(IMPI);
        byte[] auts = bytes(terminal.bootstrap(first).substring(4, 32));
        assertThat(terminal.bootstrap(stale.resynchronize(first.rand(), auts))).startsWith("DC");
    }

    @ParameterizedTest
    @CsvSource({"MD5,auth", "MD5,auth-int", "SHA-256,auth", "SHA-256,auth-int"})
    void nafAdmitsTheKeyUntilItRenegotiates(String algorithm, String qop) throws Exception {
        TestBsf bsf = TestBsf.create(withSetOne(SoftwareCard.builder()));
        String btid = bootstrap(bsf).btid();
        try (TestNaf naf = TestNaf.builder(bsf)
                .fqdn(KDF.text("naf_fqdn"))
                .algorithms(algorithm)
                .qop(qop)
                .start()) {
            assertThat(ua(HTTP, naf, btid, KDF.bytes("ks_int_naf")).statusCode())
                    .isEqualTo(401);
            assertThat(ua(HTTP, naf, btid, KDF.bytes("ks_naf")).body()).contains("Hello");
            String replay = naf.admittedRequests()
                    .get(0)
                    .header("authorization")
                    .orElseThrow()
                    .substring(7);
            assertThat(offered(get(HTTP, naf.uri(), replay), "stale")).isEqualTo("true");

            naf.demandRenegotiation();
            HttpResponse<String> refusal = ua(HTTP, naf, btid, KDF.bytes("ks_naf"));
            assertThat(refusal.statusCode()).isEqualTo(401);
            assertThat(offered(refusal, "stale")).isEmpty();
        }
    }

    @Test
    void expiredKeysAreNotFound() {
        TestBsf bsf = TestBsf.builder(SoftwareCard.create())
                .clock(CLOCK)
                .lifetime(Duration.ZERO)
                .build();
        assertThat(bsf.find(bootstrap(bsf).btid())).isEmpty();
    }

    @Test
    void nafPutsTheCipherSuiteInItsIdUnderTls(@TempDir Path directory) throws Exception {
        Row row = Vectors.rows("gba-kdf").get(1);
        Row set = Vectors.row("milenage", "set", row.text("milenage_set"));
        SoftwareCard card =
                SoftwareCard.builder().k(set.bytes("k")).opc(set.bytes("opc")).build();
        card.network().nextRand(row.bytes("rand"));
        TestBsf bsf = TestBsf.create(card);
        SSLContext tls = selfSigned(directory.resolve("naf.p12"));
        SSLParameters c02b =
                new SSLParameters(new String[] {"TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256"}, new String[] {"TLSv1.2"});
        HttpClient client =
                HttpClient.newBuilder().sslContext(tls).sslParameters(c02b).build();
        try (TestNaf naf =
                TestNaf.builder(bsf).fqdn(row.text("naf_fqdn")).tls(tls).start()) {
            assertThat(ua(client, naf, bootstrap(bsf).btid(), row.bytes("ks_naf"))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=naf",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "password",
                        "-keystore",
                        file.toString())
                .start()
                .waitFor();
        KeyStore store = KeyStore.getInstance(file.toFile(), "password".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "password".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    @Test
    void keyCenterAndCardGiveTheLocalKeyVectors() {
        for (Row row : Vectors.rows("ks-local")) {
            Terminal terminal = new Terminal(withSetOne(SoftwareCard.builder()));
            terminal.ok(Terminal.SELECT_USIM);
            TestBsf bsf = TestBsf.create(terminal.card);
            Challenge challenge = bsf.challenge(IMPI);
            terminal.bootstrap(challenge);
            String btid = bsf.answer(challenge.rand(), challenge.res()).btid();
            terminal.card.files().write("USIM/EF_GBABP", 17, bytes(lv(text(btid))));
            terminal.authenticate("84", "DE" + lv(row.text("naf_id")) + lv(text(IMPI)));
            KeyIdentifier id = KeyIdentifier.of(
                    row.bytes("naf_id"),
                    row.bytes("terminal_id"),
                    row.bytes("terminal_appli_id"),
                    row.bytes("uicc_appli_id"),
                    row.bytes("randx"));
            TestKeyCenter center = TestKeyCenter.create(bsf);

            TestKeyCenter.Grant grant = center.request(btid, row.bytes("iccid"), id);
            assertThat(grant.key()).isEqualTo(row.bytes("ks_local"));
            assertThat(grant.requestMac()).isEqualTo(row.bytes("request_mac"));
            assertThat(terminal.deriveLocalKey(id, row.text("counter_limit"), row.text("request_mac")))
                    .isEqualTo("73158001DB82" + lv(row.text("response_mac")) + "9000");
            center.setReachable("kc.example.com", false);
            assertThatThrownBy(() -> center.request(btid, row.bytes("iccid"), id))
                    .isInstanceOf(UncheckedIOException.class);
        }
    }
}
