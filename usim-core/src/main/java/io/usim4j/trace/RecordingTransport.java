package io.usim4j.trace;

import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One link of a recording. */
final class RecordingTransport extends ForwardingTransport {
    private final Recorder recorder;
    private final int link;

    RecordingTransport(Transport transport, Recorder recorder) {
        this(transport, recorder, 0);
        recorder.event(Event.Link.of(link, transport));
    }

    private RecordingTransport(Transport transport, Recorder recorder, int link) {
        super(transport);
        this.recorder = recorder;
        this.link = link;
    }

    @Override
    public byte[] transmit(byte[] command) throws IOException {
        // Some transports reuse the array for GET RESPONSE.
        byte[] sent = command.clone();
        try {
            byte[] response = super.transmit(command);
            recorder.exchange(link, sent, response == null ? new byte[0] : response);
            return response;
        } catch (IOException | RuntimeException e) {
            recorder.unanswered(link, sent, e);
            throw e;
        } finally {
            Arrays.fill(sent, (byte) 0);
        }
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        AtomicBoolean begun = new AtomicBoolean();
        try {
            return super.exclusively(() -> {
                begun.set(true);
                return procedure.get();
            });
        } catch (RuntimeException e) {
            if (!begun.get()) {
                recorder.event(Event.Call.BEGIN);
                recorder.event(Event.Failure.of(e));
            }
            throw e;
        }
    }

    @Override
    public Optional<Transport> openApplication(Bytes aid) {
        try {
            return super.openApplication(aid)
                    .map(opened -> new RecordingTransport(opened, recorder, recorder.opened(aid, opened)));
        } catch (RuntimeException e) {
            recorder.event(new Event.Open(aid));
            recorder.event(Event.Failure.of(e));
            throw e;
        }
    }

    @Override
    public void reconnect() {
        recordReconnection(super::reconnect);
    }

    /** A reset is recorded as the reconnection that it ends in. */
    @Override
    public boolean resetCard() {
        boolean reset = super.resetCard();
        if (reset) {
            recordReconnection(() -> {});
        }
        return reset;
    }

    private void recordReconnection(Runnable reconnection) {
        recorder.reconnecting();
        try {
            reconnection.run();
        } catch (RuntimeException e) {
            recorder.event(Event.Failure.of(e));
            throw e;
        }
        recorder.event(Event.Link.of(link, this));
    }

    @Override
    public void close() {
        try {
            super.close();
        } finally {
            if (link == 0) {
                recorder.close();
            }
        }
    }
}
