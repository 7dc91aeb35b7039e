package io.usim4j.apdu;

import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes every call to another transport. Extend it to decorate one. */
public abstract class ForwardingTransport implements Transport {
    private final Transport delegate;

    /** Decorates this transport. */
    protected ForwardingTransport(Transport delegate) {
        this.delegate = Objects.requireNonNull(delegate, "transport");
    }

    @Override
    public byte[] transmit(byte[] command) throws IOException {
        return delegate.transmit(command);
    }

    @Override
    public Protocol protocol() {
        return delegate.protocol();
    }

    @Override
    public Optional<Bytes> atr() {
        return delegate.atr();
    }

    @Override
    public boolean isDedicated() {
        return delegate.isDedicated();
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        return delegate.exclusively(procedure);
    }

    /** Returns the other transport's result undecorated: override this to decorate it too. */
    @Override
    public Optional<Transport> openApplication(Bytes aid) {
        return delegate.openApplication(aid);
    }

    @Override
    public int channel() {
        return delegate.channel();
    }

    @Override
    public void reconnect() {
        delegate.reconnect();
    }

    @Override
    public boolean resetCard() {
        return delegate.resetCard();
    }

    @Override
    public boolean isOwnedByPlatform() {
        return delegate.isOwnedByPlatform();
    }

    @Override
    public void close() {
        delegate.close();
    }
}
