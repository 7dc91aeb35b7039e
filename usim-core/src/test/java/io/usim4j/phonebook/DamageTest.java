package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.DIRECTORY;
import static io.usim4j.phonebook.Books.LONG;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.contacts;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.orphans;
import static io.usim4j.phonebook.Books.poke;
import static io.usim4j.phonebook.Books.record;
import static io.usim4j.phonebook.Books.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other terminals leave behind. */
class DamageTest {
    private static final Contact A = Contact.of("A")
            .withNumbers(List.of(ContactNumber.of(LONG), ContactNumber.of("2").withLabel("Fax")))
            .withEmails(List.of("a@x.org"))
            .withGroups(List.of("G"));
    private static final Contact B = Contact.of("B", "7".repeat(22)).withEmails(List.of("b@x.org"));
    private static final Contact NEW = Contact.of("N")
            .withNumbers(List.of(
                    ContactNumber.of("8".repeat(22)), ContactNumber.of("9").withLabel("New")))
            .withEmails(List.of("n@x.org"))
            .withGroups(List.of("New"));

    private static CardBuilder builder() {
        return SoftwareCard.builder()
                .phoneBook(PhoneBookLayout.typical(8)
                        .contact(CardContact.of("A", LONG)
                                .number("Fax", "2")
                                .email("a@x.org")
                                .group("G"))
                        .contact(CardContact.of("B", "7".repeat(22)).email("b@x.org")));
    }

    static Stream<Arguments> damages() {
        Contact noMain = A.withNumbers(A.numbers().subList(1, 2));
        Contact noEmail = A.withEmails(List.of());
        return Stream.of(
                arguments("4F4A", -1, 1, noMain, "loop at record 1; it starts with +49301234567890123456"),
                arguments("4F4A", -1, 3, noMain, "EF_EXT1 (4F4A) record 3: blank"),
                arguments("4F4A", 1, 11, noMain, "more than 20 digits"),
                arguments("4F3A", -1, 99, noMain, "record 99: missing"),
                arguments("4F3A", 20, 15, noMain, "number of entry 1"),
                arguments("4F3A", 0, 0xC3, A.withName(""), "name of entry 1"),
                arguments("4F32", 1, 3, noEmail, "EF_EMAIL (4F50) record 3, which is blank"),
                arguments("4F32", 1, 99, noEmail, "past the end"),
                arguments("4F32", 1, 2, noEmail, "names another entry"),
                arguments("4F50", 1, 0x90, noEmail, "e-mail address of entry 1"),
                arguments("4F11", 0, 2, A.withNumbers(List.of(A.numbers().get(0), ContactNumber.of("2"))), "label"),
                arguments("4F11", 14, 3, A.withNumbers(A.numbers().subList(0, 1)), "additional number"),
                arguments("4F26", 1, 2, A, "group of entry 1"));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void costsOneFieldIsReportedAndSpreadsToNoOtherEntry(String file, int at, int value, Contact left, String words) {
        SoftwareCard card = builder().build();
        poke(card, file, 1, at, value);

        open(card).add(NEW);

        Listing<PhoneBookEntry> listing = open(card).list();
        assertThat(listing.items()).extracting(PhoneBookEntry::contact).containsExactly(left, B, NEW);
        assertThat(listing.problems())
                .singleElement()
                .satisfies(e -> assertThat(e).hasMessageContaining(words));
        assertThat(listing.items().get(0).problems()).isEqualTo(listing.problems());
        assertThat(open(card).update(1, left.withSecondNames(List.of("S"))).contact())
                .isEqualTo(left.withSecondNames(List.of("S")));

        open(card).delete(1);

        assertThat(contacts(card)).isEqualTo(Map.of(2, B, 3, NEW));
        assertThat(orphans(card)).allMatch(orphan -> orphan.startsWith("4F4B"));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void rewritingTheFieldMendsIt(String file, int at, int value) {
        SoftwareCard card = builder().build();
        poke(card, file, 1, at, value);

        open(card).update(1, NEW);

        assertThat(contacts(card)).isEqualTo(Map.of(1, NEW, 2, B));
    }

    @Test
    void anUpdateDropsAPointerThatLeadsNowhere() {
        SoftwareCard card = builder().build();
        poke(card, "4F32", 2, 0, 5);

        assertThat(open(card).update(2, B).problems()).isEmpty();
    }

    /** TS 31.102 5.3.2 allows a shared chain, so it is read whole. */
    @Test
    void aSharedChainIsReportedAndStaysForItsLastUser() {
        SoftwareCard card = builder().build();
        poke(card, "4F3A", 2, -1, 1);
        Contact b = B.withNumbers(List.of(ContactNumber.of("7".repeat(20) + "78,901")));

        assertThat(open(card).list().orThrow())
                .allSatisfy(entry -> assertThat(entry.warnings())
                        .containsExactly("EF_EXT1 (4F4A) record 1 is shared by the entries [1, 2]"));
        open(card).update(1, NEW);
        assertThat(contacts(card)).isEqualTo(Map.of(1, NEW, 2, b));
        open(card).delete(2);

        assertThat(orphans(card)).isEmpty();
    }

    @Test
    void aType2RecordWithTwoUsersIsNotOverwritten() {
        SoftwareCard card = builder().build();
        poke(card, "4F32", 1, 1, 2);
        poke(card, "4F50", 2, -1, 0xFF);

        open(card).update(1, A);

        assertThat(contacts(card)).isEqualTo(Map.of(1, A, 2, B));
    }

    @Test
    void aNewEntryInheritsNothingFromOneThatAGsmTerminalDeleted() {
        SoftwareCard card = builder().build();
        write(card, "4F3A", 1, "");
        write(card, "4F09", 1, "0101");

        open(card).add(Contact.of("N", "1"));

        assertThat(contacts(card)).isEqualTo(Map.of(1, Contact.of("N", "1"), 2, B));
        assertThat(orphans(card)).isEmpty();
    }

    @Test
    void aRecordThatTheCardCannotReadCostsItsField() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);
        card.answerNext("00B201042A", "6581");

        Listing<PhoneBookEntry> listing = book.list();

        assertThat(listing.items()).extracting(PhoneBookEntry::contact).containsExactly(A.withEmails(List.of()), B);
        assertThat(listing.problems()).singleElement().isInstanceOf(CardRefusedException.class);
        assertThat(book.list().orThrow().get(0).contact()).isEqualTo(A);
    }

    /** Fails the next SELECT of a file. */
    private static void failOnce(SoftwareCard card, String file) {
        AtomicBoolean failed = new AtomicBoolean();
        card.intercept((command, real) ->
                Bytes.of(command).toHex().matches("00A4.*" + file + "(00)?") && !failed.getAndSet(true)
                        ? Bytes.fromHex("6F00").toArray()
                        : real.apply(command));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4F32", "4F50", "4F21"})
    void aChangeStopsAtAFileThatTheCardFailsToSelect(String file) {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);
        failOnce(card, file);

        assertThatThrownBy(() -> book.add(NEW)).isInstanceOf(CardRefusedException.class);

        assertThat(book.add(NEW).id()).isEqualTo(3);
    }

    @Test
    void aFileThatTheCardFailedToSelectIsAskedForAgain() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);
        failOnce(card, "4F50");

        assertThat(book.list().problems()).isNotEmpty();
        assertThat(book.list().orThrow().get(0).contact()).isEqualTo(A);
    }

    @Test
    void anUpdateKeepsAFieldThatItCouldNotRead() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);
        card.answerNext("00B201042A", "6581");

        book.update(1, old -> {
            assertThat(old.emails()).isEmpty();
            return old.withName("Z");
        });

        assertThat(open(card).list().orThrow().get(0).contact()).isEqualTo(A.withName("Z"));
    }

    @Test
    void aProtectedFileIsReportedOnce() {
        SoftwareCard card =
                builder().access(DIRECTORY + "4F50", Access.ADM, Access.ADM).build();

        Listing<PhoneBookEntry> listing = open(card).list();

        assertThat(listing.items()).hasSize(2);
        assertThat(listing.problems()).hasSize(1);
    }

    @Test
    void whileAFileWithPointersCannotBeReadNothingSharedIsFreed() {
        SoftwareCard card = builder().deactivate(DIRECTORY + "4F11").build();
        write(card, "4F4A", 3, "0201F5");

        open(card).add(Contact.of("N", LONG));
        open(card).delete(2);

        assertThat(record(card, "4F4A", 3)).startsWith("0201F5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A805C0", "A804C5024F70", "A804C0024F3A", "A808C0024F70C3024F3A", "A804C0023F00"})
    void aBadRecordOfTheReferenceFileHidesNoOtherAndLosesNothing(String second) {
        String first = record(builder().build(), "4F30", 1);
        SoftwareCard card = builder()
                .records(DIRECTORY + "4F30", first, second)
                .file(DIRECTORY + "4F70", CardFile.linearFixed(8, 20))
                .build();

        open(card).add(NEW);

        Listing<PhoneBookEntry> listing = open(card).list();
        assertThat(listing.items()).extracting(PhoneBookEntry::contact).containsExactly(A, B, NEW);
        assertThat(listing.problems().get(0)).hasMessageContaining("EF_PBR record 2");
    }

    @Test
    void aReferenceFileThatCannotBeReadHidesNoOtherBook() {
        Usim usim = Bench.dedicated(builder().deactivate("USIM/5F3A/4F30").build());

        assertThat(usim.phoneBooks())
                .extracting(book -> book.list().items().size() + " "
                        + book.list().problems().size())
                .containsExactly("2 0", "0 1");
        assertThatThrownBy(() -> usim.phoneBook(PhoneBook.Scope.LOCAL).add(B)).hasMessageContaining("deactivated");
    }

    @Test
    void entriesThatCannotBeReachedAreNotTakenForAbsent() {
        PhoneBook book = open(builder().deactivate(DIRECTORY + "4F30").build());

        assertThatThrownBy(() -> book.get(1)).hasMessageContaining("deactivated");
        assertThatThrownBy(() -> book.delete(1)).hasMessageContaining("deactivated");
        assertThatThrownBy(book::room).hasMessageContaining("deactivated");
    }

    @Test
    void theOldFileStandsInForABookWhoseFilesAreMissing() {
        PhoneBook book = Bench.dedicated(
                        builder().remove(DIRECTORY + "4F3A").withoutServices(1).build())
                .phoneBook();

        assertThat(book.scope()).isEqualTo(PhoneBook.Scope.LEGACY);
        assertThat(book.list().problems()).singleElement().asString().contains("EF_ADN (4F3A)");
    }

    @Test
    void randomDamageDrawsOnlyTheLibrarysOwnFailures() {
        Random random = new Random(31102);
        List<String> files = List.of("4F30", "4F3A", "4F32", "4F11", "4F50", "4F4A", "4F4B", "4F4C", "4F26", "4F09");
        int added = 0;
        for (int round = 0; round < 150; round++) {
            SoftwareCard card = builder().build();
            for (int i = 0; i < 6; i++) {
                String file = files.get(random.nextInt(files.size()));
                int value = random.nextBoolean() ? random.nextInt(4) : random.nextInt(256);
                poke(card, file, file.equals("4F30") ? 1 : 1 + random.nextInt(2), random.nextInt(64), value);
            }
            try {
                PhoneBook book = open(card);
                List<Contact> before = book.list().items().stream()
                        .map(PhoneBookEntry::contact)
                        .toList();
                book.room();
                int id = book.add(NEW).id();
                assertThat(open(card).get(id).orElseThrow().contact()).isEqualTo(NEW);
                book.delete(id);
                assertThat(open(card).list().items())
                        .extracting(PhoneBookEntry::contact)
                        .as("round " + round)
                        .isEqualTo(before);
                added++;
            } catch (UsimException expected) {
                assertThat(expected).isNotInstanceOf(LinkException.class);
            }
        }
        assertThat(added).isGreaterThan(75);
    }
}
