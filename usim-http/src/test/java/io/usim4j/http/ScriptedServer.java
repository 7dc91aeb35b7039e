package io.usim4j.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server on loopback that gives each request the next of its answers, byte for byte. */
final class ScriptedServer implements AutoCloseable {
    /** In place of an answer: keeps the connection open and says nothing. */
    static final String SILENCE = "";

    /** In place of an answer: closes the connection. */
    static final String HANG_UP = "hang up";

    private final ServerSocket socket = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final List<String> requests = new CopyOnWriteArrayList<>();

    ScriptedServer(String... answers) throws IOException {
        Thread thread = new Thread(() -> List.of(answers).forEach(this::serve));
        thread.setDaemon(true);
        thread.start();
    }

    static String answer(int status, String body, String... headers) {
        return "HTTP/1.1 " + status + " X\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n"
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n" + body;
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + socket.getLocalPort() + "/");
    }

    /** The head of each request so far. */
    List<String> requests() {
        return requests;
    }

    private void serve(String answer) {
        try (Socket client = socket.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            String head = in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
            Matcher length = Pattern.compile("Content-Length: ([0-9]+)").matcher(head);
            in.skip(length.find() ? Integer.parseInt(length.group(1)) : 0);
            requests.add(head);
            client.getOutputStream().write(answer.equals(HANG_UP) ? new byte[0] : answer.getBytes(ISO_8859_1));
            if (answer.equals(SILENCE)) {
                in.read();
            }
        } catch (IOException | UncheckedIOException e) {
            // The client has hung up, or the test has ended.
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
