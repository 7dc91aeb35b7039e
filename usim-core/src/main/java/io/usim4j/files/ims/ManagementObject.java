package io.usim4j.files.ims;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_IMSConfigData or EF_MuDMiDConfigData: a document that configures IMS (TS 31.102 4.2.107, 4.2.113).
 *
 * @param encoding the number that TS 31.103 gives the document's format
 * @param data the document
 * @param otherObjects the objects that a later release may add
 */
public record ManagementObject(OptionalInt encoding, Optional<OctetString> data, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<ManagementObject> CODING = layout(f -> new ManagementObject(
            f.optionalInt(0x80, "the encoding", v -> v.encoding, u8()),
            f.optional(0x81, "the data", v -> v.data, OctetString.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public ManagementObject {
        otherObjects = List.copyOf(otherObjects);
    }
}
