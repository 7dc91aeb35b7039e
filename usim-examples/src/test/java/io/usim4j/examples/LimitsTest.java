package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.usim4j.Usim;
import io.usim4j.auth.MtkGeneration;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.UsimException;
import io.usim4j.http.HttpBsf;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.uicc.FilePath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The limits on what a card or a BSF sends, in a JVM with a heap of 64 MiB. */
class LimitsTest {
    private static final int RETRIEVE_DATA = 0xCB;
    private static final int AUTHENTICATE_ODD = 0x89;
    private static final FilePath DATA_FILE = FilePath.parse("MF/7F10/5F3B/4F48");
    private static final int MIB = 1 << 20;

    @Test
    void eachIsRefusedByNameWithinTheHeap() {
        String output = Prerequisites.run(
                "java", "-Xmx64m", "-cp", System.getProperty("java.class.path"), LimitsTest.class.getName());

        assertThat(output.lines())
                .zipSatisfy(
                        List.of(
                                "16 levels",
                                "16 MiB",
                                "ends before",
                                "16777215 bytes",
                                "16 MiB",
                                "none left",
                                "none left",
                                "none left",
                                "64 KiB",
                                "limit of 1048576 bytes",
                                "DTD"),
                        (line, words) -> assertThat(line).contains(words));
    }

    public static void main(String[] arguments) {
        report(() -> {
            Tlv object = Tlv.of(0x80, Bytes.EMPTY);
            for (int depth = 0; depth < 5000; depth++) {
                object = Tlv.of(0xA0, object.encode());
            }
            for (Tlv at = Tlv.parse(object.encode()); at.tag() == 0xA0; ) {
                at = at.children().get(0);
            }
            return "5000 levels";
        });
        report(() -> readObject("80847FFFFFFF", 256));
        report(() -> readObject("8083FFFFFF", 0));
        report(() -> readObject("8083FFFFFF", 256));
        report(() -> Usim.open(card()::transmit).mms().store(Bytes.filled(16 * MIB, 0), MessageStatus.received()));
        report(() -> chain("53821000DB", 256));
        report(() -> chain("5383FFFFFFDB", 0));
        report(() -> chain("5383200000DB", 1));
        report(() -> Usim.open(command ->
                        Bytes.concat(Bytes.filled(256, 0), Bytes.of(0x61, 0)).toArray())
                .services());
        report(() -> bootstrap(""));
        report(() -> bootstrap(
                "<!DOCTYPE a [<!ENTITY b \"" + "x".repeat(100_000) + "\">]><a>" + "&b;".repeat(100_000) + "</a>"));
    }

    private static void report(Supplier<Object> attempt) {
        try {
            System.out.println(attempt.get());
        } catch (UsimException e) {
            System.out.println(e.getMessage());
        }
    }

    private static SoftwareCard card() {
        SoftwareCard card =
                SoftwareCard.builder().mms(MmsLayout.published(1000)).build();
        card.setLogging(false);
        return card;
    }

    /** A card that declares this header, and then sends blocks of this size for as long as it is asked. */
    private static String readObject(String header, int block) {
        SoftwareCard card = card();
        Usim usim = Usim.open(command -> {
            if ((command[1] & 0xFF) != RETRIEVE_DATA) {
                return card.transmit(command);
            } else if (command[3] != 0) {
                return Bytes.fromHex(header + "62F1").toArray();
            }
            int asked = command[4] == 0 ? 256 : command[4] & 0xFF;
            return Bytes.concat(
                            Bytes.filled(Math.min(asked, block), 0), Bytes.ofNumber(asked < 256 ? 0x9000 : 0x62F1, 2))
                    .toArray();
        });
        return usim.application().berTlvFile(DATA_FILE).read(0x80).orElseThrow().length() + " bytes";
    }

    private static Object chain(String header, int block) {
        SoftwareCard card = card();
        Usim usim = Usim.open(command -> {
            if ((command[1] & 0xFF) != AUTHENTICATE_ODD) {
                return card.transmit(command);
            }
            return Bytes.fromHex(
                            switch (command[2] & 0xFF) {
                                case 0x80 -> "62F3";
                                case 0xA0 -> header + "62F1";
                                default -> "00".repeat(block) + "62F1";
                            })
                    .toArray();
        });
        return usim.authenticate(MtkGeneration.of(Bytes.of(1)));
    }

    /** Against a BSF on loopback that grants with this body, or with one that never ends. */
    private static Object bootstrap(String body) {
        SoftwareCard card = card();
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.createContext("/", exchange -> answer(exchange, card, body));
            server.start();
            try {
                URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
                return Usim.open(card::transmit)
                        .gba()
                        .bootstrap(
                                HttpBsf.builder().url(url).allowMissingRspauth().build());
            } finally {
                server.stop(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void answer(HttpExchange exchange, SoftwareCard card, String body) throws IOException {
        try (exchange) {
            if (exchange.getRequestHeaders().getFirst("Authorization").contains("nonce=\"\"")) {
                Challenge challenge = card.network().gbaUChallenge();
                String nonce = Base64.getEncoder()
                        .encodeToString(Bytes.concat(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()))
                                .toArray());
                exchange.getResponseHeaders()
                        .set(
                                "WWW-Authenticate",
                                "Digest realm=\"bsf.example.org\", nonce=\"" + nonce
                                        + "\", algorithm=AKAv1-MD5, qop=\"auth-int\"");
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            while (body.isEmpty()) {
                exchange.getResponseBody().write(new byte[8192]);
            }
        }
    }
}
