package io.usim4j.testkit.internal.modem;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Bytes from any thread to any thread. The JDK's piped streams break when a thread that used them ends. */
public final class Pipe extends InputStream {
    private final Deque<Byte> bytes = new ArrayDeque<>();
    private boolean closed;

    /** The end to write to, which never blocks. */
    public OutputStream sink() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                add(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] buffer, int offset, int length) {
                add(buffer, offset, length);
            }
        };
    }

    private synchronized void add(byte[] buffer, int offset, int length) {
        for (int i = 0; i < length && !closed; i++) {
            bytes.add(buffer[offset + i]);
        }
        notifyAll();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        try {
            while (length > 0 && bytes.isEmpty() && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        int count = Math.min(length, bytes.size());
        for (int i = 0; i < count; i++) {
            buffer[offset + i] = bytes.remove();
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public synchronized int available() {
        return bytes.size();
    }

    /** What was written can still be read; the end of the stream follows it. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
