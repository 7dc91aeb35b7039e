package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.internal.Coding;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CodecsTest {
    /** FF is a value in these: every class, every service, every group. */
    private static final Set<Coding> NEVER_BLANK = EnumSet.of(
            Coding.ACCESS_CLASSES,
            Coding.USIM_SERVICES,
            Coding.ENABLED_SERVICES,
            Coding.ISIM_SERVICES,
            Coding.GROUP_FLAGS);

    static List<Vectors.Vector<?>> vectors() {
        return Vectors.all();
    }

    @ParameterizedTest
    @EnumSource
    void everyCodecHasVectors(Coding coding) {
        assertThat(Vectors.of(coding)).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("vectors")
    <T> void codesBothWays(Vectors.Vector<T> vector) {
        assertThat(vector.file().decode(vector.bytes(0))).isEqualTo(vector.value());
        assertThat(vector.file().encode(vector.value())).isEqualTo(vector.bytes(0));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    <T> void codesWithPadding(Vectors.Vector<T> vector) {
        for (int padding : new int[] {1, 2, 3, 4, 7, 40}) {
            Bytes padded = vector.bytes(padding);
            Bytes encoded = vector.file().encode(vector.value(), padded.length());

            assertThat(vector.file().decode(padded)).isEqualTo(vector.value());
            // Annex E leaves the technologies of an unused slot at 0000.
            assertThat(encoded.toHex().replace("FFFFFF0000", "FFFFFFFFFF"))
                    .isEqualTo(padded.toHex().replace("FFFFFF0000", "FFFFFFFFFF"));
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void allFfIsBlank(Vectors.Vector<?> vector) {
        Reading<?> reading =
                vector.file().tryDecode(Bytes.filled(vector.bytes(4).length(), 0xFF));

        assertThat(reading.status())
                .isEqualTo(
                        NEVER_BLANK.contains(vector.file().coding()) ? Reading.Status.PRESENT : Reading.Status.BLANK);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    <T> void refusesAFileThatIsTooSmall(Vectors.Vector<T> vector) {
        assertThatThrownBy(() ->
                        vector.file().encode(vector.value(), vector.bytes(0).length() - 1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(vector.file().name());
    }

    /** The catalogue pairs a type with a coding by an unchecked cast. */
    @Test
    void everyConstantHasTheTypeOfItsCoding() throws IllegalAccessException {
        for (Class<?> holder : List.of(UsimFiles.class, IsimFiles.class)) {
            for (Field field : holder.getFields()) {
                ElementaryFile<?> file = (ElementaryFile<?>) field.get(null);
                java.lang.reflect.Type type = ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0];
                Object value = Vectors.of(file.coding()).get(0).value();

                assertThat(value).as(field.getName()).isInstanceOf(erased(type));
                if (value instanceof Collection<?> items) {
                    assertThat(items)
                            .hasOnlyElementsOfType(erased(((ParameterizedType) type).getActualTypeArguments()[0]));
                }
                assertThat((holder == UsimFiles.class ? Catalogue.usim() : Catalogue.isim()).find(file.path()))
                        .containsSame(file);
            }
        }
    }

    private static Class<?> erased(java.lang.reflect.Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Q20. */
    @Test
    void anUnusedSlotEndsNoList() {
        assertThat(UsimFiles.FPLMN.decode(Bytes.fromHex("FFFFFF 00F110 FFFF00 130014")))
                .map(Plmn::toString)
                .containsExactly("001-01", "310-410");
    }

    /** Q19. */
    @ParameterizedTest
    @CsvSource({"01000102, 2", "01000802FF, 2", "000000F3, 3", "000000, 0", "00000000, 0", "00000004, 0", "000000FF, 0"
    })
    void anMncHasTwoOrThreeDigitsOrIsUnknown(String hex, int length) {
        assertThat(UsimFiles.AD.decode(Bytes.fromHex(hex)).mncLength().orElse(0))
                .isEqualTo(length);
    }

    /** Q22. */
    @Test
    void aBlankProviderHasNoName() {
        assertThat(UsimFiles.SPN.decode(Bytes.filled(17, 0xFF)).name()).isEmpty();
    }

    /** Q24. */
    @Test
    void rarelyUsedFilesAreRight() {
        assertThat(UsimFiles.VGCSS.decode(Bytes.fromHex("010000004540FC")).activeSlots())
                .containsExactly(1, 33, 35, 39, 47);
        assertThat(UsimFiles.NIA.path()).hasToString("ADF/6FD3");
    }

    @ParameterizedTest
    @CsvSource({
        "EF_FPLMN, 00F110 A0F110, offset 3, is not an MCC",
        "EF_FPLMN, 00F110 13, offset 3, needs 3 bytes",
        "EF_SPN, 0041C1, offset 2, C1 is not a character",
        "EF_VGCS, 21FFFFFF 2AFFFFFF, offset 4, is not a group ID",
        "EF_MSK, 00F110 03 0001000200000009, offset 3, count of 3 keys does not fit",
        "EF_NAFKCA, 8002C328, offset 2, not UTF-8",
        "EF_MSISDN, 0C91214365870921436587FFFFFF, offset 0, declares 22 digits",
        "EF_MSISDN, 04B12143F5FFFFFFFFFFFFFFFFFF FFFFFFFFFFFFFFFFFFFFFFFFFFFF, offset 1, padded on the wrong side"
    })
    void aFaultNamesTheFileTheOffsetAndTheCause(String name, String hex, String offset, String cause) {
        assertThatThrownBy(() -> Catalogue.usim().find(name).orElseThrow().decode(Bytes.fromHex(hex)))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContainingAll(name, offset, cause);
    }

    @ParameterizedTest
    @CsvSource({"0, PT5M", "143, PT12H", "144, PT12H30M", "167, PT24H", "168, PT48H", "196, PT720H", "197, PT840H"})
    void validityFollowsTs23040(int code, Duration expected) {
        OptionalInt none = OptionalInt.empty();

        assertThat(new SmsParameters("", Optional.empty(), Optional.empty(), none, none, OptionalInt.of(code))
                        .validity())
                .contains(expected);
    }
}
