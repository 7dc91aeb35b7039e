package io.usim4j.mms;

import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** What a store hands to its caller compares by value, and reads well. */
class ValuesTest {
    private static final Problem OVERLAP = new Problem(Problem.Kind.OVERLAP, id(1), "one");

    private static void assertValue(Object value, Object same, Object... others) {
        assertThat(value)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo("text")
                .isNotIn(others);
        assertThat(value.hashCode()).isNotEqualTo(others[0].hashCode());
    }

    private static MessageEntry entry(int id, int status, int size, Problem... problems) {
        return new MessageEntry(
                id(id),
                StatusCoding.PUBLISHED,
                new MessageEntry.Fields(status, status < 0 ? -1 : 0, ""),
                size < 0 ? OptionalInt.empty() : OptionalInt.of(size),
                List.of(problems));
    }

    @Test
    void entries() {
        MessageEntry entry = entry(1, 0, 5);
        MessageEntry damaged = entry(2, -1, -1, OVERLAP);
        assertValue(entry, entry(1, 0, 5), entry(2, 0, 5), entry(1, 1, 5), entry(1, 0, 6), entry(1, 0, 5, OVERLAP));

        assertThat(entry).hasToString("message 1 (5 bytes, originated)");
        assertThat(entry.statusBytes()).isEqualTo(Bytes.of(0, 0));
        assertThat(entry.implementation()).hasValue(0);
        assertThat(damaged).hasToString("message 2 (unreadable)");
        assertThat(damaged.statusBytes()).isEqualTo(Bytes.EMPTY);
        assertThat(damaged.implementation()).isEmpty();
    }

    @Test
    void problems() {
        Problem reworded = new Problem(Problem.Kind.OVERLAP, id(1), "two");
        Problem ofAFile = new Problem(Problem.Kind.INDEX, "Data file 4F10", "one");
        assertValue(
                OVERLAP,
                new Problem(Problem.Kind.OVERLAP, id(1), "one"),
                reworded,
                ofAFile,
                new Problem(Problem.Kind.OVERLAP, id(2), "one"));

        assertThat(OVERLAP).hasToString("Message 1: one");
        assertThat(OVERLAP.toException()).hasMessageContaining("EF_MML entry of message 1");
        RepairReport report = new RepairReport(List.of(OVERLAP, ofAFile), List.of(reworded));
        assertThat(report).hasToString("1 mended, 1 remaining");
        assertThat(List.of(report.mended(), report.remaining())).containsExactly(List.of(ofAFile), List.of(reworded));
    }

    @Test
    void capacities() {
        OptionalInt three = OptionalInt.of(3);
        Capacity capacity = new Capacity(three, 20, 10);
        assertValue(
                capacity,
                new Capacity(three, 20, 10),
                new Capacity(OptionalInt.empty(), 20, 10),
                new Capacity(three, 21, 10),
                new Capacity(three, 20, 11));

        assertThat(capacity).hasToString("3 records and 20 bytes free; the largest message that fits has 10 bytes");
        assertThat(capacity.freeRecords()).hasValue(3);
    }

    @Test
    void identitiesAndStatuses() {
        MessageStatus read = RECEIVED.with(MessageFlag.READ);
        assertValue(id("0xa0"), id("A0"), id("A1"));
        assertValue(
                read,
                RECEIVED.with(MessageFlag.READ),
                RECEIVED,
                MessageStatus.originated().with(MessageFlag.READ));

        assertThat(read).hasToString("received, read");
        assertThat(read.flags()).containsExactly(MessageFlag.READ);
        assertThat(read.without(MessageFlag.READ)).isEqualTo(RECEIVED);
        assertThat(new Extent(0x4F10, 2, 3)).hasToString("3 bytes at offset 2 of 4F10");
    }
}
