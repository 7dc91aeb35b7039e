package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.DIRECTORY;
import static io.usim4j.phonebook.Books.LONG;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.record;
import static io.usim4j.phonebook.Books.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.Listing;
import io.usim4j.files.RecordEf;
import io.usim4j.files.phonebook.EntryLink;
import io.usim4j.files.phonebook.EntryText;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Phone books as other issuers lay them out. */
class LayoutsTest {
    private static final Contact MAILED = Contact.of("A", "1", "2").withEmails(List.of("a@x.org"));

    /** A global phone book with this EF_PBR, and files given as identifier, records and length. */
    private static CardBuilder described(List<String> reference, String files) {
        int length = reference.stream().mapToInt(String::length).max().orElseThrow() / 2;
        CardBuilder card = SoftwareCard.builder()
                .file("MF/7F10/5F3A", CardFile.directory())
                .file(
                        DIRECTORY + "4F30",
                        CardFile.linearFixed(reference.size(), length + 2).records(reference.toArray(String[]::new)));
        return withFiles(card, files);
    }

    private static CardBuilder withFiles(CardBuilder card, String files) {
        for (String file : files.split(" ", -1)) {
            String[] part = file.split("[:x]", -1);
            card.file(DIRECTORY + part[0], CardFile.linearFixed(Integer.parseInt(part[1]), Integer.parseInt(part[2])));
        }
        return card;
    }

    /** TS 31.102 tables G.2 to G.4, with the length 32 for A8, where the table has 2D for ten files of five bytes. */
    @Test
    void theExampleOfAnnexG() {
        String shared = "AA0FC2034F4A08C7034F4B14C8034F4C15";
        SoftwareCard card = described(
                        List.of(
                                "A832C0034F3A01C5034F0902C6034F2603C4034F1104C4034F1305C4034F1506C3034F1907C9034F2112"
                                        + "CA034F5009CC034F5416" + shared,
                                "A832C0034F3B0AC5034F0A0BC6034F250CC4034F120DC4034F140EC4034F160FC3034F1A10C9034F2013"
                                        + "CA034F5111CC034F5517" + shared),
                        "4F3A:254x30 4F09:254x2 4F26:254x3 4F11:254x15 4F13:254x15 4F15:254x15 4F19:254x20 4F21:254x2"
                                + " 4F50:254x30 4F54:254x30 4F3B:254x30 4F0A:254x2 4F25:254x3 4F12:254x15 4F14:254x15"
                                + " 4F16:254x15 4F1A:254x20 4F20:254x2 4F51:254x30 4F55:254x30 4F4A:50x13 4F4B:5x10"
                                + " 4F4C:5x10")
                .build();
        write(card, "4F3B", 2, "42" + "FF".repeat(15) + "0B81" + "11".repeat(10) + "FF2B");
        write(card, "4F4A", 0x2B, "0201F2");
        write(card, "4F25", 2, "020100");
        write(card, "4F4C", 1, "58");
        write(card, "4F4C", 2, "59");
        write(card, "4F16", 2, "000281F3");
        write(card, "4F55", 2, "800574656C3A33");
        write(card, "4F3B", 1, "48");
        write(card, "4F0A", 1, "0003");
        Contact wide = Contact.of("C", "1", "2", "3", "4");

        open(card).add(wide);

        assertThat(contacts(card))
                .isEqualTo(Map.of(
                        1,
                        wide,
                        256,
                        Contact.of("B", "1".repeat(20) + "2", "3")
                                .withGroups(List.of("Y", "X"))
                                .withUris(List.of("tel:3"))));
    }

    /** Its dump lacks the files that EF_PBR lists. Here EF_EMAIL has fewer records than EF_ADN, as on the card. */
    @Test
    void aProgrammableCardsLayout() {
        SoftwareCard card = withFiles(
                        SoftwareCard.builder(CardImage.read(RealCards.sja5())),
                        "4F3A:25x34 4F32:25x2 4F54:25x18 4F09:25x2 4F52:25x3 4F21:25x2 4F11:25x17 4F50:15x50"
                                + " 4F4A:10x13 4F4B:10x10 4F53:5x16 4F4F:5x15")
                .build();

        open(card).add(MAILED);

        assertThat(record(card, "4F32", 1)).isEqualTo("0101");
        assertThat(record(card, "4F11", 1)).isEqualTo("000281F2FFFFFFFFFFFFFFFFFFFFFF0101");
        assertThat(record(card, "4F50", 1)).startsWith("6100782E6F7267FF").endsWith("FF0101");
        assertThat(contacts(card)).isEqualTo(Map.of(1, MAILED));
    }

    @Test
    void aCardWithOnlyNamesAndNumbers() {
        SoftwareCard card = withFiles(
                        SoftwareCard.builder(CardImage.read(RealCards.fairwaves())), "4F3A:25x28 4F09:25x2 4F3D:5x15")
                .build();

        open(card).add(Contact.of("A", "1"));

        assertThatThrownBy(() -> open(card).add(Contact.of("B", LONG))).hasMessageContaining("no EF_EXT1");
        assertThat(contacts(card)).isEqualTo(Map.of(1, Contact.of("A", "1")));
    }

    @Test
    void aFileOfAnUnknownKindKeepsItsByteInTheIndex() {
        SoftwareCard card = described(
                        List.of("A808C0024F3AC1024F32A90CD0024F70C4024F11CA024F50"),
                        "4F3A:3x20 4F32:3x3 4F11:2x15 4F50:2x20")
                .build();
        open(card).add(Contact.of("A", "1"));
        write(card, "4F32", 1, "07FFFF");

        open(card).update(1, MAILED);

        assertThat(record(card, "4F32", 1)).isEqualTo("070101");
        assertThat(contacts(card)).isEqualTo(Map.of(1, MAILED));
    }

    @Test
    void aType1FileWithTooFewRecordsServesTheEntriesThatItReaches() {
        SoftwareCard card = described(
                        List.of("A810C0024F3AC5024F09C4024F11CA024F50"), "4F3A:4x20 4F09:2x2 4F11:9x15 4F50:1x20")
                .build();
        PhoneBook book = open(card);

        book.add(MAILED);
        assertThatThrownBy(() -> book.add(MAILED)).hasMessageContaining("e-mail address");
        book.add(Contact.of("B", "1", "2"));
        book.add(Contact.of("C", "1", "2"));
        book.delete(3);

        assertThat(contacts(card)).isEqualTo(Map.of(1, MAILED, 2, Contact.of("B", "1", "2")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4F19", "4F09", "4F26", "4F21", "4F32", "4F11", "4F4A", "4F4B", "4F22", "4F23", "4F24"})
    void aListedFileThatIsMissingCostsOnlyItself(String file) {
        SoftwareCard card = SoftwareCard.builder().remove(DIRECTORY + file).build();
        PhoneBook book = open(card);

        book.add(Contact.of("A", "1"));
        book.add(Contact.of("B", "2"));
        book.update(2, Contact.of("C", "3"));
        book.delete(1);

        Listing<PhoneBookEntry> listing = open(card).list();
        assertThat(listing.items()).extracting(PhoneBookEntry::contact).containsExactly(Contact.of("C", "3"));
        assertThat(listing.problems()).allSatisfy(problem -> assertThat(problem).hasMessageContaining(file));
    }

    @Test
    void recordsThatAreBlankInOtherWaysAreFree() {
        SoftwareCard card = card(PhoneBookLayout.typical(40));
        for (int number = 1; number <= 40; number++) {
            write(card, "4F3A", number, "FF".repeat(20) + "0081");
            write(card, "4F09", number, "FFFF");
            write(card, "4F26", number, "FFFFFF");
            write(card, "4F32", number, "0000");
            write(card, "4F50", number, "FF".repeat(40) + "0000");
        }

        open(card).add(MAILED);

        assertThat(card.exchanges()).hasSizeLessThan(100);
        assertThat(contacts(card)).isEqualTo(Map.of(1, MAILED));
    }

    @Test
    void theOldFileStandsInWhereThereIsNoReferenceFile() {
        SoftwareCard card =
                SoftwareCard.builder().remove("MF/7F10/5F3A").withoutServices(1).build();
        // EF_MSISDN has a long number in the same EF_EXT1.
        card.files().writeRecord("MF/7F10/6F40", 1, hex("FF".repeat(16) + "0B81" + "11".repeat(10) + "FF01"));
        card.files().writeRecord("MF/7F10/6F4A", 1, hex("0201F7"));
        PhoneBook book = Usim.open(card::transmit).phoneBook();

        book.add(Contact.of("A", LONG));
        assertThat(book.scope()).isEqualTo(Scope.LEGACY);
        assertThat(card.files().record("MF/7F10/6F3A", 1)).startsWith(0x41).endsWith(2);
        assertThat(book.list().orThrow().get(0).contact()).isEqualTo(Contact.of("A", LONG));
        book.delete(1);

        assertThat(card.files().record("MF/7F10/6F4A", 1)).startsWith(2, 1, 0xF7);
        assertThat(card.files().record("MF/7F10/6F4A", 2)).startsWith(0, 0xFF);
        assertThat(book.synchronise()).isEmpty();
    }

    @Test
    void aMappedExtensionFileKeepsTheNumbersOfAGsmApplication() {
        SoftwareCard card = SoftwareCard.create();
        card.files().writeRecord("MF/7F10/6F40", 1, hex("FF".repeat(16) + "0B81" + "11".repeat(10) + "FF01"));
        card.files().writeRecord("MF/7F10/6F4A", 1, hex("0201F7"));
        write(card, "4F4A", 1, "0201F7");

        open(card).add(Contact.of("A", LONG));

        assertThat(record(card, "4F4A", 1)).startsWith("0201F7");
    }

    @Test
    void theBooksThatACardOffers() {
        Function<CardBuilder, List<Scope>> offered = card -> Bench.dedicated(card.build()).phoneBooks().stream()
                .map(PhoneBook::scope)
                .toList();
        CardFile one = CardFile.linearFixed(10, 30).records("41");

        assertThat(offered.apply(SoftwareCard.builder())).containsExactly(Scope.GLOBAL, Scope.LOCAL);
        assertThat(offered.apply(SoftwareCard.builder().withoutServices(1))).containsExactly(Scope.GLOBAL);
        assertThat(offered.apply(SoftwareCard.builder().remove("MF/7F10/5F3A"))).containsExactly(Scope.LOCAL);
        assertThat(offered.apply(SoftwareCard.builder()
                        .records(DIRECTORY + "4F30", "FFFF")
                        .file("MF/7F10/6F3A", one)))
                .containsExactly(Scope.LEGACY, Scope.LOCAL);
        assertThat(offered.apply(SoftwareCard.builder()
                        .remove("MF/7F10/5F3A")
                        .file("MF/7F10/6F3A", one)
                        .file("USIM/5F3A/4F3A", one)))
                .as("the old file is mapped to the local book")
                .containsExactly(Scope.LOCAL);
        Usim none = Bench.dedicated(
                SoftwareCard.builder().remove("MF/7F10").withoutServices(1).build());
        assertThatThrownBy(none::phoneBook).isInstanceOf(ServiceNotAvailableException.class);
        assertThatThrownBy(() -> none.phoneBook(Scope.LOCAL).list()).hasMessageContaining("service 1");
    }

    /** Only EF_PBR tells these two apart, as the text fills its field. */
    @Test
    void aListedFileDecodesByItsTypeOfLink() {
        String address = "a".repeat(34) + "@x.org";
        Usim usim = Bench.dedicated(card(PhoneBookLayout.of(1)
                .emails()
                .emails(1)
                .contact(CardContact.of("A", "1").email(address).email(address))));

        assertThat(usim.files().linkedFiles().items())
                .filteredOn(file ->
                        file.name().equals("EF_EMAIL") && file.path().toString().contains("7F10"))
                .<Object>map(file -> usim.files().read((RecordEf<?>) file).get(0))
                .containsExactly(
                        new EntryText(address, Optional.empty()),
                        new EntryText(address, Optional.of(new EntryLink(OptionalInt.of(1), 1))));
    }

    private static byte[] hex(String text) {
        return Bytes.fromHex(text).toArray();
    }
}
