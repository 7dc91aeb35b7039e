package io.usim4j.trace;

import io.usim4j.error.MalformedDataException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The lines of a trace, one at a time, however an editor has saved it. */
final class TraceLines implements Closeable {
    /** Room for a response of 64 KiB with spaces between its bytes. */
    private static final int MAX_LINE = 256 * 1024;

    private final String name;
    private final BufferedReader in;
    private int number;
    private boolean afterCarriageReturn;

    TraceLines(String name, InputStream stream) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(stream);
        this.name = name;
        this.in = new BufferedReader(new InputStreamReader(bytes, encodingOf(bytes)));
    }

    /** A trace begins with ASCII, so UTF-16 shows even without a byte order mark. */
    private static Charset encodingOf(BufferedInputStream bytes) throws IOException {
        bytes.mark(2);
        int first = bytes.read();
        int second = bytes.read();
        bytes.reset();
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xFF && second == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** The next line that is neither blank nor a comment, trimmed; null at the end. */
    @Nullable
    String next() throws IOException {
        for (String line = nextLine(); line != null; line = nextLine()) {
            String text = line.replace('\uFEFF', ' ').trim();
            if (!text.isEmpty() && !text.startsWith("#")) {
                return text;
            }
        }
        return null;
    }

    private @Nullable String nextLine() throws IOException {
        int c = in.read();
        if (c == '\n' && afterCarriageReturn) {
            c = in.read();
        }
        if (c < 0) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (line.length() == MAX_LINE) {
                throw damaged("the line is too long for a trace");
            }
            // Text copied from a web page or a mail has no-break spaces.
            line.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : (char) c);
        }
        afterCarriageReturn = c == '\r';
        return line.toString();
    }

    /** The line last read, counted from 1. */
    int number() {
        return number;
    }

    MalformedDataException damaged(String problem) {
        return new MalformedDataException(name + ", line " + Math.max(number, 1) + ",", 0, problem);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
