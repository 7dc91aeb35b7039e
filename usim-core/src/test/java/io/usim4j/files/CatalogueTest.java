package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private static final Pattern ADVICE = Pattern.compile("(?m)^'([0-9A-F]{4})'\t[^\t]+\t(Yes|No|Caution)");
    private static final Pattern IDENTIFIER = Pattern.compile("['‘’]([246]F[0-9A-F]{2})['’]");

    private static String drafts() throws IOException {
        Path directory = Prerequisites.projectRoot().resolve("../shared/drafts");
        Prerequisites.require(Files.isDirectory(directory), "../shared/drafts");
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                text.append(Files.readString(file).replaceAll("<[^>]*>", ""));
            }
        }
        return text.toString();
    }

    private static Stream<ElementaryFile<?>> withId(String id) {
        return Catalogue.usim().files().stream()
                .filter(file -> file.path().toString().endsWith(id));
    }

    @Test
    void declaresEveryFileOfTheDrafts() throws IOException {
        // Corrected before publication to 6F65, 4F63 and 4F64.
        Set<String> superseded = Set.of("6F63", "4F75", "4F76");
        String drafts = drafts();

        assertThat(IDENTIFIER.matcher(drafts).results().map(id -> id.group(1)).filter(id -> !superseded.contains(id)))
                .hasSizeGreaterThan(100)
                .allSatisfy(id -> assertThat(withId(id)).as(id).isNotEmpty());
        assertThat(ADVICE.matcher(drafts).results().filter(row -> !superseded.contains(row.group(1))))
                .hasSizeGreaterThan(100)
                .allSatisfy(row -> assertThat(withId(row.group(1)).map(ElementaryFile::otaAdvice))
                        .as(row.group())
                        .contains(OtaAdvice.valueOf(row.group(2).toUpperCase(Locale.ROOT))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EF_UST",
                "EF.UST",
                "ust",
                "6F38",
                "6f 38",
                "0x6f38",
                " ef-ust\r",
                "ADF/6F38",
                "7FFF6F38",
                "MF/ADF.USIM/EF.UST"
            })
    void findsAFileAsPeopleWriteIt(String text) {
        assertThat(Catalogue.usim().find(text)).containsSame(UsimFiles.UST);
    }

    @Test
    void anIdentifierMeansAnotherFileInTheIsim() {
        assertThat(Catalogue.usim().find("6F07")).containsSame(UsimFiles.IMSI);
        assertThat(Catalogue.isim().find("6F07")).containsSame(IsimFiles.IST);
    }

    @Test
    void guessesNothing() {
        assertThat(Catalogue.usim().find("4F20")).isEmpty();
        assertThat(Catalogue.usim().matching("4F20"))
                .map(ElementaryFile::name)
                .containsExactly("EF_Kc", "EF_MLPL", "EF_IMG");
        assertThat(Catalogue.usim().find("DF.TELECOM/EF.UST")).isEmpty();
        assertThatThrownBy(() -> Catalogue.usim().transparent("DIR")).hasMessageContaining("linear fixed");
    }
}
