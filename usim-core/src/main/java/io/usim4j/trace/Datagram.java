package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import java.util.Optional;

/**
 * The payload of a captured UDP packet.
 *
 * @param whole false if the capture holds only its beginning
 */
record Datagram(Bytes payload, boolean whole) {
    private static final int UDP = 17;
    private static final int UDP_HEADER = 8;
    private static final int IPV4_HEADER = 20;
    private static final int IPV6_HEADER = 40;
    private static final int VLAN = 0x8100;
    private static final int OUTER_VLAN = 0x88A8;

    /** Empty for any other packet, such as the ICMP error that quotes a datagram which nobody took. */
    static Optional<Datagram> in(CaptureFile.Packet packet) {
        Bytes frame = packet.bytes();
        int ip = ipOffset(packet.linkType(), frame);
        int udp = ip < 0 || ip + IPV4_HEADER > frame.length() ? -1 : udpOffset(frame, ip);
        if (udp < 0 || udp + UDP_HEADER > frame.length() || u16(frame, udp + 4) < UDP_HEADER) {
            return Optional.empty();
        }
        int end = udp + u16(frame, udp + 4);
        return Optional.of(
                new Datagram(frame.slice(udp + UDP_HEADER, Math.min(end, frame.length())), end <= frame.length()));
    }

    /** The link types are those of tcpdump.org's registry. Negative if there is no IP packet. */
    private static int ipOffset(int linkType, Bytes frame) {
        return switch (linkType) {
            // Raw IP, under each number that systems have given it.
            case 12, 14, 101, 228, 229 -> 0;
            // The loopback of BSD, macOS and Windows.
            case 0, 108 -> 4;
            // Ethernet, and Linux cooked captures of version 1 and 2.
            case 1 -> afterEtherType(frame, 12, 14);
            case 113 -> afterEtherType(frame, 14, 16);
            case 276 -> afterEtherType(frame, 0, 20);
            default -> -1;
        };
    }

    private static int afterEtherType(Bytes frame, int typeAt, int payloadAt) {
        int type = u16(frame, typeAt);
        int at = payloadAt;
        for (; type == VLAN || type == OUTER_VLAN; at += 4) {
            type = u16(frame, at + 2);
        }
        return type == 0x0800 || type == 0x86DD ? at : -1;
    }

    private static int udpOffset(Bytes frame, int ip) {
        int version = frame.get(ip) >> 4;
        if (version == 6) {
            return frame.get(ip + 6) == UDP ? ip + IPV6_HEADER : -1;
        }
        boolean laterFragment = (u16(frame, ip + 6) & 0x1FFF) != 0;
        return version == 4 && frame.get(ip + 9) == UDP && !laterFragment ? ip + 4 * (frame.get(ip) & 0x0F) : -1;
    }

    private static int u16(Bytes bytes, int at) {
        return at + 2 > bytes.length() ? -1 : bytes.get(at) << 8 | bytes.get(at + 1);
    }
}
