package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.coding.Codings.coded;

import io.usim4j.files.access.AccessRule;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.Indicator;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.ims.DataChannelUse;
import io.usim4j.files.ims.GbaApiAccess;
import io.usim4j.files.ims.ManagementObject;
import io.usim4j.files.ims.XcapConfiguration;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsServiceStatus;
import java.util.List;

/** The files of an ISIM (TS 31.103). */
public final class IsimFiles {
    static final Directory DF = Directory.ISIM;

    /** IMS private user identity. */
    public static final TransparentEf<String> IMPI = DF.ef("IMPI", 0x6F02, "IMS private user identity", NOT_STATED)
            .sfi(0x02)
            .cached()
            .transparent(() -> SharedCodings.NAME);
    /** Home network domain name. */
    public static final TransparentEf<String> DOMAIN = DF.ef("DOMAIN", 0x6F03, "Home network domain name", NOT_STATED)
            .sfi(0x05)
            .transparent(() -> SharedCodings.NAME);
    /** IMS public user identities. */
    public static final RecordEf<String> IMPU = DF.ef("IMPU", 0x6F04, "IMS public user identity", NOT_STATED)
            .sfi(0x04)
            .linear(() -> SharedCodings.NAME);
    /** Administrative data, which in an ISIM has no MNC length. */
    public static final TransparentEf<AdministrativeData> AD = DF.ef("AD", 0x6FAD, "Administrative data", NOT_STATED)
            .sfi(0x03)
            .transparent(() -> AdministrativeData.CODING);
    /** ISIM service table. */
    public static final TransparentEf<ServiceTable<IsimService>> IST = DF.ef(
                    "IST", 0x6F07, "ISIM service table", NOT_STATED)
            .sfi(0x07)
            .optional()
            .cached()
            .transparent(() -> ServiceTable.coding(IsimService.class));
    /** The addresses of the proxy call session control function, best first. */
    public static final RecordEf<PcscfAddress> PCSCF = DF.ef("P-CSCF", 0x6F09, "P-CSCF address", NOT_STATED)
            .withAny(IsimService.PCSCF_ADDRESS, IsimService.PCSCF_DISCOVERY)
            .linear(() -> PcscfAddress.CODING);
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = DF.ef(
                    "GBABP", 0x6FD5, "GBA bootstrapping parameters", NOT_STATED)
            .with(IsimService.GBA)
            .transparent(() -> BootstrappingParameters.CODING);
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL = DF.ef("GBANL", 0x6FD7, "GBA NAF list", NOT_STATED)
            .with(IsimService.GBA)
            .linear(() -> NafKeyEntry.CODING);
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = DF.ef("NAFKCA", 0x6FDD, "NAF Key Centre addresses", NOT_STATED)
            .with(IsimService.GBA, IsimService.LOCAL_KEY_ESTABLISHMENT)
            .linear(() -> SharedCodings.NAME);
    /** Access Rule Reference. */
    public static final RecordEf<List<AccessRule>> ARR =
            DF.ef("ARR", 0x6F06, "Access Rule Reference", NOT_STATED).sfi(0x06).linear(() -> AccessRule.LIST);
    /** Short messages. */
    public static final RecordEf<SmsRecord> SMS = DF.ef("SMS", 0x6F3C, "Short messages", NOT_STATED)
            .with(IsimService.SMS_STORAGE, IsimService.SM_OVER_IP)
            .optional()
            .linear(() -> SmsRecord.CODING);
    /** Short message service parameters. */
    public static final RecordEf<SmsParameters> SMSP = DF.ef(
                    "SMSP", 0x6F42, "Short message service parameters", NOT_STATED)
            .with(IsimService.SM_OVER_IP)
            .optional()
            .linear(() -> SmsParameters.CODING);
    /** SMS status. */
    public static final TransparentEf<SmsServiceStatus> SMSS = DF.ef("SMSS", 0x6F43, "SMS status", NOT_STATED)
            .with(IsimService.SMS_STORAGE, IsimService.SM_OVER_IP)
            .optional()
            .transparent(() -> SmsServiceStatus.CODING);
    /** Short message status reports. */
    public static final RecordEf<SmsReportRecord> SMSR = DF.ef(
                    "SMSR", 0x6F47, "Short message status reports", NOT_STATED)
            .with(IsimService.SMS_STATUS_REPORTS, IsimService.SM_OVER_IP)
            .optional()
            .linear(() -> SmsReportRecord.CODING);
    /** UICC IARI. */
    public static final RecordEf<String> UICCIARI = DF.ef("UICCIARI", 0x6FE7, "UICC IARI", NOT_STATED)
            .with(IsimService.UICC_ACCESS_TO_IMS)
            .optional()
            .linear(() -> SharedCodings.NAME);
    /** From Preferred. */
    public static final TransparentEf<Indicator> FROM_PREFERRED = DF.ef(
                    "FromPreferred", 0x6FF7, "From Preferred", NOT_STATED)
            .with(IsimService.FROM_PREFERRED)
            .optional()
            .transparent(() -> Indicator.CODING);
    /** IMS Configuration Data. */
    public static final BerTlvEf<ManagementObject> IMS_CONFIG_DATA = DF.ef(
                    "IMSConfigData", 0x6FF8, "IMS Configuration Data", NOT_STATED)
            .with(IsimService.IMS_CONFIGURATION)
            .optional()
            .berTlv(() -> ManagementObject.CODING);
    /** WebRTC URI. */
    public static final RecordEf<String> WEBRTC_URI = DF.ef("WebRTCURI", 0x6FFA, "WebRTC URI", NOT_STATED)
            .with(IsimService.WEBRTC_URI)
            .optional()
            .linear(() -> SharedCodings.NAME);
    /** XCAP Configuration Data. */
    public static final BerTlvEf<XcapConfiguration> XCAP_CONFIG_DATA = DF.ef(
                    "XCAPConfigData", 0x6FFC, "XCAP Configuration Data", NOT_STATED)
            .with(IsimService.XCAP_CONFIGURATION)
            .optional()
            .berTlv(() -> XcapConfiguration.CODING);
    /** MuD and MiD Configuration Data. */
    public static final BerTlvEf<ManagementObject> MUD_MID_CONFIG_DATA = DF.ef(
                    "MuDMiDConfigData", 0x6FFE, "MuD and MiD Configuration Data", NOT_STATED)
            .with(IsimService.MUD_MID_CONFIGURATION)
            .optional()
            .berTlv(() -> ManagementObject.CODING);
    /** The applets that may use the keys of GBA_U. */
    public static final RecordEf<GbaApiAccess> AC_GBAUAPI = DF.ef(
                    "AC_GBAUAPI", 0x6F0A, "Access Control to GBA_U_API", NOT_STATED)
            .with(IsimService.GBA)
            .optional()
            .linear(() -> GbaApiAccess.CODING);
    /** IMS data channel indication. */
    public static final TransparentEf<Coded<DataChannelUse>> IMSDCI = DF.ef(
                    "IMSDCI", 0x6F0B, "IMS Data Channel Indication", NOT_STATED)
            .with(IsimService.IMS_DATA_CHANNEL)
            .optional()
            .transparent(() -> coded(DataChannelUse.class));

    private IsimFiles() {}
}
