package io.usim4j.trace;

import io.usim4j.apdu.Transport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;

/**
 * A way to record the exchanges of a transport. PINs and keys are masked unless {@link #withSecrets()} is called.
 *
 * <pre>{@code
 * Usim usim = Usim.open(Trace.text().record(transport, Paths.get("card.trace")));
 * }</pre>
 */
public final class Trace {
    private final Function<OutputStream, Sink> format;
    private final boolean masked;

    private Trace(Function<OutputStream, Sink> format, boolean masked) {
        this.format = format;
        this.masked = masked;
    }

    /** UTF-8 text that names each command, file and status word, and that {@link Replay} can play back. */
    public static Trace text() {
        return new Trace(TextSink::new, true);
    }

    /** A pcap file of GSMTAP packets, which Wireshark dissects. */
    public static Trace gsmtap() {
        return new Trace(GsmtapSink::new, true);
    }

    /** This format with PINs and keys in clear. Guard such a trace as you would the card and its PIN. */
    public Trace withSecrets() {
        return new Trace(format, false);
    }

    /**
     * As {@link #record(Transport, OutputStream)}, into a file, which is replaced.
     *
     * @throws IOException if the file cannot be created; the transport is then left open
     */
    public Transport record(Transport transport, Path file) throws IOException {
        Objects.requireNonNull(transport, "transport");
        return record(transport, Files.newOutputStream(file));
    }

    /**
     * A transport that writes out each exchange as it ends, and that closes the stream when it is closed.
     *
     * <p>A failure to write never costs a card's answer: recording stops, and {@code close()} throws an
     * {@link UncheckedIOException}.
     */
    public Transport record(Transport transport, OutputStream out) {
        Objects.requireNonNull(transport, "transport");
        return new RecordingTransport(transport, new Recorder(format.apply(out), out, masked));
    }
}
