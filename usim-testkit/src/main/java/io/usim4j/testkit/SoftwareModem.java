package io.usim4j.testkit;

import io.usim4j.testkit.internal.modem.AtInterpreter;
import io.usim4j.testkit.internal.modem.CardAccess;
import io.usim4j.testkit.internal.modem.Pipe;
import io.usim4j.testkit.internal.modem.Port;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A modem with a software card in it. It takes +CSIM, +CRSM, +CCHO, +CGLA, +CCHC, +CMEE and ATE (TS 27.007), and starts as
 * real ones do: echo on, +CMEE off, and the USIM running on channel 0. It is safe to share between threads.
 *
 * <pre>{@code
 * try (SoftwareModem modem = SoftwareModem.start(card, ModemHabit.ONLY_CSIM)) {
 *     // Give modem.input() and modem.output() to the terminal under test, then look at modem.lines().
 * }
 * }</pre>
 *
 * <p>The methods that plan a fault act once, on the next command line that contains a text such as {@code "+CSIM"} or
 * {@code "00B0"}. What the modem sends to the card for its own sake is not in the card's log.
 */
public final class SoftwareModem implements AutoCloseable {
    private static final String OWN_FILE = "USIM/6F7E";

    private final Object lock = new Object();
    private final SoftwareCard card;
    private final Set<ModemHabit> habits = EnumSet.noneOf(ModemHabit.class);
    private final CardAccess access;
    private final AtInterpreter interpreter;
    private final Port port;
    private final InputStream in;
    private final OutputStream out;
    private volatile boolean closed;

    private SoftwareModem(SoftwareCard card, InputStream in, OutputStream out, ModemHabit... habits) {
        this.card = Objects.requireNonNull(card, "The card is null");
        this.in = Objects.requireNonNull(in, "The input stream is null");
        this.out = Objects.requireNonNull(out, "The output stream is null");
        this.habits.addAll(List.of(habits));
        this.access = new CardAccess(card::transmit, card::hasApplication, this::selectOwnFile, this.habits);
        this.interpreter = new AtInterpreter(access, this.habits);
        this.port = new Port(interpreter, this.habits, out);
        card.selectAsModem(null);
    }

    /** Starts a modem in memory. A command has been answered by the time that the write of its CR returns. */
    public static SoftwareModem start(SoftwareCard card, ModemHabit... habits) {
        Pipe answers = new Pipe();
        return new SoftwareModem(card, answers, answers.sink(), habits);
    }

    /** Starts a modem that reads commands from one stream and answers on the other. Closing it closes both. */
    public static SoftwareModem attach(
            SoftwareCard card, InputStream commands, OutputStream answers, ModemHabit... habits) {
        SoftwareModem modem = new SoftwareModem(card, commands, answers, habits);
        Thread thread = new Thread(modem::serve, "software modem");
        thread.setDaemon(true);
        thread.start();
        return modem;
    }

    /**
     * Starts a modem on a device in raw mode, such as one end of {@code socat pty,raw,echo=0,link=modem
     * pty,raw,echo=0,link=terminal}.
     *
     * @throws UncheckedIOException if the device cannot be opened
     */
    public static SoftwareModem attach(SoftwareCard card, Path device, ModemHabit... habits) {
        if (Files.isRegularFile(device)) {
            throw new IllegalArgumentException(device + " is a regular file, not a terminal device");
        }
        try {
            // Two channels, as one would not write while a read is blocked. Closing a channel ends such a read.
            OutputStream answers = Channels.newOutputStream(FileChannel.open(device, StandardOpenOption.WRITE));
            return attach(card, Channels.newInputStream(FileChannel.open(device)), answers, habits);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot open the device " + device, e);
        }
    }

    /**
     * What the terminal reads.
     *
     * @throws IllegalStateException if the modem was made by {@code attach}
     */
    public InputStream input() {
        requireInMemory();
        return in;
    }

    /**
     * What the terminal writes to.
     *
     * @throws IllegalStateException if the modem was made by {@code attach}
     */
    public OutputStream output() {
        requireInMemory();
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                receive(b);
            }
        };
    }

    /** The command lines so far, oldest first, without their line ends. PINs are in clear. */
    public List<String> lines() {
        synchronized (lock) {
            return List.copyOf(port.log());
        }
    }

    /** Empties the log. */
    public void clearLines() {
        act(() -> port.log().clear());
    }

    /** The sessions that +CCHO opened and +CCHC has not closed. */
    public List<Integer> openSessions() {
        synchronized (lock) {
            return access.sessions();
        }
    }

    /** Whether the terminal is between {@code AT+CSIM=1} and {@code AT+CSIM=0}. */
    public boolean isLocked() {
        synchronized (lock) {
            return access.isLocked();
        }
    }

    /** Turns a habit on or off from the next command on. */
    public void setHabit(ModemHabit habit, boolean on) {
        Objects.requireNonNull(habit, "The habit is null");
        act(() -> {
            if (on) {
                habits.add(habit);
            } else {
                habits.remove(habit);
            }
        });
    }

    /**
     * Selects a file on channel 0 behind the terminal's back, unless the terminal holds the +CSIM lock. The path is as
     * in {@link CardStorage}, such as {@code USIM/EF_LOCI}.
     *
     * @throws IllegalArgumentException if the card has no such file
     */
    public void selectFile(String path) {
        card.requireFile(path);
        act(() -> {
            if (!access.isLocked()) {
                card.selectAsModem(path);
            }
        });
    }

    /** As {@link #selectFile}, just before a command runs. */
    public void selectFileBeforeNext(String text, String path) {
        card.requireFile(path);
        act(() -> port.plan(text, line -> {
            selectFile(path);
            return interpreter.run(line);
        }));
    }

    /** Answers a command with these lines, such as {@code "+CME ERROR: 14"}, without running it. No line is silence. */
    public void answerNext(String text, String... lines) {
        List<String> answer = List.of(lines);
        act(() -> port.plan(text, line -> answer));
    }

    /** Runs a command, and never answers it. */
    public void dropNextAnswer(String text) {
        act(() -> port.plan(text, line -> {
            interpreter.run(line);
            return List.of();
        }));
    }

    /** Runs a command, and holds its answer back until a further line arrives or {@link #releaseAnswer()} is called. */
    public void delayNextAnswer(String text) {
        act(() -> port.plan(text, port::hold));
    }

    /** Sends the answer that is being held back, if there is one. */
    public void releaseAnswer() {
        act(port::release);
    }

    /** Sends a line that no command asked for. */
    public void sendUnsolicited(String line) {
        act(() -> port.send(List.of(line)));
    }

    /** Reboots: the card is reset, sessions and settings are lost, and the USIM runs on channel 0 again. */
    public void restart() {
        act(() -> {
            port.reset();
            card.reset();
            card.selectAsModem(null);
        });
    }

    /** Unplugs the modem: the terminal's reads come to the end of the stream, and its writes fail. */
    @Override
    public void close() {
        closed = true;
        try (out) {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void selectOwnFile() {
        if (card.files().exists(OWN_FILE)) {
            card.selectAsModem(OWN_FILE);
        }
    }

    private void receive(int b) throws IOException {
        synchronized (lock) {
            if (closed) {
                throw new IOException("The modem is unplugged");
            }
            port.receive(b);
        }
    }

    private void serve() {
        try (in;
                out) {
            byte[] buffer = new byte[1024];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    receive(buffer[i]);
                }
            }
        } catch (IOException e) {
            // One side has hung up. The closed streams tell the other.
        }
    }

    private void requireInMemory() {
        if (!(in instanceof Pipe)) {
            throw new IllegalStateException("This modem is attached to streams of your own; use their other ends");
        }
    }

    private void act(Step step) {
        synchronized (lock) {
            try {
                step.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
