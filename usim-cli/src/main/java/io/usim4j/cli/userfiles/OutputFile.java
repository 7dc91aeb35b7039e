package io.usim4j.cli.userfiles;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.internal.image.AtomicFile;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a command writes. An option of this type is checked before the card is touched. */
public final class OutputFile extends UserFile {
    OutputFile(Shell shell, String name) {
        super(shell, name);
    }

    /** Refuses a place that cannot be written. */
    void check() {
        if (isStandard()) {
            return;
        }
        Path place = place();
        Path directory = place.getParent();
        if (directory == null || Files.isDirectory(place)) {
            throw new Failure(Failure.FAILED, this + " is a directory");
        } else if (!Files.isDirectory(directory)) {
            throw new Failure(Failure.FAILED, "No such directory: " + directory);
        } else if (!Files.isWritable(Files.exists(place) ? place : directory)) {
            throw new Failure(
                    Failure.FAILED, "Cannot write " + this + ": permission denied, or a read-only file system");
        }
    }

    /** Whether it is standard output, a pipe or a device, and not a file that keeps what it is given. */
    public boolean isStream() {
        return isStandard()
                || path().startsWith("/dev/stdout")
                || path().startsWith("/dev/fd")
                || (Files.exists(path()) && !Files.isRegularFile(path()));
    }

    /** A stream that replaces the content, for a file that is of use even if it is never finished. */
    public OutputStream open() throws IOException {
        if (!isStandard()) {
            return Files.newOutputStream(path());
        }
        return new FilterOutputStream(shell.out()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Replaces the content. A full disk costs the user no file that was there, and leaves no part of a new one. */
    public void write(Bytes content) throws IOException {
        boolean isNew = !isStream() && !Files.exists(path());
        try {
            if (isStream() || isNew || !replace(content)) {
                try (OutputStream out = open()) {
                    out.write(content.toArray());
                }
            }
        } catch (IOException e) {
            if (isNew) {
                Files.deleteIfExists(place());
            }
            throw new Failure(Failure.FAILED, "Cannot write " + this + ": " + Failure.describe(e));
        }
    }

    /** False if the file can only be written over, which is better than to lose what the card has answered. */
    private boolean replace(Bytes content) throws IOException {
        try {
            AtomicFile.write(path(), out -> out.write(content.toArray()));
            return true;
        } catch (AtomicFile.NotReplaceableException e) {
            return false;
        }
    }
}
