package io.usim4j.cli.frame;

import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that commands are given. */
public final class Input {
    private Input() {}

    /** A whole file, refused before it is read if it is larger than the limit. Pipes work too. */
    public static Bytes read(Path file, int limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Failure(Failure.FAILED, file + " is a directory");
        }
        if (Files.size(file) <= limit) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] content = in.readNBytes(limit + 1);
                if (content.length <= limit) {
                    return Bytes.of(content);
                }
            }
        }
        throw new Failure(Failure.FAILED, file + " is larger than the limit of " + limit + " bytes");
    }
}
