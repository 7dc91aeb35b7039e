package io.usim4j.modem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.error.LinkException;
import io.usim4j.error.LinkException.Reason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One command line at a time on an open port. Answers carry no mark of their command, so after any doubt nothing more is
 * asked until the modem, which works in order, has answered a plain AT.
 */
final class AtChannel {
    /** Long enough for a modem that has woken to answer the plain commands that it has queued. */
    private static final Duration SETTLE = Duration.ofMillis(500);

    /** Long enough to read what is waiting in a port that has just been opened. */
    private static final Duration LISTEN = Duration.ofMillis(20);

    private static final int MAX_VALUES = 16;

    private final Port port;
    private final Duration timeout;
    private final LineReader reader;

    /** A write can block for ever too. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "usim4j-modem-writer");
        thread.setDaemon(true);
        return thread;
    });

    /** The command lines that have had no final result code. */
    private int owed;

    /** Whether answers to commands that were not counted may still come, such as those of an earlier program. */
    private boolean backlog;

    private boolean inStep;
    private boolean silent;
    private boolean ended;

    AtChannel(Port port, Duration timeout) {
        this.port = port;
        this.timeout = timeout;
        this.reader = LineReader.start(port.in());
    }

    /** Whether the port has gone, so that only a new one helps. */
    boolean hasEnded() {
        return ended;
    }

    /** Whether even AT went unanswered, so that tidying up would only be another wait. */
    boolean isSilent() {
        return silent || ended;
    }

    Reply run(String command) {
        return run(command, (command + "\r").getBytes(US_ASCII));
    }

    /** Sends a line once and wipes it. The name stands for it in messages. */
    Reply run(String name, byte[] line) {
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            takeStrays();
            if (!inStep) {
                getInStep();
            }
            inStep = false;
            long deadline = System.nanoTime() + timeout.toNanos();
            write(line, deadline);
            Reply reply = readReply(name, deadline);
            inStep = true;
            return reply;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LinkException(Reason.FAILED, "Interrupted while waiting for the modem to answer " + name, e);
        } finally {
            Arrays.fill(line, (byte) 0);
        }
    }

    /** Runs commands that have no information text, once anything that an earlier program left behind has passed. */
    void start(String... commands) {
        inStep = false;
        try {
            Line waiting = reader.next(System.nanoTime() + LISTEN.toNanos());
            if (waiting != null) {
                count(waiting);
            }
        } catch (InterruptedException e) {
            // The first command reports it.
            Thread.currentThread().interrupt();
        }
        for (String command : commands) {
            if (run(command).hasValues()) {
                backlog = true;
                inStep = false;
                run(command);
            }
        }
    }

    /** The last reply may have been another command's, with the right one still to come. */
    void doubt() {
        inStep = false;
    }

    void close() {
        ended = true;
        reader.stop();
        writer.shutdownNow();
        port.close();
    }

    private void takeStrays() {
        if (ended) {
            throw gone(null);
        }
        for (Line line : reader.drain()) {
            count(line);
            inStep = false;
        }
    }

    private Reply readReply(String name, long deadline) throws InterruptedException {
        List<String> values = new ArrayList<>();
        for (Line line = reader.next(deadline); line != null; line = reader.next(deadline)) {
            count(line);
            if (line.isFinal()) {
                return new Reply(name, values, line);
            }
            if (line.kind() == Line.Kind.TOO_LONG) {
                throw Reply.garbled(name, "a line is longer than the limit of 4 KiB");
            }
            if (values.size() == MAX_VALUES) {
                throw Reply.garbled(name, "it does not end");
            }
            values.add(line.text());
        }
        throw new LinkException(
                Reason.TIMEOUT,
                port.name() + " did not answer " + name + " within " + timeoutText()
                        + ". The command may have run, so it was not repeated; a slow modem needs a longer timeout"
                        + " (--modem-timeout)");
    }

    /**
     * A card command never ends in a bare OK, so that is the answer to AT. If answers are still owed then, they were
     * lost or are about to come, and a pause tells which. AT is repeated because a busy modem ignores what it is sent.
     */
    private void getInStep() throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        long settle = Math.min(SETTLE.toNanos(), timeout.toNanos() / 4);
        for (int attempt = 1; deadline - System.nanoTime() > 0; attempt++) {
            // The modem may have been left with result codes off or numeric.
            write((attempt % 3 == 0 ? "ATQ0V1\r" : "AT\r").getBytes(US_ASCII), deadline);
            if (settlesOnOk(settle, deadline)) {
                owed = 0;
                backlog = false;
                silent = false;
                return;
            }
        }
        silent = true;
        throw new LinkException(
                Reason.TIMEOUT,
                port.name() + " does not answer AT within " + timeoutText()
                        + ": check that this is its AT port, that no other program is reading it, and its baud rate"
                        + " (--baud)");
    }

    private boolean settlesOnOk(long settle, long deadline) throws InterruptedException {
        boolean bare = true;
        boolean answered = false;
        long quietAt = System.nanoTime() + settle;
        for (Line line = reader.next(quietAt); line != null; line = reader.next(quietAt)) {
            count(line);
            answered = bare && line.kind() == Line.Kind.OK;
            backlog |= line.kind() == Line.Kind.VALUE;
            if (answered && owed == 0 && !backlog) {
                return true;
            }
            if (deadline - System.nanoTime() <= 0) {
                return false;
            }
            bare = line.isFinal();
            quietAt = System.nanoTime() + settle;
        }
        return answered;
    }

    private void count(Line line) {
        if (line.kind() == Line.Kind.END) {
            throw gone(null);
        }
        backlog |= owed == 0;
        if (line.isFinal() && owed > 0) {
            owed--;
        }
    }

    private void write(byte[] line, long deadline) throws InterruptedException {
        owed++;
        Future<?> written = writer.submit(() -> {
            port.out().write(line);
            port.out().flush();
            return null;
        });
        try {
            written.get(Math.max(deadline - System.nanoTime(), SETTLE.toNanos()), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw gone(e.getCause());
        } catch (TimeoutException e) {
            // Part of the line may be out, and the rest must never follow.
            close();
            throw new LinkException(Reason.TIMEOUT, port.name() + " takes no input: restart it, then reconnect", e);
        } finally {
            written.cancel(false);
        }
    }

    private LinkException gone(@Nullable Throwable cause) {
        ended = true;
        return new LinkException(
                Reason.NO_READER, port.name() + " has gone, as when it is unplugged or restarts: reconnect", cause);
    }

    private String timeoutText() {
        return timeout.toMillis() % 1000 == 0 ? timeout.toSeconds() + " s" : timeout.toMillis() + " ms";
    }
}
