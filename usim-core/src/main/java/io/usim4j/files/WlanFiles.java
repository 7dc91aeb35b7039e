package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.YES;
import static io.usim4j.files.coding.Codings.coded;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.OctetString;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.internal.WlanCodings;
import io.usim4j.files.wlan.DirectAccess;
import io.usim4j.files.wlan.ReauthenticationIdentity;
import io.usim4j.files.wlan.WlanFirstNetwork;
import io.usim4j.files.wlan.WlanPresentation;
import java.util.List;

/** The files of DF_WLAN (TS 31.102 4.4.5). */
public final class WlanFiles {
    static final Directory DF = Directory.WLAN;

    /** Pseudonym. */
    public static final TransparentEf<String> PSEUDO = DF.ef("Pseudo", 0x4F41, "Pseudonym", CAUTION)
            .sfi(0x01)
            .with(Service.PSEUDONYM)
            .transparent(() -> WlanCodings.PSEUDONYM);
    /** User controlled PLMN selector for I-WLAN Access. */
    public static final TransparentEf<List<Plmn>> UPLMNWLAN = DF.ef(
                    "UPLMNWLAN", 0x4F42, "User controlled PLMN selector for I-WLAN Access", NO)
            .sfi(0x02)
            .with(Service.USER_WLAN_PLMN_SELECTOR)
            .transparent(() -> SharedCodings.PLMNS);
    /** Operator controlled PLMN selector for I-WLAN Access. */
    public static final TransparentEf<List<Plmn>> OPLMNWLAN = DF.ef(
                    "OPLMNWLAN", 0x4F43, "Operator controlled PLMN selector for I-WLAN Access", CAUTION)
            .sfi(0x03)
            .with(Service.OPERATOR_WLAN_PLMN_SELECTOR)
            .transparent(() -> SharedCodings.PLMNS);
    /** User controlled WLAN Specific Identifier List. */
    public static final RecordEf<OctetString> UWSIDL = DF.ef(
                    "UWSIDL", 0x4F44, "User controlled WLAN Specific Identifier List", NO)
            .sfi(0x04)
            .with(Service.USER_WSID_LIST)
            .linear(() -> WlanCodings.IDENTIFIER);
    /** Operator controlled WLAN Specific Identifier List. */
    public static final RecordEf<OctetString> OWSIDL = DF.ef(
                    "OWSIDL", 0x4F45, "Operator controlled WLAN Specific Identifier List", CAUTION)
            .sfi(0x05)
            .with(Service.OPERATOR_WSID_LIST)
            .linear(() -> WlanCodings.IDENTIFIER);
    /** WLAN Reauthentication Identity. */
    public static final TransparentEf<ReauthenticationIdentity> WRI = DF.ef(
                    "WRI", 0x4F46, "WLAN Reauthentication Identity", NO)
            .sfi(0x06)
            .with(Service.WLAN_REAUTHENTICATION)
            .keys()
            .transparent(() -> ReauthenticationIdentity.CODING);
    /** Home I-WLAN Specific Identifier List. */
    public static final RecordEf<OctetString> HWSIDL = DF.ef(
                    "HWSIDL", 0x4F47, "Home I-WLAN Specific Identifier List", YES)
            .sfi(0x07)
            .with(Service.HOME_WSID_LIST)
            .linear(() -> WlanCodings.IDENTIFIER);
    /** I-WLAN Equivalent HPLMN Presentation Indication. */
    public static final TransparentEf<Coded<WlanPresentation>> WEHPLMNPI = DF.ef(
                    "WEHPLMNPI", 0x4F48, "I-WLAN Equivalent HPLMN Presentation Indication", YES)
            .sfi(0x08)
            .with(Service.WLAN_EHPLMN_PRESENTATION)
            .transparent(() -> coded(WlanPresentation.class));
    /** I-WLAN HPLMN Priority Indication. */
    public static final TransparentEf<Coded<WlanFirstNetwork>> WHPI = DF.ef(
                    "WHPI", 0x4F49, "I-WLAN HPLMN Priority Indication", YES)
            .sfi(0x09)
            .with(Service.WLAN_HPLMN_PRIORITY)
            .transparent(() -> coded(WlanFirstNetwork.class));
    /** I-WLAN Last Registered PLMN. */
    public static final TransparentEf<Plmn> WLRPLMN = DF.ef("WLRPLMN", 0x4F4A, "I-WLAN Last Registered PLMN", CAUTION)
            .sfi(0x0A)
            .with(Service.WLAN_LAST_RPLMN)
            .transparent(() -> Plmn.CODING);
    /** HPLMN Direct Access Indicator. */
    public static final TransparentEf<Coded<DirectAccess>> HPLMNDAI = DF.ef(
                    "HPLMNDAI", 0x4F4B, "HPLMN Direct Access Indicator", YES)
            .sfi(0x0B)
            .with(Service.HPLMN_DIRECT_ACCESS)
            .transparent(() -> coded(DirectAccess.class));

    private WlanFiles() {}
}
