package io.usim4j.testsupport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A serial port for a terminal to open, and the streams at its other end. */
public final class PseudoTerminal implements AutoCloseable {
    private final Process socat;

    /** Makes the port under this name, in cooked mode, or skips the test for want of socat. */
    public PseudoTerminal(Path name) {
        this(name, "pty");
    }

    private PseudoTerminal(Path name, String address) {
        try {
            socat = new ProcessBuilder(Prerequisites.tool("socat").toString(), address + ",link=" + name, "stdio")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        while (!Files.exists(name) && socat.isAlive()) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** The same in raw mode, without echo. */
    public static PseudoTerminal raw(Path name) {
        return new PseudoTerminal(name, "pty,raw,echo=0");
    }

    /** What the terminal writes. */
    public InputStream input() {
        return socat.getInputStream();
    }

    /** What the terminal reads. */
    public OutputStream output() {
        return socat.getOutputStream();
    }

    @Override
    public void close() {
        socat.destroy();
        // It removes the port's name as it ends, which must not race with clearing the directory.
        socat.onExit().join();
    }
}
