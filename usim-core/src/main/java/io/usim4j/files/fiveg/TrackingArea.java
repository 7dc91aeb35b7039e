package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.internal.NetworkCodings;
import java.util.Optional;

/**
 * A tracking area of 5GS.
 *
 * @param plmn the network; empty if the bytes name none
 * @param code the TAC, 3 bytes; 000000 and FFFFFE mark a deleted area
 */
public record TrackingArea(Optional<Plmn> plmn, int code) {
    static final Coding<TrackingArea> CODING = layout(f -> new TrackingArea(
            f.field("the PLMN of the area", TrackingArea::plmn, NetworkCodings.DELETABLE_PLMN),
            f.field("the TAC", TrackingArea::code, u24())));

    /** An area of this network. */
    public static TrackingArea of(Plmn plmn, int code) {
        return new TrackingArea(Optional.of(plmn), code);
    }
}
