package io.usim4j.files.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.NationalTables;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TpduTest {
    private static final String FROM = "0C91447700091032";
    private static final String STAMP = "42305190147000";

    static List<Row> vectors() {
        return Vectors.rows("sms-pdu");
    }

    static List<Row> tables() {
        return Vectors.rows("sms-national");
    }

    private static Tpdu deliver(String first, String scheme, String userData) {
        return Tpdu.decode(Bytes.fromHex(first + FROM + "00" + scheme + STAMP + userData));
    }

    private static Optional<String> cell(Row row, String column) {
        return Optional.of(row.text(column)).filter(text -> !text.isEmpty());
    }

    private static OptionalInt number(Row row, String column, int radix) {
        return cell(row, column).stream()
                .mapToInt(text -> Integer.parseInt(text, radix))
                .findFirst();
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void decodesEveryFieldOfTheVectors(Row row) {
        SmsRecord record = SmsRecord.ofPdu(Bytes.of(row.bytes("pdu")));
        Tpdu tpdu = record.decode();
        assertThat(record.toPdu()).isEqualTo(Bytes.of(row.bytes("pdu")));
        assertThat(record.serviceCentre().map(String::valueOf)).isEqualTo(cell(row, "smsc"));
        assertThat(tpdu.type().name()).isEqualToIgnoringCase(row.text("type").replace('-', '_'));
        assertThat(tpdu.messageReference()).isEqualTo(number(row, "mr", 10));
        assertThat(tpdu.address()).isEqualTo(row.text("address"));
        assertThat(tpdu.addressType()).isEqualTo(number(row, "toa", 16).orElseThrow());
        assertThat(tpdu.protocolIdentifier()).isEqualTo(number(row, "pid", 16).orElse(0));
        assertThat(tpdu.dataCodingScheme()).isEqualTo(number(row, "dcs", 16).orElse(0));
        assertThat(tpdu.time().map(String::valueOf))
                .isEqualTo(cell(row, "timestamp").map(OffsetDateTime::parse).map(String::valueOf));
        assertThat(tpdu.dischargeTime()).isEqualTo(cell(row, "discharge_time").map(OffsetDateTime::parse));
        assertThat(tpdu.status()).isEqualTo(number(row, "status", 16));
        assertThat(tpdu.validFor()
                        .map(time -> Period.ofDays((int) time.toDays()).toString())
                        .or(() -> tpdu.validUntil().map(String::valueOf)))
                .isEqualTo(cell(row, "validity"));
        assertThat(tpdu.part().map(part -> part.reference() + ":" + part.number() + "/" + part.total()))
                .isEqualTo(cell(row, "concat"));
        assertThat(tpdu.text().orElse("")).isEqualTo(row.text("text"));
        assertThat(tpdu.data()).isEqualTo(cell(row, "data").map(Bytes::fromHex));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void refusesEveryShortenedVector(Row row) {
        Bytes pdu = Bytes.of(row.bytes("pdu"));
        for (int length = 0; length < pdu.length(); length++) {
            Bytes start = pdu.slice(0, length);
            assertThatThrownBy(() -> SmsRecord.ofPdu(start)).isInstanceOf(MalformedDataException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void knowsEveryCharacterOfTheNationalTables(Row row) {
        int language = Integer.parseInt(row.text("language"));
        Bytes codes = Bytes.of(row.bytes("codes"));
        String characters = new String(row.bytes("characters"), StandardCharsets.UTF_16BE);
        for (int code = 0, at = 0; code < 0x80; code++) {
            boolean listed = at < codes.length() && codes.get(at) == code;
            String expected = listed ? String.valueOf(characters.charAt(at++)) : null;
            if (row.text("table").equals("single")) {
                assertThat(NationalTables.decode(Bytes.of(0x1B, code), 0, language))
                        .isEqualTo(listed ? expected : NationalTables.decode(Bytes.of(code), 0, 0));
            } else {
                assertThat(NationalTables.decode(Bytes.of(code), language, 0))
                        .isEqualTo(listed ? expected : code == 0x1B ? " " : "\uFFFD");
            }
        }
    }

    /** SEND SHORT MESSAGE 1.1.1. */
    @Test
    void readsTheSubmitThatTs51010Prints() {
        Tpdu tpdu =
                Tpdu.decode(Bytes.fromHex("01 00 09 91 10 32 54 76 F8 40 F4 0C 54 65 73 74 20 4D 65 73 73 61 67 65"));
        assertThat(tpdu.address()).isEqualTo("+012345678");
        assertThat(tpdu.protocolIdentifier()).isEqualTo(0x40);
        assertThat(tpdu.messageClass()).hasValue(0);
        assertThat(tpdu.data()).contains(Bytes.ofUtf8("Test Message"));
    }

    @Test
    void fallsBackAsTs23038Says() {
        // An escape that the extension table lacks shows the locking table's character.
        assertThat(NationalTables.decode(Bytes.of(0x1B, 0x07, 0x1B, 0x65), 1, 0))
                .isEqualTo("ı€");
        // Spanish has no locking table, and 14 is reserved.
        assertThat(NationalTables.decode(Bytes.of(0x07, 0x1B, 0x65), 2, 14)).isEqualTo("ì€");
    }

    @ParameterizedTest
    @CsvSource({
        "00, Hi,",
        "0C, Hi,",
        "12, Hi, 2",
        "50, Hi, 0",
        "80, Hi,",
        "C8, Hi,",
        "D8, Hi,",
        "F1, Hi, 1",
        "08, 젴,",
        "59, 젴, 1",
        "E0, 젴,",
        "04, ,",
        "20, ,",
        "28, ,",
        "F6, , 2"
    })
    void followsTheDataCodingScheme(String scheme, String text, Integer messageClass) {
        Tpdu tpdu = deliver("04", scheme, "02C834");
        assertThat(tpdu.text()).isEqualTo(Optional.ofNullable(text));
        assertThat(tpdu.data().isPresent()).isEqualTo(text == null);
        assertThat(tpdu.messageClass().orElse(-1)).isEqualTo(messageClass == null ? -1 : messageClass);
    }

    @Test
    void keepsACharacterThatIsSplitBetweenParts() {
        Tpdu high = deliver("44", "08", "0A050003010201 0061 D83D");
        Tpdu low = deliver("44", "08", "0A050003010202 DE00 0062");
        assertThat(Tpdu.textOf(List.of(high, low))).contains("a😀b");
        assertThat(high.text()).contains("a\uFFFD");
        assertThat(low.text()).contains("\uFFFDb");

        Tpdu escape = deliver("44", "00", "08050003010201 36");
        Tpdu euro = deliver("44", "00", "08050003010202 CA");
        assertThat(Tpdu.textOf(List.of(escape, euro))).contains("€");
    }

    @ParameterizedTest
    @CsvSource({"0003010200", "0003010203", "0003010000", "0004010201", "0002010201"})
    void ignoresAnImpossibleHeaderAndKeepsTheText(String header) {
        Tpdu tpdu = deliver("44", "08", "0805" + header + "0061");
        assertThat(tpdu.part()).isEmpty();
        assertThat(tpdu.text()).contains("a");
    }

    @ParameterizedTest
    @CsvSource({
        "44, 04, 03050003, the header is longer",
        "44, 00, 06050003010201, the header is longer",
        "04, 00, A1, at most 140",
        "04, 00, 02C83400, 1 bytes follow"
    })
    void namesWhatIsWrong(String first, String scheme, String userData, String problem) {
        assertThatThrownBy(() -> deliver(first, scheme, userData))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void aStampThatIsNoDateCostsOnlyTheTime() {
        Tpdu tpdu = Tpdu.decode(Bytes.fromHex("04" + FROM + "0000 00000000000000 02C834"));
        assertThat(tpdu.time()).isEmpty();
        assertThat(tpdu.text()).contains("Hi");
    }

    @Test
    void readsTheOptionalPartOfAReportAndNotItsPadding() {
        String report = "062A" + FROM + STAMP + STAMP + "00";
        assertThat(Tpdu.decode(Bytes.fromHex(report + "FFFF")).bytes()).isEqualTo(Bytes.fromHex(report));
        assertThat(Tpdu.decode(Bytes.fromHex(report + "06 08 020061")).text()).contains("a");
    }

    @Test
    void passesOverAValidityInTheEnhancedFormat() {
        Tpdu tpdu = Tpdu.decode(Bytes.fromHex("0905" + FROM + "0000 01AA0000000000 02C834"));
        assertThat(tpdu.text()).contains("Hi");
        assertThat(tpdu.validUntil()).isEmpty();
    }

    @FuzzTest(maxDuration = "40s")
    void anyBytesGiveAValueOrAreMalformed(byte[] bytes) {
        Tpdu tpdu;
        try {
            tpdu = Tpdu.decode(Bytes.of(bytes));
        } catch (MalformedDataException e) {
            assertThat(e.offset()).isBetween(0, bytes.length);
            return;
        }
        assertThat(Tpdu.decode(tpdu.bytes())).isEqualTo(tpdu);
        assertThat(tpdu.text().isPresent()).isNotEqualTo(tpdu.data().isPresent());
        assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(tpdu.text().orElse("")))
                .isTrue();
        assertThat(tpdu.validFor().isPresent() && tpdu.validUntil().isPresent()).isFalse();
        tpdu.part().ifPresent(part -> assertThat(part.number()).isBetween(1, part.total()));
    }

    @Test
    void damagedVectorsGiveAValueOrAreMalformed() {
        SplittableRandom random = new SplittableRandom(23040);
        for (Row row : vectors()) {
            Bytes tpdu = SmsRecord.ofPdu(Bytes.of(row.bytes("pdu"))).tpdu();
            for (int round = 0; round < 400; round++) {
                byte[] damaged = Bytes.concat(tpdu, Bytes.filled(random.nextInt(9), 0xFF))
                        .toArray();
                for (int left = 1 + random.nextInt(3); left > 0; left--) {
                    damaged[random.nextInt(Math.min(32, damaged.length))] = (byte) random.nextInt(256);
                }
                anyBytesGiveAValueOrAreMalformed(damaged);
            }
        }
    }
}
