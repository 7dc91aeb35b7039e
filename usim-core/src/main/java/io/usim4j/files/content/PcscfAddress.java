package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.internal.SharedCodings;

/**
 * A record of the ISIM's EF_P-CSCF.
 *
 * @param type {@link #FQDN}, {@link #IPV4} or {@link #IPV6}; other values are kept
 * @param address the name in UTF-8, or the address's 4 or 16 bytes
 */
public record PcscfAddress(int type, Bytes address) {
    /** How the value is coded. */
    public static final Coding<PcscfAddress> CODING = SharedCodings.<PcscfAddress>object(layout(f -> {
        int kind = f.field("the address type", v -> v.type, u8());
        return new PcscfAddress(kind, checked(kind, f.field("the address", v -> v.address, bytes())));
    }));

    /** The type of a domain name. */
    public static final int FQDN = 0;

    /** The type of an IPv4 address. */
    public static final int IPV4 = 1;

    /** The type of an IPv6 address. */
    public static final int IPV6 = 2;

    /** Checks the address against its type. */
    public PcscfAddress {
        Require.range("The address type", type, 0, 0xFE);
        if (type == IPV4 || type == IPV6) {
            Require.length("An address of this type", address, type == IPV4 ? 4 : 16);
        } else if (type == FQDN
                && !Bytes.ofUtf8(new String(address.toArray(), UTF_8)).equals(address)) {
            throw new IllegalArgumentException("The name is not UTF-8");
        }
    }

    /** A domain name. */
    public static PcscfAddress ofName(String name) {
        return new PcscfAddress(FQDN, Bytes.ofUtf8(name));
    }

    /**
     * The address, less one FF before it. Tools have written that byte, and TS 31.102 4.2.103 counts its octets as if it
     * were there. It can be no part of a name, and makes an IP address one byte too long.
     */
    static Bytes checked(int type, Bytes stored) {
        boolean spare =
                type == FQDN || (type == IPV4 && stored.length() == 5) || (type == IPV6 && stored.length() == 17);
        Bytes address = spare && stored.startsWith(Bytes.of(0xFF)) ? stored.slice(1) : stored;
        return new PcscfAddress(type, type == FQDN ? Codings.unpadded().decode(address) : address).address;
    }

    /** The name, the address as RFC 5952 writes it, or the bytes of an unknown type in hex. Nothing is resolved. */
    @Override
    public String toString() {
        return switch (type) {
            case FQDN -> new String(address.toArray(), UTF_8);
            case IPV4 -> Codings.ipv4().decode(address);
            case IPV6 -> Codings.ipv6().decode(address);
            default -> address.toHex();
        };
    }
}
