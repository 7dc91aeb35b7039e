package io.usim4j.testkit.internal.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the three formats apart, and reads one image. Damage is an IllegalArgumentException that names the line. */
public final class ImageLoader {
    private boolean ownFormat;

    public Image read(Path file) throws IOException {
        if (Files.size(file) > ImageText.MAX_SIZE) {
            throw new IllegalArgumentException(ImageText.TOO_LARGE);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    public Image read(InputStream in) throws IOException {
        ImageText text = new ImageText(in);
        String start = text.preview().strip();
        String first = start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        ownFormat = ImageText.split(first)[0].equals(OwnFormatWriter.MAGIC);
        if (start.startsWith("{")) {
            return fsdump(text);
        }
        if (!ownFormat && !start.startsWith("#")) {
            throw new IllegalArgumentException(
                    start.isEmpty()
                            ? "it is empty"
                            : "line 1: it is not a usim4j card image, a pySim export or a pySim fsdump");
        }
        try {
            return ownFormat ? OwnFormatReader.read(text) : ExportReader.read(text);
        } catch (IllegalArgumentException e) {
            throw atLine(text.line(), e);
        }
    }

    /** Whether what was read is in the kit's own format. */
    public boolean wasOwnFormat() {
        return ownFormat;
    }

    private static Image fsdump(ImageText text) throws IOException {
        FsdumpReader reader = new FsdumpReader(text);
        try {
            return reader.read();
        } catch (IllegalArgumentException e) {
            throw atLine(reader.line(), e);
        }
    }

    private static IllegalArgumentException atLine(int line, IllegalArgumentException cause) {
        return new IllegalArgumentException("line " + line + ": " + cause.getMessage(), cause);
    }
}
