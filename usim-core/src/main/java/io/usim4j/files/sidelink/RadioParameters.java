package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Polygon;
import java.util.List;

/**
 * The radio parameters for ProSe in some areas (TS 31.102 4.4.8.5).
 *
 * @param areas the areas
 * @param parameters an SL-Preconfiguration of TS 36.331
 * @param otherObjects the objects that a later release may add
 */
public record RadioParameters(List<Polygon> areas, Bytes parameters, List<Tlv> otherObjects) {
    static final Coding<RadioParameters> CODING = tlv(
            0xA0,
            layout(f -> new RadioParameters(
                    f.repeated(0x80, "the areas", v -> v.areas, Polygon.CODING),
                    f.tagged(0x81, "the parameters", v -> v.parameters, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collections. */
    public RadioParameters {
        areas = List.copyOf(areas);
        otherObjects = List.copyOf(otherObjects);
    }
}
