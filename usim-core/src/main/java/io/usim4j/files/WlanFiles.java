package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_WLAN (TS 31.102 4.4.5). */
public final class WlanFiles {
    static final Directory DF = Directory.WLAN;

    /** Pseudonym. */
    public static final TransparentEf<Bytes> PSEUDO = DF.ef("Pseudo", 0x4F41, "Pseudonym", CAUTION)
            .with(Service.PSEUDONYM)
            .transparent(BYTES);
    /** User controlled PLMN selector for I-WLAN Access. */
    public static final TransparentEf<Bytes> UPLMNWLAN = DF.ef(
                    "UPLMNWLAN", 0x4F42, "User controlled PLMN selector for I-WLAN Access", NO)
            .with(Service.USER_WLAN_PLMN_SELECTOR)
            .transparent(BYTES);
    /** Operator controlled PLMN selector for I-WLAN Access. */
    public static final TransparentEf<Bytes> OPLMNWLAN = DF.ef(
                    "OPLMNWLAN", 0x4F43, "Operator controlled PLMN selector for I-WLAN Access", CAUTION)
            .with(Service.OPERATOR_WLAN_PLMN_SELECTOR)
            .transparent(BYTES);
    /** User controlled WLAN Specific Identifier List. */
    public static final RecordEf<Bytes> UWSIDL = DF.ef(
                    "UWSIDL", 0x4F44, "User controlled WLAN Specific Identifier List", NO)
            .with(Service.USER_WSID_LIST)
            .linear(BYTES);
    /** Operator controlled WLAN Specific Identifier List. */
    public static final RecordEf<Bytes> OWSIDL = DF.ef(
                    "OWSIDL", 0x4F45, "Operator controlled WLAN Specific Identifier List", CAUTION)
            .with(Service.OPERATOR_WSID_LIST)
            .linear(BYTES);
    /** WLAN Reauthentication Identity. */
    public static final TransparentEf<Bytes> WRI = DF.ef("WRI", 0x4F46, "WLAN Reauthentication Identity", NO)
            .with(Service.WLAN_REAUTHENTICATION)
            .keys()
            .transparent(BYTES);
    /** Home I-WLAN Specific Identifier List. */
    public static final RecordEf<Bytes> HWSIDL = DF.ef("HWSIDL", 0x4F47, "Home I-WLAN Specific Identifier List", YES)
            .with(Service.HOME_WSID_LIST)
            .linear(BYTES);
    /** I-WLAN Equivalent HPLMN Presentation Indication. */
    public static final TransparentEf<Bytes> WEHPLMNPI = DF.ef(
                    "WEHPLMNPI", 0x4F48, "I-WLAN Equivalent HPLMN Presentation Indication", YES)
            .with(Service.WLAN_EHPLMN_PRESENTATION)
            .transparent(BYTES);
    /** I-WLAN HPLMN Priority Indication. */
    public static final TransparentEf<Bytes> WHPI = DF.ef("WHPI", 0x4F49, "I-WLAN HPLMN Priority Indication", YES)
            .with(Service.WLAN_HPLMN_PRIORITY)
            .transparent(BYTES);
    /** I-WLAN Last Registered PLMN. */
    public static final TransparentEf<Bytes> WLRPLMN = DF.ef("WLRPLMN", 0x4F4A, "I-WLAN Last Registered PLMN", CAUTION)
            .with(Service.WLAN_LAST_RPLMN)
            .transparent(BYTES);
    /** HPLMN Direct Access Indicator. */
    public static final TransparentEf<Bytes> HPLMNDAI = DF.ef("HPLMNDAI", 0x4F4B, "HPLMN Direct Access Indicator", YES)
            .with(Service.HPLMN_DIRECT_ACCESS)
            .transparent(BYTES);

    private WlanFiles() {}
}
