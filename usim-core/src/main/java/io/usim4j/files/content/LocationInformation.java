package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_LOCI: where the terminal last registered for circuit switched service (TS 31.102 4.2.17).
 *
 * @param tmsi 4 bytes; all FF if there is none
 * @param area the location area
 * @param reserved byte 10, normally FF
 * @param updateStatus in its low three bits: 0 updated, 1 not updated, 2 PLMN not allowed, 3 area not allowed
 */
public record LocationInformation(Bytes tmsi, AreaIdentity area, int reserved, int updateStatus) {
    /** How the value is coded. */
    public static final Coding<LocationInformation> CODING = Layouts.<LocationInformation>layout(
                    f -> new LocationInformation(
                            f.field("the TMSI", v -> v.tmsi, bytes(4)),
                            f.field("the area", v -> v.area, AreaIdentity.CODING),
                            f.field("the reserved byte", v -> v.reserved, u8()),
                            f.field("the update status", v -> v.updateStatus, u8())))
            .ignoringRest();

    /** Checks the sizes. */
    public LocationInformation {
        Require.length("A TMSI", tmsi, 4);
        Require.oneByte("The reserved byte", reserved);
        Require.oneByte("The update status", updateStatus);
    }

    /** What a location update that has succeeded leaves. */
    public static LocationInformation updated(Bytes tmsi, AreaIdentity area) {
        return new LocationInformation(tmsi, area, 0xFF, UpdateStatus.UPDATED.areaCode());
    }

    /** What the update status means. */
    public UpdateStatus status() {
        return UpdateStatus.ofArea(updateStatus);
    }
}
