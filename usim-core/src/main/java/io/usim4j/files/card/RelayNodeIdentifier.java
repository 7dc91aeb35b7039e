package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.optionalTlv;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.files.coding.Coding;
import java.util.Optional;

/**
 * EF_RNid: the relay node that a USIM-RN is bound to, as its certificate names it (TS 31.102 L.6.2.1).
 *
 * @param country the country code
 * @param organisation the organisation's name
 * @param commonName the common name
 * @param serialNumber the serial number
 */
public record RelayNodeIdentifier(
        Optional<String> country, String organisation, String commonName, Optional<String> serialNumber) {

    /** How the value is coded. The specification gives the last two fields the same tag. */
    public static final Coding<RelayNodeIdentifier> CODING = layout(f -> new RelayNodeIdentifier(
            f.field("the country", v -> v.country, optionalTlv(0x80, utf8())),
            f.field("the organisation", v -> v.organisation, tlv(0x81, utf8())),
            f.field("the common name", v -> v.commonName, tlv(0x82, utf8())),
            f.field("the serial number", v -> v.serialNumber, optionalTlv(0x82, utf8()))));
}
