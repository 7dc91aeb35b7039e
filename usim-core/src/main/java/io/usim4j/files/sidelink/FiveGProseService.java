package io.usim4j.files.sidelink;

import io.usim4j.files.coding.Coded;

/** The services of EF_5G_PROSE_ST, with their numbers (TS 31.102 4.4.13.2). */
public enum FiveGProseService implements Coded.Numbered {
    DIRECT_DISCOVERY(1),
    DIRECT_COMMUNICATION(2),
    RELAY_UE(3),
    REMOTE_UE(4),
    USAGE_REPORTING_CONFIGURATION(5),
    UICC_USAGE_REPORTING(8);

    private final int code;

    FiveGProseService(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
