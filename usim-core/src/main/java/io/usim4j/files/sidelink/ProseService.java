package io.usim4j.files.sidelink;

import io.usim4j.files.coding.Coded;

/** The services of EF_PST, with their numbers (TS 31.102 4.4.8.11). */
public enum ProseService implements Coded.Numbered {
    DIRECT_DISCOVERY(1),
    HPLMN_FUNCTION(2),
    COMMUNICATION_RADIO(3),
    MONITORING_RADIO(4),
    ANNOUNCING_RADIO(5),
    POLICY(6),
    GROUP_COUNTER(7),
    USAGE_REPORTING_CONFIGURATION(8),
    UICC_USAGE_REPORTING(9),
    GROUP_MEMBER_DISCOVERY(10),
    RELAY(11);

    private final int code;

    ProseService(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
