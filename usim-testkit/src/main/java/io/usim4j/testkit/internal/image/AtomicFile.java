package io.usim4j.testkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/** Writes an image so that the file holds either all of the old one or all of the new one. */
public final class AtomicFile {
    private AtomicFile() {}

    /** A new file can be read by its owner alone; one that is replaced keeps its permissions. */
    public static void write(Path file, Image image) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path temporary = Files.createTempFile(Objects.requireNonNull(target.getParent()), ".card-image", ".tmp");
        try {
            try (Writer out = Files.newBufferedWriter(temporary, UTF_8)) {
                OwnFormatWriter.write(image, out);
            }
            if (Files.size(temporary) > ImageText.MAX_SIZE) {
                throw new IOException(ImageText.TOO_LARGE);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
