package io.usim4j.mms;

import static io.usim4j.mms.Cards.DESCRIPTORS;
import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.descriptor;
import static io.usim4j.mms.Cards.id;
import static io.usim4j.mms.Cards.kinds;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.naming;
import static io.usim4j.mms.Cards.object;
import static io.usim4j.mms.Cards.open;
import static io.usim4j.mms.Cards.plant;
import static io.usim4j.mms.Cards.published;
import static io.usim4j.mms.Cards.record;
import static io.usim4j.mms.Cards.store;
import static io.usim4j.mms.Cards.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.error.LinkException;
import io.usim4j.mms.CardBytes.Stored;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cuts the power before and after every command of each operation, and looks at the card's bytes. */
class PowerCutTest {
    private static SoftwareCard fragmented() {
        SoftwareCard card = card(MmsLayout.indexed().records(6).links(3).dataFiles(1500, 900, 400));
        plant(card, 1, 0x4F10, 260, 600);
        plant(card, 2, 0x4F10, 900, 300);
        plant(card, 4, 0x4F11, 20, 500);
        plant(card, 5, 0x4F12, 100, 50);
        return card;
    }

    private static SoftwareCard damagedIndexed() {
        SoftwareCard card = fragmented();
        record(card, 3, "0900 01 4F10 0300 0120");
        record(card, 6, "0900 01 4F12 0180 0100");
        return card;
    }

    /** With an object that no descriptor names. */
    private static SoftwareCard untidy() {
        SoftwareCard card = published(2000);
        object(card, 0x80, 600);
        object(card, 0x81, 500);
        object(card, 0x82, 5);
        object(card, 0x83, 300);
        descriptor(card, 0xA0, naming(0x80));
        descriptor(card, 0xA1, naming(0x82));
        return card;
    }

    private static SoftwareCard damagedPublished() {
        SoftwareCard card = untidy();
        descriptor(card, 0xA2, naming(0x80));
        descriptor(card, 0xA3, naming(0x90));
        return card;
    }

    private static Arguments sweep(String name, Supplier<SoftwareCard> card, Consumer<MessageStore> operation) {
        return Arguments.of(name, card, operation);
    }

    private static void markRead(MessageStore store, Object id) {
        store.changeStatus(id(id), status -> status.with(MessageFlag.READ));
    }

    static Stream<Arguments> operations() {
        return Stream.of(
                sweep("indexed store", PowerCutTest::fragmented, store -> store.store(message(900), RECEIVED)),
                sweep("indexed erase", PowerCutTest::fragmented, store -> store.erase(id(1))),
                sweep("indexed wipe", PowerCutTest::fragmented, store -> store.wipe(id(1))),
                sweep("indexed status", PowerCutTest::fragmented, store -> markRead(store, 2)),
                sweep("indexed compact", PowerCutTest::fragmented, MessageStore::compact),
                sweep("indexed repair", PowerCutTest::damagedIndexed, MessageStore::repair),
                sweep("published store", PowerCutTest::untidy, store -> store.store(message(900), RECEIVED, "Hi")),
                sweep("published erase", PowerCutTest::untidy, store -> store.erase(id("A0"))),
                sweep("published wipe", PowerCutTest::untidy, store -> store.wipe(id("A0"))),
                sweep("published status", PowerCutTest::untidy, store -> markRead(store, "A0")),
                sweep("published compact", PowerCutTest::untidy, MessageStore::compact),
                sweep("published repair", PowerCutTest::damagedPublished, MessageStore::repair));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("operations")
    void leavesAllOldOrAllNew(String name, Supplier<SoftwareCard> cards, Consumer<MessageStore> operation) {
        SoftwareCard whole = cards.get();
        Map<String, Stored> before = CardBytes.messages(whole);
        int unreadable = CardBytes.entries(whole) - before.size();
        operation.accept(store(whole));
        Map<String, Stored> after = CardBytes.messages(whole);
        assertThat(writes(whole)).isNotEmpty();
        assertThat(after.equals(before)).isEqualTo(name.endsWith("compact") || name.endsWith("repair"));

        atEveryCut(cards, operation, (card, store) -> {
            Map<String, Stored> left = CardBytes.messages(card);
            assertThat(left).isIn(before, after);
            assertThat(CardBytes.entries(card) - left.size()).isLessThanOrEqualTo(unreadable);
            left.forEach((id, stored) -> assertThat(store.read(id(id)).toHex()).isEqualTo(stored.data()));
            assertThat(store.repair().remaining()).isEmpty();
            assertThat(CardBytes.messages(card)).isEqualTo(left);
        });
    }

    /** Another terminal's descriptor, which takes two commands to rewrite. */
    private static SoftwareCard withLongDescriptor() {
        SoftwareCard card = published(100);
        object(card, 0x80, 5);
        descriptor(card, 0xA0, "800101 81024F48 820180 830105 84020400 85FF" + "41".repeat(255));
        return card;
    }

    @Test
    void aLongDescriptorSurvivesAStatusChange() {
        Set<String> outcomes = new TreeSet<>();

        atEveryCut(PowerCutTest::withLongDescriptor, store -> markRead(store, "A0"), (card, store) -> {
            assertThat(CardBytes.messages(card)).isNotEmpty();
            assertThat(store.list()).hasSize(1);
            MessageEntry entry = store.list().get(0);
            assertThat(entry.text()).isEqualTo("A".repeat(255));
            assertThat(store.read(entry.id())).isEqualTo(message(5, 0x80));
            outcomes.add(entry.id() + " " + entry.statusBytes() + " " + kinds(entry.problems()));

            markRead(store, entry.id());
            assertThat(store.repair().remaining()).isEmpty();
            assertThat(CardBytes.messages(card).values())
                    .extracting(Stored::status)
                    .containsExactly("0500");
        });

        assertThat(outcomes)
                .containsExactly(
                        "A0 0400 []",
                        "A0 0400 [leftover-copy A0]",
                        "A0 0500 []",
                        "A0 0500 [leftover-copy A0]",
                        "BFFF00 0400 []");
    }

    @Test
    void erasingTakesALeftoverCopyAlong() {
        Supplier<SoftwareCard> cards = () -> {
            SoftwareCard card = withLongDescriptor();
            card.files()
                    .putObject(
                            DESCRIPTORS,
                            0xBFFF00,
                            card.files().objects(DESCRIPTORS).get(0xA0));
            return card;
        };

        atEveryCut(
                cards,
                store -> store.erase(id("A0")),
                (card, store) -> assertThat(store.list())
                        .allMatch(entry -> entry.isReadable() && entry.id().equals(id("A0"))));
    }

    /** The same {@code Usim} carries on after each cut, so lists that it wrongly kept would show. */
    private static void atEveryCut(
            Supplier<SoftwareCard> cards,
            Consumer<MessageStore> operation,
            BiConsumer<SoftwareCard, MessageStore> check) {
        SoftwareCard counted = cards.get();
        MessageStore counting = store(counted);
        counted.clearExchanges();
        operation.accept(counting);
        for (int nth = 1; nth <= counted.exchanges().size(); nth++) {
            for (boolean runs : new boolean[] {false, true}) {
                SoftwareCard card = cards.get();
                Usim usim = open(card);
                if (runs) {
                    card.cutPowerAfter(nth);
                } else {
                    card.cutPowerBefore(nth);
                }
                assertThatThrownBy(() -> operation.accept(usim.mms())).isInstanceOf(LinkException.class);
                card.reset();
                usim.reconnect();
                try {
                    check.accept(card, usim.mms());
                } catch (AssertionError e) {
                    throw new AssertionError(
                            "Cut " + (runs ? "after " : "before ")
                                    + counted.exchanges().get(nth - 1),
                            e);
                }
            }
        }
    }
}
