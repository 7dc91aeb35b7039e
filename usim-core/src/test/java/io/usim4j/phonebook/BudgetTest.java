package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.LONG;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.orphans;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exchanges that docs/performance.md gives, counted from opening the USIM. */
class BudgetTest {
    private static PhoneBookLayout holding(int contacts) {
        PhoneBookLayout layout = PhoneBookLayout.typical(250);
        for (int i = 0; i < contacts; i++) {
            CardContact contact = CardContact.of("Contact " + i, i == 1 ? LONG : "+4930" + i);
            contact = i % 2 == 0 ? contact.email(i + "@example.org") : contact;
            layout = layout.contact(i % 3 == 0 ? contact.number("Work", "040" + i) : contact);
        }
        return layout;
    }

    private static Contact contact(int i) {
        return Contact.of("Contact " + i, "+4930" + i, "040" + i).withEmails(List.of(i + "@example.org"));
    }

    @Test
    void listingFourContactsWithEveryField() {
        PhoneBookLayout layout = PhoneBookLayout.typical(250);
        for (int entry : new int[] {1, 7, 100, 250}) {
            layout = layout.contact(
                    entry,
                    CardContact.of("A", LONG)
                            .number("Work", "2")
                            .secondName("S")
                            .email("a@x.org")
                            .group("G"));
        }
        SoftwareCard card = card(layout);

        assertThat(contacts(card)).hasSize(4);
        // Twelve files, and for each entry seven records beside those in EF_PBC and EF_UID; one label and one group.
        assertThat(card.exchanges().size())
                .isLessThanOrEqualTo(10 + 4 * 12 + 4 * 7 + 2)
                .isEqualTo(64);
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "4, 45", "250, 659"})
    void listing(int contacts, int exchanges) {
        SoftwareCard card = card(holding(contacts));

        assertThat(contacts(card)).hasSize(contacts);
        assertThat(card.exchanges().size()).isEqualTo(exchanges);
    }

    @ParameterizedTest
    @CsvSource({"NO_SEARCH_RECORD, 299", "SEARCH_MISS_GIVES_6A83, 45"})
    void otherCardsGiveTheSameResult(Habit habit, int exchanges) {
        SoftwareCard usual = card(holding(4));
        SoftwareCard card =
                SoftwareCard.builder().phoneBook(holding(4)).habits(habit).build();

        assertThat(contacts(card)).isEqualTo(contacts(usual));
        assertThat(card.exchanges().size()).isEqualTo(exchanges);
        for (SoftwareCard each : List.of(usual, card)) {
            open(each).delete(1);
            open(each).add(contact(9));
        }
        assertThat(contacts(card)).isEqualTo(contacts(usual));
        assertThat(orphans(card)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "dedicated, 25, 396",
        "dedicated, 250, 3546",
        "in one procedure, 25, 397",
        "in one procedure, 250, 3547",
        "shared, 25, 1603",
        "shared, 250, 16009"
    })
    void addingCostsInProportion(String how, int count, int exchanges) {
        SoftwareCard card = card(PhoneBookLayout.typical(250));
        Usim usim = how.equals("dedicated") ? Bench.dedicated(card) : Usim.open(card::transmit);
        PhoneBook book = usim.phoneBook(Scope.GLOBAL);
        Runnable adding = () -> {
            for (int i = 0; i < count; i++) {
                book.add(contact(i));
            }
        };

        if (how.equals("in one procedure")) {
            usim.application().procedure(adding);
        } else {
            adding.run();
        }

        assertThat(card.exchanges().size()).isEqualTo(exchanges);
        assertThat(contacts(card)).hasSize(count);
    }

    @Test
    void freeRecordsThatAllDifferAreNotEachSearchedFor() {
        SoftwareCard card = card(PhoneBookLayout.of(250).emails(100));
        for (int record = 1; record <= 100; record++) {
            // The address is erased, and the link to its entry is left.
            Books.poke(card, "4F50", record, -1, record);
        }

        open(card).add(Contact.of("A", "1"));

        assertThat(card.exchanges().size()).isEqualTo(126);
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 240})
    void addingOneCostsTheSameInALargeBook(int contacts) {
        SoftwareCard card = card(holding(contacts));

        open(card).add(contact(0));

        assertThat(card.exchanges().size()).isEqualTo(73);
    }
}
