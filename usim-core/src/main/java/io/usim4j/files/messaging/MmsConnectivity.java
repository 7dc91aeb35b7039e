package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One set of parameters in EF_MMSICP or EF_MMSUCP: how to reach an MMS relay (TS 31.102 4.2.69).
 *
 * @param implementations how MMS is implemented
 * @param relay the address of the relay or server
 * @param authenticationMechanism for 3GPP2's M-IMAP and SIP
 * @param authenticationUserName for 3GPP2's M-IMAP and SIP
 * @param bearers the ways to reach the core network, best first
 * @param gateway the WAP gateway
 * @param otherObjects the objects that a later release may add
 */
public record MmsConnectivity(
        Set<MmsImplementation> implementations,
        String relay,
        Optional<Bytes> authenticationMechanism,
        Optional<OctetString> authenticationUserName,
        List<MmsConnection> bearers,
        Optional<MmsConnection> gateway,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<MmsConnectivity> CODING = tlv(
            0xAB,
            layout(f -> new MmsConnectivity(
                    f.tagged(0x80, "the implementation", v -> v.implementations, MmsImplementation.SET),
                    f.tagged(0x81, "the relay", v -> v.relay, utf8()),
                    f.optional(0x84, "the authentication mechanism", v -> v.authenticationMechanism, bytes()),
                    f.optional(0x85, "the authentication user name", v -> v.authenticationUserName, OctetString.CODING),
                    f.repeated(0x82, "the bearers", v -> v.bearers, MmsTokens.BEARER),
                    f.optional(0x83, "the gateway", v -> v.gateway, MmsTokens.GATEWAY),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collections. */
    public MmsConnectivity {
        implementations = Collections.unmodifiableSet(new TreeSet<>(implementations));
        bearers = List.copyOf(bearers);
        otherObjects = List.copyOf(otherObjects);
    }
}
