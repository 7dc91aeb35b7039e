package io.usim4j.codec;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.error.MalformedDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlvTest {
    /** TS 101 220 7.1.2. */
    @ParameterizedTest
    @CsvSource({"0, 8000", "127, 807F", "128, 808180", "255, 8081FF", "256, 80820100", "65536, 8083010000"})
    void lengthsTakeTheirShortestForm(int length, String header) {
        Bytes value = Bytes.filled(length, 0x55);
        Bytes encoded = Bytes.concat(hex(header), value);

        assertThat(Tlv.of(0x80, value).encode()).isEqualTo(encoded);
        assertThat(Tlv.parse(encoded).value()).isEqualTo(value);
    }

    @Test
    void readsLongTagsLongerLengthsAndPadding() {
        assertThat(Tlv.parseAll(hex("FF 9F1F 01 AA 00 BF8101 8101 BB FFFF")))
                .containsExactly(Tlv.of(0x9F1F, hex("AA")), Tlv.of(0xBF8101, hex("BB")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "8002AA", "8081", "8080AA0000", "80847FFFFFFF", "8083FFFFFF", "9F", "9F818181 00"})
    void damageIsMalformedData(String bytes) {
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> Tlv.parseAll(hex(bytes)));
    }

    @Test
    void nestingStopsAtSixteenLevels() {
        Tlv outer = Tlv.of(0x80, Bytes.EMPTY);
        for (int level = 1; level < 17; level++) {
            outer = Tlv.of(0xA0, outer);
        }
        Tlv inner = Tlv.parse(outer.encode());
        for (int level = 1; level < 16; level++) {
            inner = inner.children().get(0);
        }

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(inner::children)
                .withMessageContaining("16 levels");
    }
}
