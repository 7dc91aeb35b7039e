package io.usim4j.cli.userfiles;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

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

    /** Replaces the content. A full disk does not cost the user the file that was there. */
    public void write(Bytes content) throws IOException {
        if (isStandard()) {
            shell.out().writeBytes(content.toArray());
            return;
        }
        Path file = path();
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            Files.write(file, content.toArray());
            return;
        }
        Path target = file.toRealPath();
        Path partial = Files.createTempFile(Objects.requireNonNull(target.getParent()), ".usim", ".part");
        try {
            Files.copy(target, partial, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.write(partial, content.toArray());
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
