package io.usim4j.http;

import static io.usim4j.http.ScriptedServer.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.auth.GbaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.files.content.Imsi;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.GbaIdentity;
import io.usim4j.gba.GbaSession;
import io.usim4j.testkit.GbaHash;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Ub client against canned answers, with digests that two other implementations agree on. */
class UbVectorsTest {
    private static final Row ME = vector("ub-gba-me");
    private static final Row RSPAUTH = vector("ub-gba-me-rspauth");
    private static final String BODY = new String(RSPAUTH.bytes("body_hex"), UTF_8);
    private static final String GRANT = answer(
            200,
            BODY,
            "Authentication-Info: qop=auth-int, rspauth=\"" + RSPAUTH.text("digest")
                    + "\", cnonce=\"0a4f113b\", nc=00000001");

    private final SoftwareCard card = SoftwareCard.builder().withoutGbaU().build();

    private static Row vector(String name) {
        return Vectors.row("digest-aka", "case", name);
    }

    private static String challenge(Row row) {
        return answer(
                401,
                "",
                "WWW-Authenticate: Digest realm=\"" + row.text("realm") + "\", nonce=\"" + row.text("nonce")
                        + "\", algorithm=AKAv1-MD5, qop=\"auth-int\", opaque=\"5ccc\"");
    }

    private static HttpBsf.Builder client(ScriptedServer server) {
        return HttpBsf.builder().url(server.uri()).cnonce(ME.text("cnonce"));
    }

    private GbaSession bootstrap(HttpBsf.Builder client) {
        return Usim.open(card::transmit).gba().bootstrap(client.build());
    }

    private void assertRefused(NetworkException.Reason reason, String words, String... answers) throws IOException {
        try (ScriptedServer server = new ScriptedServer(answers)) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> bootstrap(client(server).allowMissingRspauth()))
                    .withMessageContaining(words)
                    .returns(reason, NetworkException::reason);
        }
    }

    /** TS 24.109 A.3. */
    @Test
    void gbaMe() throws IOException {
        try (ScriptedServer server = new ScriptedServer(challenge(ME), GRANT)) {
            GbaSession session = bootstrap(client(server));

            assertThat(server.requests().get(0))
                    .startsWith("GET / HTTP/1.1")
                    .contains(
                            "3gpp-gba-tmpi",
                            "Authorization: Digest username=\"" + ME.text("username") + "\", realm=\""
                                    + ME.text("realm") + "\", nonce=\"\", uri=\"/\", response=\"\"");
            assertThat(server.requests().get(1))
                    .contains(
                            "response=\"" + ME.text("digest") + "\"",
                            "qop=auth-int",
                            "nc=00000001",
                            "opaque=\"5ccc\"",
                            "algorithm=AKAv1-MD5");
            assertThat(session.btid()).isEqualTo(Vectors.rows("gba-kdf").get(0).text("btid"));
            assertThat(session.expiry()).hasValue(Instant.parse("2030-01-01T00:00:00Z"));
        }
    }

    @Test
    void gbaU() throws IOException {
        Row row = vector("ub-gba-u");
        SoftwareCard gbaU = SoftwareCard.builder().gbaHash(GbaHash.SHA_1).build();
        try (ScriptedServer server = new ScriptedServer(challenge(row), answer(200, BODY))) {
            Usim.open(gbaU::transmit)
                    .gba()
                    .bootstrap(client(server).allowMissingRspauth().build());

            assertThat(server.requests().get(1)).contains("response=\"" + row.text("digest") + "\"");
        }
    }

    /** RFC 3310 3.4. */
    @Test
    void resynchronisationHasAnEmptyPasswordAndAuts() throws IOException {
        Row auts = Vectors.rows("auts").get(0);
        Bsf.Ue behind = new Bsf.Ue() {
            @Override
            public GbaIdentity identity() {
                return GbaIdentity.ofImsi(new Imsi("001010123456789"), 2);
            }

            @Override
            public Optional<String> tmpi() {
                return Optional.empty();
            }

            @Override
            public GbaResult authenticate(Bytes rand, Bytes autn) {
                return new SyncFailure(Bytes.of(auts.bytes("auts")));
            }
        };
        try (ScriptedServer server = new ScriptedServer(challenge(ME), challenge(ME), challenge(ME), challenge(ME))) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> client(server).build().bootstrap(behind))
                    .withMessageContaining("after 2 resynchronisations");

            assertThat(server.requests())
                    .hasSize(3)
                    .last()
                    .asString()
                    .contains(
                            "response=\"" + vector("ub-resync").text("digest") + "\"",
                            "auts=\"" + auts.text("auts_base64") + "\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "www-authenticate: digest realm=\"R\",qop=auth-int,nonce=N,opaque=x,algorithm=\"akav1-md5\"",
                "WWW-Authenticate: Digest qop=\"auth, auth-int\" , nonce = \"N\",\r\n algorithm=AKAv1-MD5, realm=\"R\"",
                "WWW-Authenticate: Basic realm=\"a, b\", Digest realm=\"R\", nonce=\"N\", algorithm=AKAv1-MD5, qop=auth-int",
                "WWW-Authenticate: Digest realm=\"o\", nonce=\"x\", algorithm=MD5\r\n"
                        + "WWW-Authenticate: Digest realm=\"R\", nonce=\"N\", algorithm=AKAv1-MD5, qop=auth-int"
            })
    void challengesAsServersWriteThem(String header) throws IOException {
        String filled = header.replace("\"R\"", '"' + ME.text("realm") + '"').replace("N", ME.text("nonce"));
        try (ScriptedServer server = new ScriptedServer(answer(401, "<html/>", filled), GRANT)) {
            bootstrap(client(server));

            assertThat(server.requests().get(1)).contains("response=\"" + ME.text("digest") + "\"");
        }
    }

    @Test
    void aChangedBodyFailsRspauth() throws IOException {
        assertRefused(
                NetworkException.Reason.NOT_AUTHENTIC,
                "rspauth is wrong",
                challenge(ME),
                GRANT.replace("2030", "2040"));
    }

    @Test
    void theSameChallengeIsNeverRunTwice() throws IOException {
        assertRefused(NetworkException.Reason.REFUSED, "same challenge", challenge(ME), challenge(ME));

        assertThat(card.exchanges())
                .filteredOn(exchange -> exchange.instruction() == 0x88)
                .hasSize(1);
    }

    @Test
    void whatIsNoBsfIsNamed() throws IOException {
        assertRefused(NetworkException.Reason.NOT_AUTHENTIC, "without authenticating", answer(200, BODY));
        assertRefused(NetworkException.Reason.REFUSED, "HTTP 403", answer(403, ""));
        assertRefused(
                NetworkException.Reason.REFUSED,
                "no AKAv1-MD5",
                answer(401, "", "WWW-Authenticate: Basic realm=\"x\""));
        assertRefused(
                NetworkException.Reason.MALFORMED, "too short", challenge(ME).replace(ME.text("nonce"), "AAAA"));
        assertRefused(
                NetworkException.Reason.MALFORMED, "not base64", challenge(ME).replace(ME.text("nonce"), "!"));
    }

    @Test
    void aRedirectNeverCarriesTheImpiElsewhere() throws IOException {
        try (ScriptedServer other = new ScriptedServer(challenge(ME))) {
            assertRefused(NetworkException.Reason.REFUSED, "not followed", answer(302, "", "Location: " + other.uri()));

            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void aRedirectWithinTheServerIsFollowed() throws IOException {
        try (ScriptedServer server =
                new ScriptedServer(answer(301, "", "Location: /bsfv2/bsf"), challenge(ME), answer(200, BODY))) {
            bootstrap(client(server).allowMissingRspauth());

            assertThat(server.requests().get(2)).startsWith("GET /bsfv2/bsf ").contains("uri=\"/bsfv2/bsf\"");
        }
    }

    @Test
    void anAnswerPastTheLimitIsRefused() throws IOException {
        assertRefused(
                NetworkException.Reason.MALFORMED, "1048576", "HTTP/1.1 401 X\r\nContent-Length: 9999999999\r\n\r\n");
        assertRefused(
                NetworkException.Reason.MALFORMED, "1048576", "HTTP/1.1 200 X\r\n\r\n" + "x".repeat((1 << 20) + 1));
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        try (ScriptedServer server = new ScriptedServer(ScriptedServer.SILENCE)) {
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> bootstrap(client(server).timeout(Duration.ofMillis(100))))
                    .returns(NetworkException.Reason.UNREACHABLE, NetworkException::reason);
        }
    }

    @Test
    void theCallerShapesTheRequestAndOpensTheConnection() throws IOException {
        List<String> asked = new ArrayList<>();
        try (ScriptedServer server = new ScriptedServer(challenge(ME), GRANT)) {
            bootstrap(HttpBsf.builder()
                    .cnonce(ME.text("cnonce"))
                    .firstRealm("ims.example")
                    .userAgent("GBA-service; 0.1")
                    .header("X-TMUS-IMEI", "355")
                    .connections(url -> {
                        asked.add(url.toString());
                        return server.uri().toURL().openConnection();
                    }));

            assertThat(asked).containsOnly("http://" + ME.text("realm") + "/");
            assertThat(server.requests().get(0))
                    .contains(
                            "realm=\"ims.example\"", "User-Agent: GBA-service; 0.1 3gpp-gba-tmpi", "X-TMUS-IMEI: 355");
        }
    }

    @Test
    void textStaysInsideItsHeader() throws IOException {
        assertThatIllegalArgumentException().isThrownBy(() -> HttpBsf.builder().header("A", "b\r\nC: d"));
        try (ScriptedServer server = new ScriptedServer(answer(403, ""))) {
            SoftwareCard quote =
                    SoftwareCard.builder().impi("a\", x=\"y@example.org").build();
            SoftwareCard newline =
                    SoftwareCard.builder().impi("a\r\nX: y@example.org").build();

            assertThatExceptionOfType(MalformedDataException.class)
                    .isThrownBy(() -> Isim.open(newline::transmit)
                            .gba()
                            .bootstrap(client(server).build()));
            assertThatExceptionOfType(NetworkException.class)
                    .isThrownBy(() -> Isim.open(quote::transmit)
                            .gba()
                            .bootstrap(client(server).build()));
            assertThat(server.requests())
                    .singleElement()
                    .asString()
                    .contains("username=\"a\\\", x=\\\"y@example.org\"");
        }
    }
}
