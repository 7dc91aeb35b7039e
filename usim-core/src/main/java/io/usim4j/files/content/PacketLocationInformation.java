package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_PSLOCI: where the terminal last registered for packet switched service (TS 31.102 4.2.23).
 *
 * @param ptmsi 4 bytes; all FF if there is none
 * @param signature the P-TMSI signature, 3 bytes
 * @param area the location area that the routing area is in
 * @param routingAreaCode the RAC
 * @param updateStatus in its low three bits: 0 updated, 1 not updated, 2 PLMN not allowed, 3 area not allowed
 */
public record PacketLocationInformation(
        Bytes ptmsi, Bytes signature, AreaIdentity area, int routingAreaCode, int updateStatus) {
    /** How the value is coded. */
    public static final Coding<PacketLocationInformation> CODING = Layouts.<PacketLocationInformation>layout(
                    f -> new PacketLocationInformation(
                            f.field("the P-TMSI", v -> v.ptmsi, bytes(4)),
                            f.field("the signature", v -> v.signature, bytes(3)),
                            f.field("the area", v -> v.area, AreaIdentity.CODING),
                            f.field("the routing area code", v -> v.routingAreaCode, u8()),
                            f.field("the update status", v -> v.updateStatus, u8())))
            .ignoringRest();

    /** Checks the sizes. */
    public PacketLocationInformation {
        Require.length("A P-TMSI", ptmsi, 4);
        Require.length("A P-TMSI signature", signature, 3);
        Require.oneByte("The routing area code", routingAreaCode);
        Require.oneByte("The update status", updateStatus);
    }

    /** What an attach or a routing area update that has succeeded leaves. With no signature, give FFFFFF. */
    public static PacketLocationInformation updated(
            Bytes ptmsi, Bytes signature, AreaIdentity area, int routingAreaCode) {
        return new PacketLocationInformation(ptmsi, signature, area, routingAreaCode, UpdateStatus.UPDATED.areaCode());
    }

    /** What the update status means. */
    public UpdateStatus status() {
        return UpdateStatus.ofArea(updateStatus);
    }
}
