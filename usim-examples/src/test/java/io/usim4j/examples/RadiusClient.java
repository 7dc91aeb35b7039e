package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Carries one EAP exchange to a RADIUS server on loopback (RFC 2865, RFC 3579). */
final class RadiusClient implements EapLogin.Server, AutoCloseable {
    static final String SECRET = "loopback";

    private static final int USER_NAME = 1;
    private static final int STATE = 24;
    private static final int VENDOR_SPECIFIC = 26;
    private static final int EAP_MESSAGE = 79;
    private static final int MESSAGE_AUTHENTICATOR = 80;

    /** The EAP packets that were sent. */
    final List<Bytes> sent = new ArrayList<>();

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final byte[] authenticator = new byte[16];
    private Bytes reply = Bytes.EMPTY;

    RadiusClient(int port) throws IOException {
        socket.connect(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
    }

    String userName() {
        return new String(sent.get(0).slice(5).toArray(), UTF_8);
    }

    @Override
    public Bytes exchange(Bytes eap) throws IOException {
        sent.add(eap);
        new SecureRandom().nextBytes(authenticator);
        List<Bytes> attributes = new ArrayList<>(List.of(attribute(USER_NAME, Bytes.ofUtf8(userName()))));
        for (int at = 0; at < eap.length(); at += 253) {
            attributes.add(attribute(EAP_MESSAGE, eap.slice(at, Math.min(eap.length(), at + 253))));
        }
        values(STATE).forEach(state -> attributes.add(attribute(STATE, state)));
        attributes.add(attribute(MESSAGE_AUTHENTICATOR, Bytes.filled(16, 0)));
        Bytes body = Bytes.concat(attributes);
        byte[] request = Bytes.concat(
                        Bytes.of(1, sent.size()), Bytes.ofNumber(20 + body.length(), 2), Bytes.of(authenticator), body)
                .toArray();
        try {
            Mac hmac = Mac.getInstance("HmacMD5");
            hmac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacMD5"));
            hmac.update(request);
            hmac.doFinal(request, request.length - 16);
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
        socket.send(new DatagramPacket(request, request.length));
        DatagramPacket answer = new DatagramPacket(new byte[4096], 4096);
        socket.receive(answer);
        reply = Bytes.of(answer.getData()).slice(0, answer.getLength());
        return Bytes.concat(values(EAP_MESSAGE));
    }

    /** The server's own MSK: MS-MPPE-Recv-Key, then MS-MPPE-Send-Key, of its Access-Accept. */
    byte[] serversMsk() throws GeneralSecurityException {
        assertThat(reply.get(0)).as("Access-Accept").isEqualTo(2);
        return Bytes.concat(mppeKey(17), mppeKey(16)).toArray();
    }

    /** RFC 2548 2.4.2. */
    private Bytes mppeKey(int type) throws GeneralSecurityException {
        Bytes value = values(VENDOR_SPECIFIC).stream()
                .filter(vendor -> vendor.startsWith(Bytes.concat(Bytes.ofNumber(311, 4), Bytes.of(type))))
                .findFirst()
                .orElseThrow();
        Bytes chain = Bytes.concat(Bytes.of(authenticator), value.slice(6, 8));
        byte[] text = value.slice(8).toArray();
        for (int at = 0; at < text.length; at += 16) {
            byte[] mask = MessageDigest.getInstance("MD5")
                    .digest(Bytes.concat(Bytes.ofUtf8(SECRET), chain).toArray());
            chain = value.slice(8 + at, 24 + at);
            for (int i = 0; i < 16; i++) {
                text[at + i] ^= mask[i];
            }
        }
        return Bytes.of(text).slice(1, 1 + text[0]);
    }

    private static Bytes attribute(int type, Bytes value) {
        return Bytes.concat(Bytes.of(type, 2 + value.length()), value);
    }

    private List<Bytes> values(int type) {
        List<Bytes> values = new ArrayList<>();
        for (int at = 20; at < reply.length(); at += reply.get(at + 1)) {
            if (reply.get(at) == type) {
                values.add(reply.slice(at + 2, at + reply.get(at + 1)));
            }
        }
        return values;
    }

    @Override
    public void close() {
        socket.close();
    }
}
