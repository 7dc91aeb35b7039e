package io.usim4j.testkit.internal.image;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the three formats apart, and reads one image. Damage is an IllegalArgumentException that names the line. */
public final class ImageLoader {
    private final List<String> warnings = new ArrayList<>();
    private boolean ownFormat;

    public Image read(Path file) throws IOException {
        if (Files.size(file) > ImageText.MAX_SIZE) {
            throw new IllegalArgumentException(ImageText.TOO_LARGE);
        } else if (Files.isDirectory(file)) {
            throw new IOException("it is a directory");
        }
        // The stream of Files.newInputStream seeks, which a pipe refuses.
        try (InputStream in =
                Files.isRegularFile(file) ? Files.newInputStream(file) : new FileInputStream(file.toFile())) {
            return read(in);
        }
    }

    public Image read(InputStream in) throws IOException {
        ImageText text = new ImageText(in);
        try {
            return read(text);
        } catch (IllegalArgumentException e) {
            Optional<FileKind> other =
                    FileKind.of(text.start()).filter(kind -> kind != FileKind.IMAGE && kind != FileKind.PYSIM_DUMP);
            if (other.isPresent() && !ownFormat) {
                throw new IllegalArgumentException("it is " + other.get().description(), e);
            }
            throw text.line() == 0 ? e : new IllegalArgumentException("line " + text.line() + ": " + e.getMessage(), e);
        }
    }

    /** Whether what was read is in the kit's own format. */
    public boolean wasOwnFormat() {
        return ownFormat;
    }

    /** What is doubtful about what was read. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A pySim dump may come after the shell's banner, prompts and answers, so each line may be the first of one. */
    private Image read(ImageText text) throws IOException {
        ExportReader export = new ExportReader();
        int firstContent = 0;
        for (String next = text.nextLine(); next != null; next = text.nextLine()) {
            String line = ExportReader.withoutPrompt(next);
            if (firstContent == 0 && ImageText.split(line)[0].equals(OwnFormatWriter.MAGIC)) {
                ownFormat = true;
                return OwnFormatReader.read(line, text);
            } else if (!export.hasBegun() && line.matches("\\{\\s*(\".*)?")) {
                text.unread(line);
                Optional<Image> fsdump = new FsdumpReader(text).read();
                if (fsdump.isPresent()) {
                    return fsdump.get();
                }
            } else if (!export.hasBegun() && line.indexOf('\0') >= 0) {
                throw notAnImage(text, 1);
            } else {
                export.accept(line);
            }
            if (firstContent == 0 && !line.isEmpty() && !line.startsWith("#")) {
                firstContent = text.line();
            }
        }
        if (!export.hasBegun()) {
            throw notAnImage(text, firstContent);
        }
        return export.finish(warnings::add);
    }

    private static IllegalArgumentException notAnImage(ImageText text, int firstContent) {
        text.blame(firstContent);
        return new IllegalArgumentException(
                firstContent == 0
                        ? "it is empty"
                        : "it is not a usim4j card image, which starts with \"" + OwnFormatWriter.MAGIC
                                + "\", nor a pySim export or a pySim fsdump");
    }
}
