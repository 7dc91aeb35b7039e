package io.usim4j.files.content;

import java.util.List;

/** How the last registration in a domain ended (TS 31.102 4.2.17, 4.2.23, 4.2.91, 4.4.11.2). */
public enum UpdateStatus {
    /** It succeeded. */
    UPDATED,
    /** It failed, or there has been none. */
    NOT_UPDATED,
    /** The network refused the subscriber. Only CS and PS have this. */
    PLMN_NOT_ALLOWED,
    /** The network refused the subscriber in that location or routing area. Only CS and PS have this. */
    AREA_NOT_ALLOWED,
    /** Either of those two, in EPS and 5GS. */
    ROAMING_NOT_ALLOWED,
    /** A code that has no meaning, as in a blank file. */
    RESERVED;

    private static final List<UpdateStatus> OF_AREAS =
            List.of(UPDATED, NOT_UPDATED, PLMN_NOT_ALLOWED, AREA_NOT_ALLOWED);
    private static final List<UpdateStatus> OF_TRACKING_AREAS = List.of(UPDATED, NOT_UPDATED, ROAMING_NOT_ALLOWED);

    /** The status that the last byte of EF_LOCI or EF_PSLOCI gives. */
    static UpdateStatus ofArea(int code) {
        return of(OF_AREAS, code);
    }

    /** The status that the last byte of EF_EPSLOCI or a location file of 5GS gives. */
    public static UpdateStatus ofTrackingArea(int code) {
        return of(OF_TRACKING_AREAS, code);
    }

    private static UpdateStatus of(List<UpdateStatus> meanings, int code) {
        return (code & 7) < meanings.size() ? meanings.get(code & 7) : RESERVED;
    }

    /** The byte for EF_LOCI and EF_PSLOCI, where roaming that is not allowed is the PLMN not being allowed. */
    public int areaCode() {
        return this == RESERVED ? 0xFF : OF_AREAS.indexOf(this == ROAMING_NOT_ALLOWED ? PLMN_NOT_ALLOWED : this);
    }

    /** The byte for EF_EPSLOCI and the location files of 5GS, which have one code for each kind of refusal. */
    public int trackingAreaCode() {
        return this == RESERVED ? 0xFF : Math.min(areaCode(), OF_TRACKING_AREAS.indexOf(ROAMING_NOT_ALLOWED));
    }
}
