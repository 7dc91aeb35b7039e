package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.trace.Replay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jar of release 1.0.0 wrote, which every later release must open whole. */
class ReleasedFormatsTest {
    static String written(String name) throws IOException {
        try (InputStream in = ReleasedFormatsTest.class.getResourceAsStream("release-1.0.0/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** A dump of the software card, on which that release stored a message, bootstrapped and enabled the PIN. */
    @Test
    void itsCardImageOpensWhole(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("card"), written("card.image"));
        String card = "sim:" + file;
        Map<String, String> pin = Map.of("USIM_PIN", "1234");

        assertThat(SoftwareCard.builder(CardImage.read(file)).build().image().text())
                .isEqualTo(written("card.image"));
        usim("read", "imsi", "--card", card).failsWith(1, "USIM_PIN");
        assertThat(Run.with(pin, List.of(), "mms", "read", 1, "-o", "-", "--card", card)
                        .out())
                .isEqualTo("A message from release 1.0.0");
        assertThat(Run.with(pin, List.of(), "gba", "status", "--json", "--card", card)
                        .string("rand"))
                .isEqualTo("D6FE098ADDCD28BFC294E9ECFD15AE72");
    }

    /** The trace of that bootstrap. Today's procedures may send other commands, so the test sends the trace's own. */
    @Test
    void itsTracePlaysWhole() throws IOException {
        List<String> lines = written("bootstrap.trace")
                .lines()
                .filter(line -> line.startsWith(">") || line.startsWith("<"))
                .map(line -> line.substring(1).replaceAll("#.*|\\s", ""))
                .toList();
        assertThat(lines).hasSize(36);
        try (Replay replay = Replay.of(written("bootstrap.trace"))) {
            for (int at = 0; at < lines.size(); at += 2) {
                byte[] response = replay.transmit(Bytes.fromHex(lines.get(at)).toArray());
                assertThat(Bytes.of(response).toHex()).matches(lines.get(at + 1).replace('*', '.'));
            }
            assertThat(replay.hasMaskedResponses()).isTrue();
        }
    }

    @Test
    void itsTraceOfInfoStillAnswersThatCommand(@TempDir Path directory) throws IOException {
        Path trace = Files.writeString(directory.resolve("info.trace"), written("info.trace"));

        assertThat(usim("info", "--json", "--card", "replay:" + trace).string("imsi"))
                .isEqualTo("001010123456789");
    }

    /** What its decode gave as "value" for each file that it typed. Only content that its keys lost may add one. */
    @Test
    void itsJsonKeysStay() throws IOException {
        Root root = new Root(Shell.ofProcess());
        for (Row row : Row.parse(written("values.tsv"))) {
            Object value = Target.declaration(root, row.text("file")).decode(Bytes.of(row.bytes("hex")));
            JsonElement released = JsonParser.parseString(row.text("value"));
            assertThat(withKeysOf(released, JsonParser.parseString(Json.text(Values.json(value))))
                            .toString())
                    .as("%s", row)
                    .isEqualTo(released.toString());
        }
    }

    private static JsonElement withKeysOf(JsonElement released, JsonElement now) {
        if (released instanceof JsonObject old && now instanceof JsonObject object) {
            object.keySet().removeIf(key -> !old.has(key) && key.matches(".+Type|allBytes|template|parameters"));
            object.entrySet().forEach(field -> withKeysOf(old.get(field.getKey()), field.getValue()));
        } else if (released instanceof JsonArray old && now instanceof JsonArray array && old.size() == array.size()) {
            IntStream.range(0, old.size()).forEach(i -> withKeysOf(old.get(i), array.get(i)));
        }
        return now;
    }
}
