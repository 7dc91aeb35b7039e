package io.usim4j.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0aff10",
                "0AFF10",
                "0a ff 10",
                "0A:FF:10",
                "0a-ff-10",
                "0x0AFF10",
                "0x0a, 0xff, 0x10",
                "\uFEFF0aFF\r\n10\t"
            })
    void hexAsPeopleTypeIt(String text) {
        assertThat(Bytes.fromHex(text).toArray()).containsExactly(0x0A, 0xFF, 0x10);
    }

    @ParameterizedTest
    @CsvSource({"0AF, odd number", "0 A, position 1", "0G, position 2", "０１, position 1"})
    void badHexNamesThePlace(String text, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bytes.fromHex(text))
                .withMessageContaining(words);
    }

    @Property(tries = 200, seed = "1")
    void hexAgreesWithTheJdk(@ForAll @Size(max = 40) byte[] array) {
        String hex = HexFormat.of().withUpperCase().formatHex(array);
        assertThat(Bytes.of(array).toHex()).isEqualTo(hex);
        assertThat(Bytes.fromHex(hex).toArray()).isEqualTo(array);
    }

    @Test
    void noArrayIsShared() {
        byte[] array = {1, 2, 3};
        Bytes bytes = Bytes.of(array);
        array[0] = 9;
        bytes.toArray()[1] = 9;

        assertThat(bytes).isEqualTo(Bytes.of(1, 2, 3));
    }

    @Test
    void aSliceIsAValueOfItsOwn() {
        Bytes slice = Bytes.of(1, 2, 3, 4).slice(1, 3);

        assertThat(slice).isEqualTo(Bytes.of(2, 3)).hasSameHashCodeAs(Bytes.of(2, 3));
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> slice.get(2));
    }

    @Test
    void aSecretFromHexHasTheBytesAndNotTheDigits() {
        assertThat(Secret.fromHex("47:1a").reveal()).containsExactly(0x47, 0x1A);
    }

    @Test
    void aSecretShowsNothingAndCanBeWiped() {
        Secret pin = Secret.of("4711");
        assertThat(pin).isEqualTo(Secret.of("4711".toCharArray())).isNotEqualTo(Secret.of("4712"));
        assertThat(pin.toString()).doesNotContain("4711", "34373131");

        pin.wipe();
        assertThat(pin).isNotEqualTo(Secret.of("4711"));
        assertThatIllegalStateException().isThrownBy(pin::reveal);
    }
}
