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
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of an image, read in bounded memory whatever its encoding and line ends. */
final class ImageText extends Reader {
    static final long MAX_SIZE = 64L << 20;
    static final String TOO_LARGE = "it is larger than 64 MiB";

    private static final int MAX_LINE = 2 << 20;
    private static final int MAX_EXCERPT = 40;
    private static final Pattern PREFIX = Pattern.compile("(?<!\\w)0[xX](?=(?:\\p{XDigit}{2})++(?!\\w))");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;?]{0,32}[A-Za-z]");
    private static final char BOM = '\uFEFF';

    private final byte[] start;
    private final BufferedReader in;
    private CharBuffer unread = CharBuffer.allocate(0);
    private long count;
    private int column;
    private int line;
    private boolean inLine;

    ImageText(InputStream bytes) throws IOException {
        // A file's own readNBytes seeks, which a pipe refuses.
        InputStream buffered = new BufferedInputStream(bytes);
        buffered.mark(FileKind.PREVIEW);
        start = buffered.readNBytes(FileKind.PREVIEW);
        buffered.reset();
        byte[] first = Bytes.padded(Arrays.copyOf(start, Math.min(start.length, 2)), 2);
        in = new BufferedReader(new InputStreamReader(buffered, charset(first)));
    }

    /** Every format starts with ASCII, so a zero byte gives away UTF-16 that has no byte order mark. */
    private static Charset charset(byte[] start) {
        int mark = Bytes.u16(start, 0);
        if (mark == 0xFEFF || start[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return mark == 0xFFFE || start[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }

    /** The first bytes, as they are. */
    byte[] start() {
        return start;
    }

    /** The next line without the white space around it; null at the end. */
    @Nullable
    String nextLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c = read();
        if (c < 0) {
            return null;
        }
        for (; c >= 0 && c != '\n'; c = read()) {
            text.append((char) c);
        }
        // A terminal's log has the codes of its colours.
        return (text.indexOf("\u001B") < 0
                        ? text.toString()
                        : COLOUR.matcher(text).replaceAll(""))
                .strip();
    }

    /** Gives back the line that was read last, or the end of it. */
    void unread(String text) {
        unread = CharBuffer.wrap(text + "\n");
    }

    /** The number of the line that was read last, or that is to blame. */
    int line() {
        return line;
    }

    /** Names an earlier line as the place of a failure, or with 0 none. */
    void blame(int earlier) {
        line = earlier;
    }

    /** Every line ends in LF. No-break spaces, which pasted text has, and byte order marks are spaces. */
    @Override
    public int read() throws IOException {
        if (unread.hasRemaining()) {
            return unread.get();
        }
        int c = in.read();
        if (c == '\r') {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
            c = '\n';
        }
        if (c >= 0) {
            counted(c);
        }
        return c == BOM || (c > 0x7F && Character.isSpaceChar(c)) ? ' ' : c;
    }

    /** Stops at the end of a line, so that a parser which reads ahead takes nothing of the next. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = 0;
        for (int c = 0; read < length && c != '\n'; read++) {
            c = read();
            if (c < 0) {
                return read == 0 ? -1 : read;
            }
            buffer[offset + read] = (char) c;
        }
        return read;
    }

    private void counted(int c) {
        line += inLine ? 0 : 1;
        inLine = c != '\n';
        column = inLine ? column + 1 : 0;
        if (++count > MAX_SIZE) {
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

    /** A line without the comment at its end. */
    static String withoutComment(String line) {
        int hash = line.indexOf('#');
        return hash < 0 ? line : line.substring(0, hash).strip();
    }

    /** Hex as people type and paste it: with spaces, colons, dashes or commas between bytes, and 0x before them. */
    static byte[] hex(String text) {
        boolean plain =
                text.indexOf('x') < 0 && text.indexOf('X') < 0 && text.indexOf('-') < 0 && text.indexOf(',') < 0;
        // Spaces take their place, so that an error counts the characters of the line.
        return Bytes.hex(plain ? text : PREFIX.matcher(text).replaceAll("  ").replaceAll("[-,]", " "));
    }

    static int number(String what, String digits, int max) {
        return Require.range(what, Integer.parseInt(Require.digits(what, digits, 1, 9)), 0, max);
    }

    static int statusWord(String hex) {
        return Bytes.u16(Require.length("A status word", hex(hex), 2), 0);
    }

    /** Enough of some text to recognise it in a message. */
    static String excerpt(String text) {
        return '"' + (text.length() > MAX_EXCERPT ? text.substring(0, MAX_EXCERPT) + "..." : text) + '"';
    }
}
