package io.usim4j.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.error.MalformedDataException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphaTextTest {
    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "'@£_Ä§ñà', 0001115B5F7D7F",
        "'5€[x]', 351B651B3C781B3E",
        "中国, 804E2D56FD",
        "Привет, 8106089FC0B8B2B5C2",
        "ĂĂĂĂÿ, 820500FF8383838380",
        "Я, 80042F"
    })
    void takesTheShortestForm(String text, String hex) {
        assertThat(AlphaText.encode(text).toHex()).isEqualTo(hex);
        assertThat(AlphaText.decode(Bytes.fromHex(hex + "FFFFFF"))).isEqualTo(text);
    }

    /** The examples of TS 102 221 Annex A, and names from oFono's tests. */
    @ParameterizedTest
    @CsvSource({
        "8105135395A6FFFFFF, Sকদ৿৿",
        "820505302D82D32D31, -Բփ-1",
        "80006F006E006FFFFFFF, ono",
        "810A01566FEC6365204DE0696CFFFFFF, Voìce Màil",
        "FFFFFF, ''"
    })
    void readsEveryForm(String hex, String text) {
        assertThat(AlphaText.decode(Bytes.fromHex(hex))).isEqualTo(text);
    }

    /** The limit is in bytes: Android once counted characters, and overwrote the number. */
    @Test
    void refusesTextThatDoesNotFit() {
        assertThat(AlphaText.encode("Привет", 10).toHex()).isEqualTo("8106089FC0B8B2B5C2FF");
        assertThatThrownBy(() -> AlphaText.encode("Привет", 8)).hasMessageContaining("needs 9 bytes");
        assertThatThrownBy(() -> AlphaText.encode("€€", 3)).hasMessageContaining("needs 4 bytes");
        assertThatThrownBy(() -> AlphaText.encode("a😀")).hasMessageContaining("U+1F600");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8105000102", "82", "4183", "8201D80080"})
    void refusesBytesInNoForm(String hex) {
        assertThatThrownBy(() -> AlphaText.decode(Bytes.fromHex(hex))).isInstanceOf(MalformedDataException.class);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.integers()
                .between(0, 0xD700)
                .flatMap(base -> Arbitraries.strings()
                        .withChars("aZ@€{ 0")
                        .withCharRange((char) (int) base, (char) (base + 140))
                        .ofMaxLength(20));
    }

    @Property(seed = "102221", tries = 2000)
    void roundTripsInAtMostTwoBytesACharacter(@ForAll("names") String text) {
        assertThat(AlphaText.decode(AlphaText.encode(text, 1 + 2 * text.length())))
                .isEqualTo(text);
    }
}
