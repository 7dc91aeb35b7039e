package io.usim4j.trace;

import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the text format. */
final class TextSink implements Sink {
    static final String MAGIC = "usim4j trace";
    static final int VERSION = 1;
    private static final int COMMENT_COLUMN = 40;

    private final OutputStream out;

    TextSink(OutputStream out) {
        this.out = out;
    }

    @Override
    public void start() throws IOException {
        write(MAGIC + " " + VERSION, "");
    }

    @Override
    public void exchange(int link, Masked command, Masked response, String commandName) throws IOException {
        unanswered(link, command, commandName);
        Bytes bytes = response.bytes();
        int at = bytes.length() - 2;
        write(
                new Event.Received(response).line(),
                at < 0 ? "no status word" : new StatusWord(bytes.get(at) << 8 | bytes.get(at + 1)).meaning());
    }

    @Override
    public void unanswered(int link, Masked command, String commandName) throws IOException {
        write(new Event.Sent(link, command).line(), commandName);
    }

    @Override
    public void event(Event event) throws IOException {
        write(event.line(), "");
    }

    private void write(String line, String comment) throws IOException {
        String text = comment.isEmpty() ? line : String.format("%-" + COMMENT_COLUMN + "s  # %s", line, comment);
        out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
