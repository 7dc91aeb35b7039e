package io.usim4j.network;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Plmn;
import java.util.ArrayList;
import java.util.List;

/** The rules of TS 31.102 4.2.16 for the slots of EF_FPLMN, oldest first. A slot that names no network is free. */
final class ForbiddenSlots {
    static final Bytes FREE = Bytes.filled(NetworkFiles.PLMN, 0xFF);

    private ForbiddenSlots() {}

    /**
     * The network comes after all others. Gaps are closed only when the last slot is taken, and the oldest entry goes
     * only when there is no gap. Filling a gap in place would be allowed too, but would let a new entry go first.
     */
    static List<Bytes> with(List<Bytes> old, Plmn network) {
        if (old.contains(network.bytes())) {
            return old;
        }
        List<Bytes> slots = new ArrayList<>(old);
        int end = slots.size();
        while (end > 0 && isFree(slots.get(end - 1))) {
            end--;
        }
        if (end < slots.size()) {
            slots.set(end, network.bytes());
            return slots;
        }
        if (!slots.removeIf(ForbiddenSlots::isFree)) {
            slots.remove(0);
        }
        slots.add(network.bytes());
        while (slots.size() < old.size()) {
            slots.add(FREE);
        }
        return slots;
    }

    static List<Bytes> without(List<Bytes> old, Plmn network) {
        List<Bytes> slots = new ArrayList<>(old);
        slots.replaceAll(slot -> slot.equals(network.bytes()) ? FREE : slot);
        return slots;
    }

    private static boolean isFree(Bytes slot) {
        return !NetworkFiles.namesNetwork(slot);
    }
}
