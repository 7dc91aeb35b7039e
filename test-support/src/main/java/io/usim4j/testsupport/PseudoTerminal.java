package io.usim4j.testsupport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A serial port for a terminal to open, which is left in its cooked mode, and the streams at its other end. */
public final class PseudoTerminal implements AutoCloseable {
    private final Process socat;

    /** Makes the port under this name, or skips the test for want of socat. */
    public PseudoTerminal(Path name) {
        try {
            socat = new ProcessBuilder(Prerequisites.tool("socat").toString(), "pty,link=" + name, "stdio").start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        while (!Files.exists(name) && socat.isAlive()) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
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
        socat.onExit().join();
    }
}
