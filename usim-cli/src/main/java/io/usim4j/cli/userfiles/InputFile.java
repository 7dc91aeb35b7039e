package io.usim4j.cli.userfiles;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.internal.image.FileKind;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A file that a command reads. An option or a parameter of this type is kept from being overwritten by the same run. */
public final class InputFile extends UserFile {
    InputFile(Shell shell, String name) {
        super(shell, name);
    }

    /** The content as a buffered stream, for a file that may be larger than memory. Pipes work too. */
    public InputStream open() throws IOException {
        if (isStandard()) {
            return new BufferedInputStream(shell.in());
        } else if (Files.isDirectory(path())) {
            throw new Failure(Failure.FAILED, this + " is a directory");
        }
        path().getFileSystem().provider().checkAccess(path(), AccessMode.READ);
        // The stream of Files.newInputStream seeks, which a pipe refuses.
        return new BufferedInputStream(new FileInputStream(path().toFile()));
    }

    /** The whole content, which is refused if it is larger than the limit. */
    public Bytes bytes(int limit) throws IOException {
        return Bytes.of(read(limit));
    }

    /** The whole content as text: UTF-8, or UTF-16 if it starts like that. A byte order mark is dropped. */
    public String text(int limit) throws IOException {
        byte[] content = read(limit);
        Charset charset = charsetOf(content);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            Optional<FileKind> kind = FileKind.of(Arrays.copyOf(content, Math.min(content.length, FileKind.PREVIEW)));
            throw new Failure(
                    Failure.FAILED,
                    this + " is "
                            + kind.filter(FileKind::isBinary)
                                    .map(FileKind::description)
                                    .orElse("not text in " + charset + "; save it as UTF-8"));
        }
    }

    /**
     * For a file that did not read as what the command takes: a failure that says what it is and what to do with it, if
     * it is of another known kind, and otherwise the given one.
     */
    public RuntimeException misread(RuntimeException failure, FileKind... taken) throws IOException {
        if (isStandard() || !Files.isRegularFile(path())) {
            return failure;
        }
        try (InputStream in = open()) {
            return FileKind.of(in.readNBytes(FileKind.PREVIEW))
                    .filter(kind -> !List.of(taken).contains(kind))
                    .<RuntimeException>map(kind -> new Failure(Failure.FAILED, this + " is " + kind.description()))
                    .orElse(failure);
        }
    }

    private static Charset charsetOf(byte[] text) {
        if (text.length < 2) {
            return UTF_8;
        } else if ((text[0] == (byte) 0xFE && text[1] == (byte) 0xFF) || text[0] == 0) {
            return UTF_16BE;
        }
        return (text[0] == (byte) 0xFF && text[1] == (byte) 0xFE) || text[1] == 0 ? UTF_16LE : UTF_8;
    }

    private byte[] read(int limit) throws IOException {
        try (InputStream in = open()) {
            if (isStandard() || Files.size(path()) <= limit) {
                byte[] content = in.readNBytes(limit + 1);
                if (content.length <= limit) {
                    return content;
                }
            }
        }
        throw new Failure(Failure.FAILED, this + " is larger than the limit of " + limit + " bytes");
    }
}
