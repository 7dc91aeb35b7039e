package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Writes captures as libpcap and Wireshark do, from the formats' own descriptions. */
final class Captures {
    private static final Bytes MACS = Bytes.filled(12, 0);

    private Captures() {}

    /** A GSMTAP-SIM datagram: an ATR if the hex begins with 3B, and otherwise an exchange. */
    static Bytes udp(String hex) {
        Bytes body = Bytes.fromHex(hex);
        Bytes gsmtap = Bytes.concat(
                Bytes.of(2, 4, 4), Bytes.filled(9, 0), Bytes.of(body.get(0) == 0x3B ? 1 : 0, 0, 0, 0), body);
        return Bytes.concat(
                Bytes.fromHex("C350 1279"), Bytes.ofNumber(8 + gsmtap.length(), 2), Bytes.filled(2, 0), gsmtap);
    }

    static Bytes ipv4(int protocol, Bytes payload) {
        return Bytes.concat(
                Bytes.of(0x45, 0),
                Bytes.ofNumber(20 + payload.length(), 2),
                Bytes.of(0, 0, 0x40, 0, 64, protocol, 0, 0, 127, 0, 0, 1, 127, 0, 0, 1),
                payload);
    }

    static Bytes frame(String link, Bytes udp) {
        Bytes ip = ipv4(17, udp);
        Bytes loopback6 = Bytes.ofNumber(1, 16);
        Bytes ipv6 = Bytes.concat(
                Bytes.of(0x60, 0, 0, 0), Bytes.ofNumber(udp.length(), 2), Bytes.of(17, 64), loopback6, loopback6, udp);
        return switch (link) {
            case "ethernet" -> Bytes.concat(MACS, Bytes.fromHex("0800"), ip, Bytes.filled(4, 0));
            case "vlan" -> Bytes.concat(MACS, Bytes.fromHex("8100 0005 86DD"), ipv6);
            case "cooked" -> Bytes.concat(Bytes.fromHex("0000 0304 0006 0000000000000000 0800"), ip);
            case "cooked2" -> Bytes.concat(Bytes.fromHex("0800 0000 00000001 0304 00 06 0000000000000000"), ip);
            case "null" -> Bytes.concat(Bytes.of(2, 0, 0, 0), ip);
            default -> ip;
        };
    }

    static Bytes pcap(ByteOrder order, int linkType, List<Bytes> frames) {
        List<Bytes> parts = new ArrayList<>();
        parts.add(words(order, 0xA1B2C3D4, pair(order, 2, 4), 0, 0, 65535, linkType));
        frames.forEach(frame -> parts.add(Bytes.concat(words(order, 1, 0, frame.length(), frame.length()), frame)));
        return Bytes.concat(parts);
    }

    /** The packets come from the second of two interfaces, and a statistics block follows them. */
    static Bytes pcapng(ByteOrder order, int linkType, List<Bytes> frames) {
        List<Bytes> blocks = new ArrayList<>(List.of(
                block(order, 0x0A0D0D0A, words(order, 0x1A2B3C4D, pair(order, 1, 0), -1, -1)),
                block(order, 1, words(order, pair(order, 147, 0), 65535)),
                block(order, 1, words(order, pair(order, linkType, 0), 65535))));
        frames.forEach(frame -> blocks.add(
                block(order, 6, Bytes.concat(words(order, 1, 0, 0, frame.length(), frame.length()), frame))));
        blocks.add(block(order, 5, words(order, 1, 0, 0)));
        return Bytes.concat(blocks);
    }

    private static Bytes block(ByteOrder order, int type, Bytes body) {
        Bytes padded = Bytes.concat(body, Bytes.filled(-body.length() & 3, 0));
        return Bytes.concat(words(order, type, 12 + padded.length()), padded, words(order, 12 + padded.length()));
    }

    private static int pair(ByteOrder order, int first, int second) {
        return order == ByteOrder.BIG_ENDIAN ? first << 16 | second : second << 16 | first;
    }

    private static Bytes words(ByteOrder order, int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(order);
        buffer.asIntBuffer().put(values);
        return Bytes.of(buffer.array());
    }
}
