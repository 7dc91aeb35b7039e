package io.usim4j.files.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * A record of the ISIM's EF_P-CSCF.
 *
 * @param type {@link #FQDN}, {@link #IPV4} or {@link #IPV6}; other values are kept
 * @param address the name in UTF-8, or the address's 4 or 16 bytes
 */
public record PcscfAddress(int type, Bytes address) {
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

    /** The name, the address as RFC 5952 writes it, or the bytes of an unknown type in hex. Nothing is resolved. */
    @Override
    public String toString() {
        return switch (type) {
            case FQDN -> new String(address.toArray(), UTF_8);
            case IPV4 -> address.get(0) + "." + address.get(1) + "." + address.get(2) + "." + address.get(3);
            case IPV6 -> ipv6();
            default -> address.toHex();
        };
    }

    private String ipv6() {
        List<String> groups = new ArrayList<>();
        int longest = 1;
        int longestEnd = 0;
        for (int at = 0, zeros = 0; at < address.length(); at += 2) {
            int group = address.get(at) << 8 | address.get(at + 1);
            groups.add(Integer.toHexString(group));
            zeros = group == 0 ? zeros + 1 : 0;
            if (zeros > longest) {
                longest = zeros;
                longestEnd = groups.size();
            }
        }
        return longestEnd == 0
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, longestEnd - longest)) + "::"
                        + String.join(":", groups.subList(longestEnd, groups.size()));
    }
}
