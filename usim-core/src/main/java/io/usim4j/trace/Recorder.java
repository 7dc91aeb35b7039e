package io.usim4j.trace;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the links of one recording share: the format, the stream, and what has been seen so far. */
final class Recorder {
    private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);

    /** One piece of output. */
    @FunctionalInterface
    private interface Output {
        void write() throws IOException;
    }

    private final Sink sink;
    private final OutputStream out;
    private final boolean masked;
    private final Observer observer = new Observer();
    private int lastLink;
    private boolean closed;
    private @Nullable IOException failure;

    Recorder(Sink sink, OutputStream out, boolean masked) {
        this.sink = sink;
        this.out = out;
        this.masked = masked;
        write(sink::start);
    }

    synchronized void exchange(int link, byte[] command, byte[] response) {
        String name = observer.name(link, command);
        Masked sent = mask(command, observer.secretsIn(link, command));
        Masked received = mask(response, observer.answered(link, command, response));
        write(() -> sink.exchange(link, sent, received, name));
    }

    synchronized void unanswered(int link, byte[] command, Exception cause) {
        String name = observer.name(link, command);
        Masked sent = mask(command, observer.secretsIn(link, command));
        observer.unanswered(link, command);
        write(() -> sink.unanswered(link, sent, name));
        event(Event.Failure.of(cause));
    }

    /** Returns the number of the new link. */
    synchronized int opened(Bytes application, Transport transport) {
        lastLink++;
        observer.opened(lastLink, application);
        event(new Event.Open(application));
        event(Event.Link.of(lastLink, transport));
        return lastLink;
    }

    synchronized void reconnecting() {
        observer.reconnected();
        event(Event.Call.RECONNECT);
    }

    synchronized void event(Event event) {
        write(() -> sink.event(event));
    }

    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            out.close();
        } catch (IOException e) {
            failure = failure == null ? e : failure;
        }
        if (failure != null) {
            throw new UncheckedIOException("The trace is incomplete: " + failure.getMessage(), failure);
        }
    }

    private Masked mask(byte[] bytes, BitSet secrets) {
        return new Masked(bytes, masked ? secrets : new BitSet());
    }

    private void write(Output output) {
        if (closed || failure != null) {
            return;
        }
        try {
            output.write();
            out.flush();
        } catch (IOException e) {
            LOG.warn("The trace cannot be written, so recording stops", e);
            failure = e;
        }
    }
}
