package io.usim4j.uicc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 102 221 8.4.2 and 8.6. */
class FilePathTest {
    @ParameterizedTest
    @CsvSource({
        "3f00, MF, 3F00, MF, true",
        "mf/7f10, MF/7F10, 7F10, MF, true",
        "3F007F105F3B, MF/7F10/5F3B, 5F3B, MF/7F10, true",
        "2FE2, MF/2FE2, 2FE2, MF, false",
        "7F10/6F3A, MF/7F10/6F3A, 6F3A, MF/7F10, false",
        "6F07, ADF/6F07, 6F07, ADF, false",
        "MF/ADF/5F3A/4F30, ADF/5F3A/4F30, 4F30, ADF/5F3A, false",
        "7FFF, ADF, 7FFF, MF, true"
    })
    void eachWayToWriteOne(String text, String shown, String id, String parent, boolean directory) {
        FilePath path = FilePath.parse(text);

        assertThat(path).hasToString(shown).isEqualTo(FilePath.parse(shown)).hasSameHashCodeAs(FilePath.parse(shown));
        assertThat(path.fileId()).isEqualTo(Integer.parseInt(id, 16));
        assertThat(path.parent()).hasToString(parent);
        assertThat(path.looksLikeDirectory()).isEqualTo(directory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6F", "6F073", "IMSI", "MF/3F00", "ADF/7FFF", "MF/3FFF", "MF/FFFF"})
    void whatIsNoPathIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> FilePath.parse(text));
    }

    @Test
    void aPathHasAtMostSixteenIdentifiers() {
        FilePath deepest = FilePath.parse("7F10" + "5F00".repeat(15));

        assertThatIllegalArgumentException().isThrownBy(() -> deepest.child(0x4F00));
        assertThat(List.of(deepest.startsWith(FilePath.MF), deepest.startsWith(FilePath.ADF)))
                .containsExactly(true, false);
        assertThat(deepest)
                .isNotEqualTo(deepest.parent())
                .isNotEqualTo("MF")
                .doesNotHaveSameHashCodeAs(deepest.parent());
    }
}
