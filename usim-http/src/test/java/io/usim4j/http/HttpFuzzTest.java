package io.usim4j.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.auth.NafId;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.error.UsimException;
import io.usim4j.gba.NafKey;
import java.net.URI;
import java.net.URL;
import java.util.List;

/** Whatever a server sends gives a value or the library's own exception. */
class HttpFuzzTest {
    private static final URI URL = URI.create("http://naf.example.com/");
    private static final NafKey KEY = NafKey.of(NafId.httpDigest("a"), "b", Secret.of(new byte[32]));
    private static final String START = "Digest realm=\"3GPP-bootstrapping@naf.example.com\", qop=auth, ";

    @FuzzTest(maxDuration = "2m")
    void headers(byte[] data) {
        String text = new String(data, ISO_8859_1);
        for (String header : List.of(text, START + text, START + "nonce=n, " + text)) {
            try {
                NafChallenge.Answer answer =
                        NafChallenge.parse(URL, List.of(header)).answer(KEY, "GET", Bytes.EMPTY, "c");
                assertThat(answer.header()).matches("[ -~]+");
                assertThat(answer.verify(List.of(text), Bytes.EMPTY)).isFalse();
            } catch (UsimException e) {
                assertThat(e.getMessage()).matches("[ -~]+");
            }
        }
    }

    @FuzzTest(maxDuration = "2m")
    void imsHeaders(byte[] data) {
        String text = new String(data, ISO_8859_1);
        String start = "Digest algorithm=AKAv2-SHA-256, nonce=" + "A".repeat(44) + ", ";
        for (String header : List.of(text, start + text, start + "realm=r, " + text)) {
            try {
                ImsAnswer answer = ImsChallenge.parse(header).answer("u", new SyncFailure(Bytes.of(1)), "A", "b");
                assertThat(answer.authorization()).matches("[ -~]+");
            } catch (NetworkException e) {
                assertThat(e.getMessage()).matches("[ -~]+");
            }
        }
    }

    @FuzzTest(maxDuration = "2m")
    void xml(byte[] data) {
        Bytes bytes = Bytes.of(data);
        Bytes asLifetime = Bytes.concat(
                Bytes.ofUtf8("<BootstrappingInfo><btid>a</btid><lifetime>"),
                bytes,
                Bytes.ofUtf8("</lifetime></BootstrappingInfo>"));
        for (Bytes body : List.of(bytes, asLifetime)) {
            try {
                assertThat(BootstrappingXml.parse(body).btid()).isNotEmpty();
            } catch (NetworkException e) {
                assertThat(e.getMessage()).matches("[ -~]+");
            }
        }
    }
}
