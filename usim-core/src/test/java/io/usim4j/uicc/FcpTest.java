package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.error.MalformedDataException;
import io.usim4j.testsupport.RealCards;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FcpTest {
    private static String text(OptionalInt number) {
        return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
    }

    @Test
    void everyRealFcpParsesToWhatItsSourceSays() {
        assertThat(RealCards.rows("fcp")).hasSize(424).allSatisfy(row -> {
            Fcp fcp = Fcp.parse(hex(row.text("fcp_hex")));
            String structure = row.text("structure").replace("no_info_given", "directory");
            assertThat(fcp.structure().name()).isEqualToIgnoringCase(structure);
            Map<String, String> parsed = Map.of(
                    "size", text(fcp.size()),
                    "record_length", String.valueOf(fcp.recordLength()),
                    "record_count", String.valueOf(fcp.recordCount()),
                    "sfi", text(fcp.sfi()),
                    "life_cycle", "operational_" + fcp.lifeCycle().name().toLowerCase(Locale.ROOT));
            parsed.forEach((column, value) -> {
                // An empty cell is one on which the source is silent.
                if (!row.text(column).isEmpty()) {
                    assertThat(value).as(column).isEqualTo(row.text(column).replaceAll("empty|absent", ""));
                }
            });
        });
    }

    /** FCPs differ between vendors. */
    @Test
    void anAdfMayLackAnIdentifierThoughTag83IsNestedInIt() {
        Fcp fcp = Fcp.parse(hex("623E820278218410A0000000871002FFFFFFFF8907090000A50C8001718304000564508701018A0105"
                + "8C04261A0000C60F90017083010183018183010A83010B"));

        assertThat(fcp.structure()).isEqualTo(FileStructure.DIRECTORY);
        assertThat(fcp.fileId()).isEmpty();
        assertThat(fcp.aid()).hasValue(hex("A0000000871002FFFFFFFF8907090000"));
        assertThat(fcp.availableMemory()).hasValue(0x056450);
    }

    /** TS 102 221 11.1.1.4.3 and 11.1.1.4.8. */
    @ParameterizedTest
    @CsvSource({
        "620A 82027921 83026FF8 8800, BER_TLV,",
        "620A 82023921 83026FF8 8800, BER_TLV,",
        "620B 82024121 83026F07 880138, TRANSPARENT, 7",
        "6208 82024121 83026F07, TRANSPARENT, 7",
        "620D 82054621000305 83026F39 8800, CYCLIC,",
        "620D 82054221000305 83026F39 8800, LINEAR_FIXED,"
    })
    void structureAndShortIdentifier(String bytes, FileStructure structure, Integer sfi) {
        Fcp fcp = Fcp.parse(hex(bytes));

        assertThat(fcp.structure()).isEqualTo(structure);
        assertThat(fcp.sfi()).isEqualTo(sfi == null ? OptionalInt.empty() : OptionalInt.of(sfi));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6F00", "6200", "62028200", "620482024221", "6205820241"})
    void damageIsMalformedData(String bytes) {
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> Fcp.parse(hex(bytes)));
    }
}
