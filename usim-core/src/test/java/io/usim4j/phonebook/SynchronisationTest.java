package io.usim4j.phonebook;

import static io.usim4j.phonebook.Books.DIRECTORY;
import static io.usim4j.phonebook.Books.card;
import static io.usim4j.phonebook.Books.content;
import static io.usim4j.phonebook.Books.open;
import static io.usim4j.phonebook.Books.record;
import static io.usim4j.phonebook.Books.records;
import static io.usim4j.phonebook.Books.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynchronisationTest {
    private static final Contact NEW = Contact.of("N", "9");

    private static CardBuilder builder() {
        return SoftwareCard.builder()
                .phoneBook(PhoneBookLayout.of(3, 2)
                        .synchronisation()
                        .contact(2, CardContact.of("A", "1"))
                        .contact(4, CardContact.of("B", "2")));
    }

    private static String counters(SoftwareCard card) {
        return String.join(" ", content(card, "4F22"), content(card, "4F23"), content(card, "4F24"));
    }

    private static String uids(SoftwareCard card) {
        return String.join(" ", records(card, "4F21")) + " " + String.join(" ", records(card, "4F62"));
    }

    @Test
    void eachChangeCountsAndNoUidIsUsedTwice() {
        SoftwareCard card = builder().build();
        PhoneBook book = open(card);

        book.add(NEW);
        book.update(1, NEW.withName("M"));
        book.delete(1);
        assertThat(uids(card)).as("a UID stays after its entry").isEqualTo("0003 0001 0000 0002 0000");
        book.add(NEW);

        assertThat(counters(card)).isEqualTo("00000000 0004 0004");
        assertThat(book.synchronise()).contains(new PhoneBookVersion(0, 4, Map.of(1, 4, 2, 1, 4, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "00000005 FFFE FFFE, 00000005 FFFF FFFF, FFFF 0070 0071 0072 0000",
        "00000005 0010 FFFF, 00000006 0011 0003, 0003 0001 0000 0002 0000",
        "00000005 FFFF 0072, 00000006 0001 0003, 0003 0001 0000 0002 0000",
        "FFFFFFFE FFFF FFFF, 00000000 0001 0003, 0003 0001 0000 0002 0000"
    })
    void aCounterThatRunsOutGivesThePhoneBookANewIdentity(String before, String after, String uids) {
        String[] values = before.split(" ", -1);
        SoftwareCard card = builder()
                .content(DIRECTORY + "4F22", values[0])
                .content(DIRECTORY + "4F23", values[1])
                .content(DIRECTORY + "4F24", values[2])
                .records(DIRECTORY + "4F21", "0000", "0070", "0071")
                .records(DIRECTORY + "4F62", "0072", "0000")
                .build();

        open(card).add(NEW);

        assertThat(counters(card)).isEqualTo(after);
        assertThat(uids(card)).isEqualTo(uids);
    }

    @Test
    void whatAGsmTerminalAddedIsCountedOnceAndGetsUids() {
        SoftwareCard card = builder().build();
        for (int record : new int[] {1, 3}) {
            write(card, "4F3A", record, "47");
            write(card, "4F09", record, "8100");
        }

        assertThat(open(card).synchronise()).contains(new PhoneBookVersion(0, 1, Map.of(1, 3, 2, 1, 3, 4, 4, 2)));
        assertThat(records(card, "4F09")).containsExactly("8000", "0000", "8000");
    }

    @Test
    void aChangeAlsoAnswersTheFlags() {
        SoftwareCard card = builder().build();
        write(card, "4F61", 1, "0100");

        open(card).delete(2);

        assertThat(record(card, "4F61", 1)).isEqualTo("0000");
        assertThat(content(card, "4F23")).isEqualTo("0002");
    }

    @Test
    void withoutThePreviousUidTheHighestIsTaken() {
        SoftwareCard card = builder().remove(DIRECTORY + "4F24").build();

        open(card).add(NEW);

        assertThat(record(card, "4F21", 1)).isEqualTo("0003");
    }
}
