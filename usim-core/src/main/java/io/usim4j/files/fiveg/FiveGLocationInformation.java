package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.UpdateStatus;
import java.util.Optional;

/**
 * EF_5GS3GPPLOCI and EF_5GSN3GPPLOCI: where the terminal last registered in 5GS (TS 31.102 4.4.11.2, 4.4.11.3).
 *
 * @param guti the temporary identity, if there is one
 * @param area the last visited tracking area
 * @param status how the last registration ended
 */
public record FiveGLocationInformation(Optional<FiveGGuti> guti, TrackingArea area, UpdateStatus status) {
    private static final Coding<UpdateStatus> STATUS =
            u8().map(UpdateStatus::ofTrackingArea, UpdateStatus::trackingAreaCode);

    /** The coding of the file. */
    public static final Coding<FiveGLocationInformation> CODING = Layouts.<FiveGLocationInformation>layout(f ->
                    new FiveGLocationInformation(
                            f.field("the GUTI", FiveGLocationInformation::guti, orBlank(13, FiveGGuti.CODING)),
                            f.field("the tracking area", FiveGLocationInformation::area, TrackingArea.CODING),
                            f.field("the update status", FiveGLocationInformation::status, STATUS)))
            .ignoringRest();

    /** What a registration that has succeeded leaves. */
    public static FiveGLocationInformation updated(FiveGGuti guti, TrackingArea area) {
        return new FiveGLocationInformation(Optional.of(guti), area, UpdateStatus.UPDATED);
    }
}
