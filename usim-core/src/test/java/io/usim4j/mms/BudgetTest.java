package io.usim4j.mms;

import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.message;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exchanges that reach a T=0 card, GET RESPONSE included. Each count is exact, and within its budget. */
class BudgetTest {
    private static int ceil(int bytes, int perCommand) {
        return (bytes + perCommand - 1) / perCommand;
    }

    private static int count(SoftwareCard card, Runnable steps) {
        card.clearExchanges();
        steps.run();
        return card.exchanges().size();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 255, 256, 257, 1020, 1025, 5000, 32768})
    void indexedWithTheListsRead(int n) {
        SoftwareCard card = SoftwareCard.create();
        MessageStore store = Cards.store(card);
        store.list();

        // The data file's FCP, the data, SELECT of EF_MML and the record.
        assertThat(count(card, () -> store.store(message(n), RECEIVED))).isEqualTo(ceil(n, 255) + 4);
        // One under the budget: the FCP is known by now, so a SELECT is enough.
        assertThat(count(card, () -> assertThat(store.read(Cards.id(1))).isEqualTo(message(n))))
                .isEqualTo(ceil(n, 256) + 1);
        assertThat(count(card, () -> store.erase(Cards.id(1)))).isEqualTo(2);
        assertThat(count(card, store::list)).isZero();
    }

    @Test
    void indexedReadOfAFileNotSeenBefore() {
        SoftwareCard card = SoftwareCard.create();
        Cards.plant(card, 1, 0x4F11, 7, 3000);
        MessageStore store = Cards.store(card);
        store.layout();

        assertThat(count(card, () -> store.read(Cards.id(1)))).isEqualTo(ceil(3000, 256) + 2);
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 3", "5000, 10, 3", "32768, 254, 40"})
    void indexedOpenThenStore(int n, int records, int files) {
        int[] sizes = new int[files];
        Arrays.fill(sizes, 32768);
        SoftwareCard card = Cards.card(MmsLayout.indexed().records(records).dataFiles(sizes));

        // The budget is + 18.
        assertThat(count(card, () -> Cards.store(card).store(message(n), RECEIVED)))
                .isEqualTo(ceil(n, 255) + records + files + 12);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "252, 3", "253, 3", "255, 3", "256, 4", "510, 4", "5000, 4", "307200, 5"})
    void publishedWithTheListsRead(int n, int header) {
        SoftwareCard card = Cards.roomy(StorageLayout.PUBLISHED);
        MessageStore store = Cards.store(card);
        store.list();

        // EF_MMDF's FCP, the object, SELECT of EF_MML and the descriptor.
        assertThat(count(card, () -> store.store(message(n), RECEIVED, "x".repeat(127))))
                .isEqualTo(ceil(header + n, 255) + 4)
                .isLessThanOrEqualTo(ceil(n, 255) + 7);
        // SELECT, and one GET RESPONSE for the first block.
        assertThat(count(card, () -> assertThat(store.read(Cards.id("A0"))).isEqualTo(message(n))))
                .isEqualTo(ceil(header + n, 256) + 2)
                .isLessThanOrEqualTo(ceil(n, 256) + 4);
        assertThat(count(card, () -> store.erase(Cards.id("A0")))).isEqualTo(4);
    }

    @Test
    void publishedStoreKeepsItsBudgetWhenItMustAskForTheRoomInTheList() {
        SoftwareCard card = Cards.card(MmsLayout.published(4096).listCapacity(60));
        MessageStore store = Cards.store(card);
        store.store(message(10), RECEIVED);

        assertThat(count(card, () -> store.store(message(255), RECEIVED))).isEqualTo(ceil(255, 255) + 7);
    }
}
