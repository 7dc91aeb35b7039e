package io.usim4j.testkit;

import static io.usim4j.testkit.Terminal.bytes;
import static io.usim4j.testkit.Terminal.lv;
import static io.usim4j.testkit.Terminal.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardImageTest {
    private static final String IMSI_FCP = "62178202412183026F078A01058B036F060A80020009880138";
    private static final String AID = "A0000000871002FF49FF0589";

    private static String sample() {
        return resource("version-1.card");
    }

    static String resource(String name) {
        try (InputStream in = CardImageTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CardImage parse(String text) {
        return CardImage.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** As another process would find the card. */
    private static Terminal reloaded(Terminal terminal) {
        return Terminal.on(SoftwareCard.builder(parse(terminal.card.image().text())));
    }

    @Test
    void versionOneStillLoadsAndIsWrittenTheSame() {
        CardImage image = parse(sample());
        Terminal terminal = Terminal.on(SoftwareCard.builder(image));

        assertThat(image.isOwnFormat()).isTrue();
        assertThat(image.text()).isEqualTo(sample());
        assertThat(terminal.card.image()).isEqualTo(image);
        assertThat(terminal.send("00B0870009")).isEqualTo("6982");
        assertThat(terminal.send("00200001")).isEqualTo("63C2");
        terminal.ok("0020000108 34373131FFFFFFFF");
        assertThat(terminal.ok("00B0870009")).isEqualTo("080910101032547698");
        terminal.select("7FFF6F3E");
        assertThat(terminal.send("00B0000001")).isEqualTo("6581");
        terminal.select("7F104F48");
        assertThat(terminal.ok("80CB0080029F20")).isEqualTo("9F2003010203");
        assertThat(terminal.card.network().challenge().sqn()).isEqualTo(0x60);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void encodingAndLineEndsMakeNoDifference(Charset charset, boolean bom) {
        byte[] saved = ((bom ? "\uFEFF" : "") + sample().replace("\n", "\r\n")).getBytes(charset);
        assertThat(CardImage.read(new ByteArrayInputStream(saved))).isEqualTo(parse(sample()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            card-image 1            | card-image 7      | line 1: it has format version "7"
            tries 2                 | tries 4           | line 6: The tries of a PIN must be from 0 to 3
            data 080910101032547698 | data 08091010103X | line 32: Not hex
            data 080910101032547698 | data 0809         | has 2 bytes of content, but its FCP says 9
            blank 62                | blank 999999999   | must be from 0 to 62
            record 2                | record 3          | expected record 2
            object 9F20 3           | object 9F20 4     | lacks 1 bytes
            refused 6581            | refused 9000      | 9000 is not a status word that refuses
            6F3E EF_GID1            | 6F07              | is there twice
            end                     | #                 | cut short
            """)
    void damageIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> parse(sample().replace(good, bad)))
                .isInstanceOf(CardImageException.class)
                .hasMessageContaining("line ")
                .hasMessageContaining(message);
    }

    @Property(seed = "20261221", tries = 1000)
    void anyDamageGivesAWorkingCardOrTheOneException(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(sample());
        String alphabet = "0123456789ABCDEF8F0\n /#\u001B";
        for (int i = random.nextInt(3); i >= 0; i--) {
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
        }
        CardImage image;
        try {
            image = parse(text.toString());
        } catch (CardImageException e) {
            assertThat(e.getMessage()).contains("line ").doesNotContain("\u001B");
            return;
        }
        SoftwareCard card = SoftwareCard.builder(image).build();
        assertThat(card.transmit(bytes("00A40004023F00"))).isNotEmpty();
        assertThat(parse(image.text())).isEqualTo(image);
        assertThat(parse(card.image().text())).isEqualTo(card.image());
    }

    @Test
    void defaultCardSurvivesItsImageWithItsAccessConditions(@TempDir Path directory) throws IOException {
        CardImage image =
                SoftwareCard.builder().mms(MmsLayout.published(70000)).build().image();
        Path file = Files.writeString(directory.resolve("card"), "old");
        image.write(file);
        Terminal terminal = Terminal.on(SoftwareCard.builder(CardImage.read(file)));

        assertThat(terminal.card.image().text()).isEqualTo(Files.readString(file));
        assertThat(directory.toFile().list()).containsExactly("card");
        assertThat(terminal.send("00D6870001 00")).isEqualTo("6982");
        assertThat(terminal.send("00D68B0001 00")).isEqualTo("9000");
        terminal.select("7F105F3B4F48");
        terminal.ok("80DB008003 8001AA");
        assertThat(reloaded(terminal).select("7F105F3B4F48")).contains("830301116D", "8003000003");
    }

    @Test
    void savedImageKeepsSequenceNumberPinsAndBootstrapButNoKey() {
        Terminal first = Terminal.onDefaultCard();
        Challenge challenge = first.card.network().gbaUChallenge();
        first.bootstrap(challenge);
        String derive = "DE" + lv(text("naf")) + lv(text("impi"));
        String key = first.authenticate("84", derive);
        first.ok("0028000108 31323334FFFFFFFF");
        first.ok("0024000110 31323334FFFFFFFF 39393939FFFFFFFF");
        first.send("0020008108 30303030FFFFFFFF");

        Terminal second = reloaded(first);
        assertThat(second.bootstrap(challenge)).isEqualTo("6982");
        second.ok("0020000108 39393939FFFFFFFF");
        assertThat(second.bootstrap(challenge)).startsWith("DC");
        assertThat(second.authenticate("84", derive)).isEqualTo(key).startsWith("DB20");
        assertThat(second.card.pinTries(PinId.PIN2)).isEqualTo(2);
        assertThat(second.card.image().text()).doesNotContain(Terminal.hex(challenge.ck()), "465B5CE8");
    }

    @Test
    void builderMakesAnImageAndGoesOnAfterABadFile() {
        CardImage.Builder builder = CardImage.builder().atr(bytes("3B800181"));
        assertThatThrownBy(() -> builder.transparent(AID + "/6F07", "", bytes(IMSI_FCP), new byte[3]))
                .isInstanceOf(CardImageException.class);
        CardImage image = builder.transparent(AID + "/6F07", "EF\nIMSI", bytes(IMSI_FCP), bytes("080910101032547698"))
                .transparent("USIM/6F08", "", bytes(IMSI_FCP.replace("6F07", "6F08")), bytes("011122334455667788"))
                .refused(AID + "/6F09", "", bytes(IMSI_FCP.replace("6F07", "6F09")), 0x6982)
                .build();
        SoftwareCard card = SoftwareCard.builder(parse(image.text())).build();

        assertThat(card.transmitHex("00A4040C0C" + AID)).isEqualTo("9000");
        assertThat(card.transmitHex("00A40004026F0700"))
                .as("T=1, as the ATR says")
                .isEqualTo(IMSI_FCP + "9000");
        assertThat(card.files().read("USIM/6F08")).isEqualTo(bytes("01FFFFFFFFFFFFFFFF"));
        assertThat(card.image()).isEqualTo(image);
    }

    @Test
    void filesThatCannotBeUsedAreNamed(@TempDir Path directory) {
        CardImage image = parse(sample());
        assertThatThrownBy(() -> CardImage.read(directory.resolve("none")))
                .hasMessageContaining("none: there is no such");
        assertThatThrownBy(() -> CardImage.read(directory)).isInstanceOf(CardImageException.class);
        assertThatThrownBy(() -> image.write(directory)).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> parse("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> parse("{\n\"files\": [")).hasMessageContaining("line 2: the JSON is damaged");
    }

    @Test
    void bothPySimFormatsOfOneCardGiveOneImage() {
        CardImage export = parse(resource("small.export.txt"));

        assertThat(export).isEqualTo(parse(resource("small.fsdump.json")));
        assertThat(export.text()).contains("record 1 11F2FF00", "refused 6982", "object 80 2");
        assertThat(parse(resource("small.export.txt").replace('\n', '\r'))).isEqualTo(export);
        assertThat(parse(resource("small.export.txt").replace(' ', '\u00A0'))).isEqualTo(export);
    }
}
