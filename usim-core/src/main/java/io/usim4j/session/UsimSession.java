package io.usim4j.session;

import io.usim4j.apdu.Command;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.toolkit.RefreshListener;
import io.usim4j.toolkit.Toolkit;
import io.usim4j.uicc.Application;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A terminal's session with a USIM (TS 31.102 5.1): initialisation, presence detection, power saving and termination.
 * It has no thread or timer. Call its methods from one thread at a time and outside any procedure; other threads may use
 * the card and {@link #subscription()} meanwhile.
 *
 * <p>Every method but {@link #initialize()} throws an {@link IllegalStateException} unless the session is initialised,
 * and all that use the card do so while it is suspended or deactivated, except for {@link #resume()}. They throw
 * a {@link LinkException} if the link fails, which {@link #poll()} and {@link #resume()} report as their answer instead.
 */
public final class UsimSession {
    private static final Duration PRESENCE_INTERVAL = Duration.ofSeconds(30);

    private final Lifecycle lifecycle;
    private final Sleep sleep;
    private final @Nullable Toolkit toolkit;

    private UsimSession(Builder builder) {
        Application application = builder.application;
        Set<String> languages = builder.languages;
        List<ElementaryFile<?>> further = List.copyOf(builder.further);
        this.toolkit = builder.toolkit;
        this.lifecycle = new Lifecycle(
                application,
                () -> new Initialization(application, languages, further),
                builder.verification,
                toolkit,
                builder.listener);
        this.sleep = new Sleep(application, lifecycle);
    }

    /** For choosing what the session does. Nothing is sent until it is initialised. */
    public static Builder builder(Application usim) {
        return new Builder(usim);
    }

    /**
     * Starts the toolkit if there is one, reads what a terminal needs in the specified order, and tells the card with
     * STATUS that the session has begun. A file that is missing or damaged is {@linkplain Subscription#leftOut() left
     * out}, except for EF_UST. Call it again when {@link #poll()} says so.
     *
     * @throws ServiceNotAvailableException if a modem or another platform owns the card; nothing is sent then
     * @throws PinException if the PIN is needed and has not been verified
     * @throws CardRefusedException if EF_UST cannot be read
     * @throws MalformedDataException if EF_UST is damaged, or the card's proactive commands do not end
     */
    public Subscription initialize() {
        sleep.requireAwake();
        return lifecycle.initialize();
    }

    /** What was read last, on initialisation or after a REFRESH. Nothing is sent. */
    public Subscription subscription() {
        return lifecycle.subscription();
    }

    /**
     * Checks with STATUS that the card is still there, and serves its toolkit. If the link has failed, it connects
     * again to see which card is there now. Any answer but {@link Presence#PRESENT} means that the keys have ended.
     *
     * @throws MalformedDataException if the card's proactive commands do not end
     * @throws LinkException only if the USIM has been closed
     */
    public Presence poll() {
        sleep.requireAwake();
        return lifecycle.poll();
    }

    /**
     * The longest that the card may be left without a command: the 30 seconds of presence detection, or less if its
     * toolkit has asked for that. Outside a call, {@link Toolkit#pollInterval()} is enough.
     */
    public Duration pollInterval() {
        Duration wanted =
                toolkit == null ? PRESENCE_INTERVAL : toolkit.pollInterval().orElse(PRESENCE_INTERVAL);
        return wanted.compareTo(PRESENCE_INTERVAL) < 0 ? wanted : PRESENCE_INTERVAL;
    }

    /** What this card allows while the radio saves power in that way. It asks the card whether its PIN is enabled. */
    public PowerSaving.Action allowedIn(PowerSaving mode) {
        sleep.requireAwake();
        return sleep.allowedIn(mode);
    }

    /**
     * Has the card store its state, so that you can switch its power off. Until {@link #resume()}, any use of the card
     * fails with a {@link LinkException} and sends nothing.
     *
     * @return the longest that the card may stay suspended
     * @throws ServiceNotAvailableException if EF_UMPC does not say that the card can be suspended
     * @throws CardRefusedException if the card is busy, or cannot be suspended for so long; the session goes on then
     * @throws IllegalArgumentException if no time that a card can count lies between the two
     */
    public Duration suspend(Duration shortest, Duration longest) {
        Command request = Suspension.request(shortest, longest);
        sleep.requireAwake();
        return sleep.suspend(request);
    }

    /**
     * Notes what identifies the USIM, so that you can switch the power off of a card that cannot be suspended. The keys
     * that the library holds end. Until {@link #resume()}, any use of the card fails and sends nothing.
     *
     * @throws ServiceNotAvailableException unless that is what is {@linkplain #allowedIn allowed}
     */
    public void deactivate(PowerSaving mode) {
        sleep.requireAwake();
        sleep.deactivate(mode);
    }

    /**
     * Takes the session up again once the card has power. A suspended card is given its token. A deactivated one is
     * selected again, and must have the same ICCID, identity and location information as before.
     *
     * @return {@link Presence#PRESENT} if the session goes on
     * @throws IllegalStateException if the card is neither suspended nor deactivated
     */
    public Presence resume() {
        return sleep.resume();
    }

    /**
     * As {@link #terminate(Runnable)}, for a terminal that has stored everything already. If the session is over,
     * nothing is sent.
     */
    public void terminate() {
        sleep.requireAwake();
        lifecycle.terminate(null);
    }

    /**
     * Tells the card that the session will end, runs your last updates, and ends it (5.1.2.1). The keys that the library
     * holds end, and the toolkit stops, even if this fails. A session that is over already is not written to, as the
     * card may be another.
     *
     * @param updates stores location information, keys, the call meter and the forbidden networks
     * @throws LinkException if the link fails, or the session was over already so that the updates were not run
     */
    public void terminate(Runnable updates) {
        sleep.requireAwake();
        lifecycle.terminate(Objects.requireNonNull(updates, "updates"));
    }

    /**
     * As {@link #terminate(Runnable)}, but resets the session and initialises the new one (5.1.2.2).
     *
     * @throws PinException if the card wants the PIN again and does not get it
     */
    public Subscription reset(Runnable updates) {
        sleep.requireAwake();
        return lifecycle.reset(updates);
    }

    /** What a session does beyond the least. */
    public static final class Builder {
        private final Application application;
        private final List<ElementaryFile<?>> further = new ArrayList<>();
        private Set<String> languages = Set.of();
        private @Nullable Consumer<PinPrompt> verification;
        private @Nullable Toolkit toolkit;
        private RefreshListener listener = refresh -> {};

        private Builder(Application application) {
            this.application = Objects.requireNonNull(application, "usim");
        }

        /**
         * The languages that the terminal can show, of which the card's preferences choose one. By default any will do.
         *
         * @throws IllegalArgumentException unless each is two letters (ISO 639)
         */
        public Builder languages(String... codes) {
            if (!Stream.of(codes).allMatch(code -> code.matches("[A-Za-z]{2}"))) {
                throw new IllegalArgumentException("A language is two letters, such as de, unlike " + List.of(codes));
            }
            languages =
                    Stream.of(codes).map(code -> code.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
            return this;
        }

        /**
         * What to do when the PIN is enabled: ask the user, and verify it through {@code usim.pin()}. It runs while the
         * card is not held, and again if a REFRESH resets the card. Without it, verify the PIN before you initialise.
         */
        public Builder verifyUser(Consumer<PinPrompt> newVerification) {
            verification = Objects.requireNonNull(newVerification, "verification");
            return this;
        }

        /** Starts and stops this toolkit with the session, and initialises again as each REFRESH asks. */
        public Builder toolkit(Toolkit newToolkit) {
            toolkit = Objects.requireNonNull(newToolkit, "toolkit");
            return this;
        }

        /** As {@link #toolkit(Toolkit)}. The listener hears of a REFRESH once {@link #subscription()} is up to date. */
        public Builder toolkit(Toolkit newToolkit, RefreshListener newListener) {
            listener = Objects.requireNonNull(newListener, "listener");
            return toolkit(newToolkit);
        }

        /**
         * The files of further services that the terminal supports, which are read after the specified ones.
         *
         * @throws IllegalArgumentException for a BER-TLV file
         */
        public Builder alsoRead(ElementaryFile<?>... files) {
            for (ElementaryFile<?> file : files) {
                if (!(file instanceof TransparentEf || file instanceof RecordEf)) {
                    throw new IllegalArgumentException(file + " is neither a transparent nor a record file");
                }
                further.add(file);
            }
            return this;
        }

        /** The session, not yet initialised. */
        public UsimSession build() {
            return new UsimSession(this);
        }
    }
}
