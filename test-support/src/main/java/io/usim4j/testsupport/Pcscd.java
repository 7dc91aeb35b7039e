package io.usim4j.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A private pcscd with two virtual readers, one for the whole test JVM, because the JDK's provider cannot outlive the
 * first pcscd that it met. It runs only inside .ci/sandbox, where it can disturb no other.
 */
public final class Pcscd {
    /** The loopback port of the first reader; the second has the next. */
    public static final int PORT = 35963;

    private static final Path SOCKET = Path.of("/run/pcscd/pcscd.comm");
    private static final Path DRIVER = Path.of(Prerequisites.VIRTUAL_READER);
    private static @Nullable Process process;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Pcscd::stop));
    }

    private Pcscd() {}

    /** Starts pcscd unless it is running. */
    public static synchronized void start() {
        start(true);
    }

    /** Skips or fails the running test unless pcscd can be started. */
    public static void requireSandbox() {
        Prerequisites.requireSandbox();
        Prerequisites.require(Files.exists(DRIVER), "vsmartcard-vpcd");
    }

    private static void start(boolean withReaders, String... options) {
        requireSandbox();
        if (process != null) {
            return;
        }
        try {
            Path directory = Files.createTempDirectory(Path.of("/run"), "readers");
            if (withReaders) {
                Files.writeString(
                        directory.resolve("vpcd"),
                        "FRIENDLYNAME \"Virtual PCD\"\nDEVICENAME /dev/null:0x%X\nLIBPATH %s\nCHANNELID 0x%X\n"
                                .formatted(PORT, DRIVER, PORT));
            }
            List<String> command =
                    new ArrayList<>(List.of(Prerequisites.tool("pcscd").toString(), "-f", "-c", directory.toString()));
            command.addAll(List.of(options));
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Instant deadline = Instant.now().plusSeconds(30);
        while (!Files.exists(SOCKET)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("pcscd did not start");
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** Replaces any running pcscd with one that has no reader. */
    public static synchronized void startWithoutReaders() {
        stop();
        start(false);
    }

    /** Replaces any running pcscd with one that gives a client only this many card handles, in place of 200. */
    public static synchronized void startWithHandles(int count) {
        stop();
        start(true, "-s", Integer.toString(count));
    }

    /** Stops the pcscd that this class started, if any. */
    public static synchronized void stop() {
        if (process == null) {
            return;
        }
        process.destroyForcibly().onExit().join();
        process = null;
        try {
            Files.deleteIfExists(SOCKET);
            Files.deleteIfExists(SOCKET.resolveSibling("pcscd.pid"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
