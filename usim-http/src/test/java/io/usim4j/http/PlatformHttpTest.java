package io.usim4j.http;

import static io.usim4j.http.ScriptedServer.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.Gba;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What HttpURLConnection would do unasked. */
class PlatformHttpTest {
    private static final String CHALLENGE =
            "WWW-Authenticate: Digest realm=\"3GPP-bootstrapping@127.0.0.1\", nonce=\"n\", qop=auth, algorithm=SHA-256";

    /** In base64, as Basic sends it. */
    private static final String PROXY_PASSWORD = "cHJveHk6c2VjcmV0";

    private final SoftwareCard card = SoftwareCard.create();
    private final TestBsf bsf = TestBsf.start(card);
    private final Gba gba = Usim.open(card::transmit).gba();
    private final NafClient.Builder client = NafClient.builder(gba, HttpBsf.create(bsf.uri()));

    @AfterEach
    void stop() {
        Authenticator.setDefault(null);
        bsf.close();
    }

    private static NafRequest request(String method, URI url) {
        return switch (method) {
            case "GET" -> NafRequest.get(url);
            case "DELETE" -> NafRequest.delete(url);
            case "PUT" -> NafRequest.put(url, "text/plain", Bytes.ofUtf8("body"));
            default -> NafRequest.post(url, "text/plain", Bytes.ofUtf8("body"));
        };
    }

    private static void setCarelessAuthenticator() {
        Authenticator.setDefault(new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
                return new PasswordAuthentication("proxy", "secret".toCharArray());
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE"})
    void aChangeThatIsNotAnsweredIsNotRepeated(String method) throws IOException {
        try (ScriptedServer naf =
                new ScriptedServer(answer(401, "who?", CHALLENGE), ScriptedServer.HANG_UP, answer(200, ""))) {
            assertThatThrownBy(() -> client.build().send(request(method, naf.uri())))
                    .isInstanceOf(NetworkException.class)
                    .hasMessageContaining("The " + method + " may have been carried out");
            assertThat(naf.requests()).hasSize(2).last().asString().contains("Authorization: Digest");
        }
    }

    @Test
    void oneThatNeverLeftIsNotSaidToHaveRun() throws IOException {
        URI closed;
        try (ScriptedServer naf = new ScriptedServer()) {
            closed = naf.uri();
        }

        assertThatThrownBy(() -> client.build().send(request("POST", closed)))
                .hasMessageContaining("Cannot reach")
                .hasMessageNotContaining("carried out");
    }

    @Test
    void aChangeDoesNotUseAConnectionThatTheServerMayHaveClosed() throws IOException {
        try (ScriptedServer naf = new ScriptedServer("HTTP/1.1 200 X\r\nContent-Length: 1\r\n\r\na", answer(201, ""))) {
            client.build().get(naf.uri());

            assertThat(client.build().send(request("PUT", naf.uri())).status()).isEqualTo(201);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-None: 1", "WWW-Authenticate: Basic realm=\"r\""})
    void theJvmsAuthenticatorNeverAnswersAServer(String header) throws IOException {
        setCarelessAuthenticator();
        try (ScriptedServer naf = new ScriptedServer(answer(401, "", header, CHALLENGE), answer(200, ""))) {
            assertThat(client.build().get(naf.uri()).status()).isEqualTo(200);
            assertThat(naf.requests().get(1)).contains(bsf.bootstraps().get(0).btid());
            assertThat(naf.requests()).noneMatch(head -> head.contains("proxy") || head.contains(PROXY_PASSWORD));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "POST"})
    void itStillAnswersAProxy(String method) throws IOException {
        setCarelessAuthenticator();
        String demand = answer(407, "", "Proxy-Authenticate: Basic realm=\"" + method + "\"");
        String[] answers = method.equals("GET")
                ? new String[] {demand, answer(201, "")}
                : new String[] {demand, demand, answer(405, ""), answer(201, "")};
        try (ScriptedServer proxy = new ScriptedServer(answers)) {
            Proxy through = new Proxy(
                    Proxy.Type.HTTP,
                    new InetSocketAddress("127.0.0.1", proxy.uri().getPort()));

            assertThat(client.connections(url -> url.openConnection(through))
                            .build()
                            .send(request(method, proxy.uri()))
                            .status())
                    .isEqualTo(201);
            assertThat(proxy.requests())
                    .filteredOn(head -> head.startsWith(method) && head.contains(PROXY_PASSWORD))
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Host", "via", "Origin", "Content-Length", "Connection", "Sec-Fetch-Mode", "Upgrade"})
    void aHeaderThatWouldBeDroppedIsRefused(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NafRequest.get(bsf.uri()).withHeader(name, "x"))
                .withMessageContaining(name);
        assertThatIllegalArgumentException().isThrownBy(() -> client.header(name, "x"));
    }

    /** Java 17 stops at the interim answer, and later ones pass over it. */
    @ParameterizedTest
    @ValueSource(ints = {100, 102, 103})
    void anInterimAnswerIsNeverTheResult(int status) throws IOException {
        try (ScriptedServer naf =
                new ScriptedServer("HTTP/1.1 " + status + " X\r\nLink: </a>\r\n\r\n" + answer(200, "real"))) {
            try {
                assertThat(client.timeout(Duration.ofSeconds(5))
                                .build()
                                .get(naf.uri())
                                .text())
                        .isEqualTo("real");
            } catch (NetworkException e) {
                assertThat(e).hasMessageContaining("interim answer " + status);
            }
        }
    }
}
