package io.usim4j.modem;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a port on a thread of its own, since a stream has no timeout, and keeps the lines that bear on commands. */
final class LineReader {
    static final int MAX_LINE = 4096;

    private static final Logger LOG = LoggerFactory.getLogger(LineReader.class);
    private static final int MAX_WAITING = 64;

    /** TS 27.005 3.4.1: the next line is a message, and its sender may have written OK. */
    private static final Pattern BEFORE_MESSAGE = Pattern.compile("\\+(CMT|CBM):.*|\\+CDS: *[0-9]+", Pattern.DOTALL);

    private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(MAX_WAITING);
    private final StringBuilder line = new StringBuilder();
    private final Thread thread;
    private boolean afterCarriageReturn;
    private boolean skipping;

    private LineReader(InputStream in) {
        this.thread = new Thread(() -> run(in), "usim4j-modem-reader");
    }

    static LineReader start(InputStream in) {
        LineReader reader = new LineReader(in);
        reader.thread.setDaemon(true);
        reader.thread.start();
        return reader;
    }

    /** Null if none has come by this value of System.nanoTime(). */
    @Nullable
    Line next(long deadline) throws InterruptedException {
        long left = deadline - System.nanoTime();
        // A flood of lines must not outlast the deadline.
        return left <= 0 ? null : lines.poll(left, TimeUnit.NANOSECONDS);
    }

    /** The lines that have come already. */
    List<Line> drain() {
        List<Line> waiting = new ArrayList<>();
        lines.drainTo(waiting, MAX_WAITING);
        return waiting;
    }

    void stop() {
        thread.interrupt();
    }

    private void run(InputStream in) {
        try {
            readAll(in);
            lines.put(Line.END);
        } catch (InterruptedException e) {
            LOG.trace("The port was closed");
        }
    }

    private void readAll(InputStream in) throws InterruptedException {
        byte[] buffer = new byte[1024];
        try {
            for (int count = in.read(buffer); count >= 0 && !thread.isInterrupted(); count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    take((char) (buffer[i] & 0xFF));
                }
            }
        } catch (IOException | RuntimeException e) {
            LOG.debug("The port cannot be read", e);
        }
    }

    private void take(char c) throws InterruptedException {
        if (c == '\r' || (c == '\n' && !afterCarriageReturn)) {
            endLine();
        } else if (c != '\n' && !skipping) {
            line.append(c);
            if (line.length() > MAX_LINE) {
                skipping = true;
                line.setLength(0);
                lines.put(Line.TOO_LONG);
            }
        }
        afterCarriageReturn = c == '\r';
    }

    private void endLine() throws InterruptedException {
        // Trimming also drops the NULs that a UART gives as it wakes.
        String text = line.toString().trim();
        line.setLength(0);
        skipping = BEFORE_MESSAGE.matcher(text).matches();
        Optional<Line> relevant = Line.of(text);
        if (relevant.isPresent()) {
            lines.put(relevant.get());
        }
    }
}
