package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.usim4j.files.content.Plmn;
import io.usim4j.uicc.FilePath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths and networks as people type or paste them. */
class TypedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MF/7F10/6F3A",
                "3f007f106f3a",
                " 7F10 6F3A ",
                "mf\\7f10\\6f3a",
                "3F:00:7F:10:6F:3A",
                "MF\u00A07F10\u00A06F3A"
            })
    void paths(String text) {
        assertThat(FilePath.parse(text)).isEqualTo(FilePath.MF.child(0x7F10).child(0x6F3A));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6F", "MF/7F10/ADN"})
    void whatIsNoPathIsRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FilePath.parse(text))
                .withMessageContaining("file path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"26201", "262-01", " 262 01 ", "262/01", "262\u00A001"})
    void networks(String text) {
        assertThat(Plmn.parse(text)).isEqualTo(new Plmn("262", "01"));
    }
}
