package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.access.AccessRule;
import io.usim4j.files.calls.BarredRecord;
import io.usim4j.files.calls.BearerCapability;
import io.usim4j.files.calls.ComparisonMethod;
import io.usim4j.files.calls.ForwardingRecord;
import io.usim4j.files.calls.IncomingCallRecord;
import io.usim4j.files.calls.Mailboxes;
import io.usim4j.files.calls.MessagesWaiting;
import io.usim4j.files.calls.OutgoingCallRecord;
import io.usim4j.files.calls.PricePerUnit;
import io.usim4j.files.calls.PriorityLevel;
import io.usim4j.files.calls.PrioritySubscription;
import io.usim4j.files.calls.UriRecord;
import io.usim4j.files.card.EquipmentRange;
import io.usim4j.files.card.Facility;
import io.usim4j.files.card.IpConnectivity;
import io.usim4j.files.card.PairedEquipment;
import io.usim4j.files.card.PairingStatus;
import io.usim4j.files.card.RelayNodeIdentifier;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.AccessTechnology;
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
import io.usim4j.files.content.HostAddress;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Indicator;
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
import io.usim4j.files.ims.ManagementObject;
import io.usim4j.files.ims.XcapConfiguration;
import io.usim4j.files.internal.CallCodings;
import io.usim4j.files.internal.NetworkCodings;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.internal.SubscriptionCodings;
import io.usim4j.files.internal.WlanCodings;
import io.usim4j.files.messaging.BroadcastRange;
import io.usim4j.files.messaging.MmsConnectivity;
import io.usim4j.files.messaging.MmsExtensionRecord;
import io.usim4j.files.messaging.MmsNotificationRecord;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsServiceStatus;
import io.usim4j.files.network.CipheringKeys;
import io.usim4j.files.network.CooperativeNetwork;
import io.usim4j.files.network.DepersonalisationKeys;
import io.usim4j.files.network.EhplmnPresentation;
import io.usim4j.files.network.EpsSecurityContext;
import io.usim4j.files.network.FirstNetwork;
import io.usim4j.files.network.Icon;
import io.usim4j.files.network.NasConfiguration;
import io.usim4j.files.network.NetworkParameters;
import io.usim4j.files.network.SignalThresholds;
import io.usim4j.files.network.StartValues;
import io.usim4j.files.services.CarrierAreas;
import io.usim4j.files.services.DataOffExemptions;
import io.usim4j.files.services.TvConfiguration;
import io.usim4j.files.services.WarningConfiguration;
import io.usim4j.files.wlan.EpdgSelection;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files directly in a USIM (TS 31.102 4.2), and the best known of those around it. Each other directory has a class
 * of its own, such as {@link FiveGsFiles}, and {@link Catalogue} finds any file by name or path.
 */
public final class UsimFiles {
    static final Directory DF = Directory.USIM;

    /** The applications on the card. */
    public static final RecordEf<ApplicationEntry> DIR = Directory.MF
            .ef("DIR", 0x2F00, "Application directory", CAUTION)
            .sfi(0x1E)
            .linear(() -> ApplicationEntry.CODING);
    /** The card's serial number. */
    public static final TransparentEf<Iccid> ICCID = Directory.MF
            .ef("ICCID", 0x2FE2, "ICC identification", NO)
            .sfi(0x02)
            .size(10)
            .cached()
            .transparent(() -> Iccid.CODING);
    /** Preferred languages. */
    public static final TransparentEf<List<String>> PL = Directory.MF
            .ef("PL", 0x2F05, "Preferred languages", YES)
            .sfi(0x05)
            .transparent(() -> SubscriptionCodings.LANGUAGES);
    /** The subscriber's identity. */
    public static final TransparentEf<Imsi> IMSI =
            DF.ef("IMSI", 0x6F07, "IMSI", CAUTION).sfi(0x07).size(9).cached().transparent(() -> Imsi.CODING);
    /** Administrative data. */
    public static final TransparentEf<AdministrativeData> AD =
            DF.ef("AD", 0x6FAD, "Administrative data", CAUTION).sfi(0x03).transparent(() -> AdministrativeData.CODING);
    /** USIM service table. */
    public static final TransparentEf<ServiceTable<Service>> UST = DF.ef("UST", 0x6F38, "USIM service table", CAUTION)
            .sfi(0x04)
            .cached()
            .transparent(() -> ServiceTable.coding(Service.class));
    /** Enabled services table. */
    public static final TransparentEf<ServiceTable<EstService>> EST = DF.ef(
                    "EST", 0x6F56, "Enabled services table", CAUTION)
            .sfi(0x05)
            .withAny(Service.FDN, Service.BDN, Service.ENABLED_SERVICES_TABLE, Service.ACL)
            .cached()
            .transparent(() -> ServiceTable.coding(EstService.class));
    /** The user's languages as ISO 639 codes, best first. */
    public static final TransparentEf<List<String>> LI = DF.ef("LI", 0x6F05, "Language indication", YES)
            .sfi(0x02)
            .optional()
            .transparent(() -> SubscriptionCodings.LANGUAGES);
    /** Service provider name. */
    public static final TransparentEf<ServiceProviderName> SPN = DF.ef("SPN", 0x6F46, "Service provider name", YES)
            .with(Service.SERVICE_PROVIDER_NAME)
            .transparent(() -> ServiceProviderName.CODING);
    /** The networks in which the service provider name is shown as at home. */
    public static final TransparentEf<List<Plmn>> SPDI = DF.ef(
                    "SPDI", 0x6FCD, "Service provider display information", YES)
            .sfi(0x1B)
            .with(Service.SERVICE_PROVIDER_DISPLAY)
            .transparent(() -> SubscriptionCodings.PROVIDER_PLMNS);
    /** Group identifier level 1. */
    public static final TransparentEf<Bytes> GID1 = DF.ef("GID1", 0x6F3E, "Group identifier level 1", YES)
            .with(Service.GID1)
            .transparent(() -> Codings.bytes());
    /** Group identifier level 2. */
    public static final TransparentEf<Bytes> GID2 = DF.ef("GID2", 0x6F3F, "Group identifier level 2", YES)
            .with(Service.GID2)
            .transparent(() -> Codings.bytes());
    /** The access control classes, from 0 to 15. */
    public static final TransparentEf<Set<Integer>> ACC = DF.ef("ACC", 0x6F78, "Access control class", CAUTION)
            .sfi(0x06)
            .transparent(() -> SubscriptionCodings.ACCESS_CLASSES);
    /** Emergency call codes. */
    public static final RecordEf<EmergencyCallCode> ECC =
            DF.ef("ECC", 0x6FB7, "Emergency call codes", CAUTION).sfi(0x01).linear(() -> EmergencyCallCode.CODING);
    /** The time between searches for a better network, in the units of TS 23.122; 0 for no searches. */
    public static final TransparentEf<Integer> HPPLMN = DF.ef(
                    "HPPLMN", 0x6F31, "Higher priority PLMN search period", CAUTION)
            .sfi(0x12)
            .transparent(() -> Codings.u8().ignoringRest());
    /** Forbidden PLMNs. */
    public static final TransparentEf<List<Plmn>> FPLMN =
            DF.ef("FPLMN", 0x6F7B, "Forbidden PLMNs", CAUTION).sfi(0x0D).transparent(() -> SharedCodings.PLMNS);
    /** Equivalent HPLMN. */
    public static final TransparentEf<List<Plmn>> EHPLMN = DF.ef("EHPLMN", 0x6FD9, "Equivalent HPLMN", CAUTION)
            .sfi(0x1D)
            .with(Service.EQUIVALENT_HPLMN)
            .transparent(() -> SharedCodings.PLMNS);
    /** User controlled PLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> PLMN_WITH_ACT = DF.ef(
                    "PLMNwAcT", 0x6F60, "User controlled PLMN selector with access technology", NO)
            .sfi(0x0A)
            .with(Service.USER_PLMN_SELECTOR)
            .transparent(() -> PlmnWithAccess.LIST);
    /** Operator controlled PLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> OPLMN_WITH_ACT = DF.ef(
                    "OPLMNwAcT", 0x6F61, "Operator controlled PLMN selector with access technology", CAUTION)
            .sfi(0x11)
            .with(Service.OPERATOR_PLMN_SELECTOR)
            .transparent(() -> PlmnWithAccess.LIST);
    /** HPLMN selector with access technology. */
    public static final TransparentEf<List<PlmnWithAccess>> HPLMN_WITH_ACT = DF.ef(
                    "HPLMNwAcT", 0x6F62, "HPLMN selector with access technology", CAUTION)
            .sfi(0x13)
            .with(Service.HPLMN_SELECTOR)
            .transparent(() -> PlmnWithAccess.LIST);
    /** PLMN network name. */
    public static final RecordEf<PlmnNetworkName> PNN = DF.ef("PNN", 0x6FC5, "PLMN network name", YES)
            .sfi(0x19)
            .with(Service.PLMN_NETWORK_NAME)
            .linear(() -> PlmnNetworkName.CODING);
    /** Operator PLMN list. */
    public static final RecordEf<OperatorPlmnEntry> OPL = DF.ef("OPL", 0x6FC6, "Operator PLMN list", YES)
            .sfi(0x1A)
            .with(Service.OPERATOR_PLMN_LIST)
            .linear(() -> OperatorPlmnEntry.CODING);
    /** Location information. */
    public static final TransparentEf<LocationInformation> LOCI =
            DF.ef("LOCI", 0x6F7E, "Location information", NO).sfi(0x0B).transparent(() -> LocationInformation.CODING);
    /** Packet switched location information. */
    public static final TransparentEf<PacketLocationInformation> PSLOCI = DF.ef(
                    "PSLOCI", 0x6F73, "Packet switched location information", CAUTION)
            .sfi(0x0C)
            .transparent(() -> PacketLocationInformation.CODING);
    /** EPS location information. */
    public static final TransparentEf<EpsLocationInformation> EPSLOCI = DF.ef(
                    "EPSLOCI", 0x6FE3, "EPS location information", CAUTION)
            .sfi(0x1E)
            .with(Service.EPS_MOBILITY)
            .transparent(() -> EpsLocationInformation.CODING);
    /** Short message service parameters. */
    public static final RecordEf<SmsParameters> SMSP = DF.ef("SMSP", 0x6F42, "Short message service parameters", YES)
            .with(Service.SMS_PARAMETERS)
            .linear(() -> SmsParameters.CODING);
    /** The extension of {@link #ADN}. */
    public static final RecordEf<ExtensionRecord> EXT1 =
            Directory.TELECOM.ef("EXT1", 0x6F4A, "Extension 1", YES).optional().linear(() -> ExtensionRecord.CODING);
    /** The extension of {@link #FDN}. */
    public static final RecordEf<ExtensionRecord> EXT2 =
            DF.ef("EXT2", 0x6F4B, "Extension 2", YES).with(Service.EXTENSION_2).linear(() -> ExtensionRecord.CODING);
    /** The extension of {@link #SDN}. */
    public static final RecordEf<ExtensionRecord> EXT3 =
            DF.ef("EXT3", 0x6F4C, "Extension 3", YES).with(Service.EXTENSION_3).linear(() -> ExtensionRecord.CODING);
    /** The extension of {@link #MSISDN} and of the call lists. */
    public static final RecordEf<ExtensionRecord> EXT5 =
            DF.ef("EXT5", 0x6F4E, "Extension 5", YES).with(Service.EXTENSION_5).linear(() -> ExtensionRecord.CODING);
    /** The extension of {@link #MBDN}. */
    public static final RecordEf<ExtensionRecord> EXT6 =
            DF.ef("EXT6", 0x6FC8, "Extension 6", YES).optional().linear(() -> ExtensionRecord.CODING);
    /**
     * EF_ADN under DF_TELECOM, where a 2G terminal looks. A card with EF_PBR keeps its phone book in the files that
     * {@link DiallingNumbers#phoneBookFiles()} gives.
     */
    public static final RecordEf<DiallingRecord> ADN = Directory.TELECOM
            .ef("ADN", 0x6F3A, "Abbreviated dialling numbers", YES)
            .optional()
            .extendedBy(0x6F4A)
            .linear(() -> DiallingRecord.CODING);
    /** Fixed dialling numbers. */
    public static final RecordEf<DiallingRecord> FDN = DF.ef("FDN", 0x6F3B, "Fixed dialling numbers", YES)
            .withAny(Service.FDN, Service.ECALL_DATA)
            .extendedBy(0x6F4B)
            .linear(() -> DiallingRecord.CODING);
    /** Service dialling numbers. */
    public static final RecordEf<DiallingRecord> SDN = DF.ef("SDN", 0x6F49, "Service dialling numbers", YES)
            .withAny(Service.SDN, Service.ECALL_DATA)
            .extendedBy(0x6F4C)
            .linear(() -> DiallingRecord.CODING);
    /** The subscriber's own numbers. */
    public static final RecordEf<DiallingRecord> MSISDN = DF.ef("MSISDN", 0x6F40, "MSISDN", YES)
            .with(Service.MSISDN)
            .extendedBy(0x6F4E)
            .linear(() -> DiallingRecord.CODING);
    /** Mailbox dialling numbers. */
    public static final RecordEf<DiallingRecord> MBDN = DF.ef("MBDN", 0x6FC7, "Mailbox dialling numbers", YES)
            .with(Service.MAILBOX_NUMBERS)
            .extendedBy(0x6FC8)
            .linear(() -> DiallingRecord.CODING);
    /** Network's indication of alerting. */
    public static final RecordEf<AlertingCategory> NIA = DF.ef(
                    "NIA", 0x6FD3, "Network's indication of alerting", CAUTION)
            .with(Service.NIA)
            .linear(() -> AlertingCategory.CODING);
    /** The group IDs for voice group calls, by slot from 1. */
    public static final TransparentEf<Map<Integer, String>> VGCS = DF.ef(
                    "VGCS", 0x6FB1, "Voice group call service", YES)
            .with(Service.VGCS_GROUP_LIST)
            .transparent(() -> SubscriptionCodings.GROUPS);
    /** Voice group call service status. */
    public static final TransparentEf<GroupFlags> VGCSS = DF.ef("VGCSS", 0x6FB2, "Voice group call service status", YES)
            .with(Service.VGCS_GROUP_LIST)
            .transparent(() -> GroupFlags.CODING);
    /** Voice group call service ciphering algorithm. */
    public static final TransparentEf<List<GroupCiphering>> VGCSCA = DF.ef(
                    "VGCSCA", 0x6FD4, "Voice group call service ciphering algorithm", YES)
            .with(Service.VGCS_SECURITY)
            .transparent(() -> GroupCiphering.LIST);
    /** The group IDs for voice broadcasts, by slot from 1. */
    public static final TransparentEf<Map<Integer, String>> VBS = DF.ef("VBS", 0x6FB3, "Voice broadcast service", YES)
            .with(Service.VBS_GROUP_LIST)
            .transparent(() -> SubscriptionCodings.GROUPS);
    /** Voice broadcast service status. */
    public static final TransparentEf<GroupFlags> VBSS = DF.ef("VBSS", 0x6FB4, "Voice broadcast service status", YES)
            .with(Service.VBS_GROUP_LIST)
            .transparent(() -> GroupFlags.CODING);
    /** Voice broadcast service ciphering algorithm. */
    public static final TransparentEf<List<GroupCiphering>> VBSCA = DF.ef(
                    "VBSCA", 0x6FD5, "Voice broadcast service ciphering algorithm", YES)
            .with(Service.VBS_SECURITY)
            .transparent(() -> GroupCiphering.LIST);
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = DF.ef(
                    "GBABP", 0x6FD6, "GBA bootstrapping parameters", CAUTION)
            .with(Service.GBA)
            .transparent(() -> BootstrappingParameters.CODING);
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL =
            DF.ef("GBANL", 0x6FDA, "GBA NAF list", CAUTION).with(Service.GBA).linear(() -> NafKeyEntry.CODING);
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = DF.ef("NAFKCA", 0x6FDD, "NAF Key Centre addresses", CAUTION)
            .with(Service.GBA, Service.LOCAL_KEY_ESTABLISHMENT)
            .linear(() -> SharedCodings.NAME);
    /** MBMS service keys list. */
    public static final RecordEf<ServiceKeyList> MSK = DF.ef("MSK", 0x6FD7, "MBMS service keys list", CAUTION)
            .with(Service.MBMS_SECURITY)
            .linear(() -> ServiceKeyList.CODING);
    /** MBMS user key. */
    public static final RecordEf<UserKeyEntry> MUK = DF.ef("MUK", 0x6FD8, "MBMS user key", CAUTION)
            .with(Service.MBMS_SECURITY)
            .linear(() -> UserKeyEntry.CODING);
    /** SoLSA access indicator. */
    public static final TransparentEf<LsaAccess> SAI = Directory.SOLSA
            .ef("SAI", 0x4F30, "SoLSA access indicator", CAUTION)
            .with(Service.SOLSA)
            .transparent(() -> LsaAccess.CODING);
    /** SoLSA LSA list. */
    public static final RecordEf<LsaRecord> SLL = Directory.SOLSA
            .ef("SLL", 0x4F31, "SoLSA LSA list", CAUTION)
            .with(Service.SOLSA)
            .linear(() -> LsaRecord.CODING);
    /** MMSS location associated priority list. */
    public static final TransparentEf<Bytes> MLPL = Directory.MMSS
            .ef("MLPL", 0x4F20, "MMSS location associated priority list", NOT_STATED)
            .bytesBecause("3GPP2 C.S0074 defines it, and that text was not to hand")
            .transparent(BYTES);
    /** MMSS system priority list. */
    public static final TransparentEf<Bytes> MSPL = Directory.MMSS
            .ef("MSPL", 0x4F21, "MMSS system priority list", NOT_STATED)
            .bytesBecause("3GPP2 C.S0074 defines it, and that text was not to hand")
            .transparent(BYTES);
    /** MMSS mode settings. */
    public static final TransparentEf<Bytes> MMSSMODE = Directory.MMSS
            .ef("MMSSMODE", 0x4F22, "MMSS mode settings", NOT_STATED)
            .bytesBecause("3GPP2 C.S0074 defines it, and that text was not to hand")
            .transparent(BYTES);
    /** Enhanced AKA support. */
    public static final TransparentEf<Indicator> EAKA = DF.ef("eAKA", 0x6F01, "Enhanced AKA support", CAUTION)
            .optional()
            .closed()
            .transparent(() -> Indicator.CODING);
    /** Access Rule Reference. */
    public static final RecordEf<List<AccessRule>> ARR =
            DF.ef("ARR", 0x6F06, "Access Rule Reference", CAUTION).sfi(0x17).linear(() -> AccessRule.LIST);
    /** Operator controlled signal threshold per access technology, of Release 18. */
    public static final TransparentEf<SignalThresholds> OCST = DF.ef(
                    "OCST", 0x6F02, "Signal thresholds (Release 18)", NOT_STATED)
            .with(Service.SIGNAL_THRESHOLD)
            .transparent(() -> SignalThresholds.CODING);
    /** Ciphering and Integrity Keys. */
    public static final TransparentEf<CipheringKeys> KEYS = DF.ef("Keys", 0x6F08, "Ciphering and Integrity Keys", NO)
            .sfi(0x08)
            .keys()
            .transparent(() -> CipheringKeys.CODING);
    /** Ciphering and Integrity Keys for Packet Switched domain. */
    public static final TransparentEf<CipheringKeys> KEYS_PS = DF.ef(
                    "KeysPS", 0x6F09, "Ciphering and Integrity Keys for Packet Switched domain", NO)
            .sfi(0x09)
            .keys()
            .transparent(() -> CipheringKeys.CODING);
    /** Depersonalisation Control Keys. */
    public static final TransparentEf<DepersonalisationKeys> DCK = DF.ef(
                    "DCK", 0x6F2C, "Depersonalisation Control Keys", CAUTION)
            .with(Service.DEPERSONALISATION_KEYS)
            .keys()
            .transparent(() -> DepersonalisationKeys.CODING);
    /** Co-operative Network List. */
    public static final TransparentEf<List<CooperativeNetwork>> CNL = DF.ef(
                    "CNL", 0x6F32, "Co-operative Network List", CAUTION)
            .with(Service.COOPERATIVE_NETWORK_LIST)
            .transparent(() -> CooperativeNetwork.LIST);
    /** ACM maximum value. */
    public static final TransparentEf<Integer> ACM_MAX = DF.ef("ACMmax", 0x6F37, "ACM maximum value", YES)
            .with(Service.ADVICE_OF_CHARGE)
            .transparent(() -> CallCodings.UNITS);
    /** Accumulated Call Meter. */
    public static final RecordEf<Integer> ACM = DF.ef("ACM", 0x6F39, "Accumulated Call Meter", YES)
            .sfi(0x1C)
            .with(Service.ADVICE_OF_CHARGE)
            .cyclic(() -> CallCodings.UNITS);
    /** Short messages. */
    public static final RecordEf<SmsRecord> SMS = DF.ef("SMS", 0x6F3C, "Short messages", YES)
            .with(Service.SMS_STORAGE)
            .linear(() -> SmsRecord.CODING);
    /** Price per Unit and Currency Table. */
    public static final TransparentEf<PricePerUnit> PUCT = DF.ef(
                    "PUCT", 0x6F41, "Price per Unit and Currency Table", YES)
            .with(Service.ADVICE_OF_CHARGE)
            .transparent(() -> PricePerUnit.CODING);
    /** SMS status. */
    public static final TransparentEf<SmsServiceStatus> SMSS = DF.ef("SMSS", 0x6F43, "SMS status", YES)
            .with(Service.SMS_STORAGE)
            .transparent(() -> SmsServiceStatus.CODING);
    /** Cell Broadcast Message identifier selection. */
    public static final TransparentEf<List<Integer>> CBMI = DF.ef(
                    "CBMI", 0x6F45, "Cell Broadcast Message identifier selection", CAUTION)
            .with(Service.CELL_BROADCAST_IDENTIFIER)
            .transparent(() -> slots(2, Codings.u16()));
    /** Short message status reports. */
    public static final RecordEf<SmsReportRecord> SMSR = DF.ef("SMSR", 0x6F47, "Short message status reports", YES)
            .with(Service.SMS_STATUS_REPORTS)
            .linear(() -> SmsReportRecord.CODING);
    /** Cell Broadcast Message Identifier for Data Download. */
    public static final TransparentEf<List<Integer>> CBMID = DF.ef(
                    "CBMID", 0x6F48, "Cell Broadcast Message Identifier for Data Download", YES)
            .sfi(0x0E)
            .with(Service.SMS_CB_DOWNLOAD)
            .transparent(() -> slots(2, Codings.u16()));
    /** Barred Dialling Numbers. */
    public static final RecordEf<BarredRecord> BDN = DF.ef("BDN", 0x6F4D, "Barred Dialling Numbers", YES)
            .with(Service.BDN)
            .extendedBy(0x6F55)
            .pointerAt(-2)
            .linear(() -> BarredRecord.CODING);
    /** Capability Configuration Parameters 2. */
    public static final RecordEf<BearerCapability> CCP2 = DF.ef(
                    "CCP2", 0x6F4F, "Capability Configuration Parameters 2", YES)
            .sfi(0x16)
            .with(Service.CCP2)
            .linear(() -> BearerCapability.CODING);
    /** Cell Broadcast Message Identifier Range selection. */
    public static final TransparentEf<List<BroadcastRange>> CBMIR = DF.ef(
                    "CBMIR", 0x6F50, "Cell Broadcast Message Identifier Range selection", YES)
            .with(Service.CELL_BROADCAST_RANGES)
            .transparent(() -> BroadcastRange.LIST);
    /** Extension 4. */
    public static final RecordEf<ExtensionRecord> EXT4 =
            DF.ef("EXT4", 0x6F55, "Extension 4", YES).with(Service.EXTENSION_4).linear(() -> ExtensionRecord.CODING);
    /** Access Point Name Control List. The empty name is the APN that the network provides. */
    public static final TransparentEf<List<String>> ACL = DF.ef("ACL", 0x6F57, "Access Point Name Control List", YES)
            .with(Service.ACL)
            .transparent(() -> NetworkCodings.APNS);
    /** Comparison Method Information. */
    public static final RecordEf<ComparisonMethod> CMI = DF.ef("CMI", 0x6F58, "Comparison Method Information", YES)
            .with(Service.BDN)
            .linear(() -> ComparisonMethod.CODING);
    /** Initialisation values for Hyperframe number. */
    public static final TransparentEf<StartValues> START_HFN = DF.ef(
                    "START-HFN", 0x6F5B, "Initialisation values for Hyperframe number", CAUTION)
            .sfi(0x0F)
            .transparent(() -> StartValues.CODING);
    /** Maximum value of START. */
    public static final TransparentEf<Integer> THRESHOLD =
            DF.ef("THRESHOLD", 0x6F5C, "Maximum value of START", YES).sfi(0x10).transparent(() -> NetworkCodings.START);
    /** RPLMN last used Access Technology (withdrawn). */
    public static final TransparentEf<List<Set<AccessTechnology>>> RPLMN_ACT = DF.ef(
                    "RPLMNAcT", 0x6F65, "RPLMN last used Access Technology (withdrawn)", CAUTION)
            .optional()
            .transparent(() -> NetworkCodings.LAST_TECHNOLOGIES);
    /** Incoming Call Information. */
    public static final RecordEf<IncomingCallRecord> ICI = DF.ef("ICI", 0x6F80, "Incoming Call Information", YES)
            .sfi(0x14)
            .with(Service.INCOMING_CALL_INFORMATION)
            .extendedBy(0x6F4E)
            .pointerAt(-15)
            .cyclic(() -> IncomingCallRecord.CODING);
    /** Outgoing Call Information. */
    public static final RecordEf<OutgoingCallRecord> OCI = DF.ef("OCI", 0x6F81, "Outgoing Call Information", YES)
            .sfi(0x15)
            .with(Service.OUTGOING_CALL_INFORMATION)
            .extendedBy(0x6F4E)
            .pointerAt(-14)
            .cyclic(() -> OutgoingCallRecord.CODING);
    /** Incoming Call Timer. */
    public static final RecordEf<Duration> ICT = DF.ef("ICT", 0x6F82, "Incoming Call Timer", YES)
            .with(Service.INCOMING_CALL_INFORMATION)
            .cyclic(() -> CallCodings.TIMER);
    /** Outgoing Call Timer. */
    public static final RecordEf<Duration> OCT = DF.ef("OCT", 0x6F83, "Outgoing Call Timer", YES)
            .with(Service.OUTGOING_CALL_INFORMATION)
            .cyclic(() -> CallCodings.TIMER);
    /** Enhanced Multi Level Precedence and Pre-emption. */
    public static final TransparentEf<PrioritySubscription> EMLPP = DF.ef(
                    "eMLPP", 0x6FB5, "Enhanced Multi Level Precedence and Pre-emption", YES)
            .with(Service.EMLPP)
            .transparent(() -> PrioritySubscription.CODING);
    /** Automatic Answer for eMLPP Service. */
    public static final TransparentEf<Set<PriorityLevel>> AAEM = DF.ef(
                    "AAeM", 0x6FB6, "Automatic Answer for eMLPP Service", YES)
            .with(Service.EMLPP_AUTOMATIC_ANSWER)
            .transparent(() -> PriorityLevel.SET);
    /** Group Identity (withdrawn). */
    public static final TransparentEf<Bytes> GI = DF.ef("GI", 0x6FC2, "Group Identity (withdrawn)", NO)
            .optional()
            .bytesBecause("Withdrawn from TS 31.102 before it was given a coding")
            .transparent(BYTES);
    /** Key for hidden phone book entries. */
    public static final TransparentEf<Secret> HIDDEN_KEY = DF.ef(
                    "Hiddenkey", 0x6FC3, "Key for hidden phone book entries", NO)
            .optional()
            .keys()
            .transparent(() -> PhoneBookCodings.HIDDEN_KEY);
    /** Network Parameters. */
    public static final TransparentEf<NetworkParameters> NETPAR =
            DF.ef("NETPAR", 0x6FC4, "Network Parameters", NO).transparent(() -> NetworkParameters.CODING);
    /** Mailbox Identifier. */
    public static final RecordEf<Mailboxes> MBI = DF.ef("MBI", 0x6FC9, "Mailbox Identifier", CAUTION)
            .with(Service.MAILBOX_NUMBERS)
            .linear(() -> Mailboxes.CODING);
    /** Message Waiting Indication Status. */
    public static final RecordEf<MessagesWaiting> MWIS = DF.ef(
                    "MWIS", 0x6FCA, "Message Waiting Indication Status", CAUTION)
            .with(Service.MESSAGE_WAITING)
            .linear(() -> MessagesWaiting.CODING);
    /** Call Forwarding Indication Status. */
    public static final RecordEf<ForwardingRecord> CFIS = DF.ef(
                    "CFIS", 0x6FCB, "Call Forwarding Indication Status", CAUTION)
            .with(Service.CALL_FORWARDING)
            .extendedBy(0x6FCC)
            .linear(() -> ForwardingRecord.CODING);
    /** Extension 7. */
    public static final RecordEf<ExtensionRecord> EXT7 =
            DF.ef("EXT7", 0x6FCC, "Extension 7", YES).optional().linear(() -> ExtensionRecord.CODING);
    /** MMS Notification. */
    public static final RecordEf<MmsNotificationRecord> MMSN =
            DF.ef("MMSN", 0x6FCE, "MMS Notification", YES).with(Service.MMS).linear(() -> MmsNotificationRecord.CODING);
    /** Extension 8. */
    public static final RecordEf<MmsExtensionRecord> EXT8 =
            DF.ef("EXT8", 0x6FCF, "Extension 8", YES).with(Service.EXTENSION_8).linear(() -> MmsExtensionRecord.CODING);
    /** MMS Issuer Connectivity Parameters. */
    public static final TransparentEf<List<MmsConnectivity>> MMSICP = DF.ef(
                    "MMSICP", 0x6FD0, "MMS Issuer Connectivity Parameters", YES)
            .with(Service.MMS)
            .transparent(() -> objects(MmsConnectivity.CODING));
    /** MMS User Preferences. */
    public static final RecordEf<MmsPreferences> MMSUP = DF.ef("MMSUP", 0x6FD1, "MMS User Preferences", YES)
            .with(Service.MMS)
            .linear(() -> MmsPreferences.CODING);
    /** MMS User Connectivity Parameters. */
    public static final TransparentEf<List<MmsConnectivity>> MMSUCP = DF.ef(
                    "MMSUCP", 0x6FD2, "MMS User Connectivity Parameters", YES)
            .with(Service.MMS, Service.MMS_USER_CONNECTIVITY)
            .transparent(() -> objects(MmsConnectivity.CODING));
    /** Equivalent HPLMN Presentation Indication. */
    public static final TransparentEf<Coded<EhplmnPresentation>> EHPLMNPI = DF.ef(
                    "EHPLMNPI", 0x6FDB, "Equivalent HPLMN Presentation Indication", CAUTION)
            .with(Service.EQUIVALENT_HPLMN, Service.EHPLMN_PRESENTATION)
            .transparent(() -> Codings.coded(EhplmnPresentation.class));
    /** Last RPLMN Selection Indication. */
    public static final TransparentEf<Coded<FirstNetwork>> LRPLMNSI = DF.ef(
                    "LRPLMNSI", 0x6FDC, "Last RPLMN Selection Indication", CAUTION)
            .with(Service.LAST_RPLMN_SELECTION)
            .transparent(() -> Codings.coded(FirstNetwork.class));
    /** Service Provider Name Icon. */
    public static final TransparentEf<List<Icon>> SPNI = DF.ef("SPNI", 0x6FDE, "Service Provider Name Icon", YES)
            .with(Service.SPN_ICON)
            .transparent(() -> Icon.LIST);
    /** PLMN Network Name Icon. */
    public static final RecordEf<List<Icon>> PNNI = DF.ef("PNNI", 0x6FDF, "PLMN Network Name Icon", YES)
            .with(Service.PNN_ICON)
            .linear(() -> Icon.LIST);
    /** Network Connectivity Parameters for USIM IP connections. */
    public static final RecordEf<IpConnectivity> NCP_IP = DF.ef(
                    "NCP-IP", 0x6FE2, "Network Connectivity Parameters for USIM IP connections", YES)
            .with(Service.IP_CONNECTIVITY)
            .linear(() -> IpConnectivity.CODING);
    /** EPS NAS Security Context. */
    public static final RecordEf<EpsSecurityContext> EPSNSC = DF.ef(
                    "EPSNSC", 0x6FE4, "EPS NAS Security Context", CAUTION)
            .sfi(0x18)
            .with(Service.EPS_MOBILITY)
            .keys()
            .linear(() -> EpsSecurityContext.CODING);
    /** USAT Facility Control. */
    public static final TransparentEf<List<Facility>> UFC =
            DF.ef("UFC", 0x6FE6, "USAT Facility Control", CAUTION).optional().transparent(() -> Facility.LIST);
    /** UICC IARI. */
    public static final RecordEf<String> UICCIARI = DF.ef("UICCIARI", 0x6FE7, "UICC IARI", CAUTION)
            .with(Service.UICC_ACCESS_TO_IMS)
            .linear(() -> SharedCodings.NAME);
    /** Non Access Stratum Configuration. */
    public static final TransparentEf<NasConfiguration> NASCONFIG = DF.ef(
                    "NASCONFIG", 0x6FE8, "Non Access Stratum Configuration", YES)
            .with(Service.NAS_CONFIGURATION)
            .transparent(() -> NasConfiguration.CODING);
    /** Public Warning System. */
    public static final TransparentEf<WarningConfiguration> PWS = DF.ef("PWS", 0x6FEC, "Public Warning System", YES)
            .with(Service.PWS_CONFIGURATION)
            .transparent(() -> WarningConfiguration.CODING);
    /** Fixed Dialling Numbers URI. */
    public static final RecordEf<UriRecord> FDNURI = DF.ef("FDNURI", 0x6FED, "Fixed Dialling Numbers URI", YES)
            .with(Service.FDN, Service.URI_SUPPORT)
            .optional()
            .linear(() -> UriRecord.CODING);
    /** Barred Dialling Numbers URI. */
    public static final RecordEf<UriRecord> BDNURI = DF.ef("BDNURI", 0x6FEE, "Barred Dialling Numbers URI", YES)
            .with(Service.BDN, Service.URI_SUPPORT)
            .optional()
            .linear(() -> UriRecord.CODING);
    /** Service Dialling Numbers URI. */
    public static final RecordEf<UriRecord> SDNURI = DF.ef("SDNURI", 0x6FEF, "Service Dialling Numbers URI", YES)
            .with(Service.SDN, Service.URI_SUPPORT)
            .optional()
            .linear(() -> UriRecord.CODING);
    /** IMEI(SV) Allowed Lists. */
    public static final RecordEf<EquipmentRange> IAL = DF.ef("IAL", 0x6FF0, "IMEI(SV) Allowed Lists", YES)
            .with(Service.USAT_PAIRING)
            .closed()
            .linear(() -> EquipmentRange.CODING);
    /** IMEI(SV) Pairing Status. */
    public static final RecordEf<PairingStatus> IPS = DF.ef("IPS", 0x6FF1, "IMEI(SV) Pairing Status", CAUTION)
            .with(Service.USAT_PAIRING)
            .cyclic(() -> PairingStatus.CODING);
    /** IMEI(SV) of Pairing Device. */
    public static final RecordEf<PairedEquipment> IPD = DF.ef("IPD", 0x6FF2, "IMEI(SV) of Pairing Device", CAUTION)
            .with(Service.USAT_PAIRING)
            .closed()
            .linear(() -> PairedEquipment.CODING);
    /** Home ePDG Identifier. */
    public static final TransparentEf<List<HostAddress>> EPDG_ID = DF.ef("ePDGId", 0x6FF3, "Home ePDG Identifier", YES)
            .with(Service.EPDG_SUPPORT, Service.EPDG_CONFIGURED)
            .transparent(() -> WlanCodings.GATEWAYS);
    /** ePDG Selection Information. */
    public static final TransparentEf<List<EpdgSelection>> EPDG_SELECTION = DF.ef(
                    "ePDGSelection", 0x6FF4, "ePDG Selection Information", YES)
            .with(Service.EPDG_SUPPORT, Service.EPDG_CONFIGURED)
            .transparent(() -> WlanCodings.SELECTION);
    /** Emergency ePDG Identifier. */
    public static final TransparentEf<List<HostAddress>> EPDG_ID_EM = DF.ef(
                    "ePDGIdEm", 0x6FF5, "Emergency ePDG Identifier", YES)
            .with(Service.EMERGENCY_EPDG_SUPPORT, Service.EMERGENCY_EPDG_CONFIGURED)
            .transparent(() -> WlanCodings.GATEWAYS);
    /** ePDG Selection Information for Emergency Services. */
    public static final TransparentEf<List<EpdgSelection>> EPDG_SELECTION_EM = DF.ef(
                    "ePDGSelectionEm", 0x6FF6, "ePDG Selection Information for Emergency Services", YES)
            .with(Service.EMERGENCY_EPDG_SUPPORT, Service.EMERGENCY_EPDG_CONFIGURED)
            .transparent(() -> WlanCodings.SELECTION);
    /** From Preferred. */
    public static final TransparentEf<Indicator> FROM_PREFERRED = DF.ef("FromPreferred", 0x6FF7, "From Preferred", YES)
            .with(Service.FROM_PREFERRED)
            .transparent(() -> Indicator.CODING);
    /** IMS Configuration Data. */
    public static final BerTlvEf<ManagementObject> IMS_CONFIG_DATA = DF.ef(
                    "IMSConfigData", 0x6FF8, "IMS Configuration Data", CAUTION)
            .with(Service.IMS_CONFIGURATION)
            .berTlv(() -> ManagementObject.CODING);
    /** 3GPP PS Data Off. */
    public static final TransparentEf<DataOffExemptions> PS_DATA_OFF = DF.ef(
                    "3GPPPSDATAOFF", 0x6FF9, "3GPP PS Data Off", CAUTION)
            .with(Service.PS_DATA_OFF)
            .transparent(() -> DataOffExemptions.CODING);
    /** 3GPP PS Data Off Service List. */
    public static final RecordEf<String> PS_DATA_OFF_SERVICE_LIST = DF.ef(
                    "3GPPPSDATAOFFservicelist", 0x6FFA, "3GPP PS Data Off Service List", CAUTION)
            .with(Service.PS_DATA_OFF_SERVICE_LIST)
            .linear(() -> SharedCodings.NAME);
    /** TV Configuration. */
    public static final RecordEf<TvConfiguration> TVCONFIG = DF.ef("TVCONFIG", 0x6FFB, "TV Configuration", YES)
            .with(Service.TV_CONFIGURATION)
            .linear(() -> TvConfiguration.CODING);
    /** XCAP Configuration Data. */
    public static final BerTlvEf<XcapConfiguration> XCAP_CONFIG_DATA = DF.ef(
                    "XCAPConfigData", 0x6FFC, "XCAP Configuration Data", YES)
            .with(Service.XCAP_CONFIGURATION)
            .berTlv(() -> XcapConfiguration.CODING);
    /** EARFCN list for MTC/NB-IOT UEs. */
    public static final TransparentEf<List<CarrierAreas>> EARFCN_LIST = DF.ef(
                    "EARFCNList", 0x6FFD, "EARFCN list for MTC/NB-IOT UEs", YES)
            .with(Service.EARFCN_LIST)
            .transparent(() -> objects(tlv(0xA0, CarrierAreas.CODING)));
    /** MuD and MiD Configuration Data. */
    public static final BerTlvEf<ManagementObject> MUD_MID_CONFIG_DATA = DF.ef(
                    "MuDMiDConfigData", 0x6FFE, "MuD and MiD Configuration Data", YES)
            .with(Service.MUD_MID_CONFIGURATION)
            .berTlv(() -> ManagementObject.CODING);
    /** The certificate of a relay node's card, in a USIM-INI (Annex L). */
    public static final TransparentEf<Bytes> CERT = DF.ef("CERT", 0x6FE9, "UICC Certificate (relay node)", NOT_STATED)
            .optional()
            .bytesBecause("An X.509 certificate")
            .transparent(BYTES);
    /** The relay node that a USIM-RN is bound to (Annex L). */
    public static final TransparentEf<RelayNodeIdentifier> RNID = DF.ef(
                    "RNid", 0x6FEA, "Relay Node identifier", NOT_STATED)
            .optional()
            .closed()
            .transparent(() -> RelayNodeIdentifier.CODING);
    /** The most transactions of one secure channel, in a USIM-RN (Annex L).  */
    public static final TransparentEf<BigInteger> SCC_MAX = DF.ef(
                    "SCCmax", 0x6FEB, "Maximum value of Secure Channel Counter", NOT_STATED)
            .optional()
            .transparent(() -> SharedCodings.U64);

    private UsimFiles() {}

    /**
     * The LSA descriptor file with the identifier that a record of {@link #SLL} gives.
     *
     * @throws IllegalArgumentException unless the identifier is 4Fxx, and not that of EF_SAI or EF_SLL
     */
    public static RecordEf<LsaDescriptorRecord> lsaDescriptors(int fileId) {
        return SolsaFiles.LSAD.at(fileId);
    }
}
