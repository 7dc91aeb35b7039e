package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import java.util.List;
import java.util.Optional;

/**
 * EF_V2X_CONFIG (TS 31.102 4.6.5.3).
 *
 * @param configuration the document of TS 24.385
 * @param otherObjects the objects that a later release may add
 */
public record V2xConfiguration(Optional<OctetString> configuration, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<V2xConfiguration> CODING = layout(f -> new V2xConfiguration(
            f.optional(0x80, "the configuration", v -> v.configuration, OctetString.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public V2xConfiguration {
        otherObjects = List.copyOf(otherObjects);
    }
}
