package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.SmsParameters;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodingsTest {
    @Test
    void allFfIsBlankUnlessItMeansSomething() {
        for (ElementaryFile<?> file :
                List.of(UsimFiles.ACC, UsimFiles.UST, UsimFiles.EST, IsimFiles.IST, UsimFiles.VGCSS)) {
            assertThat(file.tryDecode(Bytes.filled(2, 0xFF)).status())
                    .as(file.name())
                    .isEqualTo(Reading.Status.PRESENT);
        }
        for (ElementaryFile<?> file :
                List.of(UsimFiles.IMSI, UsimFiles.FPLMN, UsimFiles.SPN, UsimFiles.ADN, UsimFiles.LOCI)) {
            assertThat(file.tryDecode(Bytes.filled(18, 0xFF)).status())
                    .as(file.name())
                    .isEqualTo(Reading.Status.BLANK);
        }
    }

    @Test
    void anUnusedSlotEndsNoList() {
        assertThat(UsimFiles.FPLMN.decode(Bytes.fromHex("FFFFFF 00F110 FFFF00 130014")))
                .map(Plmn::toString)
                .containsExactly("001-01", "310-410");
    }

    @ParameterizedTest
    @CsvSource({"01000102, 2", "01000802FF, 2", "000000F3, 3", "000000, 0", "00000000, 0", "00000004, 0", "000000FF, 0"
    })
    void anMncHasTwoOrThreeDigitsOrIsUnknown(String hex, int length) {
        assertThat(UsimFiles.AD.decode(Bytes.fromHex(hex)).mncLength().orElse(0))
                .isEqualTo(length);
    }

    @Test
    void aBlankProviderHasNoName() {
        assertThat(UsimFiles.SPN.decode(Bytes.filled(17, 0xFF)).name()).isEmpty();
    }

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
