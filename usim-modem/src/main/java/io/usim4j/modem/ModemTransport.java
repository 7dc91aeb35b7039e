package io.usim4j.modem;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.uicc.Application;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The card in one modem, across reconnections. It is never dedicated, as the modem uses the card too. */
final class ModemTransport implements Transport {
    record Options(
            Port.Source source,
            Duration timeout,
            Modem.Access access,
            Protocol protocol,
            boolean csimLock,
            boolean unguardedUpdates) {}

    private final Options options;

    /** Held for a whole procedure, during which its caller may do anything. */
    private final ReentrantLock procedure = new ReentrantLock(true);

    /** Held only while the modem is being spoken to, so that the program's end need not wait for a procedure. */
    private final Wire wire = new Wire();

    private final Runnable atExit = this::end;

    private Connection connection;
    private @Nullable RestrictedChannel restricted;
    private volatile boolean closed;

    private ModemTransport(Options options) {
        this.options = options;
        this.connection = new Connection(options);
    }

    static Transport open(Options options) {
        ModemTransport transport = new ModemTransport(options);
        options.source().beforeExit(transport.atExit, true);
        try {
            transport.wire.run(transport.connection::setUp);
        } catch (LinkException e) {
            transport.close();
            throw e;
        }
        return transport;
    }

    @Override
    public byte[] transmit(byte[] command) {
        return onWire(() -> {
            if (restricted == null) {
                Routes routes = new Routes(connection, Application.USIM);
                if (options.access() != Modem.Access.CRSM) {
                    try {
                        return connection.basic().transmit(command);
                    } catch (LinkException e) {
                        boolean harmless = new Apdu(command).is(Instruction.SELECT, Instruction.STATUS);
                        if (!harmless || !Refusal.isUnsupported(e) || !routes.leavesOnlyCrsm()) {
                            throw e;
                        }
                    }
                }
                restricted = routes.restrictedChannel();
            }
            return restricted.transmit(command);
        });
    }

    @Override
    public boolean isOwnedByPlatform() {
        return true;
    }

    @Override
    public Protocol protocol() {
        return options.protocol();
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> steps) {
        return held(() -> {
            if (closed) {
                throw new LinkException(LinkException.Reason.CLOSED, "The connection to the modem is closed");
            }
            return steps.get();
        });
    }

    @Override
    public Optional<Transport> openApplication(Bytes aid) {
        return onWire(() -> new Routes(connection, aid).find().map(route -> new Session(connection, route)));
    }

    @Override
    public void reconnect() {
        onWire(() -> {
            restricted = null;
            AtChannel old = connection.commands().channel();
            if (!old.hasEnded()) {
                try {
                    connection.setUp();
                    return true;
                } catch (LinkException e) {
                    if (!old.hasEnded()) {
                        throw e;
                    }
                }
            }
            // A port goes when its modem restarts, and the old sessions' numbers may be someone else's by now.
            old.close();
            connection = new Connection(options);
            connection.setUp();
            return true;
        });
    }

    @Override
    public void close() {
        held(() -> {
            wire.tidy(this::closeConnection);
            return true;
        });
    }

    private void end() {
        wire.end(this::closeConnection);
    }

    private void closeConnection() {
        if (!closed) {
            closed = true;
            connection.close();
            options.source().beforeExit(atExit, false);
        }
    }

    private <T> T onWire(Supplier<T> step) {
        return exclusively(() -> wire.get(step));
    }

    private <T extends @Nullable Object> T held(Supplier<T> action) {
        procedure.lock();
        try {
            return action.get();
        } finally {
            try {
                if (procedure.getHoldCount() == 1) {
                    wire.tidy(() -> connection.basic().endProcedure());
                }
            } finally {
                procedure.unlock();
            }
        }
    }

    /** The way to one application. */
    private final class Session implements Transport {
        private final Connection openedOn;
        private final Route route;
        private boolean closed;

        Session(Connection openedOn, Route route) {
            this.openedOn = openedOn;
            this.route = route;
        }

        @Override
        public byte[] transmit(byte[] command) {
            return exclusively(() -> wire.get(() -> route.transmit().apply(command)));
        }

        @Override
        public Protocol protocol() {
            return options.protocol();
        }

        @Override
        public boolean isOwnedByPlatform() {
            return true;
        }

        @Override
        public int channel() {
            return route.channel();
        }

        @Override
        public <T extends @Nullable Object> T exclusively(Supplier<T> steps) {
            return ModemTransport.this.exclusively(() -> {
                if (closed || openedOn != connection) {
                    throw new LinkException(
                            LinkException.Reason.CLOSED, "The modem's channel is closed: open the application again");
                }
                return steps.get();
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
            held(() -> {
                closed = true;
                wire.tidy(route.release());
                return true;
            });
        }
    }
}
