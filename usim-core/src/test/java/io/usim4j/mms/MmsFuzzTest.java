package io.usim4j.mms;

import static io.usim4j.mms.Cards.DESCRIPTORS;
import static io.usim4j.mms.Cards.INDEX;
import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.RECORDS;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.hex;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.store;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever a card holds or answers, a call gives a value or a {@link UsimException}, in a bounded number of commands. */
class MmsFuzzTest {
    private static final int MOST_COMMANDS = 50_000;
    private static final String[] STATUS_WORDS = {
        "9000", "62F1", "62F2", "63F1", "6100", "6110", "6C00", "6C05", "6700", "6581", "6982", "6985", "6A82", "6A84",
        "6A86", "6A88", "6E00", "9300", "63C1"
    };

    @FuzzTest(maxDuration = "40s")
    void descriptors(byte[] value) {
        Descriptor descriptor = new Descriptor(Bytes.of(value));
        assertThat(descriptor
                        .possibleTags()
                        .containsAll(descriptor.place().map(Descriptor.Place::tag).stream()
                                .toList()))
                .isTrue();
        descriptor.status().ifPresent(status -> {
            Descriptor changed = descriptor.withStatus(status.with(MessageFlag.READ));
            assertThat(changed.status()).contains(status.with(MessageFlag.READ));
            assertThat(changed.place()).isEqualTo(descriptor.place());
        });
    }

    @FuzzTest(maxDuration = "40s")
    void contents(FuzzedDataProvider data) {
        damagedFiles(bound -> data.consumeInt(0, bound - 1));
    }

    @FuzzTest(maxDuration = "40s")
    void answers(FuzzedDataProvider data) {
        garbledAnswers(bound -> data.consumeInt(0, bound - 1));
    }

    @Test
    void seededContents() {
        for (int seed = 0; seed < 400; seed++) {
            damagedFiles(new SplittableRandom(seed)::nextInt);
        }
    }

    @Test
    void seededAnswers() {
        for (int seed = 0; seed < 400; seed++) {
            garbledAnswers(new SplittableRandom(seed)::nextInt);
        }
    }

    /** A number from 0 up to, but not including, a bound. */
    private interface Dice {
        int below(int bound);
    }

    private static SoftwareCard stocked(Dice dice) {
        SoftwareCard card = card(
                dice.below(2) == 0
                        ? MmsLayout.indexed()
                                .records(6)
                                .links(1 + dice.below(3))
                                .dataFiles(700, 250)
                        : MmsLayout.published(1200).dataFileSfi(8));
        card.setLogging(false);
        MessageStore store = store(card);
        IntStream.of(40, 300, 30, 100).forEach(length -> store.store(message(length), RECEIVED));
        store.erase(store.list().get(0).id());
        return card;
    }

    /** No damage lets a store, a compaction or a repair change a message that could be read. */
    private static void damagedFiles(Dice dice) {
        SoftwareCard card = stocked(dice);
        CardStorage files = card.files();
        for (int i = dice.below(5); i >= 0; i--) {
            if (files.exists(RECORDS)) {
                String path = dice.below(5) == 0 ? INDEX : RECORDS;
                List<byte[]> records = files.records(path);
                files.writeRecord(
                        path, 1 + dice.below(records.size()), garble(records.get(dice.below(records.size())), dice));
            } else {
                files.putObject(
                        DESCRIPTORS,
                        0xA0 + dice.below(6),
                        garble(files.objects(DESCRIPTORS).get(0xA1 + dice.below(3)), dice));
            }
        }
        MessageStore store = store(card);
        Map<MessageId, Bytes> readable = new HashMap<>();
        store.list().stream()
                .filter(MessageEntry::isReadable)
                .forEach(entry -> readable.put(entry.id(), store.read(entry.id())));

        for (int i = 0; i < 4; i++) {
            switch (dice.below(4)) {
                case 0 -> store.compact();
                case 1 -> assertThat(store.repair().remaining()).isEqualTo(store.check());
                case 2 -> {
                    int largest = store.capacity().largestMessage();
                    if (largest > 0) {
                        Bytes message = message(1 + dice.below(largest));
                        assertThat(readable.put(store.store(message, RECEIVED), message))
                                .isNull();
                    }
                }
                default ->
                    store.list().stream()
                            .skip(dice.below(4))
                            .findFirst()
                            .ifPresent(entry -> survives(() -> {
                                store.wipe(entry.id());
                                readable.remove(entry.id());
                            }));
            }
            readable.forEach((id, message) -> assertThat(store.read(id)).isEqualTo(message));
        }
        MessageStore fresh = store(card);
        readable.forEach((id, message) -> assertThat(fresh.read(id)).isEqualTo(message));
    }

    private static void garbledAnswers(Dice dice) {
        SoftwareCard card = stocked(dice);
        MessageStore store = store(card);
        MessageId id = store.list().get(0).id();
        int rarity = 2 + dice.below(40);
        AtomicInteger commands = new AtomicInteger();
        card.intercept((command, real) -> {
            assertThat(commands.incrementAndGet()).isLessThan(MOST_COMMANDS);
            byte[] answer = real.apply(command);
            return switch (dice.below(4 * rarity)) {
                case 1 -> garble(answer, dice);
                case 2 -> Arrays.copyOfRange(answer, dice.below(answer.length), answer.length);
                case 3 -> hex(STATUS_WORDS[dice.below(STATUS_WORDS.length)]);
                case 4 ->
                    Bytes.concat(
                                    Bytes.of(answer).slice(0, answer.length - 2),
                                    Bytes.fromHex(STATUS_WORDS[dice.below(STATUS_WORDS.length)]))
                            .toArray();
                default -> answer;
            };
        });

        survives(store::check);
        survives(store::list);
        survives(() -> store.read(id));
        survives(() -> store.store(message(300), RECEIVED));
        survives(() -> store.changeStatus(id, status -> status.with(MessageFlag.READ)));
        survives(store::compact);
        survives(store::repair);
        survives(() -> store.wipe(id));
        survives(store::capacity);
    }

    private static byte[] garble(byte[] original, Dice dice) {
        byte[] bytes = original.clone();
        for (int i = dice.below(3); i > 0; i--) {
            bytes[dice.below(bytes.length)] ^= (byte) (dice.below(2) == 0 ? 1 << dice.below(8) : dice.below(256));
        }
        return bytes;
    }

    private static void survives(Runnable call) {
        try {
            call.run();
        } catch (UsimException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
