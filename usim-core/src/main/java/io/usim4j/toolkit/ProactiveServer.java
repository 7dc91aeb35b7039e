package io.usim4j.toolkit;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fetches proactive commands and answers each, one at a time and only between procedures (TS 102 223 6.3). */
final class ProactiveServer {
    private static final Logger LOG = LoggerFactory.getLogger(Toolkit.class);
    private static final int MAX_IN_A_ROW = 256;

    private final Application application;
    private final CardControl card;
    private final TerminalProfile profile;
    private final Map<CommandType, Function<ProactiveCommand, TerminalResponse>> handlers;
    private final Consumer<ServedCommand> observer;
    private final Runnable betweenProcedures = this::serveQuietly;

    /** Pauses, and the one thread that serves. Whoever finds it above 0 leaves the commands alone. */
    private final AtomicInteger occupied = new AtomicInteger();

    private volatile @Nullable OwnCommands own;
    private volatile boolean serving;

    /** A card that never stops would otherwise add 512 exchanges to every call. */
    private volatile boolean flooded;

    ProactiveServer(
            Application application,
            TerminalProfile profile,
            Map<CommandType, Function<ProactiveCommand, TerminalResponse>> handlers,
            Consumer<ServedCommand> observer) {
        this.application = application;
        this.card = Internals.of(application).control();
        this.profile = profile;
        this.handlers = handlers;
        this.observer = observer;
    }

    boolean start(RefreshListener listener) {
        stop();
        OwnCommands fresh = new OwnCommands(application, profile, listener);
        if (!fresh.sendProfile()) {
            return false;
        }
        own = fresh;
        flooded = false;
        card.setAttendant(betweenProcedures);
        return true;
    }

    void stop() {
        own = null;
    }

    boolean isStarted() {
        return own != null && card.isAttendant(betweenProcedures);
    }

    boolean isServing() {
        return serving;
    }

    Optional<Duration> pollInterval() {
        OwnCommands current = own;
        return current == null ? Optional.empty() : current.pollInterval();
    }

    <T extends @Nullable Object> T paused(Supplier<T> calls) {
        occupied.incrementAndGet();
        try {
            return calls.get();
        } finally {
            occupied.decrementAndGet();
        }
    }

    /** For the end of a call that has its own result, which may be a key that the card gives only once. */
    void serveQuietly() {
        try {
            if (!flooded) {
                serve();
            }
        } catch (UsimException e) {
            LOG.warn("Could not serve the card's toolkit: {}", e.getMessage());
        }
    }

    void serve() {
        if (Internals.of(application).holdsCard() || !occupied.compareAndSet(0, 1)) {
            return;
        }
        serving = true;
        try {
            for (int count = 0; isStarted() && occupied.get() == 1 && card.announcedLength() > 0; count++) {
                if (count == MAX_IN_A_ROW) {
                    flooded = true;
                    throw new MalformedDataException(
                            "toolkit session", 0, "it does not end within the limit of 256 proactive commands");
                }
                fetch().ifPresent(this::serve);
            }
            flooded = false;
        } finally {
            serving = false;
            occupied.decrementAndGet();
        }
    }

    /** Empty if there is no command after all, as when another program has fetched it. */
    private Optional<Bytes> fetch() {
        return application.procedure(() -> {
            int length = card.takeAnnouncement();
            if (length == 0) {
                return Optional.empty();
            }
            Response response =
                    card.sendOnBasicChannel(Instruction.FETCH.command(0, 0).expecting(length));
            return Optional.of(response.data()).filter(data -> response.status().isSuccess() && !data.isEmpty());
        });
    }

    private void serve(Bytes fetched) {
        ServedCommand served;
        Optional<ProactiveCommand> parsed = parse(fetched);
        OwnCommands current = own;
        if (!parsed.isPresent()) {
            served = respond(card, ProactiveCommand.remainsOf(fetched), TerminalResponse.DATA_NOT_UNDERSTOOD);
        } else if (!parsed.get().find(Tags.DEVICE_IDENTITIES).isPresent()) {
            served = respond(card, parsed.get(), TerminalResponse.VALUES_MISSING);
        } else if (current != null && OwnCommands.TYPES.contains(parsed.get().type())) {
            served = current.serve(parsed.get());
        } else {
            served = respond(card, parsed.get(), handle(parsed.get()));
        }
        LOG.debug("Served {}", served.command());
        ServedCommand result = served;
        tell("The toolkit's observer", () -> observer.accept(result));
    }

    private static Optional<ProactiveCommand> parse(Bytes fetched) {
        try {
            return Optional.of(ProactiveCommand.parse(fetched));
        } catch (MalformedDataException e) {
            LOG.debug("The card sent a faulty command", e);
            return Optional.empty();
        }
    }

    /** Whatever a handler does, the card gets a response, as it would otherwise wait for ever. */
    private TerminalResponse handle(ProactiveCommand command) {
        Function<ProactiveCommand, TerminalResponse> handler = handlers.get(command.type());
        if (handler == null) {
            return command.type() == CommandType.UNKNOWN
                    ? TerminalResponse.TYPE_NOT_UNDERSTOOD
                    : TerminalResponse.BEYOND_CAPABILITIES;
        }
        try {
            TerminalResponse response = handler.apply(command);
            response.encode(command); // Fails if it is too long.
            return response;
        } catch (RuntimeException e) {
            LOG.warn("The handler of {} failed", command, e);
            return e instanceof MalformedDataException
                    ? TerminalResponse.DATA_NOT_UNDERSTOOD
                    : TerminalResponse.CURRENTLY_UNABLE;
        }
    }

    /**
     * A card that refuses the response has ended the command all the same (6.10.1).
     *
     * @throws LinkException if the response may not have arrived
     */
    static ServedCommand respond(CardControl card, ProactiveCommand command, TerminalResponse response) {
        // Only the answer to the response says whether another command follows.
        card.takeAnnouncement();
        card.sendOnBasicChannel(Instruction.TERMINAL_RESPONSE.command(0, 0).withData(response.encode(command)));
        return new ServedCommand(command, Optional.of(response));
    }

    /** Runs a caller's code, and says whether it ended well. */
    static boolean tell(String who, Runnable call) {
        try {
            call.run();
            return true;
        } catch (RuntimeException e) {
            LOG.warn("{} failed", who, e);
            return false;
        }
    }
}
