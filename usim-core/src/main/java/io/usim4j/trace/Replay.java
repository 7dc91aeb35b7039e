package io.usim4j.trace;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A transport that plays a text trace or a GSMTAP capture back in place of the card, failures included.
 *
 * <p>A masked command byte matches any byte, so any PIN will do. Masked response bytes are played as DE AD DE AD and so
 * on: <em>keys from a masked trace are not keys</em>. A command that differs from the trace gives a
 * {@link LinkException} that shows both.
 */
public final class Replay implements Transport {
    private static final long MAX_BYTES = 64L * 1024 * 1024;

    /** A trace is read twice: once to check it, and once as it is played. */
    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    private final Script script;
    private final boolean masked;
    private final boolean root;
    private volatile Event.Link link;

    private Replay(Script script, Event.Link link, boolean masked, boolean root) {
        this.script = script;
        this.link = link;
        this.masked = masked;
        this.root = root;
    }

    /**
     * Plays a text in UTF-8 or UTF-16, or a pcap or pcapng file, which stays open until the replay is closed.
     *
     * @throws MalformedDataException naming the line that is damaged, or if the file has more than 64 MiB
     */
    public static Replay load(Path file) throws IOException {
        String name = "trace " + file;
        if (Files.size(file) > MAX_BYTES) {
            throw new MalformedDataException(name, (int) MAX_BYTES, "it is larger than the limit of 64 MiB");
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + " is not a regular file");
        }
        return load(name, () -> Files.newInputStream(file));
    }

    /**
     * Plays the text of a trace.
     *
     * @throws MalformedDataException naming the line that is damaged
     */
    public static Replay of(String trace) {
        byte[] bytes = trace.getBytes(StandardCharsets.UTF_8);
        try {
            return load("trace", () -> new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Replay load(String name, Source source) throws IOException {
        int steps = 0;
        boolean masked = false;
        try (InputStream in = source.open()) {
            Steps check = Steps.open(name, in);
            check.start();
            for (Steps.Step step = check.next(); step != null; step = check.next()) {
                steps++;
                masked |= step.outcome() instanceof Event.Received received
                        && received.response().hidesAny();
            }
        }
        Steps reader = Steps.open(name, source.open());
        Event.Link link = reader.start();
        return new Replay(new Script(reader, steps), link, masked, true);
    }

    /** Whether any response has masked bytes, so that the keys and RES of this replay are filler. */
    public boolean hasMaskedResponses() {
        return masked;
    }

    @Override
    public byte[] transmit(byte[] command) {
        return script.transmit(link.number(), command);
    }

    @Override
    public Protocol protocol() {
        return link.protocol();
    }

    @Override
    public Optional<Bytes> atr() {
        return Optional.of(link.atr()).filter(atr -> !atr.isEmpty());
    }

    @Override
    public boolean isDedicated() {
        return link.dedicated();
    }

    @Override
    public int channel() {
        return link.channel();
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        script.begin();
        return procedure.get();
    }

    @Override
    public Optional<Transport> openApplication(Bytes aid) {
        return script.open(aid).map(opened -> new Replay(script, opened, masked, false));
    }

    @Override
    public void reconnect() {
        link = script.reconnect();
    }

    /** Succeeds if the trace has a reconnection next, which is how a reset is recorded. */
    @Override
    public boolean resetCard() {
        boolean recorded = script.reconnectsNext();
        if (recorded) {
            reconnect();
        }
        return recorded;
    }

    /**
     * Ends the replay.
     *
     * @throws LinkException if exchanges of the trace are left over
     */
    @Override
    public void close() {
        if (root) {
            script.close();
        }
    }
}
