package io.usim4j.session;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.MfFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.card.PowerConsumption;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a card go without power in the middle of a session, and takes it up again (TS 31.102 5.1.10 to 5.1.12). */
final class Sleep {
    private static final AdministrativeData NO_FACILITIES = AdministrativeData.of(Bytes.of(0, 0, 0));

    private final Application application;
    private final CardControl card;
    private final Lifecycle lifecycle;

    /** How to wake the card; null while it is awake. */
    private volatile @Nullable Supplier<Presence> waking;

    Sleep(Application application, Lifecycle lifecycle) {
        this.application = application;
        this.card = Internals.of(application).control();
        this.lifecycle = lifecycle;
    }

    void requireAwake() {
        if (waking != null) {
            throw new IllegalStateException("The card is suspended or deactivated: resume the session first");
        }
    }

    PowerSaving.Action allowedIn(PowerSaving mode) {
        return mode.allows(
                isSuspendable(),
                application.pin().isEnabled(),
                lifecycle.subscription().value(UsimFiles.AD).orElse(NO_FACILITIES));
    }

    private boolean isSuspendable() {
        return lifecycle
                .subscription()
                .value(MfFiles.UMPC)
                .filter(PowerConsumption::suspension)
                .isPresent();
    }

    Duration suspend(Command request) {
        lifecycle.serve();
        lifecycle.requireAlive();
        if (!isSuspendable()) {
            throw new ServiceNotAvailableException("EF_UMPC does not say that this card can be suspended");
        }
        Suspension suspension = application.procedure(() -> {
            Suspension granted = Suspension.of(card.sendOnBasicChannel(request));
            card.sleep();
            return granted;
        });
        waking = () -> resume(suspension);
        return suspension.longest();
    }

    private Presence resume(Suspension suspension) {
        lifecycle.paused(() -> {
            try {
                if (!card.wake(suspension.resume()).status().isSuccess()) {
                    card.startOver(false);
                }
            } catch (UsimException e) {
                card.startOver(false);
            } finally {
                suspension.token().wipe();
            }
        });
        return lifecycle.outcome();
    }

    /** A proactive session has to end first. */
    void deactivate(PowerSaving mode) {
        lifecycle.serve();
        lifecycle.requireAlive();
        lifecycle.paused(() -> application.procedure(() -> {
            PowerSaving.Action allowed = allowedIn(mode);
            if (allowed != PowerSaving.Action.DEACTIVATE) {
                throw new ServiceNotAvailableException("This card may not be deactivated in " + mode
                        + (allowed == PowerSaving.Action.SUSPEND
                                ? ": suspend it"
                                : ": its PIN is enabled, or EF_AD does not allow it"));
            }
            List<Optional<Bytes>> before = marks();
            Internals.of(application).endCardSession();
            card.sleep();
            waking = () -> reactivate(before);
        }));
    }

    private Presence reactivate(List<Optional<Bytes>> before) {
        try {
            if (!card.startOver(true)) {
                application.reconnect();
            }
            lifecycle.paused(lifecycle::startToolkit);
            lifecycle.paused(() -> application.procedure(() -> {
                if (marks().equals(before)) {
                    lifecycle.confirm();
                }
            }));
        } catch (LinkException e) {
            return lifecycle.outcome();
        } catch (UsimException e) {
            // It has no USIM, or wants a PIN.
            Internals.of(application).endSession();
        }
        Presence outcome = lifecycle.outcome();
        // The same card, but it has been used elsewhere or has another subscription.
        return outcome == Presence.RESET ? Presence.CHANGED : outcome;
    }

    private List<Optional<Bytes>> marks() {
        CardFiles files = CardFiles.of(application);
        return Stream.of(
                        UsimFiles.ICCID,
                        Initialization.identityIn(files.services()),
                        UsimFiles.LOCI,
                        UsimFiles.PSLOCI,
                        UsimFiles.EPSLOCI,
                        FiveGsFiles.LOCI_3GPP)
                .map(file -> files.tryRead(file).bytes())
                .collect(Collectors.toList());
    }

    Presence resume() {
        Supplier<Presence> wake = waking;
        if (wake == null) {
            throw new IllegalStateException("The card is neither suspended nor deactivated");
        }
        waking = null;
        return wake.get();
    }
}
