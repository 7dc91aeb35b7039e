package io.usim4j.cli.link;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Makes commands on one card image take turns. A command that does not get its turn may still read the image, since it
 * is replaced in one step. One that saves must have the lock, and find the file that it loaded.
 */
final class ImageLock implements AutoCloseable {
    /** Locked bytes lie past any content, because Windows keeps others from reading them. */
    private static final long TURN = Long.MAX_VALUE - 2;

    /** Locked as well by a holder that is not worth waiting for. */
    private static final long KEPT = TURN + 1;

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(20);

    private enum Attempt {
        LOCKED,
        BUSY,
        KEPT_BY_ANOTHER,
        /** The file is read-only, or its file system has no locks. */
        IMPOSSIBLE
    }

    private final Path file;
    private final boolean keep;
    private @Nullable FileChannel channel;
    private List<Object> loaded = List.of();

    /** With {@code keep}, for a command that runs until it is stopped. */
    ImageLock(Path file, boolean keep) {
        this.file = file;
        this.keep = keep;
    }

    /** Waits for the turn, and gives the content if it came. Closing any other stream of the file would end the lock. */
    Optional<InputStream> acquire() throws IOException {
        await();
        loaded = stamp();
        return Optional.ofNullable(channel).map(Channels::newInputStream);
    }

    /** Why the file must not be replaced now, if there is a reason. */
    Optional<String> obstacle() throws IOException {
        Attempt attempt = channel == null ? await() : Attempt.LOCKED;
        if (attempt == Attempt.BUSY || attempt == Attempt.KEPT_BY_ANOTHER) {
            return Optional.of("another command is using it; run this one again when that has ended");
        } else if (!Files.exists(file) || !stamp().equals(loaded)) {
            return Optional.of("another program has changed it meanwhile; run the command again");
        }
        if (!file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // Windows does not replace a file that is open.
            close();
        }
        return Optional.empty();
    }

    /** The patience starts again whenever the file changes, as a queue of commands is then moving. */
    private Attempt await() throws IOException {
        List<Object> seen = List.of();
        long since = 0;
        while (true) {
            List<Object> now = stamp();
            Attempt attempt = tryLock(now);
            if (!now.equals(seen)) {
                seen = now;
                since = System.nanoTime();
            }
            if (attempt != Attempt.BUSY || System.nanoTime() - since > PATIENCE.toNanos()) {
                return attempt;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private Attempt tryLock(List<Object> before) {
        Attempt attempt;
        try {
            channel = FileChannel.open(file, READ, WRITE);
            if (channel.tryLock(TURN, keep ? 2 : 1, false) != null) {
                // The last holder may have put a new file in the place of the one that was opened.
                attempt = stamp().equals(before) ? Attempt.LOCKED : Attempt.BUSY;
            } else {
                attempt = channel.tryLock(KEPT, 1, true) == null ? Attempt.KEPT_BY_ANOTHER : Attempt.BUSY;
            }
        } catch (OverlappingFileLockException inThisProcess) {
            attempt = Attempt.BUSY;
        } catch (IOException e) {
            attempt = Attempt.IMPOSSIBLE;
        }
        if (attempt != Attempt.LOCKED) {
            close();
        }
        return attempt;
    }

    private List<Object> stamp() throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        return List.of(String.valueOf(now.fileKey()), now.lastModifiedTime(), now.size());
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing was written through it, and the lock ends with the process at the latest.
        }
        channel = null;
    }
}
