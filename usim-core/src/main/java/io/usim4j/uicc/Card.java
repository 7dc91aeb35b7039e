package io.usim4j.uicc;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the applications open on one card share: the transport, the lock, and when to forget. */
final class Card {
    private final Transport transport;
    private final ReentrantLock lock = new ReentrantLock();
    private final Channel basicChannel;
    private final List<Application> applications = new ArrayList<>();
    private boolean held;

    Card(Transport transport) {
        this.transport = Objects.requireNonNull(transport, "transport");
        this.basicChannel = new Channel(transport, transport.channel());
    }

    Transport transport() {
        return transport;
    }

    Channel basicChannel() {
        return basicChannel;
    }

    /** Keeps this process's other threads away, but not other programs. */
    <T extends @Nullable Object> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }

    void locked(Runnable action) {
        locked(() -> {
            action.run();
            return true;
        });
    }

    /** Keeps everyone away. On a shared card, nothing known before the outermost call is believed. */
    <T extends @Nullable Object> T hold(Supplier<T> procedure) {
        return locked(() -> {
            if (held) {
                return procedure.get();
            }
            held = true;
            try {
                if (!transport.isDedicated()) {
                    forget();
                }
                return transport.exclusively(procedure);
            } catch (LinkException e) {
                forget();
                throw e;
            } finally {
                held = false;
            }
        });
    }

    void forget() {
        basicChannel.forget();
        applications.forEach(Application::forget);
    }

    void fileChanged(FilePath path) {
        applications.forEach(application -> application.cache().drop(path));
    }

    void reconnect() {
        if (held) {
            throw new IllegalStateException("Cannot reconnect inside a procedure");
        }
        forget();
        applications.forEach(Application::abandonSession);
        transport.reconnect();
    }

    void add(Application application) {
        applications.add(application);
    }

    /** The transport closes with the last application. */
    void remove(Application application) {
        if (applications.remove(application) && applications.isEmpty()) {
            transport.close();
        }
    }
}
