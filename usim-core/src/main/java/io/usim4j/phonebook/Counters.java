package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/**
 * The synchronisation files of a phone book (TS 31.102 4.4.2.12). Each is kept if the card has it. A counter is raised
 * before the change that it counts, so a power cut can make it count too much but never too little.
 */
final class Counters {
    private static final int MAX = 0xFFFF;
    private static final long PSC_MODULUS = 0xFFFFFFFFL;
    private static final int MODIFIED = 0x01;

    private final Application application;
    private final Layout book;
    private final Counter psc;
    private final Counter cc;
    private final Counter puid;

    Counters(Application application, Layout book, boolean present) {
        this.application = application;
        this.book = book;
        this.psc = new Counter("EF_PSC", 0x4F22, 4, present);
        this.cc = new Counter("EF_CC", 0x4F23, 2, present);
        this.puid = new Counter("EF_PUID", 0x4F24, 2, present);
    }

    /** A record of EF_PBC without the flag that a GSM terminal's change sets. */
    static Bytes acknowledged(Bytes control) {
        return Bytes.concat(Bytes.of(control.get(0) & ~MODIFIED), control.slice(1));
    }

    /** Counts what GSM terminals have changed as one change, and resets their flags (4.4.2). True if there were any. */
    boolean acknowledge() {
        List<Write> resets = new ArrayList<>();
        for (FileSet set : book.usableSets()) {
            set.table(Kind.PBC)
                    .ifPresent(pbc -> pbc.used().forEach((number, control) -> {
                        if ((control.get(0) & MODIFIED) != 0) {
                            resets.add(new Write(pbc, number, acknowledged(control)));
                        }
                    }));
        }
        if (!resets.isEmpty()) {
            count(false);
            resets.forEach(Write::send);
        }
        return !resets.isEmpty();
    }

    /** Counts a change to an entry, which gets a UID if it is new or a GSM terminal made it. */
    void count(Slot slot, boolean isNew) {
        boolean hasUids = slot.set().table(Kind.UID, slot.record()).isPresent();
        count(hasUids && (isNew || lacksUid(slot)));
        // Asked again, as the entry may have been renumbered.
        if (hasUids && (isNew || lacksUid(slot))) {
            assignUid(slot);
        }
    }

    private static boolean lacksUid(Slot slot) {
        return uid(slot).equals(Optional.of(0));
    }

    private void assignUid(Slot slot) {
        long uid = lastUid() + 1;
        puid.set(uid);
        slot.set().table(Kind.UID).ifPresent(uids -> write(uids, slot.record(), uid));
    }

    private static void write(Table uids, int record, long uid) {
        uids.write(record, Bytes.concat(Bytes.ofNumber(uid, 2), Bytes.filled(uids.length() - 2, 0)));
    }

    /** Raises EF_CC. If it has run out, or the UIDs have and one is needed, the phone book gets a new identity. */
    void count(boolean needsUid) {
        boolean uidsRunOut = needsUid && lastUid() == MAX;
        OptionalLong changes = cc.get();
        if (uidsRunOut || changes.orElse(0) == MAX) {
            psc.get().ifPresent(value -> psc.set((value + 1) % PSC_MODULUS));
            renumber();
        }
        // Last, so that a renumbering which a power cut stops is begun again.
        changes.ifPresent(value -> cc.set(value == MAX ? 1 : value + 1));
    }

    private long lastUid() {
        return puid.get().orElseGet(() -> {
            long highest = 0;
            for (FileSet set : book.sets) {
                for (Bytes uid : set.table(Kind.UID)
                        .map(Table::used)
                        .orElseGet(TreeMap::new)
                        .values()) {
                    highest = Math.max(highest, number(uid, 2));
                }
            }
            return highest;
        });
    }

    /** Gives the entries the UIDs from 1 on. Those of deleted entries go, since they would now clash. */
    private void renumber() {
        int uid = 0;
        for (FileSet set : book.sets) {
            Optional<Table> uids = set.table(Kind.UID);
            if (uids.isPresent()) {
                Set<Integer> entries = new HashSet<>(set.adn.used().keySet());
                uids.get().used();
                for (int record : uids.get().numbers()) {
                    write(uids.get(), record, entries.contains(record) ? ++uid : 0);
                }
            }
        }
        puid.set(uid);
    }

    /** Makes good what other terminals left undone, and gives the counters with the UIDs of these entries. */
    Optional<PhoneBookVersion> synchronise(List<Slot> slots) {
        boolean counted = acknowledge();
        Sweep.thorough(book).run();
        for (Slot slot : slots) {
            if (lacksUid(slot) && (!counted || lastUid() == MAX)) {
                count(slot, false);
                counted = true;
            } else if (lacksUid(slot)) {
                assignUid(slot);
            }
        }
        if (!cc.get().isPresent() || !psc.get().isPresent()) {
            return Optional.empty();
        }
        Map<Integer, Integer> uids = new TreeMap<>();
        slots.forEach(slot -> uid(slot).ifPresent(uid -> uids.put(slot.id(), uid)));
        return Optional.of(
                new PhoneBookVersion(psc.get().getAsLong(), (int) cc.get().getAsLong(), uids));
    }

    private static Optional<Integer> uid(Slot slot) {
        return slot.set().table(Kind.UID, slot.record()).map(uids -> (int) number(uids.read(slot.record()), 2));
    }

    private static long number(Bytes bytes, int length) {
        return Long.parseLong(bytes.slice(0, length).toHex(), 16);
    }

    /** EF_PSC, EF_CC or EF_PUID, read at most once. */
    private final class Counter {
        private final String name;
        private final int fileId;
        private final int length;
        private boolean known;
        private OptionalLong value = OptionalLong.empty();

        Counter(String name, int fileId, int length, boolean present) {
            this.name = name;
            this.fileId = fileId;
            this.length = length;
            this.known = !present;
        }

        private FilePath path() {
            return book.directory.child(fileId);
        }

        OptionalLong get() {
            if (!known) {
                try {
                    Bytes bytes = application.transparentFile(path()).readFirst(length);
                    if (bytes.length() < length) {
                        throw new MalformedDataException(name, bytes.length(), "it needs " + length + " bytes");
                    }
                    value = OptionalLong.of(number(bytes, length));
                } catch (CardRefusedException e) {
                    if (e.reason() != CardRefusedException.Reason.NOT_FOUND
                            && e.reason() != CardRefusedException.Reason.DEACTIVATED) {
                        throw e.in(name);
                    }
                }
                known = true;
            }
            return value;
        }

        void set(long next) {
            if (get().isPresent()) {
                try {
                    application.transparentFile(path()).update(0, Bytes.ofNumber(next, length));
                } catch (CardRefusedException e) {
                    throw e.in(name);
                }
                value = OptionalLong.of(next);
            }
        }
    }
}
