package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiallingNumbersTest {
    private static final String ADN = "MF/7F10/6F3A";
    private static final String EXT1 = "MF/7F10/6F4A";
    private static final String TWENTY = "0B91" + "2143658709".repeat(2) + "FF";
    private static final String FREE = "00" + "FF".repeat(12);
    private static final PhoneNumber LONG = PhoneNumber.parse("+" + "1234567890".repeat(4) + "5");

    private static CardBuilder card(String... records) {
        return SoftwareCard.builder().file(ADN, CardFile.linearFixed(4, 15).records(records));
    }

    private static List<String> records(SoftwareCard card, String path) {
        return card.files().records(path).stream()
                .map(record -> Bytes.of(record).toHex())
                .toList();
    }

    @Test
    void joinsDigitsAndTheSubaddress() {
        SoftwareCard card = card("41" + TWENTY + "02")
                .records(EXT1, "01028050", "020221F3FFFFFFFFFFFFFFFF01")
                .build();

        DiallingEntry entry =
                Bench.dedicated(card).diallingNumbers().read(UsimFiles.ADN, 1).orElseThrow();

        assertThat(entry.number().orElseThrow()).hasToString("+12345678901234567890123");
        assertThat(entry.subaddress()).isEqualTo(Bytes.of(0x80, 0x50));
    }

    @Test
    void aPointerIntoAMissingFileFlagsItsRecordAlone() {
        SoftwareCard card = card("41" + TWENTY + "01", "42" + TWENTY + "FF", "C3" + TWENTY + "FF")
                .remove(EXT1)
                .build();

        Listing<DiallingEntry> book = Bench.dedicated(card).diallingNumbers().list(UsimFiles.ADN);

        assertThat(book.items())
                .map(entry -> entry.name() + entry.problem().isPresent())
                .containsExactly("Atrue", "Bfalse");
        assertThat(book.problems().get(0)).hasMessageContainingAll("EF_ADN record 1", "EF_EXT1", "6A82");
        assertThat(book.problems().get(1)).hasMessageContaining("EF_ADN record 3");
    }

    @Test
    void aBadRecordOfThePhoneBookReferenceHidesNoOther() {
        SoftwareCard card = SoftwareCard.builder()
                .file("USIM/5F3A/4F30", CardFile.linearFixed(2, 8).records("A809C0", "A804C0024F3A"))
                .build();

        Listing<RecordEf<DiallingRecord>> books =
                Bench.dedicated(card).diallingNumbers().phoneBookFiles();

        assertThat(books.items())
                .map(file -> file.path().toString())
                .containsExactly("MF/7F10/5F3A/4F3A", "ADF/5F3A/4F3A");
        assertThat(books.problems()).hasSize(1);
    }

    @Test
    void aLoopIsNamed() {
        SoftwareCard card = card("41" + TWENTY + "01")
                .records(EXT1, "020121FFFFFFFFFFFFFFFFFF01")
                .build();

        assertThat(Bench.dedicated(card)
                        .diallingNumbers()
                        .list(UsimFiles.ADN)
                        .problems()
                        .get(0))
                .hasMessageContaining("loop");
    }

    @Test
    void aLongNumberTakesExtensionRecordsAndGivesThemBack() {
        SoftwareCard card = card().build();
        DiallingNumbers numbers = Bench.dedicated(card).diallingNumbers();

        numbers.update(UsimFiles.ADN, 2, "A", LONG);
        assertThat(records(card, ADN).get(1)).isEqualTo("41" + TWENTY + "01");
        assertThat(records(card, EXT1))
                .startsWith("020A" + "2143658709".repeat(2) + "02", "0201F5" + "FF".repeat(10), FREE);

        numbers.erase(UsimFiles.ADN, 2);
        assertThat(records(card, EXT1)).containsOnly(FREE);
    }

    @Test
    void anExtensionThatAnotherFileUsesStays() {
        SoftwareCard card = card("41" + TWENTY + "01")
                .records("MF/7F10/6F40", "FF".repeat(16) + TWENTY + "01")
                .records(EXT1, "020121" + "FF".repeat(10))
                .build();

        Bench.dedicated(card).diallingNumbers().erase(UsimFiles.ADN, 1);

        assertThat(records(card, EXT1).get(0)).startsWith("020121");
    }

    /** A name's limit is in bytes, and it must not run into the number. */
    @Test
    void refusesBeforeWritingAnything() {
        SoftwareCard card = card().file(EXT1, CardFile.linearFixed(1, 13)).build();
        DiallingNumbers numbers = Bench.dedicated(card).diallingNumbers();

        assertThatThrownBy(() -> numbers.update(UsimFiles.ADN, 1, "中", PhoneNumber.parse("1")))
                .isInstanceOf(NoSpaceException.class);
        assertThatThrownBy(() -> numbers.update(UsimFiles.ADN, 1, "A", LONG)).hasMessageContaining("1 free records");
        assertThat(Bench.commands(card, 0xDC)).isEmpty();
    }
}
