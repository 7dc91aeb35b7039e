package io.usim4j.cli.userfiles;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessMode;
import java.nio.file.Files;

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
            throw new Failure(Failure.FAILED, this + " is not text in " + charset + "; save it as UTF-8");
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
