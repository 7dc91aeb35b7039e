package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.access.AccessRule;
import io.usim4j.files.calls.BarredRecord;
import io.usim4j.files.calls.BearerCapability;
import io.usim4j.files.calls.ComparisonMethod;
import io.usim4j.files.calls.EmergencyNote;
import io.usim4j.files.card.MenuElements;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsServiceStatus;
import java.util.List;

/** The files of DF_TELECOM (TS 31.102 4.5). */
public final class TelecomFiles {
    static final Directory DF = Directory.TELECOM;

    /** The same as {@link UsimFiles#ADN}. */
    public static final RecordEf<DiallingRecord> ADN = UsimFiles.ADN;
    /** The same as {@link UsimFiles#EXT1}. */
    public static final RecordEf<ExtensionRecord> EXT1 = UsimFiles.EXT1;
    /** Access Rule Reference. */
    public static final RecordEf<List<AccessRule>> ARR =
            DF.ef("ARR", 0x6F06, "Access Rule Reference", CAUTION).linear(() -> AccessRule.LIST);
    /** Fixed dialling numbers (SIM). */
    public static final RecordEf<DiallingRecord> FDN = DF.ef("FDN", 0x6F3B, "Fixed dialling numbers (SIM)", NOT_STATED)
            .extendedBy(0x6F4B)
            .linear(() -> DiallingRecord.CODING);
    /** Short messages (SIM). */
    public static final RecordEf<SmsRecord> SMS =
            DF.ef("SMS", 0x6F3C, "Short messages (SIM)", NOT_STATED).linear(() -> SmsRecord.CODING);
    /** Capability configuration parameters (SIM). */
    public static final RecordEf<BearerCapability> CCP = DF.ef(
                    "CCP", 0x6F3D, "Capability configuration parameters (SIM)", NOT_STATED)
            .linear(() -> BearerCapability.CODING);
    /** MSISDN (SIM). */
    public static final RecordEf<DiallingRecord> MSISDN = DF.ef("MSISDN", 0x6F40, "MSISDN (SIM)", NOT_STATED)
            .extendedBy(0x6F4A)
            .linear(() -> DiallingRecord.CODING);
    /** Short message service parameters (SIM). */
    public static final RecordEf<SmsParameters> SMSP = DF.ef(
                    "SMSP", 0x6F42, "Short message service parameters (SIM)", NOT_STATED)
            .linear(() -> SmsParameters.CODING);
    /** SMS status (SIM). */
    public static final TransparentEf<SmsServiceStatus> SMSS =
            DF.ef("SMSS", 0x6F43, "SMS status (SIM)", NOT_STATED).transparent(() -> SmsServiceStatus.CODING);
    /** Last number dialled (SIM). */
    public static final RecordEf<DiallingRecord> LND = DF.ef("LND", 0x6F44, "Last number dialled (SIM)", YES)
            .extendedBy(0x6F4A)
            .cyclic(() -> DiallingRecord.CODING);
    /** Short message status reports (SIM). */
    public static final RecordEf<SmsReportRecord> SMSR = DF.ef(
                    "SMSR", 0x6F47, "Short message status reports (SIM)", NOT_STATED)
            .linear(() -> SmsReportRecord.CODING);
    /** Service dialling numbers (SIM). */
    public static final RecordEf<DiallingRecord> SDN = DF.ef(
                    "SDN", 0x6F49, "Service dialling numbers (SIM)", NOT_STATED)
            .extendedBy(0x6F4C)
            .linear(() -> DiallingRecord.CODING);
    /** Extension 2 (SIM). */
    public static final RecordEf<ExtensionRecord> EXT2 =
            DF.ef("EXT2", 0x6F4B, "Extension 2 (SIM)", NOT_STATED).linear(() -> ExtensionRecord.CODING);
    /** Extension 3 (SIM). */
    public static final RecordEf<ExtensionRecord> EXT3 =
            DF.ef("EXT3", 0x6F4C, "Extension 3 (SIM)", NOT_STATED).linear(() -> ExtensionRecord.CODING);
    /** Barred dialling numbers (SIM). */
    public static final RecordEf<BarredRecord> BDN = DF.ef("BDN", 0x6F4D, "Barred dialling numbers (SIM)", NOT_STATED)
            .extendedBy(0x6F4E)
            .pointerAt(-2)
            .linear(() -> BarredRecord.CODING);
    /** Extension 4 (SIM). */
    public static final RecordEf<ExtensionRecord> EXT4 =
            DF.ef("EXT4", 0x6F4E, "Extension 4 (SIM)", NOT_STATED).linear(() -> ExtensionRecord.CODING);
    /** Extended Capability Configuration Parameters. */
    public static final RecordEf<BearerCapability> ECCP = DF.ef(
                    "ECCP", 0x6F4F, "Extended Capability Configuration Parameters", YES)
            .linear(() -> BearerCapability.CODING);
    /** Remote Management Actions. */
    public static final RecordEf<Bytes> RMA = DF.ef("RMA", 0x6F53, "Remote Management Actions", NOT_STATED)
            .bytesBecause("ETSI TS 102 222 defines it, and that text was not to hand")
            .linear(BYTES);
    /** SetUpMenu Elements. */
    public static final TransparentEf<MenuElements> SUME =
            DF.ef("SUME", 0x6F54, "SetUpMenu Elements", YES).closed().transparent(() -> MenuElements.CODING);
    /** Comparison Method Information (SIM). */
    public static final RecordEf<ComparisonMethod> CMI = DF.ef(
                    "CMI", 0x6F58, "Comparison Method Information (SIM)", NOT_STATED)
            .linear(() -> ComparisonMethod.CODING);
    /** In Case of Emergency: Dialling Number. */
    public static final RecordEf<DiallingRecord> ICE_DN = DF.ef(
                    "ICE_DN", 0x6FE0, "In Case of Emergency: Dialling Number", YES)
            .extendedBy(0x6F4A)
            .linear(() -> DiallingRecord.CODING);
    /** In Case of Emergency: Free Format. */
    public static final RecordEf<EmergencyNote> ICE_FF =
            DF.ef("ICE_FF", 0x6FE1, "In Case of Emergency: Free Format", YES).linear(() -> EmergencyNote.CODING);
    /** Public Service Identity of the SM-SC. */
    public static final RecordEf<String> PSISMSC = DF.ef("PSISMSC", 0x6FE5, "Public Service Identity of the SM-SC", YES)
            .with(Service.SMS_PARAMETERS, Service.SM_OVER_IP)
            .linear(() -> SharedCodings.NAME);

    private TelecomFiles() {}
}
