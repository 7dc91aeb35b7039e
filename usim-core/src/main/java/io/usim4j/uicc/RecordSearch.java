package io.usim4j.uicc;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** SEARCH RECORD (TS 102 221 11.1.7) in one file, for one procedure. */
final class RecordSearch {
    private static final Logger LOG = LoggerFactory.getLogger(RecordSearch.class);
    private static final int SIMPLE_FORWARD = 0x04;
    private static final int ENHANCED = 0x06;
    private static final int NO_MATCH = 0x6282;

    /** What cards before Release 13 answer when nothing matches. */
    private static final int RECORD_NOT_FOUND = 0x6A83;

    /** A search takes two exchanges on T=0, so it can save some only where more records than that are in doubt. */
    private static final int COST = 2;

    /** The bytes after the status in which deleted records tend to agree: in EF_SMS, the service centre's first. */
    private static final int HEAD = 4;

    private final FileAccess file;
    private final int count;
    private boolean failed;
    private boolean headsDiffer;

    RecordSearch(FileAccess file, int count) {
        this.file = file;
        this.count = count;
    }

    /** The matches from a record on; empty if the card or the link does not search, or the answer makes no sense. */
    Optional<List<Integer>> find(Bytes pattern, int first) {
        return find(SIMPLE_FORWARD, pattern, first);
    }

    /** The same for an enhanced search, forward from record 1, which starts at an offset in each record. */
    Optional<List<Integer>> findFrom(int offset, Bytes pattern) {
        return find(ENHANCED, Bytes.concat(Bytes.of(SIMPLE_FORWARD, offset), pattern), 1);
    }

    private Optional<List<Integer>> find(int mode, Bytes data, int first) {
        if (failed) {
            return Optional.empty();
        }
        Optional<List<Integer>> found = send(mode, data, first).flatMap(numbers -> checked(numbers, first));
        failed = !found.isPresent();
        return found;
    }

    private Optional<Bytes> send(int mode, Bytes data, int first) {
        Response response;
        try {
            response = file.send(Instruction.SEARCH_RECORD
                    .command(first, mode)
                    .withData(data)
                    .expectingData());
        } catch (LinkException e) {
            // Modems bar commands that they do not know. A link that is really down fails the read that follows.
            if (e.reason() != LinkException.Reason.FAILED && e.reason() != LinkException.Reason.RESPONSE_LOST) {
                throw e;
            }
            LOG.debug("The link did not carry SEARCH RECORD", e);
            return Optional.empty();
        }
        StatusWord status = response.status();
        if (status.value() == NO_MATCH || status.value() == RECORD_NOT_FOUND) {
            return Optional.of(Bytes.EMPTY);
        }
        return status.isSuccess() ? Optional.of(response.data()) : Optional.empty();
    }

    private Optional<List<Integer>> checked(Bytes numbers, int first) {
        List<Integer> found = new ArrayList<>();
        int least = first;
        for (int i = 0; i < numbers.length(); i++) {
            int number = numbers.get(i);
            if (number < least || number > count) {
                return Optional.empty();
            }
            found.add(number);
            least = number + 1;
        }
        return Optional.of(Collections.unmodifiableList(found));
    }

    /**
     * Reads the records that equal none of the patterns. These are as long as a record, because a shorter one matches
     * anywhere in it. The first is searched for at once. Reading an unused record then shows that an answer was cut or
     * that another pattern is in use, and the search goes on from there.
     *
     * @param deleted how a record begins that is unused whatever else it holds; no bytes if none does
     */
    SortedMap<Integer, Bytes> readExcept(List<Bytes> unused, Bytes deleted, IntFunction<Bytes> read) {
        BitSet inDoubt = new BitSet();
        inDoubt.set(1, count + 1);
        strikeOut(inDoubt, unused.get(0));
        SortedMap<Integer, Bytes> used = new TreeMap<>();
        int readInVain = 0;
        for (int number = inDoubt.nextSetBit(0); number > 0; number = inDoubt.nextSetBit(0)) {
            inDoubt.clear(number);
            Bytes record = read.apply(number);
            if (unused.contains(record)) {
                // A search that misses what is there would miss it again after each record.
                failed |= !strikeOut(inDoubt, record);
            } else if (!deleted.isEmpty() && record.startsWith(deleted)) {
                // A few are quicker read than searched for.
                if (++readInVain > COST) {
                    strikeOutStartingWith(inDoubt, record.slice(0, Math.min(record.length(), deleted.length() + HEAD)));
                }
            } else {
                used.put(number, record);
            }
        }
        return Collections.unmodifiableSortedMap(used);
    }

    private boolean strikeOut(BitSet inDoubt, Bytes pattern) {
        int before = inDoubt.cardinality();
        if (before > COST) {
            find(pattern, inDoubt.nextSetBit(0)).ifPresent(found -> found.forEach(inDoubt::clear));
        }
        return inDoubt.cardinality() < before;
    }

    /** A search matches anywhere after its offset, so a second one must show that the bytes are only ever at the start. */
    private void strikeOutStartingWith(BitSet inDoubt, Bytes head) {
        if (headsDiffer || inDoubt.cardinality() <= COST + 1) {
            return;
        }
        List<Integer> found = new ArrayList<>(findFrom(0, head).orElse(List.of()));
        found.removeIf(number -> !inDoubt.get(number));
        headsDiffer = found.size() < COST || !findFrom(1, head).equals(Optional.of(List.of()));
        if (!headsDiffer) {
            found.forEach(inDoubt::clear);
        }
    }
}
