package io.usim4j.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** A modem that answers given lines with given bytes, in order, and ERROR to anything else. */
final class ScriptedModem {
    static final String OK = "\r\nOK\r\n";
    private static final byte[] END = new byte[0];

    private final BlockingQueue<byte[]> chunks = new LinkedBlockingQueue<>();
    private final Deque<Map.Entry<String, String>> script = new ArrayDeque<>();
    final List<String> lines = new CopyOnWriteArrayList<>();

    private Consumer<String> others;
    private volatile char endless;

    /** The answer is raw. */
    synchronized ScriptedModem on(String line, String answer) {
        script.add(Map.entry(line, answer));
        return this;
    }

    /** One line of information text, then OK. */
    ScriptedModem gives(String line, String value) {
        return on(line, "\r\n" + value + "\r\n" + OK);
    }

    void say(String text) {
        if (!text.isEmpty()) {
            chunks.add(text.getBytes(ISO_8859_1));
        }
    }

    /** Takes over from the script. */
    synchronized void answerAll(Consumer<String> handler) {
        others = handler;
    }

    /** From here on, the modem says nothing but this character. */
    void flood(char value) {
        endless = value;
        say(String.valueOf(value));
    }

    void hangUp() {
        chunks.add(END);
    }

    synchronized boolean isPlayedOut() {
        return script.isEmpty();
    }

    private synchronized void answer(String line) {
        lines.add(line);
        if (others != null) {
            others.accept(line);
        } else if (!script.isEmpty() && script.peek().getKey().equals(line)) {
            say(script.remove().getValue());
        } else {
            say(line.matches("AT(E0|Q0V1|\\+CMEE=1)?") ? OK : "\r\nERROR\r\n");
        }
    }

    Modem.Builder modem() {
        return Modem.streams(new Input(), new Output()).csimLock(false);
    }

    private final class Input extends InputStream {
        private InputStream chunk = InputStream.nullInputStream();

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (endless != 0) {
                Arrays.fill(buffer, offset, offset + length, (byte) endless);
                return length;
            }
            try {
                if (chunk.available() == 0) {
                    chunk = new ByteArrayInputStream(chunks.take());
                }
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            // As a UART does, it splits lines anywhere.
            return chunk.read(buffer, offset, Math.min(length, 7));
        }
    }

    private final class Output extends OutputStream {
        private final StringBuilder line = new StringBuilder();

        @Override
        public void write(int value) {
            if (value == '\r') {
                answer(line.toString());
                line.setLength(0);
            } else {
                line.append((char) value);
            }
        }
    }
}
