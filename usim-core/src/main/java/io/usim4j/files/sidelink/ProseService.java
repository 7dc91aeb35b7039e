package io.usim4j.files.sidelink;

import io.usim4j.files.coding.Coded;

/** The services of EF_PST, with their numbers (TS 31.102 4.4.8.11). */
public enum ProseService implements Coded.FromOne {
    DIRECT_DISCOVERY,
    HPLMN_FUNCTION,
    COMMUNICATION_RADIO,
    MONITORING_RADIO,
    ANNOUNCING_RADIO,
    POLICY,
    GROUP_COUNTER,
    USAGE_REPORTING_CONFIGURATION,
    UICC_USAGE_REPORTING,
    GROUP_MEMBER_DISCOVERY,
    RELAY
}
