package io.usim4j.session;

import io.usim4j.apdu.Instruction;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.toolkit.Refresh;
import io.usim4j.toolkit.RefreshListener;
import io.usim4j.toolkit.Toolkit;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Begins and ends sessions, at the terminal's wish or at the card's (TS 31.102 5.1.1, 5.1.2; TS 102 223 6.4.7). */
final class Lifecycle implements RefreshListener {
    private static final int INITIALIZED = 0x01;
    private static final int NO_DATA = 0x0C;

    /** A session that was initialised. It is over once its life has ended. */
    private record Begun(Subscription subscription, SessionLife life) {}

    private final Application application;
    private final Internals internals;
    private final CardControl card;
    private final PresenceDetection presence;
    private final Supplier<Initialization> initializations;
    private final @Nullable Consumer<PinPrompt> verification;
    private final @Nullable Toolkit toolkit;
    private final RefreshListener listener;

    /** Those that came before there was a subscription for the listener to look at. */
    private final Queue<Refresh> early = new ConcurrentLinkedQueue<>();

    private volatile @Nullable Begun begun;

    /** Whether the session was alive when the present REFRESH came. One that had failed is not tried again. */
    private volatile boolean followsRefresh;

    /** Whether a REFRESH has ended the session, and the next has not begun. */
    private volatile boolean restarting;

    /** Why no session began after the last REFRESH. */
    private volatile @Nullable RuntimeException refreshFailure;

    Lifecycle(
            Application application,
            Supplier<Initialization> initializations,
            @Nullable Consumer<PinPrompt> verification,
            @Nullable Toolkit toolkit,
            RefreshListener listener) {
        this.application = application;
        this.internals = Internals.of(application);
        this.card = internals.control();
        this.presence = new PresenceDetection(application);
        this.initializations = initializations;
        this.verification = verification;
        this.toolkit = toolkit;
        this.listener = listener;
    }

    Subscription initialize() {
        card.requireOwnership("Initialisation");
        if (!card.isUsim()) {
            throw new ServiceNotAvailableException("Only a USIM has a session of TS 31.102");
        }
        requireFree();
        begun = null;
        early.clear();
        startToolkit();
        try {
            paused(() -> begin(true));
        } finally {
            if (begun == null) {
                stopToolkit();
            }
        }
        for (Refresh refresh = early.poll(); refresh != null; refresh = early.poll()) {
            listener.refreshed(refresh);
        }
        return settled();
    }

    /** Serves what waits. If a REFRESH ends the session and no new one begins, there is nothing true to return. */
    private Subscription settled() {
        serve();
        RuntimeException failure = refreshFailure;
        if (failure != null) {
            throw failure;
        }
        return subscription();
    }

    void startToolkit() {
        if (toolkit != null) {
            toolkit.start(this);
        }
    }

    /** After the card's own reset the PIN is needed. After less it is asked for only if the card demands it. */
    private void begin(boolean verifyFirst) {
        Initialization reads = initializations.get();
        PinPrompt prompt = application.procedure(reads::beforePin);
        SessionLife first = internals.life();
        Consumer<PinPrompt> verify = verification;
        if (verify != null && verifyFirst && application.pin().isEnabled()) {
            verify.accept(prompt);
        }
        try {
            finish(reads, first);
        } catch (PinException e) {
            if (verify == null || verifyFirst) {
                throw e;
            }
            verify.accept(prompt);
            finish(reads, first);
        }
    }

    private void finish(Initialization reads, SessionLife first) {
        application.procedure(() -> {
            Subscription subscription = reads.afterPin();
            if (!first.hasEnded()) {
                // Its way back to the USIM may be the first sign of a reset that the link did not report.
                announceInitialized();
            }
            if (first.hasEnded()) {
                // Some of what was read may have come from another card.
                application.refresh();
                reads.beforePin();
                subscription = reads.afterPin();
                announceInitialized();
            }
            adopt(subscription);
        });
    }

    /** Goes on with what was read before the card was deactivated. Call it in a procedure. */
    void confirm() {
        announceInitialized();
        adopt(subscription());
    }

    /** A card that refuses this STATUS is initialised all the same. */
    private void announceInitialized() {
        internals.send(Instruction.STATUS.command(INITIALIZED, NO_DATA));
    }

    private void adopt(Subscription subscription) {
        refreshFailure = null;
        begun = new Begun(subscription, internals.life());
        restarting = false;
    }

    Subscription subscription() {
        return begun().subscription();
    }

    private Begun begun() {
        Begun current = begun;
        if (current == null) {
            throw new IllegalStateException("The session is not initialised");
        }
        return current;
    }

    private void requireFree() {
        if (internals.holdsCard()) {
            throw new IllegalStateException("A session cannot be run inside a procedure");
        }
    }

    /** Makes sure, as far as the link tells, that the card still has this session. */
    void requireAlive() {
        requireFree();
        Begun current = begun();
        if (!current.life().hasEnded() && !card.isDedicated()) {
            paused(() -> presence.check(current.subscription().iccid()));
        }
        if (current.life().hasEnded()) {
            throw new LinkException(
                    LinkException.Reason.CARD_RESET, "The session is over: the card was reset, taken out or changed");
        }
    }

    Presence poll() {
        requireFree();
        if (!begun().life().hasEnded()) {
            paused(() -> presence.check(subscription().iccid()));
        }
        return outcome();
    }

    /** Serves the toolkit of a session that goes on, or else finds out what has become of the card. */
    Presence outcome() {
        try {
            if (!begun().life().hasEnded()) {
                serve();
            }
        } catch (LinkException e) {
            internals.endCardSession();
        }
        Begun current = begun();
        // Another thread may be between the end of one session and the start of the next, for a REFRESH.
        if (!current.life().hasEnded()
                || (restarting && toolkit != null && toolkit.isServing())
                || !current.equals(begun)) {
            return Presence.PRESENT;
        }
        // This card may not have had a profile, and what it asks for belongs to no session of ours.
        stopToolkit();
        return presence.identify(subscription().iccid());
    }

    void terminate(@Nullable Runnable updates) {
        requireFree();
        Begun current = begun();
        try {
            stopToolkit();
            if (updates != null) {
                requireAlive();
            } else if (current.life().hasEnded()) {
                return;
            }
            card.announceTermination();
            try {
                if (updates != null) {
                    updates.run();
                }
            } finally {
                card.terminate();
            }
        } finally {
            begun = null;
            internals.endSession();
        }
    }

    Subscription reset(Runnable updates) {
        requireAlive();
        paused(() -> {
            card.announceTermination();
            try {
                updates.run();
                card.restart();
                begin(false);
            } catch (RuntimeException e) {
                internals.endSession();
                throw e;
            }
        });
        return settled();
    }

    void serve() {
        if (toolkit != null) {
            toolkit.serve();
        }
    }

    void paused(Runnable steps) {
        if (toolkit == null) {
            steps.run();
        } else {
            toolkit.paused(() -> {
                steps.run();
                return true;
            });
        }
    }

    private void stopToolkit() {
        if (toolkit != null) {
            toolkit.stop();
        }
    }

    /** The toolkit asks this first of every REFRESH that it would carry out. */
    @Override
    public boolean isBusy(Refresh refresh) {
        Begun current = begun;
        followsRefresh = current != null && !current.life().hasEnded();
        return listener.isBusy(refresh);
    }

    @Override
    public void sessionEnding(Refresh refresh) {
        boolean everySession =
                refresh.mode() == Refresh.Mode.UICC_RESET || refresh.mode() == Refresh.Mode.PROFILE_STATE_CHANGE;
        if (followsRefresh && (everySession || isForUsim(refresh))) {
            restarting = true;
            listener.sessionEnding(refresh);
        }
    }

    @Override
    public void refreshed(Refresh refresh) {
        Begun current = begun;
        if (current == null) {
            early.add(refresh);
        }
        if (current == null || !followsRefresh) {
            return;
        }
        try {
            if (current.life().hasEnded() || isForUsim(refresh)) {
                follow(refresh, current);
            }
        } catch (RuntimeException e) {
            refreshFailure = e;
            internals.endSession();
            throw e;
        }
        listener.refreshed(refresh);
    }

    private boolean isForUsim(Refresh refresh) {
        return refresh.aid()
                .map(aid -> card.applications(aid).contains(application))
                .orElse(true);
    }

    private void follow(Refresh refresh, Begun current) {
        switch (refresh.mode()) {
            case FILE_CHANGE ->
                application.procedure(() -> {
                    Subscription changed = initializations.get().update(current.subscription(), refresh.files());
                    begun = new Begun(changed, current.life());
                });
            case STEERING_OF_ROAMING, STEERING_OF_ROAMING_WLAN, APPLICATION_UPDATE -> {}
            default -> begin(false);
        }
    }
}
