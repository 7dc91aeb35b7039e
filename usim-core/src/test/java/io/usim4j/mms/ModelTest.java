package io.usim4j.mms;

import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.RECORDS;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.id;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.open;
import static io.usim4j.mms.Cards.store;
import static io.usim4j.mms.Cards.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.mms.CardBytes.Stored;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random operations and power cuts on random geometries, against a plain map. {@link CardBytes} reads the card. */
class ModelTest {
    private static final int SEEDS = Integer.getInteger("usim4j.mms.seeds", 20);
    private static final int STEPS = 125;

    @ParameterizedTest
    @EnumSource
    void theCardHoldsWhatTheModelHolds(StorageLayout layout) {
        Map<String, Integer> events = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Run run = new Run(layout, new Random(seed), events);
            for (int step = 0; step < STEPS; step++) {
                try {
                    run.step();
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError("Seed " + seed + ", step " + step, e);
                }
            }
        }
        assertThat(events).containsKeys("stored", "cut, old", "cut, new", "BYTES false", "RECORDS false");
        if (layout == StorageLayout.INDEXED) {
            assertThat(events).containsKeys("LINKS true", "LINKS false");
        }
    }

    private static final class Run {
        private final boolean indexed;
        private final Random random;
        private final Map<String, Integer> events;
        private final int links;
        private final int scale;
        private final SoftwareCard card;
        private final Usim usim;
        private Map<String, Stored> model = new TreeMap<>();

        Run(StorageLayout layout, Random random, Map<String, Integer> events) {
            this.indexed = layout == StorageLayout.INDEXED;
            this.random = random;
            this.events = events;
            this.links = 1 + random.nextInt(4);
            this.scale = random.nextBoolean() ? 60 : 1500;
            this.card = card(
                    indexed
                            ? MmsLayout.indexed()
                                    .records(2 + random.nextInt(14))
                                    .links(links)
                                    .dataFiles(random.ints(1 + random.nextInt(5), 1, scale)
                                            .toArray())
                            : MmsLayout.published(scale + random.nextInt(scale))
                                    .listCapacity(40 + random.nextInt(300)));
            card.setHabit(Habit.T1, random.nextInt(3) == 0);
            card.setHabit(Habit.PROACTIVE_PENDING, random.nextInt(4) == 0);
            this.usim = random.nextInt(4) == 0 ? Usim.open(card::transmit) : open(card);
        }

        void step() {
            card.clearExchanges();
            int choice = model.isEmpty() ? 0 : random.nextInt(20);
            String id = model.isEmpty() ? "" : List.copyOf(model.keySet()).get(random.nextInt(model.size()));
            Map<String, Stored> changed = new TreeMap<>(model);
            if (choice < 9) {
                storeAMessage();
            } else if (choice < 14) {
                changed.remove(id);
                attempt(changed::equals, choice == 9 ? store -> store.wipe(id(id)) : store -> store.erase(id(id)));
            } else if (choice < 17) {
                boolean read = random.nextBoolean();
                changed.put(id, new Stored(model.get(id).data(), status(read)));
                attempt(
                        changed::equals,
                        store -> store.changeStatus(
                                id(id),
                                status -> read ? status.with(MessageFlag.READ) : status.without(MessageFlag.READ)));
            } else if (choice < 19) {
                int largest = usim.mms().capacity().largestMessage();
                attempt(
                        changed::equals,
                        store -> assertThat(store.compact().largestMessage()).isGreaterThanOrEqualTo(largest));
            } else {
                attempt(
                        changed::equals,
                        store -> assertThat(store.repair().remaining()).isEmpty());
            }
            compareWithTheClient();
        }

        private String status(boolean read) {
            return indexed ? (read ? "0B00" : "0900") : (read ? "0500" : "0400");
        }

        private void storeAMessage() {
            Capacity capacity = usim.mms().capacity();
            int[] edges = {capacity.largestMessage(), capacity.largestMessage() + 1, capacity.freeBytes()};
            int length = Math.max(1, random.nextInt(4) == 0 ? edges[random.nextInt(3)] : random.nextInt(scale / 3));
            Bytes message = message(length, random.nextInt());
            if (length <= capacity.largestMessage()) {
                Map<String, Stored> old = model;
                attempt(
                        now -> {
                            Map<String, Stored> added = new TreeMap<>(now);
                            added.keySet().removeAll(old.keySet());
                            return now.entrySet().containsAll(old.entrySet())
                                    && List.copyOf(added.values())
                                            .equals(List.of(new Stored(message.toHex(), status(false))));
                        },
                        store -> store.store(message, RECEIVED));
                events.merge("stored", 1, Integer::sum);
                return;
            }
            StoreFullException refusal = catchThrowableOfType(
                    StoreFullException.class, () -> usim.mms().store(message, RECEIVED));
            events.merge(refusal.shortage() + " " + refusal.compactWouldHelp(), 1, Integer::sum);
            assertThat(writes(card)).isEmpty();
            if (random.nextBoolean()) {
                assertThat(usim.mms().compact().largestMessage() >= length).isEqualTo(refusal.compactWouldHelp());
            }
            assertThat(CardBytes.messages(card)).isEqualTo(model);
        }

        /** Runs an operation, one time in three with a cut planned. The card must end up old, if cut, or new. */
        private void attempt(Predicate<Map<String, Stored>> isNew, Consumer<MessageStore> operation) {
            boolean cutting = random.nextInt(3) == 0;
            int nth = 1 + random.nextInt(random.nextBoolean() ? 6 : 40);
            if (cutting && random.nextBoolean()) {
                card.cutPowerAfter(nth);
            } else if (cutting) {
                card.cutPowerBefore(nth);
            }
            try {
                operation.accept(usim.mms());
                assertThat(CardBytes.messages(card)).matches(isNew);
            } catch (LinkException e) {
                assertThat(card.isPowered()).isFalse();
                boolean old = CardBytes.messages(card).equals(model);
                assertThat(CardBytes.messages(card)).matches(now -> old || isNew.test(now));
                events.merge(old ? "cut, old" : "cut, new", 1, Integer::sum);
            }
            if (cutting) {
                card.reset();
                usim.reconnect();
            }
            model = CardBytes.messages(card);
        }

        private void compareWithTheClient() {
            assertThat(CardBytes.entries(card)).isEqualTo(model.size());
            Map<String, Stored> listed = new TreeMap<>();
            usim.application().procedure(() -> {
                for (MessageEntry entry : usim.mms().list()) {
                    assertThat(entry.problems()).isEmpty();
                    listed.put(
                            entry.id().toString(),
                            new Stored(
                                    usim.mms().read(entry.id()).toHex(),
                                    entry.statusBytes().toHex()));
                }
            });
            assertThat(listed).isEqualTo(model);
            if (indexed) {
                List<Integer> holes = CardBytes.holes(card);
                int records = card.files().records(RECORDS).size() - model.size();
                int free = holes.stream().reduce(0, Integer::sum);
                int largest = records == 0 ? 0 : holes.stream().limit(links).reduce(0, Integer::sum);
                assertThat(usim.mms().capacity()).isEqualTo(new Capacity(OptionalInt.of(records), free, largest));
            }
        }
    }
}
