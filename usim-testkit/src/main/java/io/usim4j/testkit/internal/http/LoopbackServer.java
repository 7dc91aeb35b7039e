package io.usim4j.testkit.internal.http;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP/1.1 server on 127.0.0.1 with a thread for each connection. The JDK's own server would do, but only a JVM-wide
 * property turns off its Nagle delay, which costs 40 ms a response.
 */
public final class LoopbackServer implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};

    private final ServerSocket listener;
    private final @Nullable SSLContext tls;
    private final Function<Request, Response> handler;
    private final Set<Socket> connections = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Thread acceptor;

    /** Starts to listen; port 0 takes any free one. */
    public LoopbackServer(String name, int port, @Nullable SSLContext tls, Function<Request, Response> handler) {
        this.tls = tls;
        this.handler = handler;
        try {
            listener = new ServerSocket(port, 0, InetAddress.getByAddress(LOOPBACK));
        } catch (IOException e) {
            throw new UncheckedIOException("The " + name + " cannot listen on port " + port + ": " + e.getMessage(), e);
        }
        acceptor = daemon(name, this::accept);
    }

    public URI uri(String host) {
        return URI.create((tls == null ? "http://" : "https://") + host + ":" + listener.getLocalPort() + "/");
    }

    /** Stops the server, then throws what the handler first threw, so that a failure in a test's hook is not lost. */
    @Override
    public void close() {
        try {
            listener.close();
            acceptor.join();
            for (Socket connection : connections) {
                connection.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Throwable first = failure.getAndSet(null);
        if (first != null) {
            throw new IllegalStateException("The " + acceptor.getName() + " failed on a request: " + first, first);
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket connection = listener.accept();
                connections.add(connection);
                daemon("connection", () -> serve(connection));
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                failure.compareAndSet(null, e);
            }
        }
    }

    private void serve(Socket connection) {
        try (connection;
                Socket socket =
                        tls == null ? connection : tls.getSocketFactory().createSocket(connection, null, true)) {
            connection.setTcpNoDelay(true);
            String suite =
                    socket instanceof SSLSocket secure ? secure.getSession().getCipherSuite() : "";
            InputStream in = new BufferedInputStream(socket.getInputStream());
            boolean open = true;
            while (open) {
                open = exchange(in, socket.getOutputStream(), suite);
            }
        } catch (IOException e) {
            // The client has gone, or the server is closing: either is how a connection ends.
        } finally {
            connections.remove(connection);
        }
    }

    /** Returns whether the connection stays open. */
    private boolean exchange(InputStream in, OutputStream out, String suite) throws IOException {
        try {
            Request request = new Request(in, suite);
            out.write(handler.apply(request).encode(!request.method.equals("HEAD")));
            return !"close".equalsIgnoreCase(request.headers.get("Connection"));
        } catch (ProtocolException e) {
            out.write(Response.refusal(Response.BAD_REQUEST, String.valueOf(e.getMessage()))
                    .encode(true));
        } catch (RuntimeException | AssertionError e) {
            failure.compareAndSet(null, e);
            out.write(Response.refusal(Response.SERVER_ERROR, e.toString()).encode(true));
        }
        return false;
    }

    private static Thread daemon(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
