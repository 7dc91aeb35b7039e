package io.usim4j.pcsc;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Optional;
import javax.smartcardio.Card;
import javax.smartcardio.CardException;
import javax.smartcardio.CardTerminal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One transport's connection to a card, from connect to disconnect. It is used under the slot's lock. */
final class Connection {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final String ANY_PROTOCOL = "*";

    /** A call into a provider that has no result. */
    @FunctionalInterface
    private interface Step {
        void run() throws CardException;
    }

    private final Slot slot;
    private final Terminals terminals;
    private final Slot.Handle handle;
    private final Wire wire;
    private final Channels channels;
    private final Optional<Bytes> atr;
    private Hold hold = Hold.NONE;

    private Connection(Slot slot, Terminals terminals, Card card) {
        this.slot = slot;
        this.terminals = terminals;
        this.wire = new Wire(card);
        this.channels = new Channels(card, wire);
        this.atr = Optional.ofNullable(card.getATR()).map(answer -> Bytes.of(answer.getBytes()));
        this.handle = slot.join(card);
    }

    static Connection open(Provider provider, Slot slot, boolean dedicated) {
        Terminals terminals = provider.open();
        try {
            return Failures.call(slot.reader(), () -> open(terminals, slot, dedicated));
        } catch (LinkException e) {
            terminals.close();
            throw e;
        }
    }

    private static Connection open(Terminals terminals, Slot slot, boolean dedicated) throws CardException {
        CardTerminal terminal = terminals.named(slot.reader());
        slot.handles().forEach(handle -> dropIfDead(slot, handle));
        if (dedicated && Jnasmartcardio.made(terminal)) {
            try {
                // Exclusive mode needs no transaction, so Windows leaves an idle card alone.
                return new Connection(slot, terminals, terminal.connect("EXCLUSIVE;" + ANY_PROTOCOL));
            } catch (CardException e) {
                LOG.debug("No exclusive mode, as when another program is connected; trying a transaction", e);
            }
        }
        Connection connection = new Connection(slot, terminals, terminal.connect(ANY_PROTOCOL));
        if (dedicated) {
            try {
                connection.hold = Hold.transaction(connection.handle.card);
            } catch (CardException | RuntimeException e) {
                connection.disconnect();
                throw e;
            }
        }
        return connection;
    }

    /** On connecting, the JDK's provider marks its old connection as removed whatever ails it, and never ends it. */
    private static void dropIfDead(Slot slot, Slot.Handle handle) {
        if (handle.failure == null && SunPcsc.made(handle.card)) {
            try {
                Failures.call(slot.reader(), () -> {
                    handle.card.beginExclusive();
                    handle.card.endExclusive();
                    return true;
                });
            } catch (LinkException e) {
                handle.failure = Failures.isFatal(e) ? e : null;
            }
        }
        if (handle.failure != null && slot.drop(handle)) {
            quietly(() -> free(handle.card));
        }
    }

    Transport.Protocol protocol() {
        return wire.protocol();
    }

    Optional<Bytes> atr() {
        return atr;
    }

    byte[] transmit(byte[] command) {
        return call(() -> {
            if (Channels.closesChannel(command)) {
                requireCard();
            }
            return channels.transmit(command);
        });
    }

    void beginTransaction() {
        run(handle.card::beginExclusive);
    }

    /** The procedure's own outcome stands. If the card has gone, the next call says so. */
    void endTransaction() {
        quietly(() -> noting(() -> {
            handle.card.endExclusive();
            return true;
        }));
    }

    void closeChannels() {
        if (channels.hasLogical()) {
            quietly(() -> run(() -> {
                requireCard();
                channels.closeAll();
            }));
        }
    }

    /** A warm reset, which ends this connection. Others of this program that share its handle are told. */
    void reset() {
        run(() -> handle.card.disconnect(true));
        handle.failure = Failures.reset(slot.reader(), null);
        slot.leave(handle);
        hold.abandon();
        terminals.close();
    }

    /** Leaves the card as it is, since a reset would end other programs' sessions too. */
    void disconnect() {
        boolean last = slot.leave(handle);
        if (last && SunPcsc.made(handle.card)) {
            // This ends the transaction too. Ending it first could meet a removed card, and so lose the handle.
            quietly(() -> hold.call(() -> free(handle.card)));
            hold.abandon();
        } else {
            quietly(hold::release);
            if (last) {
                quietly(() -> free(handle.card));
            }
        }
        terminals.close();
    }

    private static Card free(Card card) throws CardException {
        SunPcsc.allowDisconnect(card);
        card.disconnect(false);
        return card;
    }

    /** Before a command that only tidies up, as the JDK's provider loses its handle if that meets a removed card. */
    private void requireCard() throws CardException {
        if (SunPcsc.made(handle.card) && !terminals.named(slot.reader()).isCardPresent()) {
            throw new CardException("SCARD_W_REMOVED_CARD");
        }
    }

    private void run(Step step) {
        call(() -> {
            step.run();
            return true;
        });
    }

    private <T> T call(Failures.Call<T> call) {
        LinkException failure = handle.failure;
        if (failure != null) {
            throw new LinkException(failure.reason(), failure.getMessage(), failure);
        }
        return noting(call);
    }

    private <T> T noting(Failures.Call<T> call) {
        try {
            return Failures.call(slot.reader(), () -> hold.call(call));
        } catch (LinkException e) {
            if (Failures.isFatal(e) && handle.failure == null) {
                handle.failure = e;
            }
            throw e;
        }
    }

    private static void quietly(Step step) {
        try {
            step.run();
        } catch (CardException | RuntimeException e) {
            LOG.debug("Ignored while letting go of the card", e);
        }
    }
}
