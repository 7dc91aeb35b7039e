package io.usim4j.testkit.internal.image;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces a file so that it holds either all of the old content or all of the new, and leaves no copy behind. */
public final class AtomicFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The file could be written over, but not replaced in one step. */
    public static final class NotReplaceableException extends IOException {
        private static final long serialVersionUID = 1L;

        NotReplaceableException(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path directory;
    private @Nullable Path temporary;
    private boolean abandoned;

    private AtomicFile(Path target) {
        this.target = target;
        this.directory = Objects.requireNonNull(target.getParent());
    }

    /**
     * A new file can be read by its owner alone. One that is replaced keeps its permissions, and its owner and group
     * where this process may set them.
     *
     * @throws IOException whose message gives the cause and the cure
     */
    public static void write(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        AtomicFile atomic = new AtomicFile(placeOf(file));
        atomic.requireWritable();
        Thread onSignal = new Thread(atomic::abandon);
        try {
            Runtime.getRuntime().addShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // This is itself a shutdown hook, which the JVM lets finish.
        }
        try {
            atomic.replace(content);
        } finally {
            atomic.abandon();
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException shuttingDown) {
                // The hook has nothing left to do.
            }
        }
    }

    /** The path with every link followed, the last one too if nothing is there yet. */
    public static Path placeOf(Path file) throws IOException {
        Path place = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && !Files.exists(place) && Files.isSymbolicLink(place); links++) {
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        Path parent = place.getParent();
        return parent == null || Files.exists(place)
                ? place.toRealPath()
                : parent.toRealPath().resolve(place.getFileName());
    }

    private void requireWritable() throws IOException {
        boolean exists = Files.exists(target);
        Path needed = exists ? target : directory;
        if (!Files.isWritable(needed)) {
            throw new IOException(
                    Files.getFileStore(needed).isReadOnly()
                            ? "the file system is read-only; use a place that can be written"
                            : "permission denied, as " + (exists ? "the file" : "its directory")
                                    + " is read-only to this user; allow writing, or use a place that can be written");
        }
        if (!Files.isWritable(directory)) {
            throw new NotReplaceableException(
                    "its directory is read-only, and the file is replaced there in one step; allow writing to the"
                            + " directory, or use a copy elsewhere",
                    null);
        }
    }

    private void replace(Content content) throws IOException {
        Path partial = create();
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            channel.force(true);
        } catch (IOException e) {
            // The message is the system's, in the user's language.
            throw Files.getFileStore(directory).getUsableSpace() == 0
                    ? new IOException("the disk is full (" + e.getMessage() + "); make room on it", e)
                    : e;
        }
        if (Files.exists(target)) {
            keepAttributes(partial);
        }
        move(partial);
    }

    private synchronized Path create() throws IOException {
        requireRunning();
        try {
            temporary = Files.createTempFile(directory, ".card-image", ".tmp");
        } catch (AccessDeniedException | NoSuchFileException e) {
            throw e;
        } catch (FileSystemException e) {
            throw new IOException("no file can be made in its directory (" + e.getReason() + "); make room there", e);
        }
        return temporary;
    }

    private void keepAttributes(Path partial) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notAllowed) {
                // Only root gives a file away, and only a member gives it to a group.
            }
        }
    }

    private synchronized void move(Path partial) throws IOException {
        requireRunning();
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            boolean mounted = String.valueOf(e.getReason()).contains("busy")
                    || !Files.getFileStore(target).equals(Files.getFileStore(directory));
            throw new NotReplaceableException(
                    mounted
                            ? "the file is mounted on its own, so it cannot be replaced in one step; mount its directory"
                            : "its directory does not let this user replace it; use a copy elsewhere",
                    e);
        }
    }

    private void requireRunning() throws IOException {
        if (abandoned) {
            throw new IOException("the program was interrupted");
        }
    }

    private synchronized void abandon() {
        abandoned = true;
        try {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            // The failure that led here says more.
        }
    }
}
