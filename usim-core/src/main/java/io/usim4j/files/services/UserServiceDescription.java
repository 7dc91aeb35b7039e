package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;

/**
 * EF_TVUSD (TS 31.102 4.4.10.2).
 *
 * @param description the description, as TS 26.346 J.1 codes it
 * @param reservedBytes what follows, which has no meaning yet
 */
public record UserServiceDescription(OctetString description, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<UserServiceDescription> CODING = layout(f -> new UserServiceDescription(
            f.field("the description", v -> v.description, tlv(0xA0, OctetString.CODING)),
            f.field("the reserved bytes", v -> v.reservedBytes, unpadded())));
}
