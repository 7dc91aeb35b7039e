package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A row of a table in test-support's vectors/files, whose README.md explains the columns. */
record FileVector(ElementaryFile<?> file, String hex, String value, String source, String written) {
    static final List<FileVector> ALL = load();

    private static List<FileVector> load() {
        Path directory = Prerequisites.projectRoot().resolve("test-support/src/main/resources/vectors/files");
        List<FileVector> vectors = new ArrayList<>();
        try (Stream<Path> paths = Files.list(directory)) {
            for (Path table : paths.filter(path -> path.toString().endsWith(".tsv"))
                    .sorted()
                    .toList()) {
                for (Row row : Row.parse(Files.readString(table))) {
                    vectors.add(new FileVector(
                            find(row.text("file")).orElseThrow(() -> new AssertionError("No file for " + row)),
                            row.text("hex"),
                            row.text("value"),
                            row.text("source"),
                            row.text("written")));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(vectors);
    }

    /** The first file or kind of file that the name fits, in the USIM before the ISIM. */
    static Optional<ElementaryFile<?>> find(String name) {
        return Stream.of(Catalogue.usim(), Catalogue.isim())
                .<ElementaryFile<?>>flatMap(catalogue -> Stream.concat(
                        catalogue.matching(name).stream(),
                        catalogue.matchingTemplates(name).stream().map(FileTemplate::sample)))
                .findFirst();
    }

    /** Every entry of both catalogues, with a sample for each kind of file. */
    static Stream<ElementaryFile<?>> entries() {
        return Stream.of(Catalogue.usim(), Catalogue.isim())
                .flatMap(catalogue -> Stream.concat(
                        catalogue.files().stream(),
                        catalogue.templates().stream().map(FileTemplate::sample)));
    }

    boolean hasValue() {
        return !value.equals("blank") && !value.startsWith("malformed");
    }

    Bytes bytes(int padding) {
        return padded(hex, padding);
    }

    /** What encoding the value gives. */
    Bytes written(int padding) {
        return padded(written.isEmpty() ? hex : written, padding);
    }

    private static Bytes padded(String hex, int padding) {
        return Bytes.fromHex(hex.replace("|", " FF".repeat(padding) + " ").replace("~", " 00".repeat(padding) + " "));
    }

    @Override
    public String toString() {
        return file + " " + hex;
    }
}
