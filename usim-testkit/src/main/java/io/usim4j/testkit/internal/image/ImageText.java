package io.usim4j.testkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The text of an image, read in bounded memory whatever its encoding and line ends. */
final class ImageText extends Reader {
    static final long MAX_SIZE = 64L << 20;
    static final String TOO_LARGE = "it is larger than 64 MiB";

    private static final int MAX_LINE = 2 << 20;
    private static final int PREVIEW = 8192;
    private static final int MAX_EXCERPT = 40;
    private static final char BOM = '\uFEFF';

    private final BufferedReader in;
    private long count;
    private int column;
    private int line;

    ImageText(InputStream bytes) throws IOException {
        InputStream buffered = new BufferedInputStream(bytes);
        buffered.mark(2);
        byte[] start = Bytes.padded(buffered.readNBytes(2), 2);
        buffered.reset();
        in = new BufferedReader(new InputStreamReader(buffered, charset(start)));
        in.mark(1);
        if (in.read() != BOM) {
            in.reset();
        }
    }

    /** Every format starts with ASCII, so a zero byte gives away UTF-16 that has no byte order mark. */
    private static Charset charset(byte[] start) {
        int mark = Bytes.u16(start, 0);
        if (mark == 0xFEFF || start[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return mark == 0xFFFE || start[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }

    /** The start of the text, which stays unread. */
    String preview() throws IOException {
        StringBuilder start = new StringBuilder();
        in.mark(PREVIEW + 1);
        for (int c = in.read(); c >= 0 && start.length() < PREVIEW; c = in.read()) {
            start.append((char) c);
        }
        in.reset();
        return start.toString();
    }

    /** The next line without the white space around it; null at the end. */
    @Nullable
    String nextLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c = read();
        if (c < 0) {
            return null;
        }
        line++;
        for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
            // Text that was pasted from a web page or a mail has no-break spaces.
            text.append(Character.isSpaceChar(c) ? ' ' : (char) c);
        }
        if (c == '\r') {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
        }
        return text.toString().strip();
    }

    /** The number of the line that was read last. */
    int line() {
        return line;
    }

    @Override
    public int read() throws IOException {
        int c = in.read();
        counted(c);
        return c;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        for (int i = 0; i < read; i++) {
            counted(buffer[offset + i]);
        }
        return read;
    }

    private void counted(int c) {
        column = c == '\n' || c == '\r' ? 0 : column + 1;
        if (c >= 0 && ++count > MAX_SIZE) {
            throw new IllegalArgumentException(TOO_LARGE);
        }
        if (column > MAX_LINE) {
            throw new IllegalArgumentException("a line is longer than 2 MiB");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The first word of a line, and the rest. */
    static String[] split(String line) {
        String[] parts = line.split("\\s+", 2);
        return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
    }

    static int number(String what, String digits, int max) {
        return Require.range(what, Integer.parseInt(Require.digits(what, digits, 1, 9)), 0, max);
    }

    static int statusWord(String hex) {
        return Bytes.u16(Require.length("A status word", Bytes.hex(hex), 2), 0);
    }

    /** Enough of some text to recognise it in a message. */
    static String excerpt(String text) {
        return '"' + (text.length() > MAX_EXCERPT ? text.substring(0, MAX_EXCERPT) + "..." : text) + '"';
    }
}
