package io.usim4j.conformance;

import static io.usim4j.conformance.Ts31121.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.ContactDoesNotFitException;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.phonebook.PhoneBookEntry;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;

/** TS 31.121 8.1. */
class PhoneBookTest {
    private static final String GLOBAL = "MF/7F10/5F3A/";
    private static final String LOCAL = "USIM/5F3A/";
    private static final String EMPTY = "FF".repeat(46);
    private static final String FREE = "00" + "FF".repeat(12);

    /** Ten records, each non-empty and unique. A case then writes those that the specification prints. */
    private static PhoneBookLayout full() {
        PhoneBookLayout layout = PhoneBookLayout.of(10).nameLength(32).extensions(4);
        for (int record = 1; record <= 10; record++) {
            layout = layout.contact(CardContact.of("Other" + record, "5" + record));
        }
        return layout;
    }

    /** A record of EF_ADN: the name, the number's length, type and digits, and the extension's identifier. */
    private static String adn(String name, String number, String extension) {
        String alpha = Bytes.ofUtf8(name).toHex();
        return alpha + "F".repeat(64 - alpha.length()) + number + "F".repeat(26 - number.length()) + extension;
    }

    private static void write(SoftwareCard card, String path, int record, String hex) {
        card.files().writeRecord(path, record, Bytes.fromHex(hex).toArray());
    }

    private static List<String> records(SoftwareCard card, String path) {
        return card.files().records(path).stream()
                .map(record -> Bytes.of(record).toHex())
                .toList();
    }

    private static String content(SoftwareCard card, String path) {
        return Bytes.of(card.files().read(path)).toHex();
    }

    private static PhoneBookEntry entry(PhoneBook book, String name) {
        List<PhoneBookEntry> found = book.find(name).orThrow();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static void setNumber(PhoneBook book, String name, String number) {
        book.update(entry(book, name).id(), Contact.of(name, number));
    }

    @Test
    @Clause("8.1.1")
    void aGsmTerminalsChangeIsCounted() {
        SoftwareCard card = Uiccs.standard().content(GLOBAL + "4F23", "000F").build();
        write(card, GLOBAL + "4F09", 1, hex("8.1.1.4.1", "EF_PBC"));

        Bench.dedicated(card).phoneBook().synchronise();

        assertThat(records(card, GLOBAL + "4F09").get(0)).isEqualTo(hex("8.1.1.5", "EF_PBC"));
        assertThat(content(card, GLOBAL + "4F23")).isEqualTo(hex("8.1.1.5", "EF_CC"));
    }

    @Test
    @Clause("8.1.2")
    void theCountersRunOut() {
        SoftwareCard card = Uiccs.standard()
                .content(GLOBAL + "4F24", hex("8.1.2.4.1", "EF_PUID"))
                .content(GLOBAL + "4F23", hex("8.1.2.4.1", "EF_CC"))
                .content(GLOBAL + "4F22", hex("8.1.2.4.1", "EF_PSC"))
                .build();
        write(card, GLOBAL + "4F21", 1, hex("8.1.2.4.1", "EF_UID"));

        Bench.dedicated(card).phoneBook().add(Contact.of("New", "456"));

        assertThat(records(card, GLOBAL + "4F21")).startsWith("0001", "0002").doesNotContain("FFFF");
        assertThat(content(card, GLOBAL + "4F24")).isEqualTo("0002");
        assertThat(content(card, GLOBAL + "4F23")).isEqualTo(hex("8.1.2.5", "EF_CC"));
        assertThat(content(card, GLOBAL + "4F22")).isEqualTo("00010000");
    }

    @Test
    @Clause("8.1.3.1")
    void longNumbersTakeAndFreeExtensionRecords() {
        String adn = GLOBAL + "4F3A";
        String ext = GLOBAL + "4F4A";
        SoftwareCard card = Uiccs.standard()
                .phoneBook(full())
                .remove("USIM/5F3A")
                .records(ext, Ts31121.records("8.1.3.1.4.1", "EF_EXT1"))
                .build();
        String[] printed = Ts31121.records("8.1.3.1.4.1", "EF_ADN");
        write(card, adn, 1, printed[0]);
        write(card, adn, 2, adn("Contact002", "0B9110325476981032547698", "FF"));
        write(card, adn, 3, printed[1]);
        write(card, adn, 4, printed[2]);
        write(card, adn, 7, adn("Contact007", "039176F8", "FF"));
        PhoneBook book = Bench.dedicated(card).phoneBook(Scope.GLOBAL);

        setNumber(book, "Contact002", "22446622446622446600777888999");
        assertThat(records(card, adn).get(1)).isEqualTo(adn("Contact002", "0B8122446622446622446600", "04"));
        List<String> extensions = records(card, ext);
        assertThat(extensions.get(3)).isEqualTo("020577878899F9FFFFFFFFFFFF");

        assertThatThrownBy(() -> setNumber(book, "Contact007", "01234567890123456789777888999"))
                .isInstanceOf(ContactDoesNotFitException.class);
        assertThat(records(card, ext)).isEqualTo(extensions);
        assertThat(records(card, adn).get(6)).isEqualTo(adn("Contact007", "039176F8", "FF"));

        book.delete(entry(book, "Contact001").id());
        assertThat(records(card, adn).get(0)).isEqualTo(EMPTY);
        assertThat(records(card, ext).get(0)).isEqualTo(FREE);

        setNumber(book, "Contact002", "22446622446600");
        assertThat(records(card, ext).get(3)).isEqualTo(FREE);
        assertThat(records(card, adn).get(1)).isEqualTo(adn("Contact002", "088122446622446600", "FF"));

        book.add(Contact.of("NewContact", "1234567890123456789012345678901234567890123456789012"));
        assertThat(records(card, adn).get(0)).isEqualTo(adn("NewContact", "0B8121436587092143658709", "01"));

        book.delete(entry(book, "Contact003").id());
        assertThat(records(card, adn).get(2)).isEqualTo(EMPTY);
        assertThat(records(card, ext))
                .containsExactly("020A2143658709214365870904", FREE, FREE, "0206214365870921FFFFFFFFFF");
    }

    private static SoftwareCard withLocalBook(CardBuilder builder) {
        SoftwareCard card = builder.localPhoneBook(full()).build();
        write(card, LOCAL + "4F3A", 4, Ts31121.records("8.1.4.4.1", "EF_ADN")[0]);
        write(card, LOCAL + "4F3A", 5, Ts31121.records("8.1.4.4.1", "EF_ADN")[1]);
        return card;
    }

    /** The steps that 8.1.4 and 8.1.5 share. */
    private static void useLocalBook(SoftwareCard card, PhoneBook book, String newName) {
        PhoneBookEntry fifth = entry(book, "Contact005");
        assertThat(fifth.contact()).isEqualTo(Contact.of("Contact005", "+1234"));
        book.update(fifth.id(), Contact.of(newName, "+11223345"));
        List<String> before = records(card, LOCAL + "4F3A");
        assertThat(before.get(4)).isEqualTo(adn(newName, "059111223354", "FF"));

        assertThatThrownBy(() -> book.add(Contact.of("Contact007", "+007")))
                .isInstanceOf(ContactDoesNotFitException.class);
        assertThat(records(card, LOCAL + "4F3A")).isEqualTo(before);

        book.delete(entry(book, "Contact004").id());
        assertThat(records(card, LOCAL + "4F3A").get(3)).isEqualTo(EMPTY);
        book.add(Contact.of("Contact007", "+007"));
        assertThat(records(card, LOCAL + "4F3A").get(3)).isEqualTo(adn("Contact007", "039100F7", "FF"));
    }

    @Test
    @Clause("8.1.4")
    void theGlobalAndTheLocalBookAreIndependent() {
        String[] printed = Ts31121.records("8.1.4.4.1", "EF_ADN");
        String fourth = adn("Contact004", "03910014", "FF");
        SoftwareCard card = withLocalBook(Uiccs.standard()
                .phoneBook(PhoneBookLayout.of(8))
                .records(
                        GLOBAL + "4F3A",
                        printed[2],
                        printed[3],
                        EMPTY,
                        fourth,
                        printed[1],
                        EMPTY,
                        printed[4],
                        printed[5]));
        Usim usim = Bench.dedicated(card);
        assertThat(usim.phoneBooks()).extracting(PhoneBook::scope).containsExactly(Scope.GLOBAL, Scope.LOCAL);
        PhoneBook global = usim.phoneBook(Scope.GLOBAL);

        assertThat(entry(global, "Contact005").contact()).isEqualTo(Contact.of("Contact005", "+1234"));
        setNumber(global, "Contact005", "+1122330");
        global.add(Contact.of("Contact006", "+9876543210"));
        useLocalBook(card, usim.phoneBook(Scope.LOCAL), "Contact005");
        global.delete(entry(global, "Contact007").id());

        assertThat(records(card, GLOBAL + "4F3A"))
                .containsExactly(
                        printed[2],
                        printed[3],
                        adn("Contact006", "06918967452301", "FF"),
                        fourth,
                        adn("Contact005", "0591112233F0", "FF"),
                        EMPTY,
                        EMPTY,
                        printed[5]);
    }

    @Test
    @Clause("8.1.5")
    void theLocalBookServesAlone() {
        SoftwareCard card = withLocalBook(Uiccs.standard().remove("MF/7F10/5F3A"));

        useLocalBook(card, Bench.dedicated(card).phoneBook(), "Contact8901234567890123456789012");
    }
}
