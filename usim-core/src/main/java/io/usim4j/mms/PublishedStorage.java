package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.mms.Descriptor.Place;
import io.usim4j.mms.MessageObjects.Found;
import io.usim4j.mms.StoreFullException.Shortage;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The procedures of the published layout (TS 31.102 5.3.34). A descriptor is written after its object and deleted
 * before it, so the worst that a cut leaves is an object that nothing names, which is reclaimed later.
 */
final class PublishedStorage implements Storage {
    private final DescriptorList list;
    private final MessageObjects objects;

    PublishedStorage(Application application, FilePath directory, Fcp listFcp) {
        this.list = new DescriptorList(application.berTlvFile(directory.child(StorageFiles.PUBLISHED_LIST)), listFcp);
        this.objects = new MessageObjects(application, directory, listFcp);
    }

    @Override
    public StorageLayout layout() {
        return StorageLayout.PUBLISHED;
    }

    @Override
    public List<MessageEntry> list() {
        Map<Integer, List<Integer>> namers = namers();
        return list.all().keySet().stream().map(tag -> entry(tag, namers)).collect(Collectors.toList());
    }

    @Override
    public Optional<MessageEntry> find(MessageId id) {
        return list.all().containsKey(id.asTag()) ? Optional.of(entry(id.asTag(), namers())) : Optional.empty();
    }

    @Override
    public MessageId store(Bytes message, MessageStatus status, String text, Progress progress) {
        int objectTag = freeObjectTag();
        Descriptor descriptor = Descriptor.of(objectTag, message.length(), status, text);
        int tag = Tags.forDescriptor(list::isTaken);
        if (!list.hasRoom(tag, descriptor)) {
            throw listIsFull();
        }
        addObject(objectTag, message, progress);
        try {
            list.add(tag, descriptor);
        } catch (NoSpaceException e) {
            // The two files may draw on one memory. After any other failure the descriptor may exist, so the data
            // stays.
            objects.delete(MessageObjects.inDataFile(objectTag));
            throw listIsFull();
        }
        return MessageId.ofTag(tag);
    }

    private static StoreFullException listIsFull() {
        return new StoreFullException(
                Shortage.RECORDS, false, "EF_MML has no room for another descriptor; erase a message");
    }

    /** A descriptor whose object is gone must not come to point at somebody else's message. */
    private int freeObjectTag() {
        Set<Integer> named = namers().keySet();
        return Tags.forMessage(tag -> named.contains(tag) || objects.tags().contains(tag));
    }

    private void addObject(int tag, Bytes message, Progress progress) {
        int size = Tags.sizeOf(tag, message.length());
        OptionalInt room = objects.availableMemory();
        if (room.isPresent() && size > room.getAsInt()) {
            int free = freeBytes(room.getAsInt());
            if (size > free) {
                throw dataIsFull(message, "the largest that fits has " + Tags.longestIn(tag, free));
            }
            reclaim();
        }
        // The FCP may not say, or may not count what the card spends on an object, so the card has the last word.
        while (true) {
            try {
                objects.add(tag, message, progress);
                return;
            } catch (NoSpaceException e) {
                if (!reclaim()) {
                    throw dataIsFull(message, "the card has no room for it in EF_MMDF");
                }
            }
        }
    }

    private StoreFullException dataIsFull(Bytes message, String why) {
        boolean withheld = !orphans().isEmpty() && !allUnderstood();
        return new StoreFullException(
                Shortage.BYTES,
                false,
                "the message has " + message.length() + " bytes, and " + why
                        + (withheld ? ". Objects with no descriptor are kept while a descriptor is damaged" : ""));
    }

    @Override
    public Bytes read(MessageId id, Progress progress) {
        int tag = require(id);
        Optional<Bytes> message = place(tag).flatMap(place -> objects.read(place, progress));
        return message.orElseThrow(() -> obstacle(tag)
                .orElseGet(() -> new Problem(Problem.Kind.NO_DATA, id, "the card no longer has its object"))
                .toException());
    }

    @Override
    public MessageStatus changeStatus(MessageId id, UnaryOperator<MessageStatus> change) {
        int tag = require(id);
        Descriptor old = list.get(tag);
        MessageStatus status =
                change.apply(old.status().orElseThrow(() -> malformed(tag).get().toException()));
        Descriptor changed = old.withStatus(status);
        if (!changed.bytes().equals(old.bytes())) {
            list.replace(tag, changed);
        }
        return status;
    }

    /** 5.3.34 deletes the data first, which after a cut leaves a message that is listed but cannot be read. */
    @Override
    public void erase(MessageId id, boolean wipe, Progress progress) {
        int tag = require(id);
        Optional<Place> own = place(tag).filter(place -> isOwn(tag, place));
        OptionalInt length = wipe && own.isPresent() ? lengthToWipe(id, own.get()) : OptionalInt.empty();
        list.delete(tag);
        if (own.isPresent()) {
            length.ifPresent(bytes -> objects.overwrite(own.get(), bytes, progress));
            objects.delete(own.get());
        }
    }

    private OptionalInt lengthToWipe(MessageId id, Place place) {
        Found found = objects.find(place);
        if (found.refusal() != null) {
            throw new Problem(Problem.Kind.UNREACHABLE, id, "it cannot be wiped: " + found.refusal()).toException();
        }
        return found.length();
    }

    /** Whether an object exists, and is surely neither another message's nor a descriptor. */
    private boolean isOwn(int tag, Place place) {
        if (objects.isKnownMissing(place) || (place.bySfi() && list.isTaken(place.tag()))) {
            return false;
        }
        return mayName(namers(), place).stream().allMatch(other -> other == tag)
                && (MessageObjects.isInDataFile(place)
                        || objects.find(place).length().isPresent());
    }

    @Override
    public Capacity capacity() {
        int room = objects.availableMemory()
                .orElseThrow(() -> new MalformedDataException("FCP of EF_MMDF", 0, "it gives no available memory"));
        int free = freeBytes(room);
        int objectTag = freeObjectTag();
        int largest = Tags.longestIn(objectTag, free);
        int tag = Tags.forDescriptor(list::isTaken);
        // A shorter size field saves a byte of the descriptor.
        for (int length : new int[] {largest, Math.min(largest, 0xFFFF), Math.min(largest, 0xFF)}) {
            if (list.hasRoom(tag, Descriptor.of(objectTag, length, MessageStatus.received(), ""))) {
                return new Capacity(OptionalInt.empty(), free, length);
            }
        }
        return new Capacity(OptionalInt.empty(), free, 0);
    }

    private int freeBytes(int room) {
        long free = room;
        for (int tag : reclaimable()) {
            free += Tags.sizeOf(
                    tag, objects.find(MessageObjects.inDataFile(tag)).length().getAsInt());
        }
        return (int) Math.min(free, Integer.MAX_VALUE);
    }

    @Override
    public List<Problem> check() {
        List<Problem> problems = new ArrayList<>();
        list().forEach(entry -> problems.addAll(entry.problems()));
        for (int tag : orphans()) {
            problems.add(new Problem(
                    Problem.Kind.NO_DESCRIPTOR, "Object " + Tags.hex(tag) + " of EF_MMDF", "no descriptor names it"));
        }
        return problems;
    }

    @Override
    public void repair(Progress progress) {
        for (int tag : new ArrayList<>(list.all().keySet())) {
            list.deleteCopiesOf(tag);
            if (!malformed(tag).isPresent() && objects.find(place(tag).get()).isMissing()) {
                list.delete(tag);
            }
        }
        reclaim();
        for (int tag : new ArrayList<>(list.all().keySet())) {
            if (!malformed(tag).isPresent()
                    && !obstacle(tag).isPresent()
                    && sharers(tag, namers()).stream().anyMatch(other -> other < tag)) {
                separate(tag, progress);
            }
        }
    }

    /** Gives a descriptor a copy of the object that it shares, if there is room and one command can switch it over. */
    private void separate(int tag, Progress progress) {
        int objectTag = freeObjectTag();
        Descriptor changed = list.get(tag).withObject(objectTag);
        Place place = place(tag).get();
        int size = Tags.sizeOf(objectTag, objects.find(place).length().getAsInt());
        if (!DescriptorList.fitsOneCommand(tag, changed)
                || size > objects.availableMemory().orElse(size)) {
            return;
        }
        try {
            objects.add(objectTag, read(MessageId.ofTag(tag), progress), progress);
            list.replace(tag, changed);
        } catch (NoSpaceException e) {
            objects.delete(MessageObjects.inDataFile(objectTag));
        }
    }

    @Override
    public void compact(Progress progress) {
        reclaim();
    }

    @Override
    public boolean wasRefused() {
        return list.wasRefused();
    }

    @Override
    public void release() {
        list.release();
    }

    /** Deletes the objects that no descriptor names. False if there were none that could go. */
    private boolean reclaim() {
        List<Integer> tags = reclaimable();
        tags.forEach(tag -> objects.delete(MessageObjects.inDataFile(tag)));
        return !tags.isEmpty();
    }

    /** An object that the card does not give may be one that another application is still writing. */
    private List<Integer> reclaimable() {
        List<Integer> tags = orphans();
        if (tags.isEmpty() || !allUnderstood()) {
            return List.of();
        }
        tags.removeIf(
                tag -> !objects.find(MessageObjects.inDataFile(tag)).length().isPresent());
        return tags;
    }

    private List<Integer> orphans() {
        Map<Integer, List<Integer>> namers = namers();
        List<Integer> tags = new ArrayList<>(objects.tags());
        tags.removeIf(tag -> !mayName(namers, MessageObjects.inDataFile(tag)).isEmpty());
        return tags;
    }

    /** A descriptor that leads to a file out of reach is not understood either: its file field may be the damage. */
    private boolean allUnderstood() {
        return list.all().keySet().stream()
                .allMatch(tag -> !malformed(tag).isPresent()
                        && (MessageObjects.isInDataFile(place(tag).get())
                                || objects.find(place(tag).get()).refusal() == null));
    }

    private MessageEntry entry(int tag, Map<Integer, List<Integer>> namers) {
        MessageId id = MessageId.ofTag(tag);
        Set<Problem> problems = new LinkedHashSet<>();
        malformed(tag).ifPresent(problems::add);
        Optional<Problem> obstacle = obstacle(tag);
        obstacle.ifPresent(problems::add);
        OptionalInt size = OptionalInt.empty();
        if (!obstacle.isPresent()) {
            size = objects.find(place(tag).get()).length();
            List<Integer> sharers = sharers(tag, namers);
            if (!sharers.isEmpty()) {
                problems.add(new Problem(
                        Problem.Kind.OVERLAP, id, "it shares its object with message " + Tags.hex(sharers.get(0))));
            }
        }
        for (int copy : list.copiesOf(tag)) {
            problems.add(new Problem(
                    Problem.Kind.LEFTOVER_COPY, id, "a copy of its descriptor is left under tag " + Tags.hex(copy)));
        }
        return new MessageEntry(id, StatusCoding.PUBLISHED, list.get(tag).fields(), size, new ArrayList<>(problems));
    }

    /** Why a descriptor's message cannot be read, if it cannot. */
    private Optional<Problem> obstacle(int tag) {
        Optional<Place> place = place(tag);
        if (!place.isPresent()) {
            return malformed(tag);
        }
        Found found = objects.find(place.get());
        if (found.length().isPresent()) {
            return Optional.empty();
        }
        String names = "its descriptor names " + place.get();
        return Optional.of(
                found.isMissing()
                        ? new Problem(Problem.Kind.NO_DATA, MessageId.ofTag(tag), names + ", which does not exist")
                        : new Problem(Problem.Kind.UNREACHABLE, MessageId.ofTag(tag), names + ": " + found.refusal()));
    }

    private Optional<Problem> malformed(int tag) {
        return list.get(tag).fault().map(fault -> new Problem(Problem.Kind.MALFORMED, MessageId.ofTag(tag), fault));
    }

    /** For each object tag, the descriptors that name it or might. */
    private Map<Integer, List<Integer>> namers() {
        Map<Integer, List<Integer>> namers = new HashMap<>();
        list.all()
                .forEach((tag, descriptor) -> descriptor
                        .possibleTags()
                        .forEach(named -> namers.computeIfAbsent(named, none -> new ArrayList<>())
                                .add(tag)));
        return namers;
    }

    /** The descriptors that name this place or might. */
    private List<Integer> mayName(Map<Integer, List<Integer>> namers, Place place) {
        List<Integer> tags = new ArrayList<>(namers.getOrDefault(place.tag(), List.of()));
        tags.removeIf(tag -> !malformed(tag).isPresent()
                && !MessageObjects.mayBeSame(place(tag).get(), place));
        return tags;
    }

    /** The other descriptors that surely name the same object as this one, which has a place. */
    private List<Integer> sharers(int tag, Map<Integer, List<Integer>> namers) {
        List<Integer> tags = mayName(namers, place(tag).get());
        tags.removeIf(other -> other == tag || !place(other).equals(place(tag)));
        return tags;
    }

    private Optional<Place> place(int tag) {
        return list.get(tag).place().map(objects::resolve);
    }

    private int require(MessageId id) {
        if (!list.all().containsKey(id.asTag())) {
            throw id.notFound();
        }
        return id.asTag();
    }
}
