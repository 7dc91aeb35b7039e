package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.cli.shell.Shell;
import io.usim4j.mms.MessageFlag;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MmsCommandsTest {
    private static final String DF = "MF/7F10/5F3B/";

    @TempDir
    Path directory;

    private String card(MmsLayout layout) {
        return Run.image(directory, SoftwareCard.builder().mms(layout).build());
    }

    private static MmsLayout layout(String name) {
        return name.equals("indexed") ? MmsLayout.indexed() : MmsLayout.published(60_000);
    }

    private static CardStorage saved(String card) {
        return SoftwareCard.builder(CardImage.read(Path.of(card.substring(4))))
                .build()
                .files();
    }

    private Path message(int length) throws IOException {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return Files.write(directory.resolve(length + ".mms"), bytes);
    }

    private static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource({"indexed, 1", "published, A0"})
    void storesReadsAndErases(String layout, String id) throws IOException {
        String card = card(layout(layout));
        Path original = message(40_000);
        Path copy = Files.writeString(directory.resolve("copy"), "replaced");

        Run stored = usim("mms", "store", original, "--card", card, "--json");
        assertThat(stored.string("id")).isEqualTo(id);
        assertThat(stored.err()).as("no bar without a terminal").isEmpty();
        assertThat(usim("mms", "read", id.toLowerCase(Locale.ROOT), "-o", copy, "--card", card)
                        .out())
                .contains("Wrote 40000 bytes");
        assertThat(copy).hasSameBinaryContentAs(original);
        assertThat(usim("mms", "erase", id, "--card", card).out()).contains("Erased message " + id);
        assertThat(usim("mms", "list", "--card", card).out()).contains("No messages", layout);
        usim("mms", "read", id, "-o", copy, "--card", card).failsWith(1, "no message " + id);
        assertThat(copy).hasSameBinaryContentAs(original);
    }

    @Test
    void listsAsJson() throws IOException {
        String card = card(MmsLayout.published(1000));
        usim("mms", "store", message(100), "--originated", "--text", "Grüße 東京", "--card", card);
        JsonObject marked = usim("mms", "mark", "A0", "READ", "sent", "--card", card, "--json")
                .object();

        assertThat(marked)
                .isEqualTo(JsonParser.parseString("{id: 'A0', direction: 'originated', flags: ['read', 'sent']}"));
        assertThat(usim("mms", "list", "--card", card, "--json").json()).isEqualTo(JsonParser.parseString("""
                {layout: 'published',
                 messages: [{id: 'A0', size: 100, direction: 'originated', flags: ['read', 'sent'],
                             statusBytes: '0110', text: 'Grüße 東京', problems: []}],
                 capacity: {freeRecords: null, freeBytes: 898, largestMessage: 894}}"""));
    }

    @Test
    void marksSetAndClearBits() throws IOException {
        String card = card(MmsLayout.indexed());
        usim("mms", "store", message(5), "--card", card);

        usim("mms", "mark", 1, "read", "forwarded", "read_reply_sent", "--card", card);
        assertThat(saved(card).record(DF + "4F00", 1)).startsWith(hex("0F10"));
        assertThat(usim("mms", "mark", 1, "unread", "no-read-reply-sent", "--card", card)
                        .out())
                .contains("Message 1: received, forwarded");
        assertThat(saved(card).record(DF + "4F00", 1)).startsWith(hex("0D00"));

        usim("mms", "mark", 1, "starred", "--card", card).failsWith(2, "no flag 'starred'", "read-reply-sent");
        usim("mms", "mark", 1, "read", "unread", "--card", card).failsWith(2, "both set and cleared");
        usim("mms", "mark", 1, "sent", "--card", card).failsWith(2, "received message has no flag sent");
    }

    @Test
    void saysThatTheIndexedLayoutKeepsNoText() throws IOException {
        Run run = usim("mms", "store", message(5), "--text", "Hello", "--card", "sim");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("The text was not stored");
    }

    @Test
    void aCardsTextSendsNoControlCodes() {
        SoftwareCard card = SoftwareCard.builder().mms(MmsLayout.published(100)).build();
        card.files().putObject(DF + "4F48", 0x80, hex("01"));
        card.files().putObject(DF + "4F47", 0xA0, hex("800101 81024F48 820180 830101 84020400 8505 80 001B 0063"));

        assertThat(usim("mms", "list", "--card", Run.image(directory, card)).out())
                .contains("\\u001Bc")
                .doesNotContain("\033");
    }

    @Test
    void wipes() throws IOException {
        String card = card(MmsLayout.indexed().dataFiles(600));
        usim("mms", "store", message(600), "--card", card);

        assertThat(usim("mms", "erase", 1, "--wipe", "--card", card, "--json").string("wiped"))
                .isEqualTo("true");
        assertThat(saved(card).read(DF + "4F10")).containsOnly(0xFF);
    }

    @Test
    void aRefusalPointsToCompactAndCompactMakesTheRoom() throws IOException {
        String card = card(MmsLayout.indexed().links(1).dataFiles(300));
        usim("mms", "store", message(100), "--card", card);
        usim("mms", "store", message(100), "--card", card);
        usim("mms", "erase", 1, "--card", card);

        usim("mms", "store", message(201), "--card", card).failsWith(1, "Out of bytes", "would not help");
        usim("mms", "store", message(200), "--card", card).failsWith(1, "Out of links", "would fit after compact");
        assertThat(usim("mms", "compact", "--card", card, "--json").json())
                .isEqualTo(
                        JsonParser.parseString(
                                "{capacity: {freeRecords: 9, freeBytes: 200, largestMessage: 200}, largestMessageBefore: 100}"));
        assertThat(usim("mms", "store", message(200), "--card", card, "--json").string("id"))
                .isEqualTo("1");
    }

    @Test
    void checksAndRepairs() {
        SoftwareCard damaged = SoftwareCard.create();
        damaged.files().writeRecord(DF + "4F00", 1, hex("0900 01 4F12 1FFF 0002"));
        damaged.files().writeRecord(DF + "4F00", 2, hex("0900 01 4F10 0000 0010"));
        damaged.files().writeRecord(DF + "4F00", 3, hex("0900 01 4F10 0008 0010"));
        String card = Run.image(directory, damaged);

        assertThat(usim("mms", "list", "--card", card).out()).contains("received (damaged)");
        assertThat(usim("mms", "read", 2, "-o", directory.resolve("two"), "--card", card)
                        .err())
                .contains("warning", "overlap with message 3");
        usim("mms", "read", 1, "-o", directory.resolve("one"), "--card", card).failsWith(1, "has 8192 bytes");
        assertThat(directory.resolve("one")).doesNotExist();
        Run check = usim("mms", "check", "--card", card, "--json").failsWith(1, "3 problems", "--repair");
        JsonObject first = JsonParser.parseString(check.out())
                .getAsJsonObject()
                .getAsJsonArray("problems")
                .get(0)
                .getAsJsonObject();
        assertThat(first.keySet()).containsExactly("kind", "id", "description");
        assertThat(first.get("kind").getAsString()).isEqualTo("out-of-range");

        assertThat(usim("mms", "check", "--repair", "--card", card, "--json")
                        .object()
                        .getAsJsonArray("mended"))
                .hasSize(3);
        assertThat(usim("mms", "check", "--card", card).out()).contains("No problems");
    }

    @Test
    void refusesBadInputClearly() throws IOException {
        String card = card(MmsLayout.published(1000));
        Path huge = directory.resolve("huge");
        try (java.io.RandomAccessFile file = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(1 << 24);
        }
        usim("mms", "store", message(5), "--card", card);

        usim("mms", "store", huge, "--card", card).failsWith(1, "larger than the limit");
        usim("mms", "store", message(0), "--card", card).failsWith(1, "is empty");
        usim("mms", "store", directory.resolve("absent"), "--card", card).failsWith(1, "No such file");
        usim("mms", "store", message(5), "--text", "x".repeat(128), "--card", card)
                .failsWith(2, "128 bytes", "127");
        usim("mms", "store", message(5), "--text", "\uD83D\uDE00", "--card", card)
                .failsWith(2, "U+1F600");
        usim("mms", "store", message(5), "--text", "Gr\uFFFD", "--card", card).failsWith(2, "locale");
        usim("mms", "erase", "first", "--card", card).failsWith(2, "record number");
        usim("mms", "read", "A0", "-o", directory, "--card", card).failsWith(1, "is a directory");
        usim("mms", "read", "A0", "-o", directory.resolve("no/file"), "--card", card)
                .failsWith(1, "No such directory");
        usim("mms", "read", "A0", "-o", card.substring(4), "--card", card).failsWith(2, "would overwrite");
        usim("mms", "list", "--app", "isim", "--card", card).failsWith(2, "belongs to the USIM");
        assertThat(saved(card).objects(DF + "4F48")).hasSize(1);
    }

    @Test
    void aCardWhoseService56IsNiaHasNoStorage() throws IOException {
        String card = Run.image(
                directory,
                SoftwareCard.builder().mms(MmsLayout.none()).withServices(56).build());

        usim("mms", "store", message(5), "--card", card).failsWith(1, "MMS storage not available", "NIA");
    }

    @Test
    void storesOnceBehindAPin() throws IOException {
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());

        Run run = Run.with(Map.of(), List.of("4711"), "mms", "store", message(5), "--card", card, "--json");

        assertThat(run.string("id")).isEqualTo("1");
        assertThat(saved(card).record(DF + "4F00", 2)).startsWith(0);
    }

    @Test
    void openThenStoreKeepsItsBudget() throws IOException {
        Path trace = directory.resolve("trace");

        usim("mms", "store", message(5000), "--card", "sim", "--trace", trace);

        // 20 blocks, 10 + 3 records, and 12 of the budget's 18.
        assertThat(Files.readAllLines(trace))
                .filteredOn(line -> line.startsWith(">"))
                .hasSize(20 + 13 + 12);
    }

    @Test
    void showsABarOnATerminalAndClearsIt() throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Shell terminal = new Shell() {
            @Override
            public InputStream in() {
                return InputStream.nullInputStream();
            }

            @Override
            public PrintStream out() {
                return new PrintStream(OutputStream.nullOutputStream());
            }

            @Override
            public PrintStream err() {
                return new PrintStream(screen, true, UTF_8);
            }

            @Override
            public Optional<String> variable(String name) {
                return Optional.empty();
            }

            @Override
            public Optional<char[]> prompt(String question) {
                return Optional.empty();
            }

            @Override
            public boolean errIsTerminal() {
                return true;
            }
        };

        Cli.run(terminal, "mms", "store", message(2040).toString(), "--card", "sim");

        assertThat(screen.toString(UTF_8))
                .startsWith("\rStoring [###############---------------]  50% of 2040 bytes"
                        + "\rStoring [##############################] 100% of 2040 bytes")
                .matches("(?s).*\r +\r");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "store", "read", "mark", "erase", "check", "compact"})
    void everyHelpHasAnExample(String command) {
        assertThat(usim("mms", command, "--help").out()).contains("Example:", "  usim mms " + command);
    }

    @Test
    void theHelpNamesEveryFlag() {
        assertThat(usim("mms", "mark", "--help").out())
                .contains(Stream.of(MessageFlag.values()).map(String::valueOf).toList());
    }
}
