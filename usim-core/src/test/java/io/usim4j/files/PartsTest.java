package io.usim4j.files;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.ipv4;
import static io.usim4j.files.coding.Codings.ipv6;
import static io.usim4j.files.coding.Codings.labels;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.optional;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.ims.ManagementObject;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts as a user composes them, where no file of the catalogue shows the behaviour. */
class PartsTest {
    private record Tails(int first, Optional<Integer> second, Optional<Integer> third) {
        static final Coding<Tails> CODING = layout(f -> new Tails(
                f.field("first", Tails::first, u8()),
                f.field("second", Tails::second, optional(u8())),
                f.field("third", Tails::third, optional(u8()))));
    }

    private static void refuses(Runnable encoding, String message) {
        assertThatThrownBy(encoding::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nothingIsWrittenThatWouldReadAsAnotherValue() {
        refuses(
                () -> Tails.CODING.encode(new Tails(256, Optional.empty(), Optional.empty())),
                "first: 256 is outside 0 to 255");
        refuses(
                () -> Tails.CODING.encode(new Tails(1, Optional.empty(), Optional.of(3))),
                "third: it cannot be stored unless");
        refuses(() -> Tails.CODING.encode(new Tails(1, Optional.of(255), Optional.empty())), "second: that value");
        refuses(() -> u8OrNone().encode(OptionalInt.of(255)), "marks the field as unused");
        refuses(() -> list(u8()).encode(List.of(1, 255)), "would read as padding");
        refuses(() -> duration(u8(), Duration.ofMinutes(6)).encode(Duration.ofMinutes(7)), "is not a count of");
        refuses(() -> lv(bytes()).encode(Bytes.filled(256, 0)), "at most 255 fit");
        refuses(() -> labels().encode("a..b"), "is empty");
    }

    @Test
    void aLayoutCannotDropBits() {
        Coding<Boolean> careless = layout(f -> f.flag(0x01, on -> on));

        assertThatThrownBy(() -> careless.decode(Bytes.of(1))).hasMessageContaining("otherBits");
    }

    @Test
    void anObjectThatNoFieldTakesIsMalformed() {
        Coding<Integer> one = layout(f -> f.tagged(0x80, "the number", number -> number, u8()));

        assertThatThrownBy(() -> one.decode(Bytes.fromHex("800101 810102")))
                .hasMessageContaining("offset 3: tag 81 does not belong");
        assertThatThrownBy(() -> one.decode(Bytes.fromHex("800101 800102"))).hasMessageContaining("is there twice");
        assertThatThrownBy(() -> one.decode(Bytes.fromHex("80020102")))
                .hasMessageContaining("offset 3: the number is followed");
    }

    /** RFC 5952 clauses 4 and 5. */
    @ParameterizedTest
    @CsvSource({
        "2001:DB8:0:0:1:0:0:1, 2001:db8::1:0:0:1",
        "2001:db8::1:1:1:1:1, 2001:db8:0:1:1:1:1:1",
        "::, ::",
        "1::, 1::",
        "::ffff:192.0.2.1, ::ffff:c000:201"
    })
    void ipv6IsWrittenInItsShortestForm(String typed, String shortest) {
        assertThat(ipv6().decode(ipv6().encode(typed))).isEqualTo(shortest);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ":",
                "1::2::3",
                "1:2:3:4:5:6:7",
                "1:2:3:4::5:6:7:8",
                "12345::",
                "1.2.3",
                "1.2.3.256",
                "1.2.3.4.",
                "host"
            })
    void textThatIsNoAddressIsRefused(String text) {
        refuses(() -> ipv6().encode(text), "address");
        refuses(() -> ipv4().encode(text), "address");
    }

    @Test
    void deepNestingInARuleIsMalformed() {
        Tlv condition = Tlv.of(0x90, Bytes.EMPTY);
        for (int depth = 0; depth < 100; depth++) {
            condition = Tlv.of(0xA0, condition);
        }

        assertThat(UsimFiles.ARR
                        .tryDecode(Bytes.concat(Bytes.fromHex("800101"), condition.encode()))
                        .status())
                .isEqualTo(Reading.Status.MALFORMED);
    }

    @Test
    void aBerTlvFileIsReplacedAsAWhole() {
        BerTlvEf<ManagementObject> file = BerTlvEf.of("EF_MINE", FilePath.parse("ADF/6F99"), ManagementObject.CODING);
        Application application = Bench.dedicated(SoftwareCard.builder()
                        .file("ADF/6F99", CardFile.berTlv(100))
                        .build())
                .application();
        CardFiles files = CardFiles.of(application);
        assertThat(files.tryRead(file).status()).isEqualTo(Reading.Status.BLANK);
        application.berTlvFile(file.path()).write(0x81, Bytes.ofUtf8("old"));
        ManagementObject value =
                new ManagementObject(OptionalInt.of(1), Optional.empty(), List.of(Tlv.of(0x85, Bytes.of(5))));

        files.update(file, value);

        assertThat(application.berTlvFile(file.path()).tags()).containsExactlyInAnyOrder(0x80, 0x85);
        assertThat(files.read(file)).isEqualTo(value);
    }
}
