package io.usim4j.files.ims;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_XCAPConfigData: how to reach the server for supplementary services (TS 31.102 4.2.111). The policy is known
 * to be stored under tag 80, under tag A0, and under both.
 *
 * @param policy the policy under tag 80
 * @param barePolicy the policy under tag A0 alone
 * @param otherObjects the objects that a later release may add
 */
public record XcapConfiguration(Optional<Policy> policy, Optional<Policy> barePolicy, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<XcapConfiguration> CODING = layout(f -> new XcapConfiguration(
            f.optional(0x80, "the policy", v -> v.policy, Policy.CODING),
            f.optional(0xA0, "the bare policy", v -> v.barePolicy, Policy.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public XcapConfiguration {
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * The XCAP connection parameters policy of TS 24.424.
     *
     * @param wrapped whether its fields stand within a further tag A0
     * @param access the AccessForXCAP leaf
     * @param parts the sets of connection parameters
     * @param otherObjects the objects that a later release may add
     */
    public record Policy(boolean wrapped, Optional<Bytes> access, List<Part> parts, List<Tlv> otherObjects) {
        private static final int WRAPPER = 0xA0;

        /** Copies the collections. */
        public Policy {
            parts = List.copyOf(parts);
            otherObjects = List.copyOf(otherObjects);
        }

        static final Coding<Policy> CODING = bytes().map(
                        bytes -> coding(bytes.startsWith(Bytes.of(WRAPPER))).decode(bytes),
                        policy -> coding(policy.wrapped).encode(policy));

        private static Coding<Policy> coding(boolean wrapped) {
            Coding<Policy> fields = layout(f -> {
                Optional<Bytes> access = f.optional(0x81, "the access", v -> v.access, bytes());
                OptionalInt count =
                        f.optionalInt(0x82, "the number of parts", v -> OptionalInt.of(v.parts.size()), u8());
                List<Part> parts = f.repeated(0xA1, "a part", v -> v.parts, Part.CODING);
                if (count.orElse(parts.size()) != parts.size()) {
                    throw new IllegalArgumentException(
                            "The policy counts " + count.getAsInt() + " parts, and has " + parts.size());
                }
                return new Policy(wrapped, access, parts, f.otherObjects(v -> v.otherObjects));
            });
            return wrapped ? tlv(WRAPPER, fields) : fields;
        }
    }

    /**
     * One set of connection parameters.
     *
     * @param access the kind of access that it is for
     * @param applicationName the application's name
     * @param providerId the provider
     * @param uri the XCAP root
     * @param userName the user name for XCAP
     * @param password the password for XCAP
     * @param authenticationType how to authenticate for XCAP
     * @param addressType the type of the access point's address
     * @param address the access point
     * @param pdpAuthenticationType how to authenticate at the access point
     * @param pdpName the user name there
     * @param pdpSecret the password there
     * @param otherObjects the objects that a later release may add
     */
    public record Part(
            Optional<Bytes> access,
            Optional<OctetString> applicationName,
            Optional<OctetString> providerId,
            Optional<OctetString> uri,
            Optional<OctetString> userName,
            Optional<OctetString> password,
            Optional<OctetString> authenticationType,
            Optional<OctetString> addressType,
            Optional<OctetString> address,
            Optional<OctetString> pdpAuthenticationType,
            Optional<OctetString> pdpName,
            Optional<OctetString> pdpSecret,
            List<Tlv> otherObjects) {
        static final Coding<Part> CODING = layout(f -> new Part(
                f.optional(0x81, "the access", v -> v.access, bytes()),
                f.optional(0x82, "the application name", v -> v.applicationName, OctetString.CODING),
                f.optional(0x83, "the provider ID", v -> v.providerId, OctetString.CODING),
                f.optional(0x84, "the URI", v -> v.uri, OctetString.CODING),
                f.optional(0x85, "the user name", v -> v.userName, OctetString.CODING),
                f.optional(0x86, "the password", v -> v.password, OctetString.CODING),
                f.optional(0x87, "the authentication type", v -> v.authenticationType, OctetString.CODING),
                f.optional(0x88, "the address type", v -> v.addressType, OctetString.CODING),
                f.optional(0x89, "the address", v -> v.address, OctetString.CODING),
                f.optional(0x8A, "the pdp authentication type", v -> v.pdpAuthenticationType, OctetString.CODING),
                f.optional(0x8B, "the pdp name", v -> v.pdpName, OctetString.CODING),
                f.optional(0x8C, "the pdp secret", v -> v.pdpSecret, OctetString.CODING),
                f.otherObjects(v -> v.otherObjects)));

        /** Copies the collection. */
        public Part {
            otherObjects = List.copyOf(otherObjects);
        }
    }
}
