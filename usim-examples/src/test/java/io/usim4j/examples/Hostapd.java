package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.ptr.IntByReference;
import io.usim4j.testkit.AuthenticationCenter;
import io.usim4j.testkit.Challenge;
import io.usim4j.testsupport.Prerequisites;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** hostapd as a RADIUS server, which gets its vectors from a software card's network. */
final class Hostapd implements AutoCloseable {
    static final int PORT = 18_120;

    /** Each method with the first digits of its three kinds of identity. */
    static final String ONE_METHOD_EACH = Stream.of(
                    "0 AKA", "2 AKA", "4 AKA", "1 SIM", "3 SIM", "5 SIM", "6 AKA'", "7 AKA'", "8 AKA'")
            .map(user -> user.replaceFirst("(.)", "\"$1\"*"))
            .collect(Collectors.joining("\n"));

    private static final HexFormat HEX = HexFormat.of();
    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int ADDRESS_LENGTH = 110;

    /** hostapd asks over a Unix datagram socket, which Java does not have. */
    public interface Sockets extends Library {
        int socket(int domain, int type, int protocol);

        int bind(int socket, byte[] address, int length);

        NativeLong recvfrom(int socket, byte[] buffer, NativeLong size, int flags, byte[] from, IntByReference length);

        NativeLong sendto(int socket, byte[] buffer, NativeLong size, int flags, byte[] to, int length);

        int shutdown(int socket, int how);
    }

    /** Null refuses every subscriber. */
    volatile AuthenticationCenter network;

    private final Sockets sockets;
    private final int gateway;
    private final Process process;

    Hostapd(Path directory, AuthenticationCenter network, String users, String... settings) throws IOException {
        // It listens on every address.
        Prerequisites.requireSandbox();
        Path program = Prerequisites.tool("hostapd");
        this.network = network;
        this.sockets = Native.load("c", Sockets.class);
        this.gateway = sockets.socket(AF_UNIX, SOCK_DGRAM, 0);
        Path socket = directory.resolve("gateway");
        ByteBuffer address = ByteBuffer.allocate(ADDRESS_LENGTH).order(ByteOrder.nativeOrder());
        address.putShort((short) AF_UNIX).put(socket.toString().getBytes(US_ASCII));
        assertThat(sockets.bind(gateway, address.array(), ADDRESS_LENGTH)).isZero();
        new Thread(this::serveVectors).start();

        Path configuration = Files.writeString(directory.resolve("hostapd.conf"), """
                driver=none
                interface=none
                eap_server=1
                radius_server_auth_port=%d
                radius_server_clients=%s
                eap_user_file=%s
                eap_sim_db=unix:%s
                %s
                """.formatted(
                        PORT,
                        Files.writeString(directory.resolve("clients"), "127.0.0.1/32 " + RadiusClient.SECRET + "\n"),
                        Files.writeString(directory.resolve("users"), users + "\n"),
                        socket,
                        String.join("\n", settings)));
        this.process = new ProcessBuilder(program.toString(), configuration.toString())
                .redirectErrorStream(true)
                .start();
        BufferedReader log = process.inputReader();
        assertThat(log.lines().anyMatch(line -> line.contains("AP-ENABLED")))
                .as("hostapd has started")
                .isTrue();
    }

    private void serveVectors() {
        byte[] buffer = new byte[1024];
        byte[] from = new byte[ADDRESS_LENGTH];
        while (true) {
            IntByReference length = new IntByReference(from.length);
            int size = sockets.recvfrom(gateway, buffer, new NativeLong(buffer.length), 0, from, length)
                    .intValue();
            if (size <= 0) {
                return;
            }
            String[] words = new String(buffer, 0, size, US_ASCII).split(" ");
            if (words[0].equals("AKA-AUTS")) {
                network.resynchronize(HEX.parseHex(words[3]), HEX.parseHex(words[2]));
            } else {
                byte[] reply = String.join(" ", words[0].replace("REQ", "RESP"), words[1], vectors(words[0]))
                        .getBytes(US_ASCII);
                sockets.sendto(gateway, reply, new NativeLong(reply.length), 0, from, length.getValue());
            }
        }
    }

    private String vectors(String request) {
        if (network == null) {
            return "FAILURE";
        }
        if (request.startsWith("SIM")) {
            return Stream.generate(network::challenge)
                    .limit(3)
                    .map(triplet -> join(":", triplet.kc(), triplet.sres(), triplet.rand()))
                    .collect(Collectors.joining(" "));
        }
        Challenge vector = network.challenge();
        return join(" ", vector.rand(), vector.autn(), vector.ik(), vector.ck(), vector.res());
    }

    private static String join(String separator, byte[]... values) {
        return Stream.of(values).map(HEX::formatHex).collect(Collectors.joining(separator));
    }

    /** SIGTERM lets hostapd remove its own socket file. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
        sockets.shutdown(gateway, 2);
    }
}
