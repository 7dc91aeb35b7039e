package io.usim4j.mms;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;

/** The published layout's EF_MML: every descriptor, and ways to change one that cannot lose it. */
final class DescriptorList {
    /** More than any card is expected to spend on keeping one object. */
    private static final int OVERHEAD = 64;

    private final BerTlvFile file;
    private final Map<Integer, Descriptor> descriptors = new TreeMap<>();

    /** The safety copies that interrupted changes left behind: the tag of each, and that of its original. */
    private final Map<Integer, Integer> copies = new TreeMap<>();

    /** Room that the file surely has, so that a store need not ask for the FCP. */
    private int sureRoom;

    private boolean refused;

    DescriptorList(BerTlvFile file, Fcp fcp) {
        this.file = file;
        this.sureRoom = fcp.availableMemory().orElse(0);
        for (int tag : new TreeSet<>(file.tags())) {
            Descriptor descriptor = read(tag);
            Optional<Integer> original = tag < Tags.FIRST_COPY || fitsOneCommand(tag, descriptor)
                    ? Optional.empty()
                    : descriptors.keySet().stream()
                            .filter(other -> get(other).isTwinOf(descriptor))
                            .findFirst();
            if (original.isPresent()) {
                copies.put(tag, original.get());
            } else {
                descriptors.put(tag, descriptor);
            }
        }
    }

    private Descriptor read(int tag) {
        String why = "EF_MML lists its descriptor, but does not give it";
        try {
            Optional<Bytes> value = file.read(tag);
            if (value.isPresent()) {
                return new Descriptor(value.get());
            }
        } catch (UsimException e) {
            why = Storage.damage(e);
        }
        refused = true;
        return Descriptor.unreadable(why);
    }

    boolean wasRefused() {
        return refused;
    }

    /** By tag, without the safety copies. */
    Map<Integer, Descriptor> all() {
        return Collections.unmodifiableMap(descriptors);
    }

    Descriptor get(int tag) {
        return Objects.requireNonNull(descriptors.get(tag));
    }

    List<Integer> copiesOf(int tag) {
        List<Integer> tags = new ArrayList<>(copies.keySet());
        tags.removeIf(copy -> !Objects.equals(copies.get(copy), tag));
        return tags;
    }

    boolean isTaken(int tag) {
        return descriptors.containsKey(tag) || copies.containsKey(tag);
    }

    /** False only if the card says that there is no room. */
    boolean hasRoom(int tag, Descriptor descriptor) {
        int size = Tags.sizeOf(tag, descriptor.bytes().length());
        if (size <= sureRoom) {
            return true;
        }
        OptionalInt room = file.availableMemory();
        sureRoom = room.orElse(0);
        return !room.isPresent() || size <= sureRoom;
    }

    void add(int tag, Descriptor descriptor) {
        write(tag, descriptor);
        descriptors.put(tag, descriptor);
    }

    /**
     * One SET DATA replaces a descriptor whole or not at all, but a chain of them loses it when interrupted (TS 102 221
     * 11.3.2.1). So a descriptor that long, which only other terminals write, first gets a copy that outlives the cut.
     */
    void replace(int tag, Descriptor descriptor) {
        deleteCopiesOf(tag);
        if (fitsOneCommand(tag, descriptor)) {
            add(tag, descriptor);
            return;
        }
        int copy = Tags.forCopy(this::isTaken);
        if (!hasRoom(copy, descriptor)) {
            throw new StoreFullException(
                    StoreFullException.Shortage.RECORDS,
                    false,
                    "the descriptor of message " + Tags.hex(tag) + " is too long for one command, and EF_MML has no"
                            + " room for the copy that would keep it safe; erase a message");
        }
        write(copy, get(tag));
        copies.put(copy, tag);
        add(tag, descriptor);
        deleteCopiesOf(tag);
    }

    /** The copies go first, or a cut would bring the message back under another identity. */
    void delete(int tag) {
        deleteCopiesOf(tag);
        file.delete(tag);
        descriptors.remove(tag);
    }

    void deleteCopiesOf(int tag) {
        for (int copy : copiesOf(tag)) {
            file.delete(copy);
            copies.remove(copy);
        }
    }

    void release() {
        file.release();
    }

    private void write(int tag, Descriptor descriptor) {
        sureRoom = Math.max(0, sureRoom - Tags.sizeOf(tag, descriptor.bytes().length()) - OVERHEAD);
        file.write(tag, descriptor.bytes());
    }

    static boolean fitsOneCommand(int tag, Descriptor descriptor) {
        return Tags.sizeOf(tag, descriptor.bytes().length()) <= Command.MAX_DATA;
    }
}
