package io.usim4j.cli.frame;

import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes the files that commands make. */
public final class Output {
    private Output() {}

    /** Refuses, before the card is touched, a place that cannot be written or that another option uses. */
    public static void check(Root root, Path file) {
        if (Files.isDirectory(file)) {
            throw new Failure(Failure.FAILED, file + " is a directory");
        }
        Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(directory)) {
            throw new Failure(Failure.FAILED, "No such directory: " + directory);
        }
        if (isReadByCard(root, file)) {
            throw Failure.usage("-o would overwrite the file that --card reads");
        }
        if (root.trace != null && isSameFile(root.trace, file)) {
            throw Failure.usage("-o and --trace name the same file");
        }
    }

    /** A full disk must not cost the user the file that was there. Devices and pipes are written directly. */
    public static void write(Path file, Bytes content) throws IOException {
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

    static boolean isReadByCard(Root root, Path file) {
        return root.card()
                .filter(card -> card.matches("(sim|replay|at):.+"))
                .filter(card -> isSameFile(file, Path.of(Link.argumentOf(card))))
                .isPresent();
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }
}
