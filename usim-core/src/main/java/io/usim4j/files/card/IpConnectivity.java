package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_NCP-IP: the bearer for the card's own IP traffic to some addresses (TS 31.102 4.2.90).
 *
 * @param destinations the addresses
 * @param apn the access point, or the empty string for the default one
 * @param login the login, as stored
 * @param password the password, as stored
 * @param bearerDescription the value of a bearer description of TS 31.111
 * @param otherObjects the objects that a later release may add
 */
public record IpConnectivity(
        Optional<Range> destinations,
        Optional<String> apn,
        Optional<OctetString> login,
        Optional<OctetString> password,
        Optional<Bytes> bearerDescription,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<IpConnectivity> CODING = layout(f -> new IpConnectivity(
            f.optional(0x83, "the destinations", v -> v.destinations, Range.CODING),
            f.optional(0x80, "the APN", v -> v.apn, SharedCodings.APN),
            f.optional(0x81, "the login", v -> v.login, OctetString.CODING),
            f.optional(0x82, "the password", v -> v.password, OctetString.CODING),
            f.optional(0x84, "the bearer description", v -> v.bearerDescription, bytes()),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public IpConnectivity {
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * The addresses that begin with a prefix.
     *
     * @param type the version of IP
     * @param prefixLength the prefix's length in bits, or 0 for all addresses
     * @param prefix the prefix, filled with zeros to whole bytes
     */
    public record Range(Coded<AddressType> type, int prefixLength, Bytes prefix) {
        static final Coding<Range> CODING = layout(f -> new Range(
                f.field("the type", v -> v.type, coded(AddressType.class)),
                f.field("the prefix length", v -> v.prefixLength, u8()),
                f.field("the prefix", v -> v.prefix, bytes())));

        /** Checks the fields. */
        public Range {
            if (8 * prefix.length() < prefixLength || prefix.length() > (type.is(AddressType.IPV4) ? 4 : 16)) {
                throw new IllegalArgumentException(
                        prefix.length() + " bytes are no prefix of " + prefixLength + " bits");
            }
        }
    }

    /** The versions of IP. */
    public enum AddressType implements Coded.Numbered {
        IPV4(0x21),
        IPV6(0x57);

        private final int code;

        AddressType(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
