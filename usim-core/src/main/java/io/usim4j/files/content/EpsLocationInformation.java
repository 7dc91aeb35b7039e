package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.Optional;

/**
 * EF_EPSLOCI: where the terminal last registered in EPS (TS 31.102 4.2.91).
 *
 * @param guti the 12 bytes of the EPS mobile identity, from its length byte on
 * @param area the last visited tracking area
 * @param updateStatus in its low three bits: 0 updated, 1 not updated, 2 roaming not allowed
 */
public record EpsLocationInformation(Bytes guti, AreaIdentity area, int updateStatus) {
    /** How the value is coded. */
    public static final Coding<EpsLocationInformation> CODING = Layouts.<EpsLocationInformation>layout(
                    f -> new EpsLocationInformation(
                            f.field("the GUTI", v -> v.guti, bytes(12)),
                            f.field("the area", v -> v.area, AreaIdentity.CODING),
                            f.field("the update status", v -> v.updateStatus, u8())))
            .ignoringRest();

    /** Checks the sizes. */
    public EpsLocationInformation {
        Require.length("A GUTI", guti, 12);
        Require.oneByte("The update status", updateStatus);
    }

    /** What an attach or a tracking area update that has succeeded leaves. */
    public static EpsLocationInformation updated(Guti guti, AreaIdentity area) {
        return new EpsLocationInformation(guti.field(), area, UpdateStatus.UPDATED.trackingAreaCode());
    }

    /** The fields of the GUTI; empty if it has been deleted, or the bytes hold none. */
    public Optional<Guti> identity() {
        return Guti.of(guti);
    }

    /** What the update status means. */
    public UpdateStatus status() {
        return UpdateStatus.ofTrackingArea(updateStatus);
    }
}
