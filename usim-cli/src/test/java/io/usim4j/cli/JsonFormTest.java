package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.cli.cardfiles.Edit;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.RecordEf;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Every coding's values go to JSON and back, with nothing in the command that knows the file. */
class JsonFormTest {
    private final Root root = new Root(Shell.ofProcess());
    private final SoftAssertions all = new SoftAssertions();

    private static List<Row> vectors() throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<Path> tables =
                Files.list(Prerequisites.projectRoot().resolve("test-support/src/main/resources/vectors/files"))) {
            for (Path table : tables.filter(path -> path.toString().endsWith(".tsv"))
                    .sorted()
                    .toList()) {
                rows.addAll(Row.parse(Files.readString(table)));
            }
        }
        rows.removeIf(
                row -> row.text("value").equals("blank") || row.text("value").startsWith("malformed"));
        return rows;
    }

    private static Bytes bytes(String hex) {
        return Bytes.fromHex(hex.replaceAll("[|~]", " "));
    }

    @Test
    void everyVectorComesBackAsItsBytes() throws IOException {
        List<Row> vectors = vectors();
        assertThat(vectors).hasSizeGreaterThan(40);
        for (Row row : vectors) {
            ElementaryFile<?> file = Target.declaration(root, row.text("file"));
            Bytes written = bytes(row.text(row.text("written").isEmpty() ? "hex" : "written"));
            check(file, file.decode(bytes(row.text("hex"))), written);
        }
        all.assertAll();
    }

    /** That is how diff, dump and traces know to keep quiet. */
    @Test
    void everyFileWithASecretInItsValueSaysSo() throws IOException {
        List<ElementaryFile<?>> secret = new ArrayList<>();
        for (Row row : vectors()) {
            ElementaryFile<?> file = Target.declaration(root, row.text("file"));
            if (file.decode(bytes(row.text("hex"))).toString().contains("(secret)")) {
                secret.add(file);
            }
        }
        assertThat(secret).isNotEmpty().allMatch(ElementaryFile::holdsKeys);
    }

    /** Changed bytes reach the reserved bits, odd types and unknown tags that vectors seldom have. */
    @Test
    void soDoesWhateverElseDecodes() throws IOException {
        Random random = new Random(31102);
        for (Row row : vectors()) {
            ElementaryFile<?> file = Target.declaration(root, row.text("file"));
            for (int turn = 0; turn < 12; turn++) {
                byte[] changed = bytes(row.text("hex")).toArray();
                if (changed.length > 0) {
                    changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
                }
                checkIfItDecodes(file, Bytes.of(changed));
            }
        }
        all.assertAll();
    }

    @Test
    void soDoesEveryFileOfTheRealCards() {
        int checked = 0;
        for (Path dump : List.of(RealCards.sja5(), RealCards.fairwaves())) {
            CardStorage card =
                    SoftwareCard.builder(CardImage.read(dump)).build().files();
            for (Catalogue catalogue : List.of(Catalogue.usim(), Catalogue.isim())) {
                for (ElementaryFile<?> file : catalogue.files()) {
                    String path =
                            file.path().toString().replace("ADF", catalogue == Catalogue.usim() ? "USIM" : "ISIM");
                    for (Bytes content : contents(card, path, file)) {
                        checked += checkIfItDecodes(file, content) ? 1 : 0;
                    }
                }
            }
        }
        all.assertAll();
        assertThat(checked).isGreaterThan(50);
    }

    private static List<Bytes> contents(CardStorage card, String path, ElementaryFile<?> file) {
        try {
            return (file instanceof RecordEf<?> ? card.records(path) : List.of(card.read(path)))
                    .stream().map(Bytes::of).distinct().toList();
        } catch (IllegalArgumentException absentOrOfAnotherStructure) {
            return List.of();
        }
    }

    private <T> boolean checkIfItDecodes(ElementaryFile<T> file, Bytes bytes) {
        Optional<T> value = file.tryDecode(bytes).value().filter(any -> file.hasCodec());
        value.ifPresent(found -> {
            Bytes written;
            try {
                written = file.encode(found);
            } catch (IllegalArgumentException onlyRead) {
                return;
            }
            check(file, found, written);
        });
        return value.isPresent();
    }

    private void check(ElementaryFile<?> file, Object value, Bytes written) {
        String json = Json.text(Values.json(Values.ofFile(value)));
        String encoded;
        try {
            encoded = new Edit(file, json)
                    .encode(Optional.empty(), OptionalInt.of(written.length()))
                    .toHex();
        } catch (RuntimeException e) {
            encoded = e.toString();
        }
        all.assertThat(encoded).as("%s %s", file, json.replaceAll("\\s+", " ")).isEqualTo(written.toHex());
        all.assertThat(Values.line(value))
                .as("%s for people", file)
                .doesNotContain("Optional", "(secret)", "io.usim4j");
    }
}
