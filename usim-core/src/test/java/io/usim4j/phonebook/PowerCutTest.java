package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.DIRECTORY;
import static io.usim4j.phonebook.Books.GYM;
import static io.usim4j.phonebook.Books.GYM_ON_CARD;
import static io.usim4j.phonebook.Books.HOTEL;
import static io.usim4j.phonebook.Books.LONG;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.content;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.orphans;
import static io.usim4j.phonebook.Books.records;
import static io.usim4j.phonebook.Books.write;
import static io.usim4j.phonebook.Books.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PowerCutTest {
    private static final String LAYOUTS = "io.usim4j.phonebook.Books#layouts";
    private static final Contact BARE = Contact.of("Bare", "1");
    private static final List<Function<Contact, List<?>>> FIELDS = List.of(
            contact -> List.of(contact.name()),
            Contact::numbers,
            Contact::secondNames,
            Contact::emails,
            Contact::uris,
            contact -> List.of(contact.groups()));

    /**
     * Cuts the power before each command of a change in turn, and checks what is left of entry 2. Another change must
     * then leave no orphan.
     */
    private static void sweep(PhoneBookLayout layout, Consumer<PhoneBook> change, Consumer<Contact> second) {
        CardBuilder builder = SoftwareCard.builder().phoneBook(layout);
        SoftwareCard uncut = builder.build();
        Map<Integer, Contact> before = contacts(uncut);
        PhoneBook counted = open(uncut);
        uncut.clearExchanges();
        change.accept(counted);
        int commands = uncut.exchanges().size();
        assertThat(writes(uncut)).isGreaterThan(2);
        long checked = -1;
        for (int cut = 1; cut <= commands; cut++) {
            SoftwareCard card = builder.build();
            PhoneBook book = open(card);
            card.cutPowerBefore(cut);
            assertThatThrownBy(() -> change.accept(book)).isInstanceOf(LinkException.class);
            card.reset();
            if (writes(card) == checked) {
                // Nothing was written since the last cut, so the card is as it was then.
                continue;
            }
            checked = writes(card);

            Map<Integer, Contact> after = contacts(card);
            second.accept(after.get(2));
            assertThat(after.get(1)).isEqualTo(GYM);
            assertThat(after.keySet()).isSubsetOf(1, 2);
            if (!after.equals(before)) {
                assertThat(content(card, "4F23")).as("EF_CC").isEqualTo("0001");
            }

            after.put(open(card).add(BARE).id(), BARE);
            assertThat(contacts(card)).isEqualTo(after);
            assertThat(orphans(card)).as("cut " + cut).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void aNewEntryIsWholeOrAbsent(PhoneBookLayout layout) {
        sweep(
                layout.contact(GYM_ON_CARD),
                book -> book.add(HOTEL),
                left -> assertThat(left).isIn(null, HOTEL));
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void aDeletedEntryIsWholeOrAbsent(PhoneBookLayout layout) {
        PhoneBookLayout two = layout.contact(GYM_ON_CARD)
                .contact(CardContact.of("B", LONG)
                        .number("Own", LONG)
                        .email("b@x.org")
                        .group("Own")
                        .group("Sport"));
        Contact whole = contacts(card(two)).get(2);

        sweep(two, book -> book.delete(2), left -> assertThat(left).isIn(null, whole));
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void eachFieldOfAnUpdatedEntryIsOldOrNew(PhoneBookLayout layout) {
        sweep(layout.contact(GYM_ON_CARD).contact(GYM_ON_CARD), book -> book.update(2, HOTEL), left -> {
            for (Function<Contact, List<?>> field : FIELDS) {
                assertThat(field.apply(left)).hasSameSizeAs(field.apply(GYM));
                for (int i = 0; i < field.apply(GYM).size(); i++) {
                    assertThat((Object) field.apply(left).get(i))
                            .isIn(field.apply(GYM).get(i), field.apply(HOTEL).get(i));
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void fieldsThatComeAndGoAreWholeOrAbsent(PhoneBookLayout layout) {
        Contact plain = Contact.of("Gym", LONG);
        Consumer<Contact> partOfAda = left -> {
            assertThat(left.numbers()).startsWith(GYM.numbers().get(0)).isSubsetOf(GYM.numbers());
            assertThat(left.emails()).isSubsetOf(GYM.emails()).doesNotHaveDuplicates();
            assertThat(left.groups()).isIn(List.of(), GYM.groups());
        };
        PhoneBookLayout one = layout.contact(GYM_ON_CARD);

        sweep(one.contact(GYM_ON_CARD), book -> book.update(2, plain), partOfAda);
        sweep(one.contact(CardContact.of("Gym", LONG)), book -> book.update(2, GYM), partOfAda);
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void aValueThatMovesToAnotherFileIsNeverLost(PhoneBookLayout layout) {
        PhoneBookLayout two = layout.contact(GYM_ON_CARD)
                .contact(CardContact.of("B", "1").number("", "2").email("old@x.org"));
        Contact longer = Contact.of("B", "0", "1", "2").withEmails(List.of("new@x.org", "old@x.org"));

        sweep(two, book -> book.update(2, longer), left -> {
            assertThat(left.numbers()).contains(ContactNumber.of("1"), ContactNumber.of("2"));
            assertThat(left.emails()).contains("old@x.org");
        });
        sweep(
                two,
                book -> book.update(2, Contact.of("B", "2")),
                left -> assertThat(left.numbers()).contains(ContactNumber.of("2")));
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void numbersThatAllMoveUpAreNeverLost(PhoneBookLayout layout) {
        sweep(
                layout.contact(GYM_ON_CARD)
                        .contact(CardContact.of("B", "1").number("", "2").number("", "3")),
                book -> book.update(2, Contact.of("B", "2", "3", "4")),
                left -> assertThat(left.numbers()).contains(ContactNumber.of("2"), ContactNumber.of("3")));
    }

    @Test
    void valuesInFilesOfType2ChangePlacesAtOnce() {
        List<String> before = List.of("a@x.org", "b@x.org");
        List<String> after = List.of("b@x.org", "a@x.org");

        sweep(
                Books.shared(Books.type2(PhoneBookLayout.of(6), 4))
                        .contact(GYM_ON_CARD)
                        .contact(CardContact.of("B", "1").email("a@x.org").email("b@x.org")),
                book -> book.update(2, Contact.of("B", "1").withEmails(after)),
                left -> assertThat(left.emails()).isIn(before, after));
    }

    /** Some terminals leave the length of a deleted number as 00. A search for blank records passes over those. */
    @Test
    void whatACutLeavesInAnUnusualBlankEntryIsReclaimed() {
        SoftwareCard card = card(PhoneBookLayout.of(9).emails().contact(5, CardContact.of("A", "1")));
        for (int record = 1; record <= 4; record++) {
            Books.poke(card, "4F3A", record, -14, 0);
        }
        card.intercept((command, next) ->
                command[1] == (byte) 0xDC && command[5] == 'N' ? new byte[] {0x65, (byte) 0x81} : next.apply(command));
        Usim usim = Bench.dedicated(card);
        usim.phoneBook().list();
        assertThatThrownBy(() -> usim.phoneBook().add(Contact.of("N", "2").withEmails(List.of("n@x.org"))))
                .isInstanceOf(CardRefusedException.class);
        assertThat(records(card, "4F50").get(0)).startsWith("6E");

        open(card).update(5, BARE);

        assertThat(records(card, "4F50")).allMatch(record -> record.matches("F+"));
    }

    /** In a book this large, adding trusts searches and does not read every pointer. */
    @ParameterizedTest
    @CsvSource({"4F50, 61", "4F11, 000281F1", "4F4A, 0201F1", "4F19, 41", "4F32, 01FF"})
    void theQuickChecksMissNoOrphan(String file, String orphan) {
        PhoneBookLayout layout = PhoneBookLayout.typical(40).extensions(40);
        for (int i = 0; i < 30; i++) {
            CardContact contact = CardContact.of("A", i % 7 == 0 ? LONG : "1");
            contact = i % 2 == 0 ? contact.email("a@x.org") : contact;
            layout = layout.contact(i % 3 == 0 ? contact.number("", i == 9 ? LONG : "2") : contact);
        }
        SoftwareCard card = card(layout);
        Map<Integer, Contact> expected = contacts(card);
        write(card, file, 40, orphan);
        assertThat(orphans(card)).hasSize(1);

        expected.put(open(card).add(BARE).id(), BARE);

        assertThat(orphans(card)).isEmpty();
        assertThat(contacts(card)).isEqualTo(expected);
    }

    @Test
    void aRenumberingThatIsCutIsBegunAgain() {
        CardBuilder builder = SoftwareCard.builder()
                .phoneBook(PhoneBookLayout.of(2, 2)
                        .synchronisation()
                        .contact(2, CardContact.of("A", "1"))
                        .contact(CardContact.of("B", "2")))
                .records(DIRECTORY + "4F21", "0001", "FFFF")
                .records(DIRECTORY + "4F62", "0001", "0002")
                .content(DIRECTORY + "4F24", "FFFF");
        for (int cut = 1; ; cut++) {
            SoftwareCard card = builder.build();
            PhoneBook book = open(card);
            card.cutPowerBefore(cut);
            try {
                book.add(BARE);
                assertThat(cut).isGreaterThan(20);
                return;
            } catch (LinkException e) {
                card.reset();
            }
            open(card).add(BARE);

            PhoneBookVersion version = open(card).synchronise().orElseThrow();
            assertThat(version.uniqueIds().values())
                    .hasSize(3)
                    .doesNotHaveDuplicates()
                    .allMatch(uid -> uid <= 4);
            assertThat(version.synchronisationCounter()).isPositive();
        }
    }
}
