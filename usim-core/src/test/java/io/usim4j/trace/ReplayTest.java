package io.usim4j.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static final String HEAD = "usim4j trace 1\nlink 0 T0 shared channel 0\n";

    private static List<Object> session(Usim usim, String pin, Challenge challenge) {
        usim.pin().verify(Secret.of(pin));
        CardFiles files = CardFiles.of(usim.application());
        return List.of(
                files.read(UsimFiles.IMSI),
                files.services(),
                AkaChallenge.of(challenge.rand(), challenge.autn()).sendTo(usim.application()));
    }

    private static String send(Transport transport, String command) throws IOException {
        return Bytes.of(transport.transmit(Recordings.bytes(command))).toHex();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTraceWithSecretsGivesTheSameResults(boolean dedicated) {
        SoftwareCard card = SoftwareCard.builder().pin("4711").build();
        Challenge challenge = card.network().challenge();
        List<Object> live = new ArrayList<>();
        String trace = Recordings.of(
                Trace.text().withSecrets(),
                dedicated ? Transport.dedicated(card::transmit) : card::transmit,
                usim -> live.addAll(session(usim, "4711", challenge)));

        Replay replay = Replay.of(trace);
        try (Usim usim = Usim.open(replay)) {
            assertThat(session(usim, "4711", challenge)).isEqualTo(live);
        }
        assertThat(replay.hasMaskedResponses()).isFalse();
    }

    @Test
    void aMaskedTraceTakesAnyPinAndGivesFillerForKeys() {
        SoftwareCard card = SoftwareCard.builder().pin("4711").build();
        Challenge challenge = card.network().challenge();
        Replay replay =
                Replay.of(Recordings.of(Trace.text(), card::transmit, usim -> session(usim, "4711", challenge)));

        try (Usim usim = Usim.open(replay)) {
            List<Object> results = session(usim, "00000000", challenge);
            assertThat(results.get(0)).hasToString("001010123456789");
            assertThat(((AkaResult.Success) results.get(2)).ck()).isEqualTo(Secret.of(Bytes.fromHex("DEAD".repeat(8))));
        }
        assertThat(replay.hasMaskedResponses()).isTrue();
    }

    @Test
    void aMismatchShowsBothCommandsAndIsFinal() {
        Replay replay = Replay.of(HEAD + "> 00A4080C022FE2\n< 9000\n");

        for (String command : List.of("00A4080C022F00", "00A4080C022FE2")) {
            assertThatThrownBy(() -> send(replay, command))
                    .isInstanceOf(LinkException.class)
                    .hasMessage(
                            "The replay differs from the trace at line 3: expected 00A4080C02 2FE2 (SELECT EF_ICCID),"
                                    + " but got 00A4080C02 2F00 (SELECT EF_DIR)");
        }
        assertThatCode(replay::close).doesNotThrowAnyException();
    }

    @Test
    void aMismatchShowsNeitherPin() {
        Replay replay = Replay.of(HEAD + "> 0020000108 34373131FFFFFFFF\n< 9000\n");

        assertThatThrownBy(() -> send(replay, "0020000108 39393939FFFFFFFF"))
                .hasMessageContaining("VERIFY PIN")
                .hasMessageNotContaining("3437")
                .hasMessageNotContaining("3939");
    }

    @Test
    void noticesACommandPastTheEnd() {
        assertThatThrownBy(() -> send(Replay.of(HEAD), "00B0000001"))
                .hasMessage("The trace has ended, but the library went on with 00B0000001 (READ BINARY)");
    }

    @Test
    void noticesLeftovers() throws IOException {
        Replay replay = Replay.of(HEAD + "> 00B0000001\n< 9000\n> 00B0000002\n< 9000\n> 00B0000003\n< 9000\n");
        send(replay, "00B0000001");

        assertThatThrownBy(replay::close)
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("2 of the trace's exchanges were left over, from line 5: 00B0000002");
    }

    @Test
    void playsARemovalAndTheReconnection() {
        SoftwareCard card = SoftwareCard.create();
        Consumer<Usim> steps = usim -> {
            card.intercept((command, real) -> {
                card.intercept(null);
                throw new LinkException(Reason.CARD_REMOVED, "The card was removed");
            });
            assertThatThrownBy(() -> CardFiles.of(usim.application()).read(UsimFiles.IMSI))
                    .isInstanceOfSatisfying(
                            LinkException.class, e -> assertThat(e.reason()).isEqualTo(Reason.CARD_REMOVED));
            usim.reconnect();
            assertThat(CardFiles.of(usim.application()).read(UsimFiles.IMSI)).hasToString("001010123456789");
        };

        try (Usim usim = Usim.open(Replay.of(Recordings.of(Trace.text(), card::transmit, steps)))) {
            steps.accept(usim);
        }
    }

    private static String fixture() throws IOException {
        try (InputStream in = ReplayTest.class.getResourceAsStream("version-1.trace")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void playsATraceCopiedWithNoBreakSpaces() throws IOException {
        String text = "usim4j trace 1\nlink 0 T0 shared channel 0\n> 00B00000 01\n< 2A 9000\n";

        try (Replay replay = Replay.of(text.replace(' ', '\u00A0'))) {
            assertThat(send(replay, "00B0000001")).isEqualTo("2A9000");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-16BE, false, CRLF"
    })
    void playsVersion1HoweverItWasSaved(String charset, boolean bom, String ending, @TempDir Path directory)
            throws IOException {
        String text = (bom ? "\uFEFF" : "")
                + fixture().replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.write(directory.resolve("card.trace"), text.getBytes(charset));

        try (Replay replay = Replay.load(file)) {
            assertThat(replay.protocol()).isEqualTo(Transport.Protocol.T0);
            assertThat(replay.atr().orElseThrow().toHex()).startsWith("3B9F96");
            assertThat(send(replay, "0020000108 31323334FFFFFFFF")).isEqualTo("9000");
            assertThatThrownBy(() -> replay.openApplication(Application.ISIM))
                    .isInstanceOf(ServiceNotAvailableException.class);
            Transport usim = replay.openApplication(Application.USIM).orElseThrow();
            assertThat(usim.channel()).isEqualTo(2);
            assertThat(send(usim, "02B0000002")).isEqualTo("01DE9000");
            assertThatThrownBy(() -> replay.exclusively(() -> 0)).hasMessage("The card was reset # by another program");
            replay.reconnect();
            assertThat(replay.isDedicated()).isTrue();
            assertThatThrownBy(() -> send(replay, "00B0000001"))
                    .isInstanceOfSatisfying(
                            LinkException.class, e -> assertThat(e.reason()).isEqualTo(Reason.TIMEOUT));
        }
    }

    @Test
    void takesHexAsPeopleTypeIt() throws IOException {
        try (Replay replay = Replay.of(HEAD + "\n\t>00:b0:00:00:01\n  <  0a 90 00  \n")) {
            assertThat(send(replay, "00B0000001")).isEqualTo("0A9000");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "> 00B000000;< 9000 | 3 | expected bytes in hex",
                "> 00B0000001;< 90G0 | 4 | expected bytes in hex",
                "> 00B0000001 | 3 | expected the answer to line 3",
                "> 00B0000001;> 00B0000001 | 4 | expected the answer to line 3",
                ";;< 9000 | 5 | an answer with no command",
                "hello | 3 | expected >, <"
            })
    void aDamagedTraceNamesTheLine(String lines, int number, String problem) {
        assertThatThrownBy(() -> Replay.of((HEAD + lines).replace(";", "\r\n")))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("line " + number)
                .hasMessageContaining(problem);
    }

    @Test
    void refusesOtherFilesAndLaterVersions() {
        assertThatThrownBy(() -> Replay.of("")).hasMessageContaining("this is not a text trace");
        assertThatThrownBy(() -> Replay.of("usim4j trace 2\n"))
                .hasMessageContaining("the trace has version 2, and this release reads version 1");
    }
}
