package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import jdk.net.ExtendedSocketOptions;

/**
 * A software card inserted in a virtual reader of pcscd, where any PC/SC program can use it. The reader is the vpcd
 * driver of the vsmartcard project, which this class reaches on loopback. Closing it removes the card, and so does a
 * power cut. pcscd takes up to 400 ms to notice an insertion or a removal.
 */
public final class VirtualReader implements AutoCloseable {
    /** The port of vpcd's first reader, "Virtual PCD 00 00". The second has the next port. */
    public static final int DEFAULT_PORT = 35963;

    private static final int CONNECT_ATTEMPTS = 100;
    private static final Duration CONNECT_PAUSE = Duration.ofMillis(30);
    private static final int GET_ATR = 4;

    private final SoftwareCard card;
    private final Socket socket;
    private final Thread thread = new Thread(this::serve, "virtual reader");

    private VirtualReader(SoftwareCard card, Socket socket) {
        this.card = card;
        this.socket = socket;
    }

    /** Inserts a card in the first reader. */
    public static VirtualReader insert(SoftwareCard card) {
        return insert(card, DEFAULT_PORT);
    }

    /**
     * Inserts a card in the reader that listens on a port.
     *
     * @throws UncheckedIOException if nothing listens there within three seconds
     */
    public static VirtualReader insert(SoftwareCard card, int port) {
        VirtualReader reader =
                new VirtualReader(Objects.requireNonNull(card), connect(Require.range("A port", port, 1, 0xFFFF)));
        reader.thread.setDaemon(true);
        reader.thread.start();
        return reader;
    }

    /** False once the card was removed, lost its power, or pcscd stopped. */
    public boolean isInserted() {
        return !socket.isClosed();
    }

    /** Waits until {@link #isInserted()} is false. */
    public void awaitRemoval() throws InterruptedException {
        thread.join();
    }

    /** Removes the card. It can be inserted again. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Socket connect(int port) {
        for (int attempt = 1; ; attempt++) {
            try {
                return new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
            } catch (IOException e) {
                if (attempt == CONNECT_ATTEMPTS) {
                    throw new UncheckedIOException(
                            "No virtual reader listens on port " + port + ". Install vsmartcard-vpcd and start pcscd",
                            e);
                }
                LockSupport.parkNanos(CONNECT_PAUSE.toNanos());
            }
        }
    }

    /** Each message is a two-byte length and a payload. A payload of one byte controls the reader. */
    private void serve() {
        try (socket) {
            socket.setTcpNoDelay(true);
            boolean quickAck = socket.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK);
            DataInputStream in = new DataInputStream(socket.getInputStream());
            while (true) {
                byte[] message = new byte[in.readUnsignedShort()];
                if (quickAck) {
                    // vpcd holds the payload back until the length is acknowledged, which Linux would delay by 40 ms.
                    socket.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
                }
                in.readFully(message);
                if (message.length != 1) {
                    send(card.transmit(message));
                } else if (message[0] == GET_ATR) {
                    send(card.atr());
                } else {
                    card.powerUp();
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // The card was removed, pcscd has gone or the power was cut. The closed socket tells both sides.
        }
    }

    private void send(byte[] payload) throws IOException {
        socket.getOutputStream().write(Bytes.concat(Bytes.number(payload.length, 2), payload));
    }
}
