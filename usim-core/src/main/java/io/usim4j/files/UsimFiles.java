package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.AlertingCategory;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceKeyList;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.content.UserKeyEntry;
import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files of a USIM and of the UICC around it that have typed values (TS 31.102 clause 4, TS 102 221 clause 13).
 * {@link Catalogue} has these and all the others.
 */
public final class UsimFiles {
    static final FilePath TELECOM = FilePath.MF.child(0x7F10);

    /** The applications on the card. */
    public static final RecordEf<ApplicationEntry> DIR =
            mf("DIR", 0x2F00, "Application directory", CAUTION).linear(Coding.APPLICATION_ENTRY);
    /** The card's serial number. */
    public static final TransparentEf<Iccid> ICCID =
            mf("ICCID", 0x2FE2, "ICC identification", NO).size(10).cached().transparent(Coding.ICCID);
    /** Preferred languages. */
    public static final TransparentEf<List<String>> PL =
            mf("PL", 0x2F05, "Preferred languages", YES).transparent(Coding.LANGUAGES);
    /** The subscriber's identity. */
    public static final TransparentEf<Imsi> IMSI =
            adf("IMSI", 0x6F07, "IMSI", CAUTION).size(9).cached().transparent(Coding.IMSI);
    /** Administrative data. */
    public static final TransparentEf<AdministrativeData> AD =
            adf("AD", 0x6FAD, "Administrative data", CAUTION).transparent(Coding.ADMINISTRATIVE_DATA);
    /** USIM service table. */
    public static final TransparentEf<ServiceTable<Service>> UST =
            adf("UST", 0x6F38, "USIM service table", CAUTION).cached().transparent(Coding.USIM_SERVICES);
    /** Enabled services table. */
    public static final TransparentEf<ServiceTable<EstService>> EST = adf(
                    "EST", 0x6F56, "Enabled services table", CAUTION)
            .withAny(Service.FDN, Service.BDN, Service.ENABLED_SERVICES_TABLE, Service.ACL)
            .cached()
            .transparent(Coding.ENABLED_SERVICES);
    /** The user's languages as ISO 639 codes, best first. */
    public static final TransparentEf<List<String>> LI =
            adf("LI", 0x6F05, "Language indication", YES).optional().transparent(Coding.LANGUAGES);
    /** Service provider name. */
    public static final TransparentEf<ServiceProviderName> SPN = adf("SPN", 0x6F46, "Service provider name", YES)
            .with(Service.SERVICE_PROVIDER_NAME)
            .transparent(Coding.PROVIDER_NAME);
    /** The networks in which the service provider name is shown as at home. */
    public static final TransparentEf<List<Plmn>> SPDI = adf(
                    "SPDI", 0x6FCD, "Service provider display information", YES)
            .with(Service.SERVICE_PROVIDER_DISPLAY)
            .transparent(Coding.PROVIDER_PLMNS);
    /** Group identifier level 1. */
    public static final TransparentEf<Bytes> GID1 = adf("GID1", 0x6F3E, "Group identifier level 1", YES)
            .with(Service.GID1)
            .transparent(Coding.GROUP_IDENTIFIER);
    /** Group identifier level 2. */
    public static final TransparentEf<Bytes> GID2 = adf("GID2", 0x6F3F, "Group identifier level 2", YES)
            .with(Service.GID2)
            .transparent(Coding.GROUP_IDENTIFIER);
    /** The access control classes, from 0 to 15. */
    public static final TransparentEf<Set<Integer>> ACC =
            adf("ACC", 0x6F78, "Access control class", CAUTION).transparent(Coding.ACCESS_CLASSES);
    /** Emergency call codes. */
    public static final RecordEf<EmergencyCallCode> ECC =
            adf("ECC", 0x6FB7, "Emergency call codes", CAUTION).linear(Coding.EMERGENCY_CALL_CODE);
    /** The time between searches for a better network, in the units of TS 23.122; 0 for no searches. */
    public static final TransparentEf<Integer> HPPLMN =
            adf("HPPLMN", 0x6F31, "Higher priority PLMN search period", CAUTION).transparent(Coding.SEARCH_PERIOD);
    /** Forbidden PLMNs. */
    public static final TransparentEf<List<Plmn>> FPLMN =
            adf("FPLMN", 0x6F7B, "Forbidden PLMNs", CAUTION).transparent(Coding.PLMNS);
    /** Equivalent HPLMN. */
    public static final TransparentEf<List<Plmn>> EHPLMN = adf("EHPLMN", 0x6FD9, "Equivalent HPLMN", CAUTION)
            .with(Service.EQUIVALENT_HPLMN)
            .transparent(Coding.PLMNS);
    /** User controlled PLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> PLMN_WITH_ACT = adf(
                    "PLMNwAcT", 0x6F60, "User controlled PLMN selector with access technology", NO)
            .with(Service.USER_PLMN_SELECTOR)
            .transparent(Coding.PLMNS_WITH_ACCESS);
    /** Operator controlled PLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> OPLMN_WITH_ACT = adf(
                    "OPLMNwAcT", 0x6F61, "Operator controlled PLMN selector with access technology", CAUTION)
            .with(Service.OPERATOR_PLMN_SELECTOR)
            .transparent(Coding.PLMNS_WITH_ACCESS);
    /** HPLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> HPLMN_WITH_ACT = adf(
                    "HPLMNwAcT", 0x6F62, "HPLMN selector with access technology", CAUTION)
            .with(Service.HPLMN_SELECTOR)
            .transparent(Coding.PLMNS_WITH_ACCESS);
    /** PLMN network name. */
    public static final RecordEf<PlmnNetworkName> PNN = adf("PNN", 0x6FC5, "PLMN network name", YES)
            .with(Service.PLMN_NETWORK_NAME)
            .linear(Coding.NETWORK_NAME);
    /** Operator PLMN list. */
    public static final RecordEf<OperatorPlmnEntry> OPL = adf("OPL", 0x6FC6, "Operator PLMN list", YES)
            .with(Service.OPERATOR_PLMN_LIST)
            .linear(Coding.OPERATOR_PLMN);
    /** Location information. */
    public static final TransparentEf<LocationInformation> LOCI =
            adf("LOCI", 0x6F7E, "Location information", NO).transparent(Coding.LOCATION);
    /** Packet switched location information. */
    public static final TransparentEf<PacketLocationInformation> PSLOCI = adf(
                    "PSLOCI", 0x6F73, "Packet switched location information", CAUTION)
            .transparent(Coding.PACKET_LOCATION);
    /** EPS location information. */
    public static final TransparentEf<EpsLocationInformation> EPSLOCI = adf(
                    "EPSLOCI", 0x6FE3, "EPS location information", CAUTION)
            .with(Service.EPS_MOBILITY)
            .transparent(Coding.EPS_LOCATION);
    /** Short message service parameters. */
    public static final RecordEf<SmsParameters> SMSP = adf("SMSP", 0x6F42, "Short message service parameters", YES)
            .with(Service.SMS_PARAMETERS)
            .linear(Coding.SMS_PARAMETERS);
    /** The extension of {@link #ADN}. */
    public static final RecordEf<ExtensionRecord> EXT1 =
            telecom("EXT1", 0x6F4A, "Extension 1", YES).optional().linear(Coding.EXTENSION);
    /** The extension of {@link #FDN}. */
    public static final RecordEf<ExtensionRecord> EXT2 =
            adf("EXT2", 0x6F4B, "Extension 2", YES).with(Service.EXTENSION_2).linear(Coding.EXTENSION);
    /** The extension of {@link #SDN}. */
    public static final RecordEf<ExtensionRecord> EXT3 =
            adf("EXT3", 0x6F4C, "Extension 3", YES).with(Service.EXTENSION_3).linear(Coding.EXTENSION);
    /** The extension of {@link #MSISDN} and of the call lists. */
    public static final RecordEf<ExtensionRecord> EXT5 =
            adf("EXT5", 0x6F4E, "Extension 5", YES).with(Service.EXTENSION_5).linear(Coding.EXTENSION);
    /** The extension of {@link #MBDN}. */
    public static final RecordEf<ExtensionRecord> EXT6 =
            adf("EXT6", 0x6FC8, "Extension 6", YES).optional().linear(Coding.EXTENSION);
    /**
     * EF_ADN under DF_TELECOM, where a 2G terminal looks. A card with EF_PBR keeps its phone book in the files that
     * {@link DiallingNumbers#phoneBookFiles()} gives.
     */
    public static final RecordEf<DiallingRecord> ADN = telecom("ADN", 0x6F3A, "Abbreviated dialling numbers", YES)
            .optional()
            .extendedBy(EXT1.path())
            .linear(Coding.DIALLING);
    /** Fixed dialling numbers. */
    public static final RecordEf<DiallingRecord> FDN = adf("FDN", 0x6F3B, "Fixed dialling numbers", YES)
            .withAny(Service.FDN, Service.ECALL_DATA)
            .extendedBy(EXT2.path())
            .linear(Coding.DIALLING);
    /** Service dialling numbers. */
    public static final RecordEf<DiallingRecord> SDN = adf("SDN", 0x6F49, "Service dialling numbers", YES)
            .withAny(Service.SDN, Service.ECALL_DATA)
            .extendedBy(EXT3.path())
            .linear(Coding.DIALLING);
    /** The subscriber's own numbers. */
    public static final RecordEf<DiallingRecord> MSISDN = adf("MSISDN", 0x6F40, "MSISDN", YES)
            .with(Service.MSISDN)
            .extendedBy(EXT5.path())
            .linear(Coding.DIALLING);
    /** Mailbox dialling numbers. */
    public static final RecordEf<DiallingRecord> MBDN = adf("MBDN", 0x6FC7, "Mailbox dialling numbers", YES)
            .with(Service.MAILBOX_NUMBERS)
            .extendedBy(EXT6.path())
            .linear(Coding.DIALLING);
    /** Network's indication of alerting. */
    public static final RecordEf<AlertingCategory> NIA = adf("NIA", 0x6FD3, "Network's indication of alerting", CAUTION)
            .with(Service.NIA)
            .linear(Coding.ALERTING_CATEGORY);
    /** The group IDs for voice group calls, by slot from 1. */
    public static final TransparentEf<Map<Integer, String>> VGCS = adf("VGCS", 0x6FB1, "Voice group call service", YES)
            .with(Service.VGCS_GROUP_LIST)
            .transparent(Coding.GROUP_LIST);
    /** Voice group call service status. */
    public static final TransparentEf<GroupFlags> VGCSS = adf("VGCSS", 0x6FB2, "Voice group call service status", YES)
            .with(Service.VGCS_GROUP_LIST)
            .transparent(Coding.GROUP_FLAGS);
    /** Voice group call service ciphering algorithm. */
    public static final TransparentEf<List<GroupCiphering>> VGCSCA = adf(
                    "VGCSCA", 0x6FD4, "Voice group call service ciphering algorithm", YES)
            .with(Service.VGCS_SECURITY)
            .transparent(Coding.GROUP_CIPHERING);
    /** The group IDs for voice broadcasts, by slot from 1. */
    public static final TransparentEf<Map<Integer, String>> VBS = adf("VBS", 0x6FB3, "Voice broadcast service", YES)
            .with(Service.VBS_GROUP_LIST)
            .transparent(Coding.GROUP_LIST);
    /** Voice broadcast service status. */
    public static final TransparentEf<GroupFlags> VBSS = adf("VBSS", 0x6FB4, "Voice broadcast service status", YES)
            .with(Service.VBS_GROUP_LIST)
            .transparent(Coding.GROUP_FLAGS);
    /** Voice broadcast service ciphering algorithm. */
    public static final TransparentEf<List<GroupCiphering>> VBSCA = adf(
                    "VBSCA", 0x6FD5, "Voice broadcast service ciphering algorithm", YES)
            .with(Service.VBS_SECURITY)
            .transparent(Coding.GROUP_CIPHERING);
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = adf(
                    "GBABP", 0x6FD6, "GBA bootstrapping parameters", CAUTION)
            .with(Service.GBA)
            .transparent(Coding.BOOTSTRAPPING);
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL =
            adf("GBANL", 0x6FDA, "GBA NAF list", CAUTION).with(Service.GBA).linear(Coding.NAF_KEY);
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = adf("NAFKCA", 0x6FDD, "NAF Key Centre addresses", CAUTION)
            .with(Service.GBA, Service.LOCAL_KEY_ESTABLISHMENT)
            .linear(Coding.NAME);
    /** MBMS service keys list. */
    public static final RecordEf<ServiceKeyList> MSK = adf("MSK", 0x6FD7, "MBMS service keys list", CAUTION)
            .with(Service.MBMS_SECURITY)
            .linear(Coding.SERVICE_KEYS);
    /** MBMS user key. */
    public static final RecordEf<UserKeyEntry> MUK = adf("MUK", 0x6FD8, "MBMS user key", CAUTION)
            .with(Service.MBMS_SECURITY)
            .linear(Coding.USER_KEY);
    /** SoLSA access indicator. */
    public static final TransparentEf<LsaAccess> SAI = solsa("SAI", 0x4F30, "SoLSA access indicator", CAUTION)
            .with(Service.SOLSA)
            .transparent(Coding.LSA_ACCESS);
    /** SoLSA LSA list. */
    public static final RecordEf<LsaRecord> SLL =
            solsa("SLL", 0x4F31, "SoLSA LSA list", CAUTION).with(Service.SOLSA).linear(Coding.LSA);
    /** MMSS location associated priority list. */
    public static final TransparentEf<Bytes> MLPL = mmss(
                    "MLPL", 0x4F20, "MMSS location associated priority list", NOT_STATED)
            .transparent(Coding.BYTES);
    /** MMSS system priority list. */
    public static final TransparentEf<Bytes> MSPL =
            mmss("MSPL", 0x4F21, "MMSS system priority list", NOT_STATED).transparent(Coding.BYTES);
    /** MMSS mode settings. */
    public static final TransparentEf<Bytes> MMSSMODE =
            mmss("MMSSMODE", 0x4F22, "MMSS mode settings", NOT_STATED).transparent(Coding.BYTES);

    private UsimFiles() {}

    /**
     * The LSA descriptor file with the identifier that a record of {@link #SLL} gives.
     *
     * @throws IllegalArgumentException unless the identifier is 4Fxx, and not that of EF_SAI or EF_SLL
     */
    public static RecordEf<LsaDescriptorRecord> lsaDescriptors(int fileId) {
        return Catalogue.usim().template(SLL.path().parent(), "EF_LSAD").records(fileId);
    }

    static List<ElementaryFile<?>> all() {
        return List.of(
                DIR,
                ICCID,
                PL,
                IMSI,
                AD,
                UST,
                EST,
                LI,
                SPN,
                SPDI,
                GID1,
                GID2,
                ACC,
                ECC,
                HPPLMN,
                FPLMN,
                EHPLMN,
                PLMN_WITH_ACT,
                OPLMN_WITH_ACT,
                HPLMN_WITH_ACT,
                PNN,
                OPL,
                LOCI,
                PSLOCI,
                EPSLOCI,
                SMSP,
                EXT1,
                EXT2,
                EXT3,
                EXT5,
                EXT6,
                ADN,
                FDN,
                SDN,
                MSISDN,
                MBDN,
                NIA,
                VGCS,
                VGCSS,
                VGCSCA,
                VBS,
                VBSS,
                VBSCA,
                GBABP,
                GBANL,
                NAFKCA,
                MSK,
                MUK,
                SAI,
                SLL,
                MLPL,
                MSPL,
                MMSSMODE);
    }

    private static Declaration mf(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Bytes.EMPTY, name, FilePath.MF.child(id), title, advice);
    }

    private static Declaration telecom(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Bytes.EMPTY, name, TELECOM.child(id), title, advice);
    }

    private static Declaration mmss(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Bytes.EMPTY, name, TELECOM.child(0x5F3C).child(id), title, advice).optional();
    }

    private static Declaration adf(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Application.USIM, name, FilePath.ADF.child(id), title, advice);
    }

    private static Declaration solsa(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(
                Application.USIM, name, FilePath.ADF.child(0x5F70).child(id), title, advice);
    }
}
