package io.usim4j.mms;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The room that a card has for more messages. */
public final class Capacity {
    private final OptionalInt freeRecords;
    private final int freeBytes;
    private final int largestMessage;

    Capacity(OptionalInt freeRecords, int freeBytes, int largestMessage) {
        this.freeRecords = freeRecords;
        this.freeBytes = freeBytes;
        this.largestMessage = largestMessage;
    }

    /** The free records of EF_MML; empty in the published layout, which has no fixed number of entries. */
    public OptionalInt freeRecords() {
        return freeRecords;
    }

    /** The free bytes for message data, counting those that a store would reclaim by itself. */
    public int freeBytes() {
        return freeBytes;
    }

    /** The length of the largest message that fits now, without a text; 0 if none does. */
    public int largestMessage() {
        return largestMessage;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Capacity that
                && freeRecords.equals(that.freeRecords)
                && freeBytes == that.freeBytes
                && largestMessage == that.largestMessage;
    }

    @Override
    public int hashCode() {
        return Objects.hash(freeRecords, freeBytes, largestMessage);
    }

    @Override
    public String toString() {
        return (freeRecords.isPresent() ? freeRecords.getAsInt() + " records and " : "") + freeBytes
                + " bytes free; the largest message that fits has " + largestMessage + " bytes";
    }
}
