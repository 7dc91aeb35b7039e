package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.usim4j.cli.vcard.WrittenNumber;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples in vcards/ were written by a model, in the manner of each program. */
class VCardTest {
    private static final PhoneBookLayout ROOMY =
            PhoneBookLayout.typical(12).emails().uris();

    @TempDir
    Path directory;

    private String card;

    @BeforeEach
    void insertRoomyCard() {
        insert(ROOMY);
    }

    private void insert(PhoneBookLayout layout) {
        card = Run.image(directory, SoftwareCard.builder().phoneBook(layout).build());
    }

    private static byte[] sample(String program) throws IOException {
        try (InputStream in = VCardTest.class.getResourceAsStream("/vcards/" + program + ".vcf")) {
            return in.readAllBytes();
        }
    }

    private static String vcard(String... lines) {
        return "BEGIN:VCARD\r\nVERSION:3.0\r\n" + String.join("\r\n", lines) + "\r\nEND:VCARD\r\n";
    }

    private Run importing(byte[] content, Object... options) throws IOException {
        Path file = Files.write(directory.resolve("in.vcf"), content);
        return usim(Stream.concat(Stream.of("contacts", "import", file, "--card", card), Stream.of(options))
                .toArray());
    }

    private Run importing(String text, Object... options) throws IOException {
        return importing(text.getBytes(UTF_8), options);
    }

    /** Each entry as its name, numbers, labels, addresses, second names, URIs and groups. */
    private List<String> listed() {
        return usim("contacts", "list", "--json", "--card", card).json().getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(entry -> Stream.of("name", "numbers", "labels", "emails", "secondNames", "uris", "groups")
                        .flatMap(key -> entry.get(key).isJsonArray()
                                ? entry.getAsJsonArray(key).asList().stream()
                                : Stream.of(entry.get(key)))
                        .filter(value -> !value.isJsonNull())
                        .map(JsonElement::getAsString)
                        .collect(Collectors.joining("/")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            android | PHOTO (1) | Такси Город/+79165550101/84955550102/Home/taxi@example.org/Кэб & Balance/*100#/08005550199,1,2/Hotline/sip:balance@example.org & /112
            iphone | ADR (1), BDAY (1), NOTE (1), ORG (1), PHOTO (1) | Café Central/+33639980001/2025550143,,42/Assistant/cafe_c@example.org/Caf & Pizza, Pasta/+442079460018
            outlook | ORG (1), TITLE (1), X-MS-CARDPICTURE (1) | Büro Süd/+493023125000,12/+493023125001/Fax/buero@example.com
            thunderbird | IMPP (1), PHOTO (1) | 服务台/+12025550101,7/01055550100/Work/desk@example.org/help@example.com/sip:desk@example.org/Friends/Chess & list@example.org/list@example.org
            """)
    void importsOnceAndSurvivesAnExport(String program, String leftOut, String contacts) throws IOException {
        Run first = importing(sample(program));

        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.err()).contains(leftOut).hasLineCount(1);
        assertThat(listed()).containsExactly(contacts.split(" & ", -1));
        assertThat(importing(sample(program), "--json").object().getAsJsonArray("added"))
                .isEmpty();

        String exported = usim("contacts", "export", "-o", "-", "--card", card).out();
        insert(ROOMY);
        assertThat(importing(exported).err()).isEmpty();
        assertThat(listed()).containsExactly(contacts.split(" & ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-8, false, CR"
    })
    void howAFileIsSavedDoesNotMatter(String charset, boolean bom, String ends) throws IOException {
        String text = (bom ? "\uFEFF" : "") + new String(sample("iphone"), UTF_8);
        text = text.replace("\r\n", ends.replace("CR", "\r").replace("LF", "\n"));

        importing((text + text).getBytes(charset), "--json").json();

        assertThat(listed())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Café Central/+33639980001/2025550143,,42/Assistant");
    }

    @Test
    void spacesAtTheEndsOfLinesDoNotMatter() throws IOException {
        Run run = importing(new String(sample("android"), UTF_8).replace("\r\n", "  \r\n"));

        assertThat(run.err()).hasLineCount(1);
        assertThat(listed().get(0)).startsWith("Такси Город/+79165550101/").endsWith("/Кэб");
    }

    @Test
    void aLineMayBeFoldedInsideACharacter() throws IOException {
        importing(vcard("FN:Caf\u00C3", " \u00A9").getBytes(ISO_8859_1));

        assertThat(listed()).containsExactly("Café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FN:Café", "FN;ENCODING=QUOTED-PRINTABLE:Caf=E9"})
    void aCharacterSetIsNotGuessed(String name) throws IOException {
        byte[] file = vcard(name).getBytes(ISO_8859_1);

        importing(file).failsWith(1, "line ", "--charset");
        importing(file, "--charset", "windows-1252");

        assertThat(listed()).containsExactly("Café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FN:A~TEL:1~X-MS-TEL;VOICE;COMPANY:2 | A/1/2
            FN:A~TEL:1~TEL;X-Head-office:2 | A/1/2/Head-office
            FN:A~TEL:1~TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94=D0=BE=D0=BC):2 | A/1/2/Дом
            FN:A~TEL:1~TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94=~=D0=BE=D0=BC):2 | A/1/2/Дом
            TEL:1~FN;ENCODING=QUOTED-PRINTABLE:=41= | A/1
            FN:A\\B\\\\C\\;D~TEL:1 | A\\B\\C;D/1
            """)
    void whatProgramsAddToVersion21(String lines, String contact) throws IOException {
        Run run = importing(vcard(lines.split("~", -1)).replace("VERSION:3.0", "VERSION:2.1"));

        assertThat(run.err()).isEmpty();
        assertThat(listed()).containsExactly(contact);
    }

    @Test
    void filesThatWereJoinedWithNoLineBreakKeepTheirContactsApart() throws IOException {
        importing(vcard("FN:A", "TEL:1").strip() + vcard("FN:B", "TEL:2").strip() + "\uFEFF" + vcard("FN:C", "TEL:3"));

        assertThat(listed()).containsExactly("A/1", "B/2", "C/3");
    }

    @Test
    void textThatIsNotInTheCharacterSetItNamesCostsOnlyItsContact() throws IOException {
        String file = vcard("FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=D0=94=D0", "TEL:1") + vcard("FN:B", "TEL:2");

        importing(file).failsWith(1, "(line 1)", "character set", "1 contact not imported");

        assertThat(listed()).containsExactly("B/2");
    }

    @Test
    void exportWarnsOfAServiceStringWhosePlusItCannotPlace() {
        // *21*+4930#, for which TS 31.102 5.3.2 sets the type of number to international.
        String record = "41" + "FF".repeat(15) + "06912AA19403FB" + "FF".repeat(7);
        card = Run.image(
                directory,
                SoftwareCard.builder().records("MF/7F10/5F3A/4F3A", record).build());

        assertThat(usim("contacts", "export", "-o", "-", "--card", card).err()).contains("*21*4930#", "+");
    }

    @Test
    void exportsVersion3AndTextStaysText() throws IOException {
        insert(ROOMY.nameLength(40)
                .contact(CardContact.of("A;b,c\nEND:VCARD\nBEGIN:VCARD", "+1,2")
                        .number("x:\ny;z", "3")
                        .email("a\nTEL:6")
                        .uri("sip:a\nTEL:6")
                        .group("G,H")));
        List<String> before = listed();
        Path file = directory.resolve("out.vcf");

        assertThat(usim("contacts", "export", "-o", file, "--card", card, "--json")
                        .string("contacts"))
                .isEqualTo("1");

        assertThat(Files.readString(file)).isEqualTo("""
                BEGIN:VCARD
                VERSION:3.0
                N:;A\\;b\\,c\\nEND:VCARD\\nBEGIN:VCARD;;;
                FN:A\\;b\\,c\\nEND:VCARD\\nBEGIN:VCARD
                TEL;TYPE=pref:+1\\,2
                item1.TEL:3
                item1.X-ABLabel:x:\\ny\\;z
                IMPP:sip:a\\nTEL:6
                EMAIL;TYPE=internet:a\\nTEL:6
                CATEGORIES:G\\,H
                END:VCARD
                """.replace("\n", "\r\n"));
        insert(ROOMY.nameLength(40));
        importing(Files.readAllBytes(file));
        assertThat(listed()).isEqualTo(before);
    }

    @Test
    void saysWhatDidNotFitAndDoesNotDoubleIt() throws IOException {
        insert(PhoneBookLayout.of(5).nameLength(8).additionalNumbers());
        String file = vcard("FN:Inn", "TEL:1", "TEL;TYPE=work:2", "TEL:3", "TEL:call me", "EMAIL:inn@example.org")
                + vcard("FN:Inn", "TEL:4")
                + vcard("FN:Post office \uD83D\uDE00", "TEL:5");

        Run run = importing(file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("\"3\" does not fit", "label \"Work\"", "\"call me\"", "inn@example.org")
                .contains("Left out Post office", "1 contact not imported; --fit-names");
        assertThat(listed()).containsExactly("Inn/1/2", "Inn/4");
        assertThat(importing(file, "--fit-names").err()).contains("stored as \"Post off\"");
        assertThat(importing(file, "--fit-names", "--json").string("present")).isEqualTo("3");
        assertThat(listed()).containsExactly("Inn/1/2", "Inn/4", "Post off/5");
    }

    private static String many(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> vcard("FN:Contact " + i, "TEL:+4930" + i, "TEL:040" + i, "EMAIL:" + i + "@example.org"))
                .collect(Collectors.joining());
    }

    @Test
    void importsNothingIfItCannotTellWhatTheCardHas() throws IOException {
        card = Run.image(
                directory,
                SoftwareCard.builder()
                        .access("MF/7F10/5F3A/4F3A", Access.ADM, Access.PIN)
                        .build());

        importing(many(1)).failsWith(1, "EF_ADN", "could double");
    }

    @Test
    void stopsOnAFullCard() throws IOException {
        insert(PhoneBookLayout.typical(3));

        for (int run = 0; run < 2; run++) {
            importing(many(5)).failsWith(1, "is full", "stopped at Contact 3 (line 22)", "2 contacts not imported");
            assertThat(listed()).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 409", "250, 3559"})
    void importingCostsInProportion(int count, int exchanges) throws IOException {
        insert(PhoneBookLayout.typical(250));
        Path trace = directory.resolve("import.trace");

        JsonObject result = importing(many(count), "--json", "--trace", trace).object();

        assertThat(result.getAsJsonArray("added")).hasSize(count);
        assertThat(Files.readAllLines(trace).stream()
                        .filter(line -> line.startsWith(">"))
                        .count())
                .isEqualTo(exchanges);
    }

    @Test
    void aVCardThatIsCutShortIsLeftOutAndHidesNoOther() throws IOException {
        String cut = "BEGIN:VCARD\r\nVERSION:2.1\r\nFN:Cut\r\nTEL:+49";
        String withAgent = vcard("FN:B", "AGENT:", "BEGIN:VCARD", "FN:Agent", "TEL:9", "END:VCARD", "TEL:2");

        Run run = importing(cut + "\r\n" + withAgent + cut);

        assertThat(run.err()).contains("Cut (line 1): It is cut short", "2 contacts not imported");
        assertThat(listed()).containsExactly("B/2");
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        Path large = directory.resolve("large.vcf");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength((16 << 20) + 1);
        }

        usim("contacts", "import", large, "--card", "sim").failsWith(1, "limit");
        usim("contacts", "import", directory.resolve("test.card"), "--card", "sim")
                .failsWith(1, "card image");
        importing("Name,Phone\nAda,1\n").failsWith(1, "holds no vCard");
        importing("").failsWith(1, "is empty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(+49) (0) 30/123.456 | +4930123456",
                "0049 (0)30 1 | 0049301",
                "tel:%2B44%2020%201%23 | +44201#",
                "555 0100 ext. 12 | 5550100,12",
                "555 0100;12 | 5550100,12",
                "tel:7042;phone-context=+1-914-555 | +19145557042",
                "tel:7042;phone-context=example.com | 7042",
                "＋８１ ３－１ | +8131",
                "٠١٢ | 012",
                "**21*+4930# | ",
                "1-800-FLOWERS | ",
                "+ | "
            })
    void numbersAsPeopleWriteThem(String written, String number) {
        if (number == null) {
            assertThatIllegalArgumentException().isThrownBy(() -> WrittenNumber.parse(written));
        } else {
            assertThat(WrittenNumber.parse(written)).hasToString(number);
        }
    }
}
