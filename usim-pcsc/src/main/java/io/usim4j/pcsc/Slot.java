package io.usim4j.pcsc;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.smartcardio.Card;
import org.jspecify.annotations.Nullable;

/** What this JVM's connections to one reader have in common. All of it is guarded by the lock. */
final class Slot {
    private static final Map<String, Slot> BY_READER = new ConcurrentHashMap<>();

    /** A provider's connection. The JDK's provider gives the same one to all who ask. */
    static final class Handle {
        final Card card;
        int users;

        /** The provider tells only the first user, and forgets the cause. */
        @Nullable
        LinkException failure;

        Handle(Card card) {
            this.card = card;
        }
    }

    private final String reader;
    private final ReentrantLock lock = new ReentrantLock(true);
    private final IdentityHashMap<Card, Handle> handles = new IdentityHashMap<>();
    private @Nullable Transport holder;

    private Slot(String reader) {
        this.reader = reader;
    }

    static Slot of(String reader) {
        return BY_READER.computeIfAbsent(reader, Slot::new);
    }

    String reader() {
        return reader;
    }

    <T extends @Nullable Object> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }

    /** Marks the card as held: for a procedure, or for the life of a dedicated connection. */
    void holdFor(Transport transport) {
        requireFreeFor(transport);
        holder = transport;
    }

    void letGo(Transport transport) {
        if (holder == transport) {
            holder = null;
        }
    }

    boolean isFreeFor(Transport transport) {
        return holder == null || holder == transport;
    }

    /** Waiting, as another program would, could be waiting for oneself. */
    void requireFreeFor(Transport transport) {
        if (!isFreeFor(transport)) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    "The card in \"" + reader + "\" is held by another connection of this program: close that one"
                            + " first, or share it");
        }
    }

    Handle join(Card card) {
        Handle handle = handles.computeIfAbsent(card, Handle::new);
        handle.users++;
        return handle;
    }

    /** Whether to disconnect: a dead connection must go at once, or the JDK's provider would hand it out again. */
    boolean leave(Handle handle) {
        handle.users--;
        return (handle.users == 0 || handle.failure != null) && drop(handle);
    }

    /** False if it was dropped before. */
    boolean drop(Handle handle) {
        return handles.remove(handle.card, handle);
    }

    List<Handle> handles() {
        return List.copyOf(handles.values());
    }
}
