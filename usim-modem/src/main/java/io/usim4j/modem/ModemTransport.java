package io.usim4j.modem;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.UsimException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The card in one modem, across reconnections. It is never dedicated, as the modem uses the card too. */
final class ModemTransport implements Transport {
    private static final Logger LOG = LoggerFactory.getLogger(ModemTransport.class);

    record Options(Port.Source source, Duration timeout, Modem.Access access, Protocol protocol, boolean csimLock) {}

    private final Options options;
    private final ReentrantLock lock = new ReentrantLock(true);

    /** Those whose channels have not been given back. The card has few, and a modem never takes one back itself. */
    private final List<Session> sessions = new ArrayList<>();

    private CardCommands commands;
    private boolean closed;

    private ModemTransport(Options options) {
        this.options = options;
        this.commands = connect(options);
    }

    static Transport open(Options options) {
        ModemTransport transport = new ModemTransport(options);
        try {
            transport.commands.setUp();
        } catch (LinkException e) {
            transport.close();
            throw e;
        }
        return transport;
    }

    private static CardCommands connect(Options options) {
        return new CardCommands(new AtChannel(options.source().open(), options.timeout()), options.csimLock());
    }

    @Override
    public byte[] transmit(byte[] command) {
        return exclusively(() -> commands.csim(command));
    }

    @Override
    public Protocol protocol() {
        return options.protocol();
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        return locked(() -> {
            if (closed) {
                throw new LinkException(LinkException.Reason.CLOSED, "The connection to the modem is closed");
            }
            return procedure.get();
        });
    }

    @Override
    public Optional<Transport> openApplication(Bytes aid) {
        return exclusively(() -> new Routes(commands, protocol(), aid)
                .find(options.access())
                .map(route -> {
                    Session session = new Session(route);
                    sessions.add(session);
                    return session;
                }));
    }

    @Override
    public void reconnect() {
        exclusively(() -> {
            if (!commands.channel().hasEnded()) {
                try {
                    commands.setUp();
                    releaseClosedSessions();
                    return true;
                } catch (LinkException e) {
                    if (!commands.channel().hasEnded()) {
                        throw e;
                    }
                }
            }
            // A port goes when its modem restarts, and the old sessions' numbers may be someone else's by now.
            sessions.forEach(session -> session.closed = true);
            sessions.clear();
            commands.channel().close();
            commands = connect(options);
            commands.setUp();
            return true;
        });
    }

    @Override
    public void close() {
        locked(() -> {
            if (!closed) {
                closed = true;
                sessions.forEach(session -> session.closed = true);
                releaseClosedSessions();
                commands.unlock();
                commands.channel().close();
            }
            return true;
        });
    }

    private <T extends @Nullable Object> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            try {
                if (lock.getHoldCount() == 1) {
                    commands.unlock();
                }
            } finally {
                lock.unlock();
            }
        }
    }

    /** While the modem is silent they wait for the next reconnection. */
    private void releaseClosedSessions() {
        for (Session session : List.copyOf(sessions)) {
            if (session.closed && !commands.channel().isSilent()) {
                try {
                    session.route.release().run();
                } catch (UsimException e) {
                    LOG.debug("Could not close a logical channel", e);
                }
                if (!commands.channel().isSilent()) {
                    sessions.remove(session);
                }
            }
        }
    }

    /** The way to one application. */
    private final class Session implements Transport {
        private final Routes.Route route;
        private boolean closed;

        Session(Routes.Route route) {
            this.route = route;
        }

        @Override
        public byte[] transmit(byte[] command) {
            return exclusively(() -> route.transmit().apply(command));
        }

        @Override
        public Protocol protocol() {
            return options.protocol();
        }

        @Override
        public int channel() {
            return route.channel();
        }

        @Override
        public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
            return ModemTransport.this.exclusively(() -> {
                if (closed) {
                    throw new LinkException(
                            LinkException.Reason.CLOSED, "The modem's channel is closed: open the application again");
                }
                return procedure.get();
            });
        }

        @Override
        public void reconnect() {
            exclusively(() -> {
                ModemTransport.this.reconnect();
                return true;
            });
        }

        @Override
        public void close() {
            locked(() -> {
                closed = true;
                releaseClosedSessions();
                return true;
            });
        }
    }
}
