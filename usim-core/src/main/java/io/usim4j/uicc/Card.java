package io.usim4j.uicc;

import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.error.UsimException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the applications open on one card share: the transport, the lock, when to forget, and when sessions end. */
final class Card {
    private final Transport transport;
    private final ReentrantLock lock = new ReentrantLock();
    private final PinGuard pins = new PinGuard();
    private final List<Application> applications = new ArrayList<>();
    private final Map<Integer, Channel> logicalChannels = new HashMap<>();
    private final Proactive proactive = new Proactive();
    private final TerminalCapability capability;
    private Channel basicChannel;
    private boolean asleep;
    private boolean held;
    private boolean knownAsUicc;

    Card(Transport transport) {
        this(transport, null);
    }

    Card(Transport transport, @Nullable PowerSupply supply) {
        this.capability = new TerminalCapability(supply);
        this.transport = Objects.requireNonNull(transport, "transport");
        this.basicChannel = new Channel(this, transport, transport.channel());
    }

    Transport transport() {
        return transport;
    }

    Channel basicChannel() {
        return basicChannel;
    }

    PinGuard pins() {
        return pins;
    }

    Proactive proactive() {
        return proactive;
    }

    TerminalCapability capability() {
        return capability;
    }

    List<Application> applications() {
        return applications;
    }

    /** Almost any command makes a suspended card delete its state (TS 102 221 11.1.22.3.2). */
    void setAsleep(boolean on) {
        asleep = on;
    }

    /** A channel that the card has just opened. After an unnoticed reset, an older session may have to share it. */
    Channel granted(int number) {
        return logicalChannels.computeIfAbsent(number, key -> new Channel(this, transport, key));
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

    boolean isLockedByThisThread() {
        return lock.isHeldByCurrentThread();
    }

    /** Keeps everyone away. On a shared card, nothing known before the outermost call is believed. */
    <T extends @Nullable Object> T hold(Supplier<T> procedure) {
        return locked(() -> {
            if (held) {
                return procedure.get();
            }
            if (asleep) {
                throw new LinkException(
                        LinkException.Reason.FAILED, "The card is suspended or deactivated: resume its session first");
            }
            held = true;
            try {
                if (!transport.isDedicated()) {
                    forget();
                }
                return transport.exclusively(procedure);
            } catch (LinkException e) {
                failed(e);
                throw e;
            } finally {
                held = false;
            }
        });
    }

    /** Sees the status word of every command. */
    void answered(StatusWord status) {
        proactive.observe(status);
        // A 2G SIM has none of these for a command in class 00 (TS 51.011 9.4).
        knownAsUicc |= status.isSuccess() || status.isWarning() || status.sw1() == 0x69 || status.sw1() == 0x6A;
    }

    boolean isKnownAsUicc() {
        return knownAsUicc;
    }

    /** A card that has not answered may be reset, gone or another. One that answers wrongly is at least still there. */
    void failed(UsimException failure) {
        if (failure instanceof LinkException link && link.reason() != LinkException.Reason.RESPONSE_LOST) {
            endSessions();
        } else {
            forget();
        }
    }

    void endSessions() {
        forget();
        applications.forEach(application -> application.session().end());
    }

    void forget() {
        basicChannel.selection().forget();
        applications.forEach(Application::forget);
    }

    /** Before a write to this file, or to an unknown one. */
    void fileChanges(@Nullable FilePath path) {
        applications.forEach(application -> application.forgetContent(path));
        adfsChange();
    }

    /** An ADF's FCP holds the PIN status and the free memory. */
    void adfsChange() {
        applications.forEach(application -> application.selector().forgetAdf());
    }

    void reconnect() {
        startOver(() -> {
            transport.reconnect();
            return true;
        });
    }

    /** Ends every session, does something to the link, and takes the card as new. */
    boolean startOver(BooleanSupplier onLink) {
        if (held) {
            throw new IllegalStateException("Cannot reconnect inside a procedure");
        }
        endSessions();
        // The old channels are given back in case the card still has them.
        applications.forEach(application -> application.session().leave());
        asleep = false;
        proactive.length.set(0);
        capability.newCardSession();
        boolean done = onLink.getAsBoolean();
        basicChannel = new Channel(this, transport, transport.channel());
        knownAsUicc = false;
        return done;
    }

    void add(Application application) {
        applications.add(application);
    }

    /** The transport closes with the last application. */
    void remove(Application application) {
        proactive.closed(application);
        if (applications.remove(application) && applications.isEmpty()) {
            transport.close();
        }
    }
}
