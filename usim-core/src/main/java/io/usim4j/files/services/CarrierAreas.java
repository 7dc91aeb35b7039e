package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Polygon;
import java.util.List;

/**
 * An entry of EF_EARFCNList: where an MTC or NB-IoT terminal looks for a carrier first (TS 31.102 4.2.112).
 *
 * @param earfcn the carrier
 * @param areas where it is
 * @param otherObjects the objects that a later release may add
 */
public record CarrierAreas(long earfcn, List<Polygon> areas, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<CarrierAreas> CODING = layout(f -> new CarrierAreas(
            f.tagged(0x80, "the EARFCN", v -> v.earfcn, u32()),
            f.repeated(0x81, "the areas", v -> v.areas, Polygon.CODING),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collections. */
    public CarrierAreas {
        areas = List.copyOf(areas);
        otherObjects = List.copyOf(otherObjects);
    }
}
