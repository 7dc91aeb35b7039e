package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.ipv4;
import static io.usim4j.files.coding.Codings.ipv6;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;

/**
 * A host by name or by IP address, as EF_ePDGId gives it (TS 31.102 4.2.103).
 *
 * @param type the kind of address
 * @param address the name, the IP address as text, or for a reserved type the bytes in hex. Nothing is resolved
 */
public record HostAddress(Coded<Type> type, String address) {

    /** The coding as a type and then the address. */
    public static final Coding<HostAddress> CODING = layout(f -> {
        Coded<Type> kind = f.field("the address type", v -> v.type, coded(Type.class));
        return new HostAddress(kind, f.field("the address", v -> v.address, codingOf(kind)));
    });

    private static Coding<String> codingOf(Coded<Type> type) {
        if (!type.meaning().isPresent()) {
            return bytes().map(Bytes::toHex, Bytes::fromHex);
        }
        Coding<String> text = type.is(Type.FQDN) ? utf8() : type.is(Type.IPV4) ? ipv4() : ipv6();
        return bytes().map(bytes -> text.decode(PcscfAddress.checked(type.code(), bytes)), text::encode);
    }

    /** The kinds of address. */
    public enum Type {
        FQDN,
        IPV4,
        IPV6
    }
}
