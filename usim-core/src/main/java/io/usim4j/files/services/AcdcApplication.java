package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;

/**
 * An entry of EF_ACDC_OS_CONFIG: an application's category for congestion control (TS 31.102 4.4.9.3).
 *
 * @param category the ACDC category
 * @param osAppId the application, as its operating system names it
 * @param otherObjects the objects that a later release may add
 */
public record AcdcApplication(int category, OctetString osAppId, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<AcdcApplication> CODING = layout(f -> new AcdcApplication(
            f.tagged(0x80, "the category", v -> v.category, u8()),
            f.tagged(0x81, "the OS app ID", v -> v.osAppId, OctetString.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public AcdcApplication {
        otherObjects = List.copyOf(otherObjects);
    }
}
