package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The declarations as a whole, and the page that is made from them. */
class FileTableTest {
    private static List<ElementaryFile<?>> entries() {
        return FileVector.entries().distinct().toList();
    }

    @Test
    void everyFileHasACodingOrSaysWhyNot() {
        assertThat(entries())
                .allMatch(file -> file.hasCodec() == file.declaration().whyBytes.isEmpty());
        assertThat(entries()).filteredOn(ElementaryFile::hasCodec).hasSizeGreaterThanOrEqualTo(240);
    }

    @Test
    void noTwoFilesOfADirectoryShareAShortIdentifier() {
        for (Catalogue catalogue : List.of(Catalogue.usim(), Catalogue.isim())) {
            assertThat(catalogue.files())
                    .filteredOn(file -> file.standardSfi().isPresent())
                    .map(file -> file.path().parent() + " " + file.standardSfi())
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void decodingTheImsiLoadsNoOtherValue() throws IOException, ReflectiveOperationException {
        List<String> loaded = new ArrayList<>();
        URL[] classes = {UsimFiles.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            Class<?> files = loader.loadClass(UsimFiles.class.getName());
            Class<?> bytes = loader.loadClass(Bytes.class.getName());
            // Reflection on the fields would load their types, which are only the three kinds of file.
            Object imsi = files.getField("IMSI").get(null);
            Object content = bytes.getMethod("fromHex", CharSequence.class).invoke(null, "082926108967452301");

            assertThat(imsi.getClass().getMethod("decode", bytes).invoke(imsi, content))
                    .hasToString("262019876543210");
        }
        assertThat(loaded)
                .filteredOn(name -> name.matches("io.usim4j.files.(?!coding)[a-z]+\\..*"))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .containsExactlyInAnyOrder("CardService", "Service", "Imsi");
    }

    @Test
    void thePageIsTheCatalogue() throws IOException {
        List<ElementaryFile<?>> all = entries();
        StringBuilder table = new StringBuilder(
                "# File table\n\nGenerated from the declarations. Of the " + all.size() + " entries, "
                        + all.stream().filter(ElementaryFile::hasCodec).count()
                        + " have a typed value, and each of the others says why it is bytes.\n[Files](files.md#the-file-tables-columns) explains the columns.\n");
        append(table, "USIM", Catalogue.usim());
        append(table, "ISIM", Catalogue.isim());
        Path page = Prerequisites.projectRoot().resolve("docs/file-table.md");
        if (Boolean.getBoolean("usim4j.update")) {
            Files.writeString(page, table);
        }

        assertThat(page).as("Run mvn verify -Dusim4j.update").hasContent(table.toString());
    }

    private static void append(StringBuilder table, String application, Catalogue catalogue) {
        table.append("\n## ")
                .append(application)
                .append("\n\n| File | Path | Structure | Services | Over the air | Value | Title |\n")
                .append("|---".repeat(7))
                .append("|\n");
        catalogue.files().forEach(file -> table.append(row(file, file.path().toString())));
        catalogue.templates().forEach(kind -> table.append(row(kind.sample(), kind.directory() + "/4Fxx")));
    }

    private static String row(ElementaryFile<?> file, String path) {
        String services = file.services().stream()
                .map(service -> Integer.toString(service.number()))
                .collect(Collectors.joining(file.needsAllServices() ? " and " : " or "));
        String value = file.hasCodec()
                ? "`"
                        + file.valueType()
                                .orElseThrow()
                                .getTypeName()
                                .replaceAll("([a-z0-9]+\\.)+", "")
                                .replace('$', '.')
                        + "`"
                : "Bytes. " + file.declaration().whyBytes;
        String advice = file.otaAdvice().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return "| "
                + String.join(
                        " | ",
                        file.name(),
                        path,
                        file.structure().toString(),
                        services.isEmpty() ? "-" : services,
                        advice,
                        value,
                        file.title() + (file.holdsKeys() ? " (holds keys)" : ""))
                + " |\n";
    }
}
