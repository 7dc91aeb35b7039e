package io.usim4j.files.content;

import io.usim4j.codec.Bytes;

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
