package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.DIRECTORY;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.record;
import static io.usim4j.phonebook.Books.records;
import static io.usim4j.phonebook.Books.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NoSuchContactException;
import io.usim4j.error.PinException;
import io.usim4j.files.Listing;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;

class HiddenEntriesTest {
    private static final Secret KEY = Secret.of("12345");
    private static final Contact SPY = Contact.of("Spy", "2").withHidden(true);

    private static CardBuilder builder() {
        return SoftwareCard.builder()
                .content("USIM/6FC3", "12345FFF")
                .phoneBook(PhoneBookLayout.typical(4)
                        .contact(CardContact.of("Open", "1"))
                        .contact(CardContact.of("Spy", "2").hidden()));
    }

    @Test
    void withoutTheKeyAnEntryIsNotThereButKeepsItsPlace() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);

        assertThat(contacts(card)).containsOnlyKeys(1);
        assertThat(book.find("Spy").items()).isEmpty();
        assertThat(book.get(2)).isEmpty();
        assertThatThrownBy(() -> book.update(2, SPY)).isInstanceOf(NoSuchContactException.class);
        assertThatThrownBy(() -> book.delete(2)).isInstanceOf(NoSuchContactException.class);
        assertThatIllegalStateException().isThrownBy(() -> book.add(SPY));
        assertThat(book.add(Contact.of("N", "3")).id()).isEqualTo(3);
        assertThat(book.synchronise().orElseThrow().uniqueIds()).containsOnlyKeys(1, 3);
        assertThat(book.withHiddenKey(KEY).get(2).orElseThrow().contact()).isEqualTo(SPY);
    }

    @Test
    void theKeyShowsOnlyThisApplicationsEntries() {
        SoftwareCard card = builder().build();
        write(card, "4F09", 1, "0002");

        assertThat(open(card).withHiddenKey(KEY).list().orThrow())
                .extracting(PhoneBookEntry::contact)
                .containsExactly(SPY);
    }

    @Test
    void aWrongKeyIsRefused() {
        PhoneBook book = open(builder().build());

        assertThatThrownBy(() -> book.withHiddenKey(Secret.of("1234")).list())
                .isInstanceOf(PinException.class)
                .hasMessage("Wrong hidden key");
        assertThatIllegalArgumentException().isThrownBy(() -> book.withHiddenKey(Secret.of("123F")));
    }

    @Test
    void anEntryIsHiddenAndShownAgain() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card).withHiddenKey(KEY);

        book.add(SPY);
        book.update(1, SPY);
        book.update(2, SPY.withHidden(false));
        assertThat(records(card, "4F09")).containsExactly("0001", "0000", "0001", "0000");
        book.delete(3);

        assertThat(record(card, "4F09", 3)).isEqualTo("0000");
    }

    @Test
    void theKeyIsChangedOnlyWithTheOldOne() {
        SoftwareCard card = SoftwareCard.create();

        open(card).setHiddenKey(Secret.of("1234"));
        assertThat(card.files().read("USIM/6FC3")).containsExactly(0x12, 0x34, 0xFF, 0xFF);
        assertThatIllegalStateException().isThrownBy(() -> open(card).setHiddenKey(KEY));
        open(card).withHiddenKey(Secret.of("1234")).setHiddenKey(KEY);

        assertThat(card.files().read("USIM/6FC3")).containsExactly(0x12, 0x34, 0x5F, 0xFF);
    }

    @Test
    void anEntryWhoseMarkCannotBeReadIsNotShown() {
        for (CardBuilder builder : List.of(
                builder().deactivate(DIRECTORY + "4F09"),
                builder().access(DIRECTORY + "4F09", Access.ADM, Access.ADM))) {
            SoftwareCard card = builder.build();

            Listing<PhoneBookEntry> listing = open(card).list();

            assertThat(listing.items()).isEmpty();
            assertThat(listing.problems()).singleElement().isInstanceOf(CardRefusedException.class);
            assertThatThrownBy(() -> open(card).get(2)).isInstanceOf(CardRefusedException.class);
        }
    }

    @Test
    void theDiallingNumbersStillShowEveryRecord() {
        Usim usim = Bench.dedicated(builder().build());

        assertThat(usim.diallingNumbers()
                        .list(usim.diallingNumbers().phoneBookFiles().items().get(0))
                        .items())
                .hasSize(2);
    }
}
