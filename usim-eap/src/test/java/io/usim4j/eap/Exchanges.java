package io.usim4j.eap;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Recorded exchanges, and the means to change a server's packet as one who has the keys could. */
final class Exchanges {
    private Exchanges() {}

    static Row row(EapMethod method, String origin) {
        return Vectors.row("eap-" + method.name().toLowerCase(Locale.ROOT).replace('_', '-'), "origin", origin);
    }

    /** The server's and the peer's in turn. */
    static List<Bytes> packets(Row row) {
        return Stream.of(row.text("exchange").split(" ")).map(Bytes::fromHex).toList();
    }

    /** The nonces and IVs that the recorded peer drew. */
    static Supplier<Bytes> randomOf(Row... rows) {
        Iterator<Bytes> drawn = Stream.of(rows)
                .flatMap(row -> packets(row).stream())
                .filter(packet -> packet.get(0) == 2 && packet.get(4) > 3)
                .map(packet -> new Packet(packet).attributes())
                .flatMap(attributes -> Stream.of(Attribute.NONCE_MT, Attribute.IV)
                        .filter(attributes::has)
                        .map(attributes::block))
                .iterator();
        return () -> drawn.hasNext() ? drawn.next() : Bytes.filled(16, 0);
    }

    /** Plays this many of the server's packets, and checks each response byte for byte. Returns the last step. */
    static EapStep play(EapPeer peer, Row row, int requests) {
        List<Bytes> packets = packets(row);
        EapStep step = null;
        for (int i = 0; i < Math.min(packets.size(), 2L * requests); i += 2) {
            step = peer.receive(packets.get(i));
            if (i + 1 < packets.size()) {
                assertThat(sent(step)).isEqualTo(packets.get(i + 1).toHex());
            }
        }
        return step;
    }

    static void playWhole(EapPeer peer, Row row) {
        EapStep.Success success = (EapStep.Success) play(peer, row, Integer.MAX_VALUE);
        assertThat(success.msk().reveal()).isEqualTo(row.bytes("msk"));
        assertThat(success.emsk().reveal()).isEqualTo(row.bytes("emsk"));
    }

    static String sent(EapStep step) {
        assertThat(step).isInstanceOf(EapStep.Send.class);
        return ((EapStep.Send) step).packet().toHex();
    }

    /** A packet from its hex with the length put right. */
    static Bytes packet(String hex) {
        Bytes bytes = Bytes.fromHex(hex);
        return Bytes.concat(bytes.slice(0, 2), Bytes.ofNumber(bytes.length(), 2), bytes.slice(4));
    }

    /** As {@link #packet}, with AT_MAC at its end made anew under the row's K_aut. */
    static Bytes signed(Row row, String hex) throws Exception {
        byte[] packet = packet(hex).toArray();
        Arrays.fill(packet, packet.length - 16, packet.length, (byte) 0);
        String algorithm = packet[4] == 50 ? "HmacSHA256" : "HmacSHA1";
        Mac mac = Mac.getInstance(algorithm);
        mac.init(new SecretKeySpec(row.bytes("k_aut"), algorithm));
        System.arraycopy(mac.doFinal(packet), 0, packet, packet.length - 16, 16);
        return Bytes.of(packet);
    }

    static long authenticates(SoftwareCard card) {
        return card.exchanges().stream()
                .filter(exchange -> exchange.command()[1] == (byte) 0x88)
                .count();
    }
}
