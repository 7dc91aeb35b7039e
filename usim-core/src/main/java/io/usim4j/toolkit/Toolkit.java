package io.usim4j.toolkit;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.content.Service;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Serves a card's toolkit. It carries out REFRESH, MORE TIME, POLL INTERVAL and POLLING OFF, gives other commands to
 * your handlers, and declines the rest.
 *
 * <p>Once it is started, the commands that the card announces are served whenever a call on that card ends, on the
 * caller's thread and never inside a procedure. A failure there is logged, and leaves the call's own result alone. The
 * toolkit has no thread: call {@link #poll()} as often as {@link #pollInterval()} says. A method that sends
 * something throws a {@link LinkException} if the link fails.
 */
public final class Toolkit {
    private static final int BUSY = 0x9300;
    private static final int NO_DATA = 0x0C;

    private final Application application;
    private final CardControl card;
    private final ProactiveServer server;

    private Toolkit(Builder builder) {
        this.application = builder.application;
        this.card = Internals.of(application).control();
        this.server = new ProactiveServer(
                application, builder.profile.copy(), new EnumMap<>(builder.handlers), builder.observer);
    }

    /** For choosing what the terminal serves. Nothing is sent until the toolkit is started. */
    public static Builder builder(Application application) {
        return new Builder(application);
    }

    /** As {@link #start(RefreshListener)}, for a program that keeps nothing of the card. */
    public boolean start() {
        return start(refresh -> {});
    }

    /**
     * Sends the TERMINAL PROFILE, and serves what the card then asks for. Call it again after reconnecting. It takes
     * the place of any other toolkit on the card.
     *
     * @return false if the card has no toolkit
     * @throws ServiceNotAvailableException if a modem or another platform owns the card; nothing is sent then
     * @throws MalformedDataException as {@link #serve()} does
     */
    public boolean start(RefreshListener listener) {
        card.requireOwnership("The toolkit");
        boolean started = paused(() -> server.start(Objects.requireNonNull(listener, "listener")));
        serve();
        return started;
    }

    /** Serves nothing more. The card is not told, as only a reset withdraws a profile. */
    public void stop() {
        server.stop();
    }

    /**
     * Serves the commands that the card has announced. It does nothing inside a procedure, a handler or a pause, or
     * while another thread is serving.
     *
     * @throws MalformedDataException if the card still has a command after 256 in a row. Until a later call of this
     *     method sees their end, commands are then no longer served at the end of other calls
     * @throws LinkException if the link fails; no command or response is sent twice
     */
    public void serve() {
        server.serve();
    }

    /**
     * Asks the card with STATUS whether it has a command, and then does as {@link #serve()}.
     *
     * @throws ServiceNotAvailableException unless the toolkit is started
     */
    public void poll() {
        requireStarted();
        paused(() -> card.sendOnBasicChannel(Instruction.STATUS.command(0, NO_DATA)));
        serve();
    }

    /** Whether some thread is serving the card's commands at this moment, which may be in a handler. */
    public boolean isServing() {
        return server.isServing();
    }

    /** The longest that the card wants to wait for a poll: 30 seconds by default, and empty after POLLING OFF. */
    public Optional<Duration> pollInterval() {
        return server.pollInterval();
    }

    /** Runs calls that must not wait for the toolkit, such as an AKA. No thread serves a command in the meantime. */
    public <T extends @Nullable Object> T paused(Supplier<T> calls) {
        return server.paused(calls);
    }

    /**
     * Sends an envelope, once. Commands that are waiting are served before it, and those that it causes after it.
     *
     * @throws ServiceNotAvailableException unless the toolkit is started, or if this is an SMS-PP download or call
     *     control and EF_UST lacks that service
     * @throws CardRefusedException if the card does not take the command at all
     */
    public EnvelopeResult send(Envelope envelope) {
        requireStarted();
        server.serveQuietly();
        Command command =
                Instruction.ENVELOPE.command(0, 0).withData(envelope.encode()).expectingData();
        Response response = application.procedure(() -> {
            if (envelope.tag() == Envelope.SMS_PP_DOWNLOAD) {
                CardFiles.of(application).require(Service.SMS_PP_DOWNLOAD);
            } else if (envelope.tag() == Envelope.CALL_CONTROL
                    && DataObject.find(envelope.objects(), Tags.ADDRESS).isPresent()) {
                CardFiles.of(application).require(Service.CALL_CONTROL);
            }
            return card.sendOnBasicChannel(command);
        });
        return new EnvelopeResult(statusOf(response.status()), response.data());
    }

    private static EnvelopeResult.Status statusOf(StatusWord status) {
        if (status.isSuccess()) {
            return EnvelopeResult.Status.ACCEPTED;
        } else if (status.value() == BUSY) {
            return EnvelopeResult.Status.BUSY;
        } else if (status.isWarning() || status.sw1() == 0x6F) {
            return EnvelopeResult.Status.REJECTED;
        }
        throw new CardRefusedException("ENVELOPE", status.value(), status.meaning());
    }

    private void requireStarted() {
        if (!server.isStarted()) {
            throw new ServiceNotAvailableException("The toolkit is not started, or the card has none");
        }
    }

    /** What the terminal serves. The profile claims that, and nothing else. */
    public static final class Builder {
        private final Application application;
        private final TerminalProfile profile = new TerminalProfile();
        private final Map<CommandType, Function<ProactiveCommand, TerminalResponse>> handlers =
                new EnumMap<>(CommandType.class);
        private Consumer<ServedCommand> observer = served -> {};

        private Builder(Application application) {
            this.application = Objects.requireNonNull(application, "application");
            OwnCommands.TYPES.forEach(profile::claim);
        }

        /**
         * Serves a type of command, and claims its basic form. The handler runs while the card is not held, so it may
         * wait for the user or use the card. If it throws, the failure is logged and the command is declined.
         *
         * @throws IllegalArgumentException for one of the four types that the library carries out
         */
        public Builder handle(CommandType type, Function<ProactiveCommand, TerminalResponse> handler) {
            if (OwnCommands.TYPES.contains(type)) {
                throw new IllegalArgumentException("The library carries out " + type + " itself");
            }
            handlers.put(type, Objects.requireNonNull(handler, "handler"));
            profile.claim(type);
            return this;
        }

        /** Claims that you pass short messages for the card on with {@link Envelope#smsPpDownload}. */
        public Builder smsPpDownload() {
            profile.claimSmsPpDownload();
            return this;
        }

        /** Claims that you ask the card about each call with {@link Envelope#callControl}. */
        public Builder callControl() {
            profile.claimCallControl();
            return this;
        }

        /** Claims that your {@link RefreshListener} steers roaming. Without this, the card is told that none did. */
        public Builder steeringOfRoaming() {
            profile.claimSteeringOfRoaming();
            return this;
        }

        /**
         * Claims any other facility of TS 102 223 5.2, such as an event that you report.
         *
         * @param byteNumber counted from 1
         * @param bit 1 to 8, the least significant first
         */
        public Builder claim(int byteNumber, int bit) {
            profile.claim(byteNumber, bit);
            return this;
        }

        /** Tells of every command once it has been dealt with, as for a log. */
        public Builder onServed(Consumer<ServedCommand> newObserver) {
            observer = Objects.requireNonNull(newObserver, "observer");
            return this;
        }

        /** The toolkit, not yet started. */
        public Toolkit build() {
            return new Toolkit(this);
        }
    }
}
