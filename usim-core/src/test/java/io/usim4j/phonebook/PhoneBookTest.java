package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.GYM;
import static io.usim4j.phonebook.Books.GYM_ON_CARD;
import static io.usim4j.phonebook.Books.HOTEL;
import static io.usim4j.phonebook.Books.LONG;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.orphans;
import static io.usim4j.phonebook.Books.poke;
import static io.usim4j.phonebook.Books.record;
import static io.usim4j.phonebook.Books.records;
import static io.usim4j.phonebook.Books.write;
import static io.usim4j.phonebook.Books.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSuchContactException;
import io.usim4j.error.PinException;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PhoneBookTest {
    private static final String LAYOUTS = "io.usim4j.phonebook.Books#layouts";
    private static final PhoneBookLayout SMALL = PhoneBookLayout.of(4)
            .nameLength(8)
            .additionalNumbers(2)
            .emails(1)
            .labels(1)
            .groups(2, 2)
            .extensions(2);

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void readsWhatTheKitWrote(PhoneBookLayout layout) {
        SoftwareCard card = card(layout.contact(3, GYM_ON_CARD));

        assertThat(contacts(card)).isEqualTo(Map.of(3, GYM));
        assertThat(open(card).get(3).orElseThrow().contact()).isEqualTo(GYM);
        assertThat(open(card).get(2)).isEmpty();
        assertThat(open(card).get(7)).isEmpty();
        assertThat(writes(card)).isZero();
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void writesWhatTheKitWrites(PhoneBookLayout layout) {
        // The kit knows only the first UCS2 form, which is the shortest for these two characters.
        CardContact first = CardContact.of("李A", "1");
        SoftwareCard expected = card(layout.contact(first)
                .contact(CardContact.of("Vet", LONG)
                        .number("Fax", "2")
                        .secondName("B")
                        .email("b_1@x.org")
                        .uri("tel:2")
                        .group("G")));
        SoftwareCard card = card(layout);

        open(card).add(Contact.of("李A", "1"));
        open(card)
                .add(Contact.of("Vet")
                        .withNumbers(List.of(
                                ContactNumber.of(LONG), ContactNumber.of("2").withLabel("Fax")))
                        .withSecondNames(List.of("B"))
                        .withEmails(List.of("b_1@x.org"))
                        .withUris(List.of("tel:2"))
                        .withGroups(List.of("G")));

        for (String file : card.files().list("MF/7F10/5F3A")) {
            String id = file.substring(file.length() - 4);
            if (!List.of("4F22", "4F23", "4F24").contains(id)) {
                assertThat(records(card, id)).as(id).isEqualTo(records(expected, id));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(LAYOUTS)
    void updatingAndDeletingLeaveNothingBehind(PhoneBookLayout layout) {
        SoftwareCard card = card(layout.contact(GYM_ON_CARD).contact(GYM_ON_CARD));
        PhoneBook book = open(card);

        assertThat(book.update(2, HOTEL).contact()).isEqualTo(HOTEL);
        assertThat(contacts(card)).isEqualTo(Map.of(1, GYM, 2, HOTEL));
        book.update(1, Contact.of("Gym", "1"));
        assertThat(orphans(card)).isEmpty();
        book.delete(2);

        assertThat(contacts(card)).isEqualTo(Map.of(1, Contact.of("Gym", "1")));
        assertThat(orphans(card)).isEmpty();
        assertThatThrownBy(() -> book.delete(2)).isInstanceOf(NoSuchContactException.class);
    }

    /** The forms are those of TS 102 221 Annex A. */
    @ParameterizedTest
    @CsvSource({
        "Gebühr€, 4765627E68721B65",
        "Кафе К, 810608 9AB0C4B5209A",
        "ѿҀҁҀ, 8204047F80818281",
        "服务台, 80670D52A153F0FF"
    })
    void aNameTakesTheFormThatFits(String name, String hex) {
        SoftwareCard card = card(PhoneBookLayout.of(1).nameLength(9));

        open(card).add(Contact.of(name, "1"));

        assertThat(record(card, "4F3A", 1)).startsWith(hex.replace(" ", ""));
        assertThat(contacts(card).get(1).name()).isEqualTo(name);
    }

    @Test
    void aSubaddressFollowsTheDigitsInItsChain() {
        SoftwareCard card = card(PhoneBookLayout.of(1).extensions(3));
        Bytes subaddress = Bytes.fromHex("8050 3132333435363738393031");
        Contact contact = Contact.of("A")
                .withNumbers(List.of(new ContactNumber(PhoneNumber.parse("123456789012345678901"), "", subaddress)));

        open(card).add(contact);

        assertThat(records(card, "4F4A"))
                .containsExactly(
                        "0201F1FFFFFFFFFFFFFFFFFF02", "010D8050313233343536373803", "01393031FFFFFFFFFFFFFFFFFF");
        assertThat(contacts(card).get(1)).isEqualTo(contact);
    }

    static Stream<Arguments> misfits() {
        Contact vet = Contact.of("Vet", "1");
        ContactNumber one = ContactNumber.of("1");
        return Stream.of(
                arguments(
                        vet.withName("Post office"),
                        ContactField.NAME,
                        0,
                        "needs 11 bytes, and EF_ADN (4F3A) has room for 8"),
                arguments(vet.withName("Библиотека"), ContactField.NAME, 0, "needs 13 bytes"),
                arguments(vet.withName("B\uD83D\uDE00"), ContactField.NAME, 0, "outside UCS2"),
                arguments(Contact.of("B", "1", "2", "3"), ContactField.NUMBER, 2, "room for 2 and no more"),
                arguments(
                        Contact.of("B", "1".repeat(61)),
                        ContactField.EXTENSION,
                        0,
                        "needs 3 of the records of EF_EXT1 (4F4A), which has 2 free"),
                arguments(Contact.of("B", "1".repeat(41), LONG), ContactField.EXTENSION, 1, "which has 0 free"),
                arguments(vet.withNumbers(List.of(one, one.withLabel("Home"))), ContactField.LABEL, 1, "EF_AAS (4F4B)"),
                arguments(
                        vet.withEmails(List.of("b@x.org")), ContactField.EMAIL, 0, "all 1 records of EF_EMAIL (4F50)"),
                arguments(vet.withEmails(List.of("b".repeat(41))), ContactField.EMAIL, 0, "has room for 40"),
                arguments(vet.withEmails(List.of("б@x.org")), ContactField.EMAIL, 0, "GSM alphabet"),
                arguments(vet.withSecondNames(List.of("B")), ContactField.SECOND_NAME, 0, "no room for any"),
                arguments(vet.withUris(List.of("tel:1")), ContactField.URI, 0, "no room for any"),
                arguments(vet.withGroups(List.of("A", "B", "C")), ContactField.GROUP, 2, "room for 2"),
                arguments(vet.withGroups(List.of("B", "C")), ContactField.GROUP, 1, "EF_GAS (4F4C)"));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void whatDoesNotFitIsRefusedBeforeAnyWrite(Contact contact, ContactField field, int index, String words) {
        SoftwareCard card = card(SMALL.synchronisation()
                .contact(CardContact.of("A", "1")
                        .number("Fax", "2")
                        .email("a@x.org")
                        .group("A"))
                .contact(CardContact.of("B", "1")));
        // Even an orphan and a GSM terminal's flag wait.
        write(card, "4F26", 4, "0100");
        write(card, "4F09", 1, "0100");

        for (Consumer<PhoneBook> change :
                List.<Consumer<PhoneBook>>of(book -> book.add(contact), book -> book.update(2, contact))) {
            assertThatThrownBy(() -> change.accept(open(card)))
                    .hasMessageContainingAll(field.toString(), words)
                    .isInstanceOfSatisfying(ContactDoesNotFitException.class, refusal -> {
                        assertThat(refusal.field()).isEqualTo(field);
                        assertThat(refusal.index()).isEqualTo(index);
                    });
        }
        assertThat(writes(card)).isZero();
    }

    @Test
    void aRefusalNamesTheFullFileThatAnEarlierValuePassedOver() {
        PhoneBook book = open(card(PhoneBookLayout.of(2).emails(1).emails(2)));
        book.add(Contact.of("A").withEmails(List.of("a@x.org")));

        assertThatThrownBy(() -> book.add(Contact.of("B").withEmails(List.of("b@x.org", "c@x.org"))))
                .hasMessageContainingAll("c@x.org", "all 1 records of EF_EMAIL (4F50) are in use");
    }

    @Test
    void aContactNeedsSomethingInItsOwnRecord() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(card(SMALL)).add(Contact.of("").withEmails(List.of("a@x.org"))));
    }

    @Test
    void aLaterSetTakesWhatAnEarlierOneHasNoRoomFor() {
        SoftwareCard card = card(PhoneBookLayout.of(2, 1).emails(1));
        PhoneBook book = open(card);
        Contact mailed = Contact.of("A", "1").withEmails(List.of("a@x.org"));

        assertThat(List.of(
                        book.add(mailed).id(),
                        book.add(mailed).id(),
                        book.add(Contact.of("B")).id()))
                .containsExactly(1, 3, 2);
        assertThatThrownBy(() -> book.add(mailed))
                .hasMessage("The global phone book is full: all 3 entries are in use");
        assertThat(contacts(card)).isEqualTo(Map.of(1, mailed, 2, Contact.of("B"), 3, mailed));
    }

    @Test
    void anUpdateWritesOnlyWhatDiffers() {
        SoftwareCard card =
                card(Books.shared(Books.type1(PhoneBookLayout.of(2))).contact(GYM_ON_CARD));
        poke(card, "4F3A", 1, -2, 1);

        open(card).update(1, GYM);
        assertThat(writes(card)).isZero();
        open(card).update(1, GYM.withName("Stadium").withEmails(List.of("gym@example.com")));

        // EF_CC, the first address, and the name.
        assertThat(writes(card)).isEqualTo(3);
        assertThat(record(card, "4F3A", 1)).as("the bearer and the chain").endsWith("0101");
    }

    @Test
    void aNumberKeepsItsChainWhenOnlyItsStartChanges() {
        SoftwareCard card = card(PhoneBookLayout.of(1).extensions(1).contact(CardContact.of("A", "1".repeat(25))));
        Contact changed = Contact.of("A", "2" + "1".repeat(24));

        open(card).update(1, changed);

        assertThat(contacts(card).get(1)).isEqualTo(changed);
    }

    @Test
    void aFirstNumberWithALabelIsAnAdditionalOne() {
        SoftwareCard card = card(SMALL);
        Contact contact =
                Contact.of("A").withNumbers(List.of(ContactNumber.of("1").withLabel("Fax")));

        open(card).add(contact);

        assertThat(record(card, "4F3A", 1)).isEqualTo("41" + "FF".repeat(21));
        assertThat(contacts(card).get(1)).isEqualTo(contact);
    }

    @Test
    void aNameGoesWithItsLastUserAndTheIssuersNamesStay() {
        SoftwareCard card = card(PhoneBookLayout.of(3)
                .groups(1, 3)
                .contact(CardContact.of("A", "1").group("G"))
                .contact(CardContact.of("B", "2").group("G")));
        write(card, "4F4C", 3, "564950");

        open(card).delete(1);
        assertThat(record(card, "4F4C", 1)).startsWith("47FF");
        open(card).update(2, Contact.of("B", "2"));
        assertThat(record(card, "4F4C", 1)).startsWith("FFFF");
        open(card).add(Contact.of("C", "3").withGroups(List.of("VIP")));

        assertThat(record(card, "4F26", 1)).isEqualTo("03");
    }

    @Test
    void aCapabilityRecordGoesWithItsLastUser() {
        SoftwareCard card = SoftwareCard.create();
        write(card, "4F3A", 1, "41" + "FF".repeat(15) + "0281F1" + "FF".repeat(9) + "02FF");
        write(card, "4F4F", 2, "01A0");

        open(card).delete(1);

        assertThat(record(card, "4F4F", 2)).startsWith("FFFF");
    }

    @ParameterizedTest
    @CsvSource({"GYM, 1", "buro, 2", "стад, 1", "030 1234, 1", "example.COM, 1", "local, 1", "+1 (202), 2"})
    void findsByAnyField(String text, int id) {
        SoftwareCard card = card(Books.shared(Books.type1(PhoneBookLayout.of(3)))
                .contact(GYM_ON_CARD)
                .contact(CardContact.of("Büro", "+12025550100")));

        assertThat(open(card).find(text).orThrow())
                .extracting(PhoneBookEntry::id)
                .containsExactly(id);
    }

    @Test
    void tellsTheRoomThatIsLeft() {
        SoftwareCard card = card(SMALL.uris()
                .contact(CardContact.of("A", LONG)
                        .number("Fax", "2")
                        .uri("tel:1")
                        .group("A")));
        write(card, "4F50", 1, "61");

        assertThat(open(card).room())
                .isEqualTo(Map.of(
                        ContactField.ENTRY, new FieldRoom(1, 22, 4, 3),
                        ContactField.NAME, new FieldRoom(1, 8, 4, 3),
                        ContactField.NUMBER, new FieldRoom(2, 20, 6, 4),
                        ContactField.EXTENSION, new FieldRoom(2, 20, 2, 1),
                        ContactField.LABEL, new FieldRoom(1, 20, 1, 0),
                        ContactField.EMAIL, new FieldRoom(1, 40, 1, 1),
                        ContactField.URI, new FieldRoom(1, 38, 4, 3),
                        ContactField.GROUP, new FieldRoom(2, 20, 2, 1)));
        assertThat(writes(card)).isZero();
    }

    @Test
    void onASharedCardAnotherProgramsEntriesAreSeen() {
        SoftwareCard card = card(PhoneBookLayout.typical(5));
        PhoneBook one = Usim.open(card::transmit).phoneBook();
        PhoneBook other = Usim.open(card::transmit).phoneBook();
        Contact a = Contact.of("A", "1").withEmails(List.of("a@x.org"));
        Contact b = Contact.of("B", "2").withEmails(List.of("b@x.org"));

        one.add(a);
        other.add(b);
        one.add(a);

        assertThat(contacts(card)).isEqualTo(Map.of(1, a, 2, b, 3, a));
        assertThat(records(card, "4F21")).startsWith("0001", "0002", "0003");
    }

    @Test
    void aWriteThatGoesAroundThePhoneBookIsSeen() {
        Usim usim = Bench.dedicated(card(PhoneBookLayout.of(3)));
        usim.phoneBook().add(Contact.of("A", "1"));

        usim.diallingNumbers()
                .update(usim.diallingNumbers().phoneBookFiles().items().get(0), 2, "B", PhoneNumber.parse("2"));

        assertThat(usim.phoneBook().add(Contact.of("C", "3")).id()).isEqualTo(3);
    }

    @Test
    void aMissingPinIsNoDamage() {
        SoftwareCard card = SoftwareCard.builder().pin("1234").build();

        assertThatThrownBy(() -> open(card).list()).isInstanceOf(PinException.class);
    }

    @Test
    void progressRisesToItsTotal() {
        List<Double> shares = new ArrayList<>();

        open(card(Books.shared(Books.type2(PhoneBookLayout.of(4), 2)).contact(GYM_ON_CARD)))
                .list((done, total) -> shares.add((double) done / total));

        assertThat(shares).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
    }
}
