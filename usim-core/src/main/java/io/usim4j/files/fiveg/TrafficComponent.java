package io.usim4j.files.fiveg;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import java.util.List;
import java.util.Optional;

/**
 * A part of a rule's traffic descriptor (TS 24.526 table 5.2.1): a {@link Dnn}, or one of these. The same values describe
 * the traffic for which a route is wanted.
 */
public sealed interface TrafficComponent
        permits Dnn,
                TrafficComponent.MatchAll,
                TrafficComponent.OsApp,
                TrafficComponent.App,
                TrafficComponent.Ipv4,
                TrafficComponent.Ipv6,
                TrafficComponent.Protocol,
                TrafficComponent.Port,
                TrafficComponent.PortRange,
                TrafficComponent.IpTuple,
                TrafficComponent.Capabilities,
                TrafficComponent.Fqdn,
                TrafficComponent.FqdnPattern,
                TrafficComponent.Other {
    /** Any traffic. It makes its rule the default one. */
    record MatchAll() implements TrafficComponent {}

    /**
     * An application on one operating system.
     *
     * @param osId the system's UUID, 16 bytes
     * @param appId the application's identifier, in the form that the system gives it
     */
    record OsApp(Bytes osId, Bytes appId) implements TrafficComponent {}

    /**
     * An application on any operating system.
     *
     * @param appId its identifier
     */
    record App(Bytes appId) implements TrafficComponent {}

    /**
     * Remote IPv4 addresses.
     *
     * @param address such as "192.0.2.0"
     * @param mask such as "255.255.255.0"
     */
    record Ipv4(String address, String mask) implements TrafficComponent {
        /** One address. */
        public static Ipv4 of(String address) {
            return new Ipv4(address, "255.255.255.255");
        }
    }

    /**
     * Remote IPv6 addresses.
     *
     * @param address such as "2001:db8::"
     * @param prefixLength how many of its bits count
     */
    record Ipv6(String address, int prefixLength) implements TrafficComponent {
        /** One address. */
        public static Ipv6 of(String address) {
            return new Ipv6(address, 128);
        }
    }

    /**
     * The protocol above IP.
     *
     * @param number such as 6 for TCP
     */
    record Protocol(int number) implements TrafficComponent {}

    /**
     * A remote port.
     *
     * @param number its number
     */
    record Port(int number) implements TrafficComponent {}

    /**
     * Remote ports.
     *
     * @param first the lowest
     * @param last the highest
     */
    record PortRange(int first, int last) implements TrafficComponent {}

    /**
     * Addresses, a protocol and ports that must match together.
     *
     * @param ipv4 the IPv4 addresses
     * @param ipv6 or else the IPv6 addresses
     * @param protocol the protocol
     * @param port the port
     * @param ports or else the ports
     * @param reserved the spare bits of the bitmap
     */
    record IpTuple(
            Optional<Ipv4> ipv4,
            Optional<Ipv6> ipv6,
            Optional<Protocol> protocol,
            Optional<Port> port,
            Optional<PortRange> ports,
            int reserved)
            implements TrafficComponent {}

    /**
     * What the connection is for.
     *
     * @param identifiers such as 1 for IMS, 2 for MMS, 4 for SUPL and 8 for the internet
     */
    record Capabilities(List<Integer> identifiers) implements TrafficComponent {
        /** Copies the list. */
        public Capabilities {
            identifiers = List.copyOf(identifiers);
        }
    }

    /**
     * The name of the destination.
     *
     * @param name in either case
     */
    record Fqdn(String name) implements TrafficComponent {}

    /**
     * The names of destinations.
     *
     * @param expression a POSIX extended regular expression
     */
    record FqdnPattern(String expression) implements TrafficComponent {}

    /**
     * A field of a header, or another identifier, as the bytes that a rule has for it.
     *
     * @param kind which it is
     * @param value its value, without any length; for a reserved kind, the rest of the descriptor
     */
    record Other(Coded<Kind> kind, Bytes value) implements TrafficComponent {}

    /** The kinds of {@link Other}. */
    enum Kind implements Coded.Numbered {
        SECURITY_PARAMETER_INDEX(0x60, 4),
        /** The type of service or traffic class, and its mask. */
        TRAFFIC_CLASS(0x70, 2),
        FLOW_LABEL(0x80, 3),
        MAC_ADDRESS(0x81, 6),
        C_TAG_VID(0x83, 2),
        S_TAG_VID(0x84, 2),
        C_TAG_PCP_DEI(0x85, 1),
        S_TAG_PCP_DEI(0x86, 1),
        ETHERTYPE(0x87, 2),
        /** The lowest address and the highest. */
        MAC_ADDRESS_RANGE(0xA1, 12),
        /** The identifier of a personal IoT network. */
        PIN_ID(0xA2, 0),
        CONNECTIVITY_GROUP(0xA3, 0);

        private final int code;

        /** 0 if the value follows its length. */
        final int length;

        Kind(int code, int length) {
            this.code = code;
            this.length = length;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
