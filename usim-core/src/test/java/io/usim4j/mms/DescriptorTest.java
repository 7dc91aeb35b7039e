package io.usim4j.mms;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.mms.Cards.RECEIVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MM descriptor of TS 31.102 4.6.3.1, with no card. */
class DescriptorTest {
    private static final String SOUND = "800101 81024F48 820180 830105 84020400 8501FF";

    private static Descriptor with(String field, String replacement) {
        return new Descriptor(hex(SOUND.replace(field, replacement)));
    }

    @ParameterizedTest
    @CsvSource({
        "800101, '', lacks its implementation",
        "81024F48, 81034F4800, data file (tag 81) has 3 bytes",
        "820180, 820180820181, object tag (tag 82) occurs twice",
        "830105, 8300, size (tag 83) has 0 bytes",
        "84020400, 840104, status (tag 84) has 1 bytes",
        "8501FF, '', lacks its text",
        "8501FF, 8503810541, text is in no known coding",
        "8501FF, 8501FF 8605, a field",
        "81024F48, 81025F48, cannot exist"
    })
    void theFirstFaultIsNamed(String field, String replacement, String fault) {
        assertThat(with(field, replacement).fault().orElseThrow()).contains(fault);
    }

    @ParameterizedTest
    @CsvSource({"810100, ''", "810101, SFI 01", "81011E, SFI 1E", "81011F, ''", "81020000, 0000", "8100, ''"})
    void aFileIsNamedByItsIdentifierOrAShortOne(String field, String file) {
        assertThat(with("81024F48", field).place().map(Object::toString).orElse(""))
                .isEqualTo(file.isEmpty() ? "" : "object 80 of " + file);
    }

    @ParameterizedTest
    @CsvSource({"255, 8301FF", "256, 83020100", "65535, 8302FFFF", "65536, 8303010000"})
    void theSizeIsAsShortAsCanBe(int size, String field) {
        assertThat(Descriptor.of(0x80, size, RECEIVED, "").bytes())
                .isEqualTo(with("830105", field).bytes());
    }

    @Test
    void aTextHasItsLimit() {
        assertThat(Descriptor.of(0x80, 5, RECEIVED, "A".repeat(MessageStore.MAX_TEXT))
                        .fault())
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Descriptor.of(0x80, 5, RECEIVED, "A".repeat(MessageStore.MAX_TEXT + 1)));
    }

    @ParameterizedTest
    @CsvSource({"77 82039F8100, 9F8100", "77 82029F20 820181, 81 9F20", "77 82029F, ''", "77 820401020304, ''"})
    void aDamagedOneMayNameAnyTagThatItsBytesSpell(String bytes, String tags) {
        assertThat(new Descriptor(hex(bytes))
                        .possibleTags().stream().sorted().map(Tags::hex).collect(Collectors.joining(" ")))
                .isEqualTo(tags);
    }

    @Test
    void twinsDifferOnlyInTheirStatus() {
        Descriptor sound = with("", "");
        Descriptor noStatus = with("84020400", "");

        assertThat(sound.isTwinOf(with("84020400", "84020500"))).isTrue();
        assertThat(List.of(
                        sound.isTwinOf(with("820180", "820181")), sound.isTwinOf(noStatus), noStatus.isTwinOf(sound)))
                .containsOnly(false);
    }

    /** 81 is a length of 129 here, as the BER reading would run past the end. */
    @Test
    void aOneByteLengthStandsWhereBerDoesNotFit() {
        Descriptor descriptor = new Descriptor(hex("8681 85" + "00".repeat(128) + "800101"));

        assertThat(descriptor.fields().implementation()).isEqualTo(1);
        assertThat(with("8501FF", "8501FF 868100").fault()).isEmpty();
    }
}
