package io.usim4j.pcsc;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The card in one reader, across reconnections. */
final class PcscTransport implements Transport {
    private final Provider provider;
    private final Slot slot;
    private final boolean dedicated;
    private volatile @Nullable Connection connection;
    private @Nullable LinkException whyNotConnected;
    private boolean closed;

    private PcscTransport(Provider provider, Slot slot, boolean dedicated) {
        this.provider = provider;
        this.slot = slot;
        this.dedicated = dedicated;
    }

    static Transport connect(Provider provider, String reader, boolean dedicated) {
        Transport transport = new PcscTransport(provider, Slot.of(reader), dedicated);
        transport.reconnect();
        return transport;
    }

    @Override
    public byte[] transmit(byte[] command) {
        return slot.locked(() -> connected().transmit(command));
    }

    @Override
    public Protocol protocol() {
        Connection current = connection;
        return current == null ? Protocol.UNKNOWN : current.protocol();
    }

    @Override
    public Optional<Bytes> atr() {
        return Optional.ofNullable(connection).flatMap(Connection::atr);
    }

    @Override
    public boolean isDedicated() {
        return dedicated;
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        return slot.locked(() -> {
            Connection current = connected();
            if (dedicated) {
                return procedure.get();
            }
            current.beginTransaction();
            slot.holdFor(this);
            try {
                return procedure.get();
            } finally {
                slot.letGo(this);
                current.endTransaction();
            }
        });
    }

    @Override
    public void reconnect() {
        slot.locked(() -> {
            requireOpen();
            slot.requireFreeFor(this);
            disconnect();
            try {
                connection = Connection.open(provider, slot, dedicated);
            } catch (LinkException e) {
                whyNotConnected = e;
                throw e;
            }
            if (dedicated) {
                slot.holdFor(this);
            }
            return true;
        });
    }

    /** No channel is closed first, as a suspended card must get no command. */
    @Override
    public boolean resetCard() {
        return slot.locked(() -> {
            connected().reset();
            connection = null;
            reconnect();
            return true;
        });
    }

    @Override
    public void close() {
        slot.locked(() -> {
            closed = true;
            disconnect();
            return true;
        });
    }

    private void disconnect() {
        Connection old = connection;
        connection = null;
        if (old != null) {
            if (slot.isFreeFor(this)) {
                old.closeChannels();
            }
            old.disconnect();
        }
        slot.letGo(this);
    }

    private Connection connected() {
        requireOpen();
        slot.requireFreeFor(this);
        Connection current = connection;
        if (current == null) {
            LinkException cause = Objects.requireNonNull(whyNotConnected);
            throw new LinkException(cause.reason(), cause.getMessage(), cause);
        }
        return current;
    }

    private void requireOpen() {
        if (closed) {
            throw new LinkException(
                    LinkException.Reason.CLOSED, "The connection to \"" + slot.reader() + "\" is closed");
        }
    }
}
