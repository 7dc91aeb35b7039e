package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.mms.StoreFullException.Shortage;
import io.usim4j.uicc.Progress;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The procedures of the indexed layout (the draft's 5.3.xx). Data is only ever written to free space, and one UPDATE
 * RECORD, which a card applies whole or not at all, then makes the change.
 */
final class IndexedStorage implements Storage {
    /** Bytes that a move has to copy. */
    private record Copy(Extent from, Extent to) {}

    private final RecordFile list;
    private final List<ListRecord> records;
    private final DataFiles files;

    IndexedStorage(RecordFile list, List<ListRecord> records, DataFiles files) {
        this.list = list;
        this.records = records;
        this.files = files;
    }

    @Override
    public StorageLayout layout() {
        return StorageLayout.INDEXED;
    }

    @Override
    public List<MessageEntry> list() {
        Map<Integer, Set<Integer>> overlaps = space().overlaps();
        return numbers(false).stream().map(number -> entry(number, overlaps)).collect(Collectors.toList());
    }

    @Override
    public Optional<MessageEntry> find(MessageId id) {
        return numbers(false).contains(id.asRecord())
                ? Optional.of(entry(id.asRecord(), space().overlaps()))
                : Optional.empty();
    }

    @Override
    public MessageId store(Bytes message, MessageStatus status, String text, Progress progress) {
        if (!text.isEmpty()) {
            throw new ServiceNotAvailableException("The card's indexed layout has no field for a message's text");
        }
        List<Integer> free = numbers(true);
        if (free.isEmpty()) {
            throw new StoreFullException(
                    Shortage.RECORDS, false, "all " + records.size() + " records of EF_MML are used; erase a message");
        }
        int number = free.get(0);
        ListRecord record = record(number).taken(status);
        List<Extent> links = allocate(message.length()).orElseThrow(() -> refusal(message.length()));
        Meter meter = new Meter(progress, message.length());
        int at = 0;
        for (Extent link : links) {
            files.write(link, message.slice(at, at + link.length()), meter);
            at += link.length();
        }
        update(number, record.withLinks(links));
        return MessageId.ofRecord(number);
    }

    /** Plans on EF_MMIF's word, and plans again if a chosen file turns out smaller. */
    private Optional<List<Extent>> allocate(int length) {
        while (true) {
            Space space = space();
            Optional<List<Extent>> links = space.allocate(length);
            links.ifPresent(files::confirm);
            if (space.sizes().equals(space().sizes())) {
                return links;
            }
        }
    }

    private StoreFullException refusal(int length) {
        files.confirmAll();
        OptionalInt unknown = unreadableRecord();
        if (unknown.isPresent()) {
            return new StoreFullException(
                    Shortage.BYTES,
                    false,
                    "record " + unknown.getAsInt() + " of EF_MML cannot be read, so any byte may be its; erase it");
        }
        Space space = space();
        String needs = "the message has " + length + " bytes and " + space.freeBytes() + " are free";
        if (length > space.freeBytes()) {
            return new StoreFullException(Shortage.BYTES, false, needs);
        }
        return new StoreFullException(
                Shortage.LINKS,
                compaction().result().largest() >= length,
                needs + ", but in " + space.holes().size() + " pieces, and a record can link to " + space.maxLinks()
                        + " of them, with " + space.largest() + " bytes");
    }

    @Override
    public Bytes read(MessageId id, Progress progress) {
        int number = require(id);
        files.confirm(record(number).links());
        Optional<Problem> obstacle = obstacle(number);
        if (obstacle.isPresent()) {
            throw obstacle.get().toException();
        }
        Meter meter = new Meter(progress, Extent.total(record(number).links()));
        List<Bytes> parts = new ArrayList<>();
        record(number).links().forEach(link -> parts.addAll(files.read(link, meter)));
        return Bytes.concat(parts);
    }

    @Override
    public MessageStatus changeStatus(MessageId id, UnaryOperator<MessageStatus> change) {
        int number = require(id);
        ListRecord old = record(number);
        if (old.failure().isPresent()) {
            throw obstacle(number).get().toException();
        }
        ListRecord changed = old.withStatus(change.apply(old.status()));
        if (!changed.bytes().equals(old.bytes())) {
            update(number, changed);
        }
        return changed.status();
    }

    @Override
    public void erase(MessageId id, boolean wipe, Progress progress) {
        int number = require(id);
        List<Extent> wiped = wipe ? ownBytes(number) : List.of();
        update(number, record(number).freed());
        Meter meter = new Meter(progress, Extent.total(wiped));
        wiped.forEach(extent -> files.wipe(extent, meter));
    }

    /** The bytes of the data files that this record links to and no other does. */
    private List<Extent> ownBytes(int number) {
        List<Extent> links = record(number).links();
        Map<Integer, Integer> writable = files.writableSizes(links);
        boolean beyond = links.stream().anyMatch(link -> link.end() > writable.getOrDefault(link.file(), 0));
        boolean lost = obstacle(number)
                .filter(problem -> problem.kind() == Problem.Kind.OUT_OF_RANGE)
                .isPresent();
        OptionalInt unknown = unreadableRecord();
        // Wiping could destroy what is not this message's, and wiping a part would be a false promise.
        if (unknown.isPresent() || (beyond && !lost)) {
            String why = unknown.isPresent()
                    ? "record " + unknown.getAsInt() + " of EF_MML cannot be read, so any byte may be its"
                    : "it lies outside the listed space that a command can write";
            throw new Problem(Problem.Kind.UNREACHABLE, MessageId.ofRecord(number), "it cannot be wiped, as " + why)
                    .toException();
        }
        Space others = space().with(number, List.of());
        List<Extent> own = new ArrayList<>();
        for (Extent theirsFree : new Space(writable, others.links(), 0).holes()) {
            own.addAll(Space.subtract(theirsFree, Space.subtract(theirsFree, links)));
        }
        return own;
    }

    @Override
    public Capacity capacity() {
        files.confirmAll();
        Space space = space();
        int free = numbers(true).size();
        return new Capacity(OptionalInt.of(free), space.freeBytes(), free == 0 ? 0 : space.largest());
    }

    @Override
    public List<Problem> check() {
        List<Problem> problems = files.problems();
        list().forEach(entry -> problems.addAll(entry.problems()));
        return problems;
    }

    @Override
    public void repair(Progress progress) {
        for (int number : numbers(false)) {
            Problem.Kind kind = obstacle(number).map(Problem::kind).orElse(null);
            if (kind == Problem.Kind.OUT_OF_RANGE || kind == Problem.Kind.NO_DATA) {
                update(number, record(number).freed());
            }
        }
        files.confirmAll();
        // The smallest first: moving it may be all that a larger one needs. Each move can free room for another.
        for (boolean moved = true; moved; ) {
            Space space = space();
            int largest = space.largest();
            Optional<MessageEntry> next = list().stream()
                    .filter(entry -> entry.isReadable() && !entry.problems().isEmpty())
                    .filter(entry -> entry.size().getAsInt() <= largest)
                    .min(Comparator.comparingInt(entry -> entry.size().getAsInt()));
            moved = next.isPresent();
            next.ifPresent(entry -> {
                List<Extent> links = space.allocate(entry.size().getAsInt()).get();
                run(List.of(new Compaction.Move(entry.id().asRecord(), links)), progress);
            });
        }
    }

    @Override
    public void compact(Progress progress) {
        files.confirmAll();
        run(compaction().moves(), progress);
    }

    @Override
    public boolean wasRefused() {
        return unreadableRecord().isPresent() || files.wasRefused();
    }

    private Compaction compaction() {
        Space space = space();
        Set<Integer> pinned = new HashSet<>(space.overlaps().keySet());
        for (Space.Owned owned : space.owned()) {
            if (owned.link().end() > space.sizes().getOrDefault(owned.link().file(), 0)) {
                pinned.add(owned.record());
            }
        }
        return Compaction.plan(space, pinned);
    }

    private void run(List<Compaction.Move> moves, Progress progress) {
        long total = 0;
        Space planned = space();
        for (Compaction.Move move : moves) {
            for (Copy copy : copies(planned.linksOf(move.record()), move.links())) {
                total += 2L * copy.from().length();
            }
            planned = planned.with(move.record(), move.links());
        }
        Meter meter = new Meter(progress, total);
        for (Compaction.Move move : moves) {
            ListRecord record = record(move.record());
            for (Copy copy : copies(record.links(), move.links())) {
                files.write(copy.to(), Bytes.concat(files.read(copy.from(), meter)), meter);
            }
            update(move.record(), record.withLinks(move.links()));
        }
    }

    /** The parts of a message that lie in one place under the old links and in another under the new. */
    private static List<Copy> copies(List<Extent> oldLinks, List<Extent> newLinks) {
        Deque<Extent> from = new ArrayDeque<>(oldLinks);
        Deque<Extent> to = new ArrayDeque<>(newLinks);
        List<Copy> copies = new ArrayList<>();
        while (!from.isEmpty()) {
            int length = Math.min(from.getFirst().length(), to.getFirst().length());
            Copy copy = new Copy(take(from, length), take(to, length));
            if (!copy.from().equals(copy.to())) {
                copies.add(copy);
            }
        }
        return copies;
    }

    private static Extent take(Deque<Extent> extents, int length) {
        Extent first = extents.removeFirst();
        if (length < first.length()) {
            extents.addFirst(first.skip(length));
        }
        return first.first(length);
    }

    private MessageEntry entry(int number, Map<Integer, Set<Integer>> overlaps) {
        MessageId id = MessageId.ofRecord(number);
        ListRecord record = record(number);
        Optional<Problem> obstacle = obstacle(number);
        if (obstacle.isPresent()) {
            return new MessageEntry(
                    id, StatusCoding.INDEXED, record.fields(), OptionalInt.empty(), List.of(obstacle.get()));
        }
        List<Problem> problems = new ArrayList<>();
        record.links().stream()
                .filter(link -> !files.isListed(link))
                .findFirst()
                .ifPresent(link -> problems.add(new Problem(
                        Problem.Kind.UNLISTED_SPACE, id, "it links to " + link + ", which EF_MMIF does not list")));
        // A wild link is its own record's problem, not that of every message that it runs across.
        String sharers = overlaps.getOrDefault(number, Set.of()).stream()
                .filter(other -> !obstacle(other).isPresent())
                .map(other -> other == number ? "itself" : "message " + other)
                .collect(Collectors.joining(", "));
        if (!sharers.isEmpty()) {
            problems.add(new Problem(Problem.Kind.OVERLAP, id, "its links overlap with " + sharers));
        }
        OptionalInt size = OptionalInt.of(Extent.total(record.links()));
        return new MessageEntry(id, StatusCoding.INDEXED, record.fields(), size, problems);
    }

    /** Why a used record's message cannot be read, if it cannot. */
    private Optional<Problem> obstacle(int number) {
        MessageId id = MessageId.ofRecord(number);
        ListRecord record = record(number);
        if (record.failure().isPresent()) {
            return Optional.of(
                    new Problem(Problem.Kind.MALFORMED, id, record.failure().get()));
        }
        if (record.links().isEmpty()) {
            return Optional.of(new Problem(Problem.Kind.NO_DATA, id, "its record is marked as used, but has no link"));
        }
        for (Extent link : record.links()) {
            Optional<Problem> obstacle = files.obstacle(id, link);
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return Optional.empty();
    }

    /** A damaged record keeps all that it links to, and one that cannot be read keeps everything. */
    private Space space() {
        Map<Integer, List<Extent>> links = new TreeMap<>();
        numbers(false).forEach(number -> links.put(number, record(number).links()));
        return new Space(
                unreadableRecord().isPresent() ? Map.of() : files.usableSizes(),
                links,
                records.isEmpty() ? 0 : record(1).maxLinks());
    }

    private OptionalInt unreadableRecord() {
        return IntStream.rangeClosed(1, records.size())
                .filter(number -> record(number).failure().isPresent())
                .findFirst();
    }

    private List<Integer> numbers(boolean free) {
        return IntStream.rangeClosed(1, records.size())
                .filter(number -> record(number).isFree() == free)
                .boxed()
                .collect(Collectors.toList());
    }

    private int require(MessageId id) {
        if (!numbers(false).contains(id.asRecord())) {
            throw id.notFound();
        }
        return id.asRecord();
    }

    private ListRecord record(int number) {
        return records.get(number - 1);
    }

    private void update(int number, ListRecord record) {
        list.update(number, record.bytes());
        records.set(number - 1, record);
    }
}
